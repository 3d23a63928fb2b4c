import { readFile, stat } from 'node:fs/promises';
import { resolve as absolutePath, basename, dirname, join, relative, sep } from 'node:path';
import { LATEST, type ReleaseId } from '../catalog/releases';
import type { Dictionary } from '../deployment/deployment';
import { readDictionary } from '../deployment/dictionary/read';
import { Refusal } from '../open/limits';
import { admit, admitBaseline, checkReadable, loadLoose, openZip, type Loaded } from '../open/load';
import { isFrameworks, locate, locateDefaults } from '../open/locate';
import { loadDefaults, loadLocation, readerOf } from '../open/open-location';
import { Reader } from '../open/reader';
import { isCheckout } from '../open/survey';
import type { Choices } from '../open/whole-project';
import type { Detection, Target } from '../project/context';
import { distinctFlags } from '../project/flags';
import type { Project } from '../project/project';
import { SETTINGS_INI, SettingsIni } from '../project/settings-ini';
import { ownerOf, topsNamed } from '../sizing/dictionary';
import { asFolder, folderName } from '../syntax/paths';
import { listed } from '../syntax/prose';
import type { WordSize } from '../syntax/value';
import { rebase } from '../upgrade/switch-release';
import { diskEntry, diskTree } from './disk';

export interface OpenOptions {
  readonly release?: ReleaseId | 'newer';
  readonly baseline?: string;
  readonly dictionary?: string;
  readonly define?: readonly string[];
  readonly deployment?: string;
  readonly toolchain?: string;
  readonly target?: Target;
  readonly wordSize?: WordSize;
}

export interface Opened {
  readonly project: Project;
  readonly detection: Detection;
  readonly from: 'folder' | 'zip' | 'files' | 'checkout';
  /** Where a file of the project is, or would be put. */
  readonly locationOf: (path: string) => string;
}

interface Input extends Pick<Opened, 'from' | 'locationOf'> {
  readonly loaded: Loaded;
}

type Wish = Choices & { readonly isBaseline?: boolean };

async function fromTree(root: string, reader: Reader, start: string, from: Opened['from'], wish: Wish): Promise<Input> {
  const [location, ...more] = await (wish.isBaseline ? locateDefaults(reader) : locate(reader, start));
  if (!location) throw new Refusal(`${root} holds no F´ config files.`);
  if (more.length > 0) {
    const names = [location, ...more].map(({ folder }) => folderName(folder)).join(', ');
    const what =
      location.is === 'project' ? 'projects or deployments, each with its own settings.ini' : 'config directories';
    throw new Refusal(
      `${root} holds several ${what}: ${names}. Name one of them${from === 'zip' ? ' after unzipping' : ''}.`,
    );
  }
  const loaded = await (wish.isBaseline ? loadDefaults(reader, location) : loadLocation(reader, location, wish));
  return {
    loaded,
    from: isFrameworks(location) && from === 'folder' ? 'checkout' : from,
    locationOf: (path) => join(root, loaded.sources.get(path) ?? (loaded.whole ? '' : location.folder) + path),
  };
}

/**
 * The folder to open. For a deployment's folder, that is the project root above it which its settings.ini names, or
 * else the checkout around it.
 */
async function projectAround(folder: string): Promise<string> {
  const text = await readFile(join(folder, SETTINGS_INI), 'utf8').catch(() => undefined);
  if (text === undefined) return folder;
  const settings = new SettingsIni({ path: SETTINGS_INI, text });
  const written = ['project_root', 'framework_path'].flatMap((key) => settings.paths(key)[0]?.written ?? []);
  const above = written.find((path) => /^(\.\/)?(\.\.\/?)+$/.test(path));
  if (above !== undefined) return join(folder, above);
  const isInCheckout = written.length === 0 && (await isCheckout(new Reader(diskTree(join(folder, '..'), '')), ''));
  return isInCheckout ? join(folder, '..') : folder;
}

