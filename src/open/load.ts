import type { ReleaseId } from '../catalog/releases';
import { defaultsOf, resolve } from '../configuration/resolve';
import type { Context } from '../project/context';
import { newProject, standardFiles, withDefaults } from '../project/default-files';
import { recognise, recogniseVariant } from '../project/file-names';
import { distinctFlags, flagName, flagProblem } from '../project/flags';
import { positionIn } from '../project/positions';
import { isText, newFile, roleByName, type Project, type ProjectFile } from '../project/project';
import { configurationFiles } from '../project/roles';
import { languageOf } from '../syntax/definition';
import { baseName, directoryOf } from '../syntax/paths';
import type { WordSize } from '../syntax/value';
import type { Switched } from '../upgrade/switch-release';
import { openFiles, withBaseline, type Joined } from './add-files';
import { EARLIER_INSTRUCTIONS_FILE, INSTRUCTIONS_FILE, releaseStampedIn } from './bundle-stamp';
import { decode } from './encoding';
import { treeOf } from './entry-tree';
import { joinFiles } from './join-files';
import { MAX_ZIP_BYTES, Refusal, checkLimits, checkSize, isWithinLimits } from './limits';
import { readIncluded } from './read-included';
import { Reader, type Progress } from './reader';
import { memoryEntry, tidy, type Entry, type Tree } from './tree';
import { unzip } from './unzip';

/** Files that have been read, but not yet made into a project or added to one. */
export interface Loaded {
  readonly files: readonly ProjectFile[];
  /** Where each file came from, by its path in the project. */
  readonly sources: ReadonlyMap<string, string>;
  /** The release that one of our own bundles says it is for. */
  readonly hint?: ReleaseId | undefined;
  readonly unread?: readonly string[];
  readonly included?: Project['included'];
  /** Present for a whole project. */
  readonly whole?: { readonly context: Context; readonly wordSize: WordSize; readonly macros: readonly string[] };
}

interface Placed {
  readonly source: string;
  readonly path: string;
}

/** Gives config files their proper names, unless another of the files already has that name. */
function properlyNamed(placed: readonly Placed[], properName: typeof recognise): Placed[] {
  const taken = new Set(placed.map(({ path }) => path));
  if (taken.size < placed.length) {
    const twice = placed.find(({ path }, index) => placed.findIndex((other) => other.path === path) < index);
    throw new Refusal(`There are two files called ${twice?.path ?? ''}. Leave one out.`);
  }
  return placed.map(({ source, path }) => {
    const proper = directoryOf(path) + (properName(baseName(path)) ?? baseName(path));
    if (taken.has(proper)) return { source, path };
    taken.add(proper);
    return { source, path: proper };
  });
}

const hasReader = ({ path }: Placed): boolean => roleByName(path) !== 'other';

/**
 * Config files beyond the size limits are refused. Other files are read while the limits leave room, and the rest are
 * left out.
 */
export async function readFiles(reader: Reader, placed: readonly Placed[]): Promise<ProjectFile[]> {
  const { tree } = reader;
  const sized = await Promise.all(placed.map(async (each) => ({ ...each, size: await tree.size(each.source) })));
  const wanted = sized.filter(hasReader);
  checkLimits(wanted.map(({ source, size }) => ({ path: source, size })));
  for (const other of sized.filter((each) => !hasReader(each)).sort((a, b) => a.size - b.size)) {
    if (isWithinLimits([...wanted, other])) wanted.push(other);
    else reader.leaveOut(other.source, 'it is no config file, and is too large to take along');
  }
  const files: ProjectFile[] = [];
  for (const { source, path } of sized.filter((each) => wanted.includes(each))) {
    await reader.progress(`Reading ${source}`);
    const file = newFile(path, 'imported', decode(await tree.read(source)));
    if (!isText(file) && recognise(baseName(path)) === baseName(path))
      throw new Refusal(`${source} is not text in UTF-8, UTF-16 or Windows-1252: it is full of zero bytes.`);
    files.push(file);
  }
  return files;
}

async function load(reader: Reader, placed: readonly Placed[]): Promise<Loaded> {
  return { files: await readFiles(reader, placed), sources: new Map(placed.map(({ source, path }) => [path, source])) };
}

