import { BUILT_IN } from '../../syntax/definition';
import type { ModelFault, ModelUnit, Site } from '../../syntax/fpp/model';
import { groupBy } from '../../syntax/group-by';
import { MAX_NESTING } from '../../syntax/limits';
import { directoryOf } from '../../syntax/paths';
import { listed } from '../../syntax/prose';
import type { Gap } from '../deployment';
import type { Connector } from './connect';
import { RANK, type Model, type ModelFile, type Top } from './model';
import { parsedModel } from './parsed-model';
import type { Absence, Symbols } from './symbols';

const MAX_NAMED = 4;
const MAX_GAPS = 20;
/** How far from the start of a definition a name in it is looked for. */
const REACH = 4000;

const NOUNS: Readonly<Record<string, string>> = { value: 'constant', machine: 'state machine', port: 'port type' };

/** A file in a deployment's folder concerns that deployment, and a file in no such folder concerns them all. */
function concerns({ tops }: Model, top: Top, path: string): boolean {
  const depths = tops.filter(({ folder }) => path.startsWith(folder)).map(({ folder }) => folder.length);
  return depths.length === 0 || (path.startsWith(top.folder) && top.folder.length === Math.max(...depths));
}

/** The files with a mistake in them that a deployment's build reads. A mistake can hide that the deployment uses a file. */
export function brokenUnits(model: Model, top: Top): ModelUnit[] {
  const isTopUnlisted = model.files.find(({ path }) => path === top.path)?.rank === RANK.unlisted;
  const isRead = ({ path, rank }: ModelFile): boolean =>
    rank === RANK.listed
      ? concerns(model, top, path)
      : directoryOf(path) === directoryOf(top.path) && (rank === RANK.perhaps || isTopUnlisted);
  const parsed = parsedModel(model.files);
  return parsed
    .broken()
    .filter(isRead)
    .map((file) => parsed.unitOf(file));
}

/** Why a file could not be read in full. An include that opening did not look for may well be on the disk. */
function faultGap({ sawEveryFile = false, absent = [] }: Model, fault: ModelFault): Gap {
  const { code, message, file, span, isUnsure, sought } = fault;
  const site = { file, offset: span.offset };
  if (!sought) return { message, site, isMistake: code !== 'beyond-limits' && !isUnsure };
  const unseen = sought.find((path) => !absent.includes(path));
  return unseen === undefined
    ? { message, site, isMistake: sawEveryFile }
    : { message: `The included ${unseen} was not read when the project was opened.`, site, isMistake: false };
}

/** The place of an absent name within the definition that uses it. */
function siteOf({ files }: Model, { path, from: { site } }: Absence): Site | undefined {
  if (!site || site.file === BUILT_IN) return undefined;
  const text = files.find((file) => file.path === site.file)?.text.slice(site.offset, site.offset + REACH) ?? '';
  const index = text.search(new RegExp(`(?<![\\w.])${path.join('\\.\\$?')}\\b`));
  return { file: site.file, offset: site.offset + Math.max(index, 0) };
}

function undefinedName(model: Model, symbols: Symbols, absence: Absence): Gap {
  const [space = ''] = absence.spaces;
  const message = `No file defines the ${NOUNS[space] ?? space} ${absence.path.join('.')}.${symbols.hintFor(absence)}`;
  return { message, site: siteOf(model, absence), isMistake: true };
}

/** One gap for all the names that a library or checkout which we do not have may define. */
function absentNames(model: Model, absences: readonly Absence[]): Gap[] {
  const placed = absences.filter(({ from }) => from.site?.file !== BUILT_IN);
  const all = [...new Set([...placed, ...absences])].map(({ path }) => path.join('.'));
  const names = all.length > MAX_NAMED ? [...all.slice(0, MAX_NAMED - 1), `${all.length - MAX_NAMED + 1} more`] : all;
  const site = placed[0] && siteOf(model, placed[0]);
  return all.length === 0 ? [] : [{ message: `No file here defines ${listed(names)}.`, site, isMistake: false }];
}

/** The subtopology tool of v3 rewrites a topology before FPP reads it, where an annotation asks for that. */
function rewriting({ files }: Model, { path }: Top): Gap[] {
  const offset = files.find((file) => file.path === path)?.text.search(/(?<=^ *)@<! +is /m) ?? -1;
  const message = 'The subtopology tool adds instances here when the project is built, and those are not counted.';
  return offset < 0 ? [] : [{ message, site: { file: path, offset }, isMistake: false }];
}

/** All that keeps a deployment's model from being whole. If a file cannot be read, the mistakes that may follow from that are left out. */
export function gapsOf(
  model: Model,
  top: Top,
  faults: readonly ModelFault[],
  symbols: Symbols,
  connector: Connector,
): Gap[] {
  const { sawEveryFile = false, missing = [] } = model;
  const firstFaults = [...groupBy(faults, ({ file }) => file).values()].flatMap(([first]) => first ?? []);
  const unread = [
    ...firstFaults.map((fault) => faultGap(model, fault)),
    ...missing
      .filter(({ path }) => concerns(model, top, path))
      .map(({ path, site }) => ({ message: `CMake lists ${path}, which could not be read.`, site, isMistake: false })),
    ...rewriting(model, top),
  ];
  const absences = [...symbols.absent.values()];
  const names = sawEveryFile
    ? absences.slice(0, unread.length > 0 ? 0 : MAX_GAPS).map((each) => undefinedName(model, symbols, each))
    : absentNames(model, absences);
  const cycles = [...connector.cycles].slice(0, 1).map((name) => ({
    message: `The topology ${name} imports itself, or lies more than ${MAX_NESTING} imports deep.`,
    site: symbols.find('topology', name.split('.'), [])?.site,
    isMistake: true,
  }));
  const notFound = { message: 'No topology was found for this deployment.', site: top.unreadAt, isMistake: false };
  return [
    ...unread,
    ...(top.unreadAt && unread.length === 0 ? [notFound] : []),
    ...cycles,
    ...names,
    ...(unread.length > 0 ? [] : symbols.rejected),
  ].slice(0, MAX_GAPS);
}
