import { recognise } from '../project/names';
import { baseName, directoryOf, languageOf, normalizePath } from '../syntax/definition';
import { parseIni } from '../syntax/ini/parse';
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

/** The config directories of a tree: those that a settings.ini names, or else those that hold config files. */
export async function locate(all: readonly Entry[]): Promise<Location[]> {
  const roots = frameworkRoots(all);
  const outside = all.filter(({ path }) => !roots.some((root) => path.startsWith(root)));
  const isConfigFile = (path: string): boolean => recognise(baseName(path)) !== undefined;
  const isDefault = (path: string): boolean =>
    roots.some((root) => path.startsWith(`${root}config/`) || path.startsWith(`${root}default/config/`));

  // A project's own files come first. In a fork of F´ they are inside the framework, or are its defaults edited in place.
  for (const entries of roots.length > 0 ? [outside, all] : [all]) {
    const settings = entries.filter(
      ({ path }) => baseName(path) === 'settings.ini' && !/(^|\/)(test|tests|data)\//.test(path),
    );
    const named = (await Promise.all(settings.map((file) => namedBySettings(file, all)))).flat();
    if (named.length > 0) return [...new Map(named.map((location) => [JSON.stringify(location), location])).values()];
    const inFramework = entries === all && roots.length > 0;
    const found = directoriesWith(entries, (path) => isConfigFile(path) && (!inFramework || isDefault(path)));
    if (found.length > 0) return found.map((directory) => ({ directory }));
  }

  // A library's config directory holds no file of F´'s own.
  const top = directoriesWith(all, () => true);
  const isOwn = (path: string): boolean => top.includes(directoryOf(path)) || /config[^/]*\/$/i.test(directoryOf(path));
  const isSource = (path: string): boolean => languageOf(path) === 'cpp' || languageOf(path) === 'fpp';
  return directoriesWith(all, (path) => isSource(path) && isOwn(path)).map((directory) => ({ directory }));
}
