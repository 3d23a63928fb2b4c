import { catalogOf } from '../catalog/catalog';
import { CMAKE_LISTS } from '../catalog/files';
import { RELEASE_IDS, takesOverrides, type ReleaseId } from '../catalog/releases';
import { languageOf } from '../syntax/definition';
import { baseName, directoryOf } from '../syntax/paths';
import { remember } from '../syntax/remember';
import { configFile } from './config-file';
import { fileText } from './generate-text';
import { isShadow } from './include-path';
import { UTF8, baselineOf, homeOf, listOf, newFile, type Project, type ProjectFile } from './project';
import { registrationOf } from './registration';
import { isConfiguration } from './roles';

/** Every file of a release, with its defaults. */
export const defaultFiles = remember(RELEASE_IDS.length, (release: ReleaseId): readonly ProjectFile[] => {
  const catalog = catalogOf(release);
  return catalog.files.map((file) =>
    newFile(file.name, 'generated', { text: fileText(file, catalog), encoding: UTF8 }),
  );
});

function frameworkFiles(project: Defaults): readonly ProjectFile[] {
  const { release } = project;
  const baseline = baselineOf(project);
  if (!baseline) return defaultFiles(release);
  // The framework's own CMakeLists.txt is no use to a project that only overrides.
  const theirs = baseline
    .filter(({ path }) => languageOf(path) ?? !takesOverrides(release))
    .map((file) => newFile(file.path, 'generated', file));
  // A supplied directory lacks the files that the framework keeps elsewhere. A checkout does not.
  const elsewhere = catalogOf(release).files.filter(
    (file) => file.elsewhere && project.baseline?.every(({ path }) => path !== 'ComCcsdsConfig.fpp'),
  );
  const stays = new Set([CMAKE_LISTS, ...elsewhere.map(({ name }) => name)]);
  return [
    ...theirs,
    ...defaultFiles(release).filter(
      ({ path }) => stays.has(path) && !theirs.some((file) => baseName(file.path) === path),
    ),
  ];
}

type Defaults = Pick<Project, 'release' | 'baseline' | 'context'>;

/** The layers under a project's own files, by bare name: ours or the framework's, and over those the libraries'. */
export function standardFiles(project: Defaults): readonly ProjectFile[] {
  const overlays = (project.context?.overlays ?? []).map((file) => newFile(file.path, 'generated', file));
  return [...new Map([...frameworkFiles(project), ...overlays].map((file) => [file.path, file])).values()];
}

export function newProject(release: ReleaseId): Project {
  return { release, releaseChosen: true, files: defaultFiles(release), flags: [], wordSize: 64 };
}

/**
 * Gives a project its files. First come the release's files in their usual order, each as the user's copy or else as
 * the default. The rest of the configuration follows, and then the files of other roles.
 */
export function withDefaults(project: Project, own: readonly ProjectFile[]): Project {
  const { context, release } = project;
  const [alone, home] = [{ ...project, files: own }, homeOf(project)];
  // In a whole project, a copy that lies elsewhere and is not registered stands for nothing.
  const counts = (file: ProjectFile): boolean =>
    !context ||
    isShadow(project, file) ||
    !takesOverrides(release) ||
    directoryOf(file.path) === home ||
    registrationOf(alone).listings.some((each) => each.path === file.path);
  const standard = standardFiles(project)
    .filter(({ path }) => path !== CMAKE_LISTS || listOf(project) === home + path)
    .map((file) => {
      const copy = configFile(alone, baseName(file.path));
      return copy && counts(copy) ? copy : { ...file, path: home + file.path };
    });
  const rest = own.filter((file) => !standard.includes(file)).sort((a, b) => (a.path < b.path ? -1 : 1));
  return {
    ...project,
    files: [...standard, ...rest.filter(isConfiguration), ...rest.filter((file) => !isConfiguration(file))],
  };
}
