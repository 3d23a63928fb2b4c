import { catalogOf } from '../catalog/catalog';
import { BASE_FLAGS } from '../catalog/cmake';
import { CMAKE_LISTS, OTHER_OVERRIDES } from '../catalog/files';
import {
  LATEST,
  RELEASES,
  RELEASE_IDS,
  atLeast,
  isReconstructed,
  signsAfter,
  type ReleaseId,
} from '../catalog/releases';
import { parseCMake } from '../syntax/cmake/parse';
import { readCpp } from '../syntax/cpp/read';
import { languageOf, type Source } from '../syntax/definition';
import { parseFpp } from '../syntax/fpp/parse';
import { parseIni } from '../syntax/ini/parse';
import { baseName } from '../syntax/paths';
import type { Detection } from './context';
import { CONFIG_FILE_NAMES } from './file-names';

/** A definition that a release does not have in that file is much stronger evidence than a missing definition. */
const STRANGER_WEIGHT = 10;

/** How a reason describes each sign of a release that is not the name of a file or a definition. */
const FEATURES: Partial<Record<string, string>> = {
  register_fprime_config: 'calls register_fprime_config',
  GLOBAL_IMPLICIT_DEPENDENCY: 'uses GLOBAL_IMPLICIT_DEPENDENCY',
  alias: 'has type aliases',
  dictionary: 'uses the keyword dictionary',
  sizeof: 'uses sizeof',
};

/** The keys of an ini file ignore case. */
const keyOf = (file: string, name: string): string => (languageOf(file) === 'ini' ? name.toLowerCase() : name);

/** The names that a file defines, in any arm of its conditionals, and the language features that it uses. */
function namesIn(source: Source): Set<string> {
  switch (languageOf(source.path)) {
    case 'ini':
      return new Set(parseIni(source).entries.map(({ key }) => key.toLowerCase()));
    case 'cpp':
      return new Set(definedNames(source));
    case 'fpp': {
      const { declarations, features } = parseFpp(source);
      return new Set([
        ...declarations.flatMap(({ name, scope }) => [name, ...scope.filter((part) => part === 'CpuAffinities')]),
        ...features.keys(),
      ]);
    }
    default:
      return new Set(
        parseCMake(source).flatMap(({ name, args }) => [
          name,
          ...args.map(({ text }) => text).filter((text) => BASE_FLAGS.includes(text)),
        ]),
      );
  }
}

const definedNames = (source: Source): string[] =>
  readCpp({ headers: [source], common: [], prelude: '', flags: [], wordSize: 64, standard: 14 }).definitions.map(
    ({ name }) => name,
  );

interface Expected {
  readonly all: Set<string>;
  readonly required: string[];
}

function expectedIn(release: ReleaseId): Map<string, Expected> {
  const { files, settings } = catalogOf(release);
  const expected = new Map(files.map(({ name }): [string, Expected] => [name, { all: new Set(), required: [] }]));
  for (const { file, name, optional, inferred } of settings) {
    expected.get(file)?.all.add(keyOf(file, name));
    if (!optional && !inferred) expected.get(file)?.required.push(keyOf(file, name));
  }
  return expected;
}

/** How badly files fit a release. Names that no release has in that file are the project's own, and do not count. */
function misfit(
  files: ReadonlyMap<string, Set<string>>,
  release: ReleaseId,
  all: ReadonlyMap<ReleaseId, Map<string, Expected>>,
): number {
  let total = 0;
  for (const [file, names] of files) {
    if (OTHER_OVERRIDES.includes(file)) continue;
    const expected = all.get(release)?.get(file);
    const elsewhere = new Set([...all.values()].flatMap((other) => [...(other.get(file)?.all ?? [])]));
    const strangers = expected ? [...elsewhere].filter((name) => names.has(name) && !expected.all.has(name)).length : 1;
    total += STRANGER_WEIGHT * strangers + (expected?.required.filter((name) => !names.has(name)).length ?? 0);
  }
  return total;
}

const expectedInAll = (): Map<ReleaseId, Map<string, Expected>> =>
  new Map(RELEASE_IDS.map((id) => [id, expectedIn(id)]));

