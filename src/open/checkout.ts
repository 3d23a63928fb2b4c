import { REGISTER } from '../catalog/cmake';
import type { LayerFile } from '../project/context';
import { isConfigFile } from '../project/file-names';
import { isText } from '../project/project';
import { languageOf } from '../syntax/definition';
import { baseName, directoryOf } from '../syntax/paths';
import { defaultsIn } from './locate';
import type { Reader } from './reader';

/** The folders of a v4 checkout that may hold a component's or a subtopology's config. */
const PACKAGES = ['Svc/', 'Drv/', 'Os/', 'Fw/', 'Utils/'];

/** Whether a config file of the framework or a library holds settings. Some only choose an instance or an allocator. */
export const holdsSettings = (path: string): boolean =>
  languageOf(path) !== undefined &&
  !/(TlmConfig|FatalHandlerConfig|RouterConfig)\.fpp$|SubtopologyConfig\.hpp$|PlatformTypes\.h$/.test(path);

export async function layerFiles(reader: Reader, paths: readonly string[]): Promise<LayerFile[]> {
  const files: LayerFile[] = [];
  for (const source of paths) {
    const content = await reader.content(source);
    if (content && isText(content)) files.push({ ...content, path: baseName(source), source });
  }
  return files;
}

export const filesIn = async (reader: Reader, folder: string): Promise<string[]> =>
  (await reader.list(folder)).filter((name) => !name.endsWith('/')).map((name) => folder + name);

/**
 * The default config files of a checkout, including those of its subtopologies and components. Nothing if it has none.
 */
export async function readCheckout(reader: Reader, framework: string): Promise<LayerFile[] | undefined> {
  const directory = await defaultsIn(reader, framework);
  const isV4 = directory.endsWith('default/config/') && directory !== `${framework}config/`;
  const paths = isV4 ? await reader.walk(directory) : await filesIn(reader, directory);
  if (!paths.some(isConfigFile)) return undefined;
  for (const part of isV4 ? PACKAGES : []) {
    const inside = await reader.walk(framework + part, (folder) => !/\/(tests?|docs)\/$/.test(folder));
    for (const list of inside.filter((path) => /Config\/CMakeLists\.txt$/.test(path)))
      if ((await reader.text(list))?.includes(REGISTER)) paths.push(...(await filesIn(reader, directoryOf(list))));
  }
  return layerFiles(reader, isV4 ? paths.filter(holdsSettings) : paths);
}
