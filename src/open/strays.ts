import { CMAKE_LISTS } from '../catalog/files';
import { CONFIG_FILE_NAMES, isScript } from '../project/file-names';
import { fileAt, homeOf, isText, type Project, type ProjectFile } from '../project/project';
import { configurationFiles } from '../project/roles';
import { languageOf, type Source } from '../syntax/definition';
import { baseName } from '../syntax/paths';

/** The header of a component or a topology includes the code that was generated for it. */
const DEPLOYMENT_HEADER = /^\s*#\s*include\s*["<].*(Component|Topology)Ac\.hpp/m;
const TOPOLOGY_OR_TESTER = /(Topology|TopologyDefs|Tester)\.hpp$/;
const MODEL_DEFINITION = /^\s*((active|passive|queued)\s+component|topology|instance)\s+[\w$]/m;

export const isTopLevelList = ({ path, text }: Source): boolean =>
  path === CMAKE_LISTS && /^\s*project\s*\(/im.test(text);

/** A config directory's CMakeLists.txt registers a configuration, or before v4 names the files that it builds. */
const isConfigList = (text: string): boolean => /register_fprime_config|\b(AcConstants|FpConfig)\b/.test(text);

/** Whether a config file includes the file of this name, or a CMake file lists it. */
const isAskedFor = (name: string, files: readonly ProjectFile[]): boolean =>
  files.some(
    ({ path, text }) =>
      path !== name &&
      (isScript(path)
        ? text.split(/[\s"/()]/)
        : (text.match(/(?<=include\s*["<](.*\/)?)[^/">]+(?=[">])/g) ?? [])
      ).includes(name),
  );

/** Whether a loose file has no place in the open project's configuration, such as a picture or a component's source. */
export function isStray(file: ProjectFile, open: Project, incoming: readonly ProjectFile[]): boolean {
  const { path, text } = file;
  const { context } = open;
  if (CONFIG_FILE_NAMES.includes(path)) return false;
  if (path === CMAKE_LISTS)
    return isTopLevelList(file) ? !(context && fileAt(open, context.root + path)) : !isConfigList(text);
  if (configurationFiles(open).some((each) => baseName(each.path) === path)) return false;
  // A new file would go to the config directory, where a file of the model may already have that path.
  if (!isText(file) || fileAt(open, homeOf(open) + path)) return true;
  switch (languageOf(path)) {
    case 'cpp':
      return DEPLOYMENT_HEADER.test(text) || TOPOLOGY_OR_TESTER.test(path);
    case 'fpp':
      return MODEL_DEFINITION.test(text) || (context?.model?.files ?? []).some((each) => baseName(each.path) === path);
    case 'ini':
      return true;
    default: {
      const home = configurationFiles(open).filter((each) => each.path.startsWith(homeOf(open)));
      return !path.includes('.') || !isAskedFor(path, [...home, ...incoming]);
    }
  }
}