/** Reads files that were picked one by one. Only their names count, not their folders. */
export function loadLoose(entries: readonly Entry[], progress?: Progress): Promise<Loaded> {
  const named = entries.flatMap((entry) =>
    tidy([{ ...entry, path: baseName(entry.path) }]).map(({ path }) => ({ source: entry.path, path })),
  );
  const at = (path: string): Entry =>
    entries.find((entry) => entry.path === path) ?? memoryEntry(path, new Uint8Array());
  const tree: Tree = {
    name: '',
    list: () => Promise.resolve([]),
    size: (path) => at(path).size(),
    read: (path) => at(path).read(),
  };
  return load(new Reader(tree, progress), properlyNamed(named, recogniseVariant));
}

/** Reads one config directory of a tree, and nothing else. */
export async function loadDirectory(reader: Reader, folder: string): Promise<Loaded> {
  const placed = (await reader.walk(folder)).map((source) => ({ source, path: source.slice(folder.length) }));
  const beside = (name: string) => reader.text(directoryOf(folder.slice(0, -1)) + name);
  const hint = /(^|\/)config(-overrides)?\/$/.test(folder)
    ? releaseStampedIn((await beside(INSTRUCTIONS_FILE)) ?? (await beside(EARLIER_INSTRUCTIONS_FILE)) ?? '')
    : undefined;
  const loaded = await load(reader, properlyNamed(placed, recognise));
  const included = await readIncluded(reader, folder, loaded.files);
  return { ...loaded, hint, included, unread: reader.notes((path) => path.startsWith(folder)) };
}

export async function openZip(zip: Entry): Promise<Tree> {
  checkSize(zip.path, await zip.size(), MAX_ZIP_BYTES);
  return treeOf(zip.path, unzip(zip.path, await zip.read()));
}

/** Refuses a project that is beyond the limits of reading. */
export function checkReadable(project: Project): void {
  checkLimits(
    configurationFiles(project)
      .filter(({ origin }) => origin === 'imported')
      .map(({ path, text }) => ({ path, size: text.length })),
  );
  const fault = resolve(project).reading.faults.find(({ code }) => code === 'beyond-limits');
  if (!fault) return;
  const { line } = positionIn(project, fault.file, fault.span.offset);
  throw new Refusal(`${fault.file}, line ${line}: ${fault.message}`);
}

/** Takes the files as the framework's own defaults. */
export function admitBaseline({ files }: Loaded, open: Project): Switched {
  if (!files.some(({ path }) => /^FpConfig\.h(pp)?$/.test(path)))
    throw new Refusal('That is not the framework’s default config directory: it has no FpConfig header.');
  const switched = withBaseline(open, files);
  checkReadable(defaultsOf(switched.project).project);
  return switched;
}

function admitWhole(
  files: readonly ProjectFile[],
  { context, wordSize, macros }: NonNullable<Loaded['whole']>,
  { unread, included }: Loaded,
): Joined {
  const { detection } = context;
  // Only a macro that some config file mentions can affect a value.
  const texts = [...files, ...standardFiles({ release: detection.release, context })].filter(
    ({ path }) => languageOf(path) === 'cpp',
  );
  const flags = distinctFlags(macros).filter(
    (flag) => flagProblem(flag) === undefined && texts.some(({ text }) => text.includes(flagName(flag))),
  );
  const project = withDefaults(
    {
      ...newProject(detection.release),
      releaseChosen: false,
      context,
      wordSize,
      flags,
      unread,
      ...(included && { included }),
    },
    files,
  );
  checkReadable(project);
  return { project, detection, overwritten: [], dropped: [] };
}

const startsProject = (file: ProjectFile): boolean =>
  isText(file) && (languageOf(file.path) !== undefined || file.text.includes('register_fprime_config'));

/** Makes a project of the files, or adds them to an open one. */
export function admit(loaded: Loaded, open?: Project): Joined {
  const { files, sources, hint, unread, included, whole } = loaded;
  if (whole) return admitWhole(files, whole, loaded);
  const joined = open ? joinFiles(open, files) : openFiles(files, hint);
  // A loose file that was too large to read is no config file either.
  const names = [...sources.keys()];
  const strays =
    open && names.filter((name) => joined.strays?.includes(name) || !files.some(({ path }) => path === name));
  if (strays ? strays.length === names.length : !files.some(startsProject)) {
    const what = names.length === 1 ? `${names[0] ?? ''} is not` : 'None of these is';
    throw new Refusal(
      `${what} an F´ config file. Config files are the C++ headers, FPP files and AcConstants.ini of a config directory.`,
    );
  }
  const around = { ...(unread?.length && { unread }), ...(included && { included }) };
  const project = Object.keys(around).length > 0 ? { ...joined.project, ...around } : joined.project;
  checkReadable(project);
  return { ...joined, project, strays };
}
