import type { ReleaseId } from '../catalog/releases';
import { defaultsOf, resolve } from '../configuration/resolve';
import { recognise, recogniseVariant } from '../project/file-names';
import { positionIn } from '../project/positions';
import { isText, newFile, type Project, type ProjectFile } from '../project/project';
import { languageOf } from '../syntax/definition';
import { baseName, directoryOf } from '../syntax/paths';
import type { Switched } from '../upgrade/switch-release';
import { joinFiles, openFiles, withBaseline, type Joined } from './add-files';
import { INSTRUCTIONS_FILE, releaseStampedIn } from './bundle-stamp';
import { decode } from './encoding';
import { MAX_FILE_BYTES, MAX_ZIP_BYTES, Refusal, checkLimits, checkSize } from './limits';
import type { Location } from './locate';
import { tidy, type Entry } from './tree';
import { unzip } from './unzip';

/** Files that were read, and are yet to become or join a project. */
export interface Loaded {
  readonly files: readonly ProjectFile[];
  /** Where each file came from, by its path in the project. */
  readonly sources: ReadonlyMap<string, string>;
  /** The release that one of our own bundles says it is for. */
  readonly hint?: ReleaseId | undefined;
}

export type Progress = (done: number, total: number) => void;

interface Placed {
  readonly entry: Entry;
  readonly path: string;
}

/** Gives config files their proper names, unless a file that has the name already is among them. */
function properlyNamed(placed: readonly Placed[], properName: typeof recognise): Placed[] {
  const taken = new Set(placed.map(({ path }) => path));
  if (taken.size < placed.length) {
    const twice = placed.find(({ path }, index) => placed.findIndex((other) => other.path === path) < index);
    throw new Refusal(`There are two files called ${twice?.path ?? ''}. Leave one out.`);
  }
  return placed.map(({ entry, path }) => {
    const proper = directoryOf(path) + (properName(baseName(path)) ?? baseName(path));
    if (taken.has(proper)) return { entry, path };
    taken.add(proper);
    return { entry, path: proper };
  });
}

async function load(placed: readonly Placed[], progress?: Progress): Promise<Loaded> {
  checkLimits(await Promise.all(placed.map(async ({ entry }) => ({ path: entry.path, size: await entry.size() }))));
  const files: ProjectFile[] = [];
  for (const { entry, path } of placed) {
    const file = newFile(path, 'imported', decode(await entry.read()));
    if (!isText(file) && recognise(baseName(path)) === baseName(path)) {
      throw new Refusal(`${entry.path} is not text in UTF-8, UTF-16 or Windows-1252: it is full of zero bytes.`);
    }
    files.push(file);
    progress?.(files.length, placed.length);
  }
  return { files, sources: new Map(placed.map(({ entry, path }) => [path, entry.path])) };
}

/** Reads files that were picked one by one. Only their names count, not their folders. */
export function loadLoose(entries: readonly Entry[], progress?: Progress): Promise<Loaded> {
  const named = entries.flatMap((entry) =>
    tidy([{ ...entry, path: baseName(entry.path) }]).map(({ path }) => ({ entry, path })),
  );
  return load(properlyNamed(named, recogniseVariant), progress);
}

/** Reads one config directory of a tree, and nothing else. */
export async function loadLocation(
  entries: readonly Entry[],
  { directory, ini }: Location,
  progress?: Progress,
): Promise<Loaded> {
  const inside = entries.filter(({ path }) => directory !== undefined && path.startsWith(directory) && path !== ini);
  const placed = [
    ...entries.filter(({ path }) => path === ini).map((entry) => ({ entry, path: 'AcConstants.ini' })),
    ...inside
      .map((entry) => ({ entry, path: entry.path.slice(directory?.length) }))
      .filter(({ path }) => !ini || path !== 'AcConstants.ini'),
  ];
  const beside = entries.find(
    ({ path }) => directory?.endsWith('config/') && path === directory.slice(0, -'config/'.length) + INSTRUCTIONS_FILE,
  );
  const hint =
    beside && (await beside.size()) <= MAX_FILE_BYTES ? releaseStampedIn(decode(await beside.read()).text) : undefined;
  return { ...(await load(properlyNamed(placed, recognise), progress)), hint };
}

export async function openZip(zip: Entry): Promise<Entry[]> {
  checkSize(zip.path, await zip.size(), MAX_ZIP_BYTES);
  return tidy(unzip(zip.path, await zip.read()));
}

/** Refuses a project that is beyond the limits of reading. */
export function checkReadable(project: Project): void {
  checkLimits(
    project.files.filter(({ origin }) => origin === 'imported').map(({ path, text }) => ({ path, size: text.length })),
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

/** Makes a project of the files, or adds them to an open one. */
export function admit({ files, hint }: Loaded, open?: Project): Joined {
  if (
    files.length === 0 ||
    (!open &&
      !files.some((file) => isText(file) && (languageOf(file.path) ?? file.text.includes('register_fprime_config'))))
  ) {
    const what = files.length === 1 ? `${files[0]?.path ?? ''} is not` : 'None of these is';
    throw new Refusal(`${what} an F´ config file. Those are C++ headers, FPP files and AcConstants.ini.`);
  }
  const joined = open ? joinFiles(open, files) : openFiles(files, hint);
  checkReadable(joined.project);
  return joined;
}
