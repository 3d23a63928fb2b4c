import { readFile, stat } from 'node:fs/promises';
import { dirname, join, sep } from 'node:path';
import { LATEST, type ReleaseId } from '../catalog/releases';
import type { Deployment } from '../deployment/deployment';
import { readDictionary } from '../deployment/dictionary/read';
import type { Detection } from '../open/detect-release';
import { Refusal } from '../open/limits';
import { admit, admitBaseline, checkReadable, loadLocation, loadLoose, openZip, type Loaded } from '../open/load';
import { locate, locationName } from '../open/locate';
import { tidy, type Entry } from '../open/tree';
import { distinctFlags } from '../project/flags';
import type { Project } from '../project/project';
import { rebase } from '../upgrade/switch-release';
import { diskEntry, listFolder } from './disk';

export interface OpenOptions {
  readonly release?: ReleaseId | 'newer';
  readonly baseline?: string;
  readonly dictionary?: string;
  readonly define?: readonly string[];
}

export interface Opened {
  readonly project: Project;
  readonly detection: Detection;
  readonly from: 'folder' | 'zip' | 'files';
  /** Where a file of the project is, or would be put. */
  readonly locationOf: (path: string) => string;
}

interface Input extends Pick<Opened, 'from' | 'locationOf'> {
  readonly loaded: Loaded;
}

async function fromTree(root: string, entries: readonly Entry[], from: Opened['from']): Promise<Input> {
  const [location, ...more] = await locate(entries);
  if (!location) throw new Refusal(`${root} holds no F´ config files.`);
  if (more.length > 0) {
    const names = [location, ...more].map(locationName).join(', ');
    throw new Refusal(
      `${root} holds several config directories: ${names}. Name one of them${from === 'zip' ? ' after unzipping' : ''}.`,
    );
  }
  const loaded = await loadLocation(entries, location);
  return {
    loaded,
    from,
    locationOf: (path) => join(root, loaded.sources.get(path) ?? (location.directory ?? '') + path),
  };
}

async function readPath(path: string): Promise<Input | undefined> {
  const info = await stat(path);
  if (info.isDirectory()) return fromTree(path, tidy(await listFolder(path)), 'folder');
  if (!info.isFile()) throw new Refusal(`${path} is neither a file nor a folder.`);
  return /\.zip$/i.test(path) ? fromTree(path, await openZip(diskEntry(path, path)), 'zip') : undefined;
}

/** One configuration from at most one folder or zip, and any loose files on top of it. */
async function readPaths(paths: readonly string[]): Promise<Input> {
  const trees = await Promise.all(paths.map(readPath));
  const [tree, second] = trees.filter((each) => each !== undefined);
  if (second) throw new Refusal('Give one folder or zip at a time: each is a configuration of its own.');
  const files = paths.filter((_, index) => !trees[index]);
  const loose = await loadLoose(files.map((path) => diskEntry(path.replaceAll(sep, '/'), path)));
  const under = tree?.loaded.files.filter(({ path }) => !loose.sources.has(path)) ?? [];
  return {
    loaded: { ...loose, ...tree?.loaded, files: [...under, ...loose.files] },
    from: tree?.from ?? 'files',
    locationOf: (path) => loose.sources.get(path) ?? tree?.locationOf(path) ?? join(dirname(files[0] ?? ''), path),
  };
}

async function openDictionary(path: string): Promise<Deployment> {
  const info = await stat(path);
  if (!info.isFile()) throw new Refusal(`${path} is not a file. Name the dictionary itself.`);
  const { deployment, problem } = await readDictionary({
    name: path,
    size: info.size,
    text: () => readFile(path, 'utf8'),
  });
  if (!deployment) throw new Refusal(problem);
  return deployment;
}

export async function openPaths(
  paths: readonly string[],
  { release, baseline, dictionary, define = [] }: OpenOptions,
): Promise<Opened> {
  const { loaded, from, locationOf } = await readPaths(paths);
  const { project: detected, detection } = admit(loaded);
  const based =
    baseline === undefined ? detected : admitBaseline((await readPaths([baseline])).loaded, detected).project;
  const named =
    release && rebase(based, { release: release === 'newer' ? LATEST : release, baseline: based.baseline }).project;
  const chosen = named ? { ...named, releaseChosen: true, newer: release === 'newer' } : based;
  const flagged = define.length > 0 ? { ...chosen, flags: distinctFlags(define) } : chosen;
  const project = dictionary === undefined ? flagged : { ...flagged, deployment: await openDictionary(dictionary) };
  checkReadable(project);
  return { project, detection, from, locationOf };
}