async function readPath(path: string, wish: Wish): Promise<Input | undefined> {
  const info = await stat(path);
  if (info.isDirectory()) {
    const root = wish.isBaseline ? path : await projectAround(path);
    const start = asFolder(relative(root, path).replaceAll(sep, '/'));
    return fromTree(root, new Reader(diskTree(root, basename(absolutePath(root)))), start, 'folder', wish);
  }
  if (!info.isFile()) throw new Refusal(`${path} is neither a file nor a folder.`);
  if (!/\.zip$/i.test(path)) return undefined;
  return fromTree(path, await readerOf(await openZip(diskEntry(path, path))), '', 'zip', wish);
}

/** One configuration from at most one folder or zip, and any loose files on top of it. */
async function readPaths(paths: readonly string[], wish: Wish): Promise<Input> {
  const trees = await Promise.all(paths.map((path) => readPath(path, wish)));
  const [tree, second] = trees.filter((each) => each !== undefined);
  if (second) throw new Refusal('Give one folder or zip at a time: each is a configuration of its own.');
  const files = paths.filter((_, index) => !trees[index]);
  if (tree?.loaded.whole && files.length > 0)
    throw new Refusal('Give a whole project on its own: its build decides which files count.');
  const loose = await loadLoose(files.map((path) => diskEntry(path.replaceAll(sep, '/'), path)));
  const under = tree?.loaded.files.filter(({ path }) => !loose.sources.has(path)) ?? [];
  return {
    loaded: { ...loose, ...tree?.loaded, files: [...under, ...loose.files] },
    from: tree?.from ?? 'files',
    locationOf: (path) => loose.sources.get(path) ?? tree?.locationOf(path) ?? join(dirname(files[0] ?? ''), path),
  };
}

/** A dictionary whose name fits no topology belongs to the deployment that --deployment names. */
async function openDictionary(path: string, { context, only }: Project): Promise<Dictionary> {
  const info = await stat(path);
  if (!info.isFile()) throw new Refusal(`${path} is not a file. Name the dictionary itself.`);
  const { deployment, problem } = await readDictionary({
    name: path,
    size: info.size,
    text: () => readFile(path, 'utf8'),
  });
  if (!deployment) throw new Refusal(problem);
  return context?.model && ownerOf(context.model, deployment) === undefined
    ? { ...deployment, belongsTo: only }
    : deployment;
}

function topologyNamed({ context }: Project, name: string): string {
  if (!context?.model)
    throw new Refusal(
      `No deployment was found, so there is no ${name}. Name a whole project of v3.0 or later, with its FPP files.`,
    );
  const [top, ...others] = new Set(topsNamed(context.model, name).map((each) => each.name));
  if (top === undefined)
    throw new Refusal(
      `The build has no deployment ${name}. It has ${listed(context.model.tops.map((each) => each.name))}.`,
    );
  if (others.length > 0) throw new Refusal(`${name} is ambiguous. Use ${listed([top, ...others], 'or')}.`);
  return top;
}

export async function openPaths(
  paths: readonly string[],
  { release, baseline, dictionary, deployment, define = [], toolchain, target, wordSize }: OpenOptions,
): Promise<Opened> {
  const { loaded, from, locationOf } = await readPaths(paths, {
    toolchain,
    release: release === 'newer' ? LATEST : release,
  });
  const { project: detected, detection } = admit(loaded);
  const based =
    baseline === undefined
      ? detected
      : admitBaseline((await readPaths([baseline], { isBaseline: true })).loaded, detected).project;
  const named =
    release && rebase(based, { release: release === 'newer' ? LATEST : release, baseline: based.baseline }).project;
  const chosen = named ? { ...named, releaseChosen: true, newer: release === 'newer' } : based;
  const flagged = {
    ...chosen,
    flags: distinctFlags([...chosen.flags, ...define]),
    target,
    only: deployment === undefined ? undefined : topologyNamed(chosen, deployment),
    wordSize: wordSize ?? chosen.wordSize,
  };
  const project =
    dictionary === undefined ? flagged : { ...flagged, deployment: await openDictionary(dictionary, flagged) };
  checkReadable(project);
  return { project, detection, from, locationOf };
}
