import { catalogOf } from '../catalog/catalog';
import { CMAKE_LISTS } from '../catalog/files';
import { takesOverrides } from '../catalog/releases';
import { resolve } from '../configuration/resolve';
import { Values } from '../configuration/values';
import type { Directory } from '../project/content';
import { isOverride, register, unlisted } from '../project/overrides';
import { fileAt, filesOnDisk, isModified, unedited, type Project, type ProjectFile } from '../project/project';
import { registrationOf } from '../project/registration';
import { buildOptions } from '../rules/build-options';
import { changedFiles } from './changed-files';

/** Whether a bundle holds every file of the release, or only the files that were imported or changed. */
export type Extent = 'complete' | 'own';

export const usualExtent = ({ release }: Project): Extent => (takesOverrides(release) ? 'own' : 'complete');

export const isUntouchedDefault = (file: ProjectFile): boolean => file.origin === 'generated' && !isModified(file);

function overridingFiles(project: Project, extent: Extent): readonly ProjectFile[] {
  const { isBase } = registrationOf(project);
  const spare = new Set(unlisted(project, project.files.filter(isUntouchedDefault)));
  // Without the text loggers there is no CdhCore, and CMake rejects an override of its file.
  const hasCore = !buildOptions(new Values(resolve(project))).some(
    ({ setting }) => setting === 'FW_ENABLE_TEXT_LOGGING',
  );
  const joins = (file: ProjectFile): boolean =>
    extent === 'complete' && !isBase && (hasCore || !file.path.startsWith('CdhCore'));
  const files = project.files.filter((file) => !spare.has(file) || file.path === CMAKE_LISTS || joins(file));
  // An imported CMakeLists.txt gains only the files that we add. A generated one has to register every file in the
  // bundle.
  const isOurs = fileAt(project, CMAKE_LISTS)?.origin === 'generated';
  const registered = register(
    project,
    isBase ? [] : files.filter((file) => isOverride(project, file) && (isOurs || spare.has(file))),
  );
  return files.map((file) => (file.path === CMAKE_LISTS ? (fileAt(registered, CMAKE_LISTS) ?? file) : file));
}

/** What goes into a bundle: the files of a config directory, or those of a whole project that change. */
export function bundledFiles(project: Project, extent: Extent): readonly ProjectFile[] {
  if (project.context) return changedFiles(project);
  if (takesOverrides(project.release)) return overridingFiles(project, extent);
  // An upgrade rewrites files, and the user's old files would not build together with the new ones.
  const isWhole = extent === 'complete' || project.beforeUpgrade !== undefined;
  return isWhole ? project.files : project.files.filter((file) => !isUntouchedDefault(file));
}

/**
 * After a partial import: the default files that the bundle would hold, although the user may have copies of their own.
 */
export function filledIn(project: Project): ProjectFile[] {
  const known = filesOnDisk(project);
  if (known.length === 0 || project.context) return [];
  const { files } = catalogOf(project.beforeUpgrade?.release ?? project.release);
  const mayExist = (path: string): boolean =>
    !known.some((file) => file.path === path) && (!project.beforeUpgrade || files.some(({ name }) => name === path));
  const ours = bundledFiles(project, usualExtent(project)).filter(
    ({ origin, path }) => origin === 'generated' && mayExist(path),
  );
  // An imported CMakeLists.txt shows which overrides the user has.
  const list = fileAt(project, CMAKE_LISTS);
  if (!takesOverrides(project.release) || list?.origin !== 'imported') return ours;
  const theirs = registrationOf(unedited(project)).listings;
  return ours.filter((file) => theirs.some(({ path }) => path === file.path));
}

/** Whether the user should be offered the choice of an extent. */
export const hasChoice = (project: Project): boolean =>
  !project.context && (takesOverrides(project.release) || (!project.beforeUpgrade && filledIn(project).length > 0));

/** The user's files that an upgrade has done away with, or that a bundle leaves to the framework. */
export const obsolete = (project: Project, bundled: readonly ProjectFile[]): Directory =>
  (project.context ? [] : filesOnDisk(project)).filter(({ path }) => !bundled.some((file) => file.path === path));
