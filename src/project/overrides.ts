import { OVERRIDES } from '../catalog/cmake';
import { CMAKE_LISTS, OTHER_OVERRIDES } from '../catalog/files';
import { asFolder, baseName, directoryOf, relativeTo } from '../syntax/paths';
import { applyEdits, insertLines } from '../syntax/text';
import { configFile } from './config-file';
import { standardFiles } from './default-files';
import { subdirectoryLine, withListed } from './edit-lists';
import { fileAt, listOf, type Project, type ProjectFile } from './project';
import { registrationOf, scriptsOf } from './registration';
import { updateFile } from './update-file';
import { withFolderAdded, withListReached } from './wiring';

/** Whether a file takes the place of one of the framework's. */
export function isOverride(project: Project, file: ProjectFile): boolean {
  const name = baseName(file.path);
  const isKnown = OTHER_OVERRIDES.includes(name) || standardFiles(project).some(({ path }) => baseName(path) === name);
  return isKnown && name !== CMAKE_LISTS && configFile(project, name) === file;
}

/** The given files that no CMake file registers. */
export function unlisted(project: Project, files: readonly ProjectFile[]): ProjectFile[] {
  const listed = new Set(registrationOf(project).listings.map(({ path }) => path));
  return files.filter(({ path }) => !listed.has(path));
}

function rewriteList(project: Project, rewrite: (text: string) => string): Project {
  return updateFile(withListReached(project), listOf(project), {
    text: rewrite(fileAt(project, listOf(project))?.text ?? ''),
  });
}

export const withEntries = (project: Project, keyword: string, paths: readonly string[]): Project =>
  paths.length === 0
    ? project
    : rewriteList(project, (text) =>
        withListed(
          text,
          keyword,
          paths.map((path) => relativeTo(directoryOf(listOf(project)), path)),
          scriptsOf(project),
        ),
      );

export const withSubdirectory = (project: Project, directory: string): Project =>
  project.context
    ? withFolderAdded(project, asFolder(directory))
    : rewriteList(project, (text) =>
        applyEdits(text, [insertLines(text, text.length, [subdirectoryLine(asFolder(directory))])]),
      );

/**
 * Registers overrides. If a file's folder has a CMakeLists.txt that names the file, the folder is added to the build.
 * Any other file goes into the main list.
 */
export function register(start: Project, files: readonly ProjectFile[]): Project {
  let project = start;
  for (const directory of new Set(files.map(({ path }) => directoryOf(path)))) {
    const added =
      directory !== '' && fileAt(project, directory + CMAKE_LISTS)
        ? withSubdirectory(project, directory.slice(0, -1))
        : project;
    if (unlisted(added, files).length < unlisted(project, files).length) project = added;
  }
  return withEntries(
    project,
    OVERRIDES,
    unlisted(project, files).map(({ path }) => path),
  );
}
