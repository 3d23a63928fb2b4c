import { CMAKE_LISTS } from '../catalog/files';
import { isConfigFile } from '../project/file-names';
import { SETTINGS_INI, SettingsIni } from '../project/settings-ini';
import { parseCMake } from '../syntax/cmake/parse';
import { languageOf } from '../syntax/definition';
import { baseName, directoryOf } from '../syntax/paths';
import type { Reader } from './reader';

/** What a tree holds, outside the checkouts and submodules in it. */
export interface Survey {
  readonly paths: readonly string[];
  readonly checkouts: readonly string[];
  /** The folders of settings.ini files, the shallowest first. */
  readonly roots: readonly string[];
}

/** A whole project by the folder of its settings.ini, or a config directory on its own. */
export interface Location {
  readonly is: 'project' | 'directory';
  readonly folder: string;
  readonly survey: Survey;
}

/** Whether a location is a config directory of the framework's own, which is not ours to write. */
export const isFrameworks = ({ is, folder, survey }: Location): boolean =>
  is === 'directory' && survey.checkouts.some((checkout) => folder.startsWith(checkout));

/** Whether a path lies among tests, documents or templates. */
export const isAside = (path: string): boolean => /(^|\/)(tests?|data|docs?|ci|[^/]*\{\{[^/]*)\//.test(path);

export const isCheckout = async (reader: Reader, folder: string): Promise<boolean> =>
  (await reader.has(`${folder}Fw/`)) &&
  ((await reader.has(`${folder}Fw/Types/BasicTypes.hpp`)) || (await reader.has(`${folder}cmake/FPrime.cmake`)));

async function surveyOf(reader: Reader, start: string): Promise<Survey> {
  const checkouts: string[] = [];
  const modules = (await reader.text(`${start}.gitmodules`)) ?? '';
  const submodules = [...modules.matchAll(/^\s*path\s*=\s*(.*\S)/gm)].map(([, path = '']) => `${start}${path}/`);
  const paths = await reader.walk(start, async (folder) => {
    if (baseName(folder.slice(0, -1)).startsWith('.')) return false;
    if (await isCheckout(reader, folder)) return checkouts.push(folder) < 0;
    return !submodules.includes(folder);
  });
  if (await isCheckout(reader, start)) checkouts.unshift(start);
  const roots = paths
    .filter((path) => baseName(path) === SETTINGS_INI && !isAside(path.slice(start.length)))
    .map(directoryOf);
  const includesFprime = /FPrime\.cmake|find_package\s*\(\s*FPrime/.test(
    (await reader.text(start + CMAKE_LISTS)) ?? '',
  );
  return {
    paths,
    checkouts,
    roots: [...new Set([...(includesFprime ? [start] : []), ...roots])].filter((root) => !checkouts.includes(root)),
  };
}

/** The outermost folders of some files. */
export function foldersOf(paths: readonly string[]): string[] {
  const outermost: string[] = [];
  for (const folder of [...new Set(paths.map(directoryOf))].sort())
    if (!folder.startsWith(outermost.at(-1) ?? '/')) outermost.push(folder);
  return outermost;
}

/** A v4 directory's list may lie above its files. It is told from a project's by registering nothing else. */
async function lifted(reader: Reader, folder: string): Promise<string> {
  const parent = directoryOf(folder.slice(0, -1));
  const text = folder === '' ? undefined : await reader.text(parent + CMAKE_LISTS);
  if (text === undefined || (parent !== '' && !/config[^/]*\/$/i.test(parent))) return folder;
  const names = parseCMake({ path: CMAKE_LISTS, text }).map(({ name }) => name);
  const isConfigList =
    names.some((name) => /^(add_fprime_subdirectory|register_fprime_config)$/.test(name)) &&
    !names.some((name) => /^(project|register_fprime_(?!config).*)$/.test(name));
  const ownList = (await reader.text(folder + CMAKE_LISTS)) ?? '';
  return isConfigList && !ownList.includes('register_fprime_module') ? parent : folder;
}

export async function defaultsIn(reader: Reader, checkout: string): Promise<string> {
  return `${checkout}${(await reader.has(`${checkout}default/config/`)) ? 'default/' : ''}config/`;
}

/** The config directories of a tree that holds no project. */
export async function directoriesIn(reader: Reader, { paths, checkouts }: Survey): Promise<string[]> {
  const own = foldersOf(paths.filter((path) => isConfigFile(path) && !checkouts.some((root) => path.startsWith(root))));
  if (own.length > 0) return [...new Set(await Promise.all(own.map((folder) => lifted(reader, folder))))];
  // A fork edits its defaults in place.
  if (checkouts.length > 0) return Promise.all(checkouts.map((root) => defaultsIn(reader, root)));
  // A library's config directory holds no file of F´'s own, and nor does a bundle that overrides nothing.
  const top = foldersOf(paths);
  const isOwn = (path: string): boolean => top.includes(directoryOf(path)) || /config[^/]*\/$/i.test(directoryOf(path));
  const isSource = (path: string): boolean =>
    languageOf(path) === 'cpp' ||
    languageOf(path) === 'fpp' ||
    (/^(.*\/config[^/]*\/|config[^/]*\/|)CMakeLists\.txt$/.test(path) && (path !== CMAKE_LISTS || paths.length === 1));
  return foldersOf(paths.filter((path) => isSource(path) && isOwn(path)));
}

export const settingsAt = async (reader: Reader, root: string, toolchain?: string): Promise<SettingsIni> =>
  new SettingsIni({ path: root + SETTINGS_INI, text: (await reader.text(root + SETTINGS_INI)) ?? '' }, toolchain);

/** The projects to choose among. One at the top stands for those below it, and several with one directory for each other. */
async function projectsIn(reader: Reader, { roots, checkouts }: Survey, start: string): Promise<string[]> {
  if (roots.includes(start)) return [start];
  const byDirectory = new Map<string, string>();
  for (const root of roots.filter((each) => !roots.some((other) => other !== each && each.startsWith(other)))) {
    const directory = (await settingsAt(reader, root)).paths('config_directory')[0]?.path;
    const isStock = directory === undefined && checkouts.some((checkout) => root.startsWith(checkout));
    if (!isStock && !byDirectory.has(directory ?? root)) byDirectory.set(directory ?? root, root);
  }
  return [...byDirectory.values()];
}

/** Where the configurations of a tree are, looking from one of its folders down. */
export async function locate(reader: Reader, start = ''): Promise<Location[]> {
  const survey = await surveyOf(reader, start);
  const projects = await projectsIn(reader, survey, start);
  if (projects.length > 0) return projects.map((folder) => ({ is: 'project', folder, survey }));
  return (await directoriesIn(reader, survey)).map((folder) => ({ is: 'directory', folder, survey }));
}

/** Where the framework's own defaults are: in a checkout, or in the one directory that there is. */
export async function locateDefaults(reader: Reader): Promise<Location[]> {
  const survey = await surveyOf(reader, '');
  const folders = await directoriesIn(reader, survey.checkouts.length > 0 ? { ...survey, paths: [] } : survey);
  return folders.map((folder) => ({ is: 'directory', folder, survey }));
}
