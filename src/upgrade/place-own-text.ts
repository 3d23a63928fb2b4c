import { takesOverrides, type ReleaseId } from '../catalog/releases';
import { conditionsOf } from '../configuration/conditions';
import type { Configuration } from '../configuration/configuration';
import { resolve } from '../configuration/resolve';
import { grantIfPossible } from '../edit/grant';
import { configFile } from '../project/config-file';
import { paragraphs } from '../project/generate-text';
import type { Project, ProjectFile } from '../project/project';
import { scan } from '../syntax/cpp/scan';
import { languageOf } from '../syntax/definition';
import { groupBy } from '../syntax/group-by';
import type { Piece } from './collect-own-text';
import { GENERATED_NAMES, reworded } from './reword';

const INCLUDE_TYPES = `#include <${GENERATED_NAMES}>`;

/**
 * Wraps declarations in an include guard if their new header has none. The guard is named after the file that they come
 * from.
 */
function readOnce(file: ProjectFile, lines: readonly string[], from: string): readonly string[] {
  if (languageOf(file.path) !== 'cpp' || scan(file).guard) return lines;
  const name = `PROJECT_${from.replace(/\W/g, '_').toUpperCase()}`;
  return [`#ifndef ${name}`, `#define ${name}`, ...lines, '#endif'];
}

/** The file that a piece goes to. FpConfig.h must stay valid C, and in v4 is read before F´'s own types exist. */
export function destinationOf(
  { sort, definition }: Piece,
  name: string,
  source: Configuration,
  release: ReleaseId,
): string {
  const suitsC = definition?.form === 'alias' && !(takesOverrides(release) && source.byName.has(definition.text));
  return name === 'FpConfig.h' && sort === 'declaration' && !suitsC ? 'FpConfig.hpp' : name;
}

/**
 * Includes and macros go before the settings, which may use them. A macro under an `#if` that tests another definition
 * has to go after the settings.
 */
const goesFirst = ({ sort, definition }: Piece, { byName }: Configuration): boolean =>
  sort === 'directive' &&
  !(definition ? conditionsOf(definition) : []).some(({ names }) =>
    names.some((name) => name !== definition?.name && byName.has(name)),
  );

/**
 * Adds the project's own text to the named file of the later release, with headers and settings renamed for that
 * release.
 */
export function withPieces(
  start: Project,
  source: Configuration,
  pieces: readonly Piece[],
  name: string,
  onChange: (was: string, now: string) => void,
): Project {
  const [target, isV4] = [resolve(start), takesOverrides(start.release)];
  const language = languageOf(name);
  const textOf = ({ lines }: Piece): readonly string[] =>
    language === 'cpp' || language === 'fpp'
      ? reworded(
          lines.join('\n'),
          { language, isEarly: name.startsWith('FpConfig.') },
          [source, target],
          onChange,
        ).split('\n')
      : lines;
  let project = start;
  for (const [home, here] of groupBy(pieces, (piece) => destinationOf(piece, name, source, start.release))) {
    for (const place of ['first', 'last'] as const) {
      const chosen = here.filter((piece) => goesFirst(piece, source) === (place === 'first'));
      const file = configFile(project, home);
      if (!file || chosen.length === 0) continue;
      const includes = isV4 && place === 'last' && home.endsWith('.hpp') && !file.text.includes(INCLUDE_TYPES);
      const lines = paragraphs([
        ...(includes ? [[INCLUDE_TYPES]] : []),
        ...chosen.filter(({ lines }) => lines.length > 0).map(textOf),
      ]);
      const added = place === 'first' ? lines : readOnce(file, lines, name);
      project = grantIfPossible(project, { to: 'add-lines', file: file.path, lines: added, at: place });
    }
  }
  return project;
}
