import { CMAKE_LISTS } from '../catalog/files';
import { foreignRoot, type BuildEnvironment } from '../project/context';
import { isConfigFile } from '../project/file-names';
import { SETTINGS_INI, SettingsIni } from '../project/settings-ini';
import { parseCMake } from '../syntax/cmake/parse';
import { UNKNOWN } from '../syntax/cmake/values';
import { languageOf } from '../syntax/definition';
import { directoryOf } from '../syntax/paths';
import { gather, environmentOf } from './build-environment';
import { Reader } from './reader';
import { surveyOf, type Survey } from './survey';

/** Where a configuration is: the folder of a whole project's settings.ini, or a config directory on its own. */
export interface Location {
  readonly is: 'project' | 'directory';
  readonly folder: string;
  readonly survey: Survey;
}

/** Whether a location is the framework's own config directory, which we never write to. */
export const isFrameworks = ({ is, folder, survey }: Location): boolean =>
  is === 'directory' && survey.checkouts.some((checkout) => folder.startsWith(checkout));

/** The folders of the files, leaving out any folder that lies inside another. */
export function foldersOf(paths: readonly string[]): string[] {
  const outermost: string[] = [];
  for (const folder of [...new Set(paths.map(directoryOf))].sort())
    if (!folder.startsWith(outermost.at(-1) ?? '/')) outermost.push(folder);
  return outermost;
}

/**
 * In v4 a config directory's CMakeLists.txt may lie one folder above its files. Gives that folder if its CMakeLists.txt
 * registers nothing but configuration.
 */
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
  // No file has the name of an F´ config file. This may be a library's config directory, or a bundle that overrides
  // nothing.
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

const directoryNamedAt = async (reader: Reader, root: string): Promise<string | undefined> =>
  (await settingsAt(reader, root)).paths('config_directory')[0]?.path;

/** Follows the CMake files of one settings.ini, to tell whether they may build a deployment. */
async function buildAt(
  reader: Reader,
  survey: Survey,
  root: string,
): Promise<{ environment: BuildEnvironment; mayDeploy: boolean }> {
  // A separate reader keeps the notes about this build out of the project that is opened in the end.
  const scout = new Reader(reader.tree, reader.progress);
  const settings = await settingsAt(scout, root);
  const { environment, build } = await gather(
    scout,
    await environmentOf(scout, root, survey, settings),
    settings.source,
  );
  // On Zephyr and Arduino a deployment may be registered by a library's function, but it still has a topology.
  const hasTopology = build.sources.some(({ path }) => /topology[^/]*$/i.test(path));
  return { environment, mayDeploy: build.deployments.length > 0 || hasTopology || build.vague.has(UNKNOWN) };
}

/**
 * The folders whose settings.ini a build of the project at `root` reads. That is the root itself, unless the root
 * builds no deployment and the deployments below it have settings.ini files that name another config directory.
 */
async function rootsInUse(reader: Reader, survey: Survey, root: string): Promise<string[]> {
  const below = survey.roots.filter((other) => other !== root && other.startsWith(root));
  const top = below.length > 0 ? await buildAt(reader, survey, root) : undefined;
  if (!top || top.mayDeploy) return [root];
  const deployments: string[] = [];
  for (const other of below.filter((each) => foreignRoot(top.environment, each) === undefined))
    if ((await buildAt(reader, survey, other)).mayDeploy) deployments.push(other);
  const [own, ...theirs] = await Promise.all([root, ...deployments].map((each) => directoryNamedAt(reader, each)));
  return theirs.every((directory) => directory !== undefined && directory === own) ? [root] : deployments;
}

/** The projects to choose among. If several share one config directory, only the first is given. */
async function projectsIn(reader: Reader, survey: Survey, start: string): Promise<string[]> {
  const { roots, checkouts } = survey;
  const outermost = roots.filter((each) => !roots.some((other) => other !== each && each.startsWith(other)));
  const inUse = await Promise.all(outermost.map((root) => rootsInUse(reader, survey, root)));
  const byDirectory = new Map<string, string>();
  for (const root of inUse.flat()) {
    const directory = await directoryNamedAt(reader, root);
    const isStock =
      root !== start && directory === undefined && checkouts.some((checkout) => root.startsWith(checkout));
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

/** Where the framework's own defaults are: in a checkout, or else in the tree's config directory. */
export async function locateDefaults(reader: Reader): Promise<Location[]> {
  const survey = await surveyOf(reader, '');
  const folders = await directoriesIn(reader, survey.checkouts.length > 0 ? { ...survey, paths: [] } : survey);
  return folders.map((folder) => ({ is: 'directory', folder, survey }));
}
