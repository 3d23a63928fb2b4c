import { takesOverrides } from '../catalog/releases';
import { isConfigFile, isWiring } from '../project/file-names';
import { baselineOf, homeOf, isModified, unedited, type Project, type ProjectFile } from '../project/project';
import { mayBeListed, registrationOf } from '../project/registration';
import { configurationFiles, isConfiguration } from '../project/roles';
import { SETTINGS_INI } from '../project/settings-ini';
import { missingKeys } from '../project/wiring';
import { baseName } from '../syntax/paths';
import { counted, listed } from '../syntax/prose';

/** Before v4: whether the changes make a whole project's build read its config directory for the first time. */
function adoptsDirectory(project: Project, inHome: readonly ProjectFile[]): boolean {
  const { context, release } = project;
  if (!context || takesOverrides(release)) return false;
  const isNamed = (state: Project): boolean => missingKeys(state, context).every(([key]) => key !== 'config_directory');
  const hasOwn = inHome.some(({ origin, path }) => origin === 'imported' && isConfigFile(path));
  return hasOwn ? isNamed(project) && !isNamed(unedited(project)) : inHome.some(isModified);
}

/**
 * The files that saving writes. Before v4 a config directory must be complete, so when the build starts to use one,
 * every file that it lacks is written too.
 */
export function changedFiles(project: Project): ProjectFile[] {
  const { files } = project;
  const inHome = configurationFiles(project).filter(
    ({ path }) => path.startsWith(homeOf(project)) && baseName(path) !== SETTINGS_INI,
  );
  const isNew = files.some(isModified) && adoptsDirectory(project, inHome);
  return files.filter((file) => isModified(file) || (isNew && file.origin === 'generated' && inHome.includes(file)));
}

/** What a whole project's changes do beyond changing values, a sentence each. */
export function describeWiring(project: Project): string[] {
  const { context, release } = project;
  if (!context) return [];
  const created = changedFiles(project).filter(
    (file) => file.origin === 'generated' && isConfiguration(file) && baseName(file.path) !== SETTINGS_INI,
  );
  const source = baselineOf(project) ? 'the files that the build uses now' : `our defaults of F´ ${release}`;
  const added = ({ text, original }: ProjectFile): string[] => {
    const before = new Set(original.text.split(/\r?\n/));
    return text
      .split(/\r?\n/)
      .filter((line) => !before.has(line))
      .map((line) => line.trim());
  };
  return [
    ...(created.length === 0
      ? []
      : [
          `Creates ${created.length > 3 ? `${counted(created.length, 'file')} in ${context.home}` : listed(created.map(({ path }) => path))}, starting from ${source}.`,
        ]),
    ...project.files
      .filter((file) => isWiring(file.path) && isModified(file) && !created.includes(file) && added(file).length > 0)
      .map((file) => `Adds to ${file.path}, so that the build uses the change: ${added(file).join(' ')}`),
  ];
}

/** A new override that the build would not be told of. */
export function unwiredFile(project: Project): string | undefined {
  const registration = registrationOf(project);
  const isNew = (file: ProjectFile): boolean => file.origin === 'generated' && isModified(file) && !isWiring(file.path);
  if (!takesOverrides(project.release) || registration.isBase) return undefined;
  return configurationFiles(project).find((file) => isNew(file) && !mayBeListed(registration, file.path))?.path;
}
