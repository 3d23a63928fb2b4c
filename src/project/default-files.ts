import { catalogOf } from '../catalog/catalog';
import { CMAKE_LISTS } from '../catalog/files';
import { RELEASE_IDS, takesOverrides, type ReleaseId } from '../catalog/releases';
import { languageOf } from '../syntax/definition';
import { baseName } from '../syntax/paths';
import { remember } from '../syntax/remember';
import { configFile } from './config-file';
import { fileText } from './generate-text';
import { UTF8, newFile, type Project, type ProjectFile } from './project';

/** Every file of a release, with its defaults. */
export const defaultFiles = remember(RELEASE_IDS.length, (release: ReleaseId): readonly ProjectFile[] => {
  const catalog = catalogOf(release);
  return catalog.files.map((file) =>
    newFile(file.name, 'generated', { text: fileText(file, catalog), encoding: UTF8 }),
  );
});

/** A project's defaults: the framework's own files where the user supplied them, and ours for those kept elsewhere. */
export function standardFiles({ release, baseline }: Pick<Project, 'release' | 'baseline'>): readonly ProjectFile[] {
  if (!baseline) return defaultFiles(release);
  // The framework's own CMakeLists.txt is no use to a project that only overrides.
  const theirs = baseline
    .filter(({ path }) => languageOf(path) ?? !takesOverrides(release))
    .map((file) => newFile(file.path, 'generated', file));
  const stays = new Set([
    CMAKE_LISTS,
    ...catalogOf(release)
      .files.filter(({ elsewhere }) => elsewhere)
      .map(({ name }) => name),
  ]);
  const ours = defaultFiles(release).filter(
    ({ path }) => stays.has(path) && !theirs.some((file) => baseName(file.path) === path),
  );
  return [...theirs, ...ours];
}

export function newProject(release: ReleaseId): Project {
  return { release, releaseChosen: true, files: defaultFiles(release), flags: [], wordSize: 64 };
}

/** The release's files in their usual order, the user's where there is one and else the default, then the rest. */
export function withDefaults(project: Project, own: readonly ProjectFile[]): Project {
  const standard = standardFiles(project).map(
    (file) => configFile({ ...project, files: own }, baseName(file.path)) ?? file,
  );
  const rest = own.filter((file) => !standard.includes(file)).sort((a, b) => (a.path < b.path ? -1 : 1));
  return { ...project, files: [...standard, ...rest] };
}
