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
  // A project that only overrides files cannot use the framework's own CMakeLists.txt.
  const theirs = baseline
    .filter(({ path }) => languageOf(path) ?? !takesOverrides(release))
    .map((file) => newFile(file.path, 'generated', file));
  // A baseline directory lacks the config files that the framework keeps in other folders, so ours fill in. A checkout
  // has them all.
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

/** The default files, by bare name: the framework's or else our own, with the libraries' files laid over them. */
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
  // In a whole project, a copy outside the config directory overrides nothing unless it is registered.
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