/** The releases that one config file matches closely, if the given release clearly matches it worse. Otherwise none. */
export function otherReleasesOf(source: Source, release: ReleaseId): ReleaseId[] {
  if (!CONFIG_FILE_NAMES.includes(source.path)) return [];
  const [files, expected] = [new Map([[source.path, namesIn(source)]]), expectedInAll()];
  const scoreOf = (id: ReleaseId): number => misfit(files, id, expected);
  const best = Math.min(...RELEASE_IDS.map(scoreOf));
  const isClear = best < STRANGER_WEIGHT && scoreOf(release) - best >= (best === 0 ? 1 : STRANGER_WEIGHT);
  return isClear ? RELEASE_IDS.filter((id) => scoreOf(id) === best) : [];
}

/** Among releases that fit equally well, prefers the latest one that we have built against. */
export const likeliest = (fitting: readonly ReleaseId[]): ReleaseId | undefined =>
  fitting.findLast((id) => !isReconstructed(id)) ?? fitting[0];

/**
 * Detects the release from the names of files and definitions. Values are no evidence, because projects change them.
 */
export function detect(sources: readonly Source[]): Detection {
  const known = sources.filter(({ path }) => CONFIG_FILE_NAMES.includes(baseName(path)) || path === CMAKE_LISTS);
  const files = new Map(known.map((source) => [baseName(source.path), namesIn(source)]));
  const evidence = (sign: string): string | undefined => {
    if (files.has(sign)) return `the files include ${sign}`;
    const [has = '', lacks = ''] = sign.split(' without ');
    const file = [...files].find(([name, names]) => names.has(keyOf(name, has)) && !names.has(lacks))?.[0];
    return file && `${file} ${FEATURES[sign] ?? `defines ${sign}`}`;
  };
  const later = [
    ...sources.map(({ path }) => baseName(path)),
    ...[...files.values()].flatMap((names) => [...names]),
  ].find((name) => signsAfter(LATEST).includes(name));
  if (later !== undefined)
    return {
      release: LATEST,
      alternatives: [],
      guess: true,
      reason: `it is the nearest known, as ${later} came later still`,
    };
  const newest = RELEASES.map(({ id, signs }) => ({ id, clue: signs.map(evidence).find(Boolean) })).findLast(
    ({ clue }) => clue,
  );

  const expected = expectedInAll();
  const scored = RELEASE_IDS.filter((id) => !newest || atLeast(id, newest.id)).map((id) => ({
    id,
    score: misfit(files, id, expected),
  }));
  const best = Math.min(...scored.map(({ score }) => score));
  const fitting = scored.filter(({ score }) => score === best).map(({ id }) => id);
  const release = (newest ? fitting[0] : likeliest(fitting)) ?? RELEASE_IDS[0];
  const alternatives = fitting.filter((id) => id !== release);

  let reason = newest?.id === release && newest.clue ? newest.clue : `its settings match the files best`;
  if (alternatives.length > 0 && !newest) reason = 'nothing in the files tells the releases apart';
  else if (best > 0) reason += ', though the files match no release exactly';
  return { release, alternatives, guess: alternatives.length > 0 || best > 0, reason };
}

/**
 * The config file that a text without a name most resembles. In a tie the open project's release wins, and then the
 * latest.
 */
export function identify(text: string, open?: ReleaseId): string | undefined {
  const names = new Map(
    ['hpp', 'ini', 'fpp'].map((ending) => [languageOf(`.${ending}`), namesIn({ path: `text.${ending}`, text })]),
  );
  if (names.get('cpp')?.size) names.delete('ini');
  const matches = [...(open ? [open] : []), ...RELEASE_IDS.toReversed()].flatMap((release) =>
    [...expectedIn(release)].map(([file, { all }]) => ({
      file,
      shared: [...all].filter((name) => names.get(languageOf(file))?.has(name)).length,
    })),
  );
  return matches.filter(({ shared }) => shared > 0).sort((a, b) => b.shared - a.shared)[0]?.file;
}
