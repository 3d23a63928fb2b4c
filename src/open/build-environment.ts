import type { BuildEnvironment } from '../project/context';
import { followBuild, type Build } from '../project/follow-build';
import { ABSENT_OR_LINK } from '../project/hidden-links';
import { SettingsIni } from '../project/settings-ini';
import type { Source } from '../syntax/definition';
import { asFolder, directoryOf } from '../syntax/paths';
import type { Reader } from './reader';
import { isCheckout, type Survey } from './survey';

/** The folders that a key of settings.ini names. Leaves a note for each folder that cannot be read. */
async function foldersNamed(reader: Reader, settings: SettingsIni, key: string, what: string): Promise<string[]> {
  const folders: string[] = [];
  for (const { written, path } of settings.paths(key)) {
    if (path === undefined) reader.leaveOut(`${what} ${written}`, `it lies outside ${reader.tree.name}`);
    else if (folders.push(asFolder(path)) && (await reader.list(asFolder(path))).length === 0)
      reader.leaveOut(
        `${what} ${path}`,
        reader.tree.brokenLinks?.get(path) ??
          (reader.tree.hidesLinks && !(await reader.has(asFolder(path)))
            ? ABSENT_OR_LINK
            : 'it is absent or empty. If it is a submodule, run git submodule update --init'),
      );
  }
  return folders;
}

/** Where the framework and the libraries are. Nothing of CMake is read yet. */
export async function environmentOf(
  reader: Reader,
  root: string,
  survey: Survey,
  settings: SettingsIni,
): Promise<BuildEnvironment> {
  const [named] = await foldersNamed(reader, settings, 'framework_path', 'The framework in');
  const above = root
    .split('/')
    .map((_, depth, parts) =>
      parts
        .slice(0, depth)
        .map((part) => `${part}/`)
        .join(''),
    )
    .reverse();
  let framework = named;
  for (const folder of settings.get('framework_path')
    ? []
    : [...above.flatMap((each) => [`${each}fprime/`, each]), ...survey.checkouts])
    if (framework === undefined && (await isCheckout(reader, folder))) framework = folder;
  const given = settings.paths('project_root')[0]?.path;
  // Without project_root, F´ takes the framework's folder as the root. That works only for a deployment inside the
  // framework.
  const projectRoot =
    given === undefined ? (framework !== undefined && root.startsWith(framework) ? framework : root) : asFolder(given);
  const packages = (await reader.list(`${projectRoot}_fprime_packages/`))
    .filter((name) => name.endsWith('/'))
    .map((name) => `${projectRoot}_fprime_packages/${name}`);
  const libraries = [...(await foldersNamed(reader, settings, 'library_locations', 'The library')), ...packages];
  return {
    root,
    projectRoot,
    framework,
    libraries,
    toolchain: settings.toolchain,
    scripts: new Map(),
    folders: new Map(),
  };
}

/**
 * Follows CMake repeatedly. Each round reads the files and folders that the round before lacked, until none is lacking.
 */
export async function gather(
  reader: Reader,
  start: BuildEnvironment,
  settings: Source,
  entry?: string,
): Promise<{ environment: BuildEnvironment; build: Build }> {
  const [scripts, folders] = [new Map(start.scripts), new Map(start.folders)];
  const environment = { ...start, scripts, folders };
  const asked = new Set<string>();
  for (;;) {
    await reader.progress('Following CMake');
    const build = followBuild({ files: [settings], environment, entry });
    const wanted = [...build.wanted].filter((path) => !asked.has(path));
    if (wanted.length === 0) return { environment, build };
    for (const path of wanted) {
      asked.add(path);
      folders.set(directoryOf(path), await reader.list(directoryOf(path)));
      const text = path === directoryOf(path) ? undefined : await reader.text(path);
      if (text !== undefined) scripts.set(path, text);
    }
  }
}
