import { INI } from '../catalog/files';
import { takesOverrides } from '../catalog/releases';
import { configFile } from '../project/config-file';
import { withDefaults } from '../project/default-files';
import { isWiring } from '../project/file-names';
import { isShadow } from '../project/include-path';
import { isOverride, register } from '../project/overrides';
import { baselineOf, isModified, targetOf, type Project, type ProjectFile } from '../project/project';
import { mayBeListed, registrationOf } from '../project/registration';
import { configurationFiles } from '../project/roles';
import { SETTINGS_INI } from '../project/settings-ini';
import { baseName } from '../syntax/paths';

/**
 * Turns a whole project's configuration into one config directory. The context is dropped, since a later release needs
 * another checkout.
 */
export function detached(project: Project): Project {
  const { context, release } = project;
  if (!context) return project;
  const { home } = context;
  const isV4 = takesOverrides(release);
  const registration = registrationOf(project);
  const counts = (file: ProjectFile): boolean =>
    isV4
      ? !isWiring(file.path) &&
        configFile(project, baseName(file.path)) === file &&
        (isOverride(project, file)
          ? isShadow(project, file) || mayBeListed(registration, file.path)
          : file.path.startsWith(home))
      : file.path.startsWith(home) && baseName(file.path) !== SETTINGS_INI;
  const own = configurationFiles(project)
    .filter(
      (file) => (file.origin === 'imported' || isModified(file)) && (counts(file) || file.path === context.constants),
    )
    .map((file): ProjectFile => ({
      ...file,
      origin: 'imported',
      path: file.path === context.constants ? INI : isV4 ? baseName(file.path) : file.path.slice(home.length),
    }));
  const baseline = baselineOf(project)?.map(({ path, text, encoding }) => ({ path, text, encoding }));
  const loose = withDefaults(
    { ...project, context: undefined, only: undefined, unread: undefined, target: targetOf(project), baseline },
    own,
  );
  return isV4
    ? register(
        loose,
        own.filter((file) => isOverride(loose, file)),
      )
    : loose;
}
