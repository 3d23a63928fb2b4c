import { CMAKE_LISTS, OTHER_OVERRIDES } from '../catalog/files';
import { baseName, directoryOf } from '../syntax/paths';
import { applyEdits, insertLines } from '../syntax/text';
import { configFile } from './config-file';
import { standardFiles } from './default-files';
import { fileAt, updateFile, type Project, type ProjectFile } from './project';
import { OVERRIDES, listEntry, registrationOf, withListed } from './registration';

/** Whether a file takes the place of one of the framework's. */
export function isOverride(project: Project, file: ProjectFile): boolean {
  const name = baseName(file.path);
  const isKnown = OTHER_OVERRIDES.includes(name) || standardFiles(project).some(({ path }) => baseName(path) === name);
  return isKnown && name !== CMAKE_LISTS && configFile(project, name) === file;
}

/** Of the given files, those that the build would not be told of. */
export function unlisted(project: Project, files: readonly ProjectFile[]): ProjectFile[] {
  const listed = new Set(registrationOf(project.files).listings.map(({ path }) => path));
  return files.filter(({ path }) => !listed.has(path));
}

function rewriteList(project: Project, rewrite: (text: string) => string): Project {
  return updateFile(project, CMAKE_LISTS, { text: rewrite(fileAt(project, CMAKE_LISTS)?.text ?? '') });
}

export const withEntries = (project: Project, keyword: string, paths: readonly string[]): Project =>
  paths.length === 0 ? project : rewriteList(project, (text) => withListed(text, keyword, paths));

export const withSubdirectory = (project: Project, directory: string): Project =>
  rewriteList(project, (text) =>
    applyEdits(text, [insertLines(text, text.length, [`add_fprime_subdirectory(${listEntry(directory)})`])]),
  );

/** Registers overrides: by adding their folder if that has a list which names them, and else in the main list. */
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
