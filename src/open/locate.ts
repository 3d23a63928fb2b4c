import { CMAKE_LISTS } from '../catalog/files';
import { recognise } from '../project/file-names';
import { parseCMake } from '../syntax/cmake/parse';
import { languageOf } from '../syntax/definition';
import { parseIni } from '../syntax/ini/parse';
import { baseName, directoryOf, normalizePath } from '../syntax/paths';
import { decode } from './encoding';
import { MAX_FILE_BYTES } from './limits';
import type { Entry } from './tree';

/** Where a configuration lies in a folder or zip. */
export interface Location {
  /** Empty for the root, or ending in a slash. Absent where a project has nothing but its own ini file. */
  readonly directory: string | undefined;
  /** An AcConstants.ini that settings.ini takes from somewhere else. */
  readonly ini?: string | undefined;
}

export const locationName = ({ directory, ini }: Location): string =>
  directory === undefined ? (ini ?? '') : directory.slice(0, -1) || '.';

/** The start of the paths in a checkout of F´ itself, for each one that the tree holds. */
function frameworkRoots(entries: readonly Entry[]): string[] {
  return entries.flatMap(({ path }) => /^(.*\/|)Fw\/Types\/BasicTypes\.hpp$/.exec(path)?.[1] ?? []);
}

async function namedBySettings(file: Entry, entries: readonly Entry[]): Promise<Location[]> {
  if ((await file.size()) > MAX_FILE_BYTES) return [];
  const keys = parseIni({ path: file.path, text: decode(await file.read()).text }).entries;
  const pathOf = (wanted: string): string | undefined => {
    const raw = keys.find(({ section, key }) => section?.name === 'fprime' && key.toLowerCase() === wanted)?.raw;
    return raw ? normalizePath(directoryOf(file.path) + raw) : undefined;
  };
  const named = pathOf('config_directory')?.replace(/.$/, '$&/');
  const directory = named !== undefined && entries.some(({ path }) => path.startsWith(named)) ? named : undefined;
  const constants = pathOf('ac_constants');
  const ini = entries.find(({ path }) => path === constants && path !== `${directory ?? '/'}AcConstants.ini`)?.path;
  return directory === undefined && ini === undefined ? [] : [{ directory, ini }];
}

/** The outermost directories that hold a file of the wanted sort. */
function directoriesWith(entries: readonly Entry[], wanted: (path: string) => boolean): string[] {
  const all = [...new Set(entries.filter(({ path }) => wanted(path)).map(({ path }) => directoryOf(path)))].sort();
  const outermost: string[] = [];
  for (const directory of all) if (!directory.startsWith(outermost.at(-1) ?? '/')) outermost.push(directory);
  return outermost;
}

/** A v4 directory may hold nothing but a CMakeLists.txt that adds its folders. It is told from a project's by what it calls. */
async function withListsAbove(directories: readonly string[], entries: readonly Entry[]): Promise<string[]> {
  const lifted = directories.map(async (directory) => {
    const parent = directoryOf(directory.slice(0, -1));
    const list = directory === '' ? undefined : entries.find(({ path }) => path === parent + CMAKE_LISTS);
    if (!list || !/(^|\/)\w+Config\/$/.test(directory) || (await list.size()) > MAX_FILE_BYTES) return directory;
    const commands = parseCMake({ path: list.path, text: decode(await list.read()).text });
    const isConfigList = commands.every(({ name }) => /^(add_fprime_subdirectory|register_fprime_config)$/.test(name));
    return isConfigList && (parent === '' || /config[^/]*\/$/i.test(parent)) ? parent : directory;
  });
  return [...new Set(await Promise.all(lifted))];
}

/** The config directories of a tree: those that a settings.ini names, or else those that hold config files. */
export async function locate(all: readonly Entry[], whose: 'project' | 'framework' = 'project'): Promise<Location[]> {
  const roots = frameworkRoots(all);
  const outside = all.filter(({ path }) => !roots.some((root) => path.startsWith(root)));
  const isConfigFile = (path: string): boolean => recognise(baseName(path)) !== undefined;
  const isDefault = (path: string): boolean =>
    roots.some((root) => path.startsWith(`${root}config/`) || path.startsWith(`${root}default/config/`));

  if (whose === 'framework')
    return directoriesWith(all, (path) => isConfigFile(path) && (roots.length === 0 || isDefault(path))).map(
      (directory) => ({ directory }),
    );

  // A project's own files come first. In a fork of F´ they are inside the framework, or are its defaults edited in place.
  for (const entries of roots.length > 0 ? [outside, all] : [all]) {
    const settings = entries.filter(
      ({ path }) => baseName(path) === 'settings.ini' && !/(^|\/)(test|tests|data)\//.test(path),
    );
    const named = (await Promise.all(settings.map((file) => namedBySettings(file, all)))).flat();
    if (named.length > 0) return [...new Map(named.map((location) => [JSON.stringify(location), location])).values()];
    const inFramework = entries === all && roots.length > 0;
    const found = directoriesWith(entries, (path) => isConfigFile(path) && (!inFramework || isDefault(path)));
    if (found.length > 0) return (await withListsAbove(found, entries)).map((directory) => ({ directory }));
  }

  // A library's config directory holds no file of F´'s own.
  const top = directoriesWith(all, () => true);
  const isOwn = (path: string): boolean => top.includes(directoryOf(path)) || /config[^/]*\/$/i.test(directoryOf(path));
  // So does a bundle that overrides nothing.
  const isSource = (path: string): boolean =>
    languageOf(path) === 'cpp' ||
    languageOf(path) === 'fpp' ||
    (/^(.*\/config\/|config\/|)CMakeLists\.txt$/.test(path) && (path !== CMAKE_LISTS || all.length === 1));
  return directoriesWith(all, (path) => isSource(path) && isOwn(path)).map((directory) => ({ directory }));
}
