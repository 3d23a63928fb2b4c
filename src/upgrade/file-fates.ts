import { catalogOf, type Catalog } from '../catalog/catalog';
import { OWN_FOLDER, SOURCE_FILES, folderOf } from '../catalog/cmake';
import { CMAKE_LISTS, INI, OTHER_OVERRIDES, type ConfigFile } from '../catalog/files';
import { atLeast, takesOverrides, type ReleaseId } from '../catalog/releases';
import type { Setting } from '../catalog/setting';
import type { Configuration } from '../configuration/configuration';
import { configFile } from '../project/config-file';
import { defaultFiles, newProject, withDefaults } from '../project/default-files';
import { listEntry, withoutListed } from '../project/edit-lists';
import { indented } from '../project/generate-text';
import { isOverride, register, unlisted, withEntries, withSubdirectory } from '../project/overrides';
import { UTF8, fileAt, isModified, newFile, updateFile, type Project, type ProjectFile } from '../project/project';
import { registrationOf } from '../project/registration';
import { parseCMake } from '../syntax/cmake/parse';
import { languageOf } from '../syntax/definition';
import { baseName, directoryOf, folderName } from '../syntax/paths';

/** What becomes of a file. */
export type Fate =
  /** It stays, and at most gains settings. */
  | { readonly is: 'kept' }
  /** It is not one of F´'s, and comes along untouched. */
  | { readonly is: 'own' }
  /** It is written afresh under this name, and what is the project's own is carried over. */
  | { readonly is: 'rewritten'; readonly as: string }
  | { readonly is: 'removed' };

const STOCK_COMMANDS = new Set(['set', 'register_fprime_module', 'register_fprime_config']);

export const entersV4 = (from: ReleaseId, to: ReleaseId): boolean => takesOverrides(to) && !takesOverrides(from);

/**
 * Where a file of the project's own goes. In v4 the generated header of an FPP file beside the overrides would hide the
 * framework's, and from v4.3 CMake takes no new header from there.
 */
export function ownPath(path: string, from: ReleaseId, to: ReleaseId): string {
  const isStandard = OTHER_OVERRIDES.includes(path) || defaultFiles(to).some((file) => file.path === path);
  const moves =
    languageOf(path) === 'fpp' ? entersV4(from, to) : languageOf(path) === 'cpp' && folderOf(from) !== folderOf(to);
  return moves && !isStandard && directoryOf(path) === '' ? OWN_FOLDER + path : path;
}

const shapeOf = ({ id, name, scope, form, whenOff, terminator, exported }: Setting): string =>
  JSON.stringify([id, name, scope, form, whenOff, terminator, exported]);

function onlyGrows(before: ConfigFile, after: ConfigFile, from: Catalog, to: Catalog): boolean {
  const outline = ({ name, includes, head, body, tail }: ConfigFile): string =>
    JSON.stringify([name, includes, head, body, tail]);
  const [old, now] = [
    from.settings.filter(({ file }) => file === before.name),
    to.settings.filter(({ file }) => file === after.name),
  ];
  // A setting whose old name stays, as an alias, is renamed where it stands.
  const renamed = (setting: Setting): Setting =>
    now.some(({ name, id }) => name === setting.name && id === `alias.${setting.id}`)
      ? { ...setting, name: now.find(({ id }) => id === setting.id)?.name ?? '' }
      : setting;
  const [oldShapes, newShapes] = [new Set(old.map(renamed).map(shapeOf)), new Set(now.map(shapeOf))];
  const canBeAdded = (setting: Setting): boolean => oldShapes.has(shapeOf(setting)) || !setting.preamble;
  return (
    outline(before) === outline(after) && [...oldShapes].every((shape) => newShapes.has(shape)) && now.every(canBeAdded)
  );
}

export function fateOf(source: Configuration, file: ProjectFile, release: ReleaseId): Fate {
  const [from, to] = [catalogOf(source.project.release), catalogOf(release)];
  const before = from.files.find(({ name }) => configFile(source.project, name) === file);
  const crosses = entersV4(from.release, release);
  // The platform of v4 has a file of this name, which the earlier one cannot stand in for.
  if (crosses && baseName(file.path) === 'PlatformTypes.h') return { is: 'removed' };
  if (!before)
    return /^(update-locs|locs\.fpp)$/.test(file.path) && atLeast(release, 'v3.2') ? { is: 'removed' } : { is: 'own' };
  if (before.name === CMAKE_LISTS) return crosses ? { is: 'rewritten', as: CMAKE_LISTS } : { is: 'kept' };
  const after = to.files.find(
    ({ id }) =>
      id === (before.id === INI && !to.files.some(({ name }) => name === INI) ? 'AcConstants.fpp' : before.id),
  );
  const inFile = source.settings.filter(({ definition }) => definition?.file === file.path);
  const hasOwn = inFile.some(({ role }) => role === 'own');
  if (!after) return hasOwn ? { is: 'own' } : { is: 'removed' };
  // A file that says nothing of its own would be an override for no reason.
  const isPlain = crosses && !hasOwn && !inFile.some(({ changed }) => changed);
  const gainsTwin = before.id === INI && after.id === INI;
  return !isPlain && (gainsTwin || onlyGrows(before, after, from, to))
    ? { is: 'kept' }
    : { is: 'rewritten', as: after.name };
}

/** The later release's project before any value is carried: the kept files as they are, and defaults for the rest. */
export function laterFiles(source: Configuration, release: ReleaseId, fates: ReadonlyMap<ProjectFile, Fate>): Project {
  const { flags, wordSize, link, target, release: from } = source.project;
  const standard = (name: string): ProjectFile | undefined => defaultFiles(release).find(({ path }) => path === name);
  const files = [...fates].flatMap(([file, fate]): ProjectFile | [] => {
    if (fate.is === 'own') return { ...file, path: ownPath(file.path, from, release) };
    if (fate.is === 'kept')
      return file.origin === 'generated' ? { ...file, original: standard(file.path)?.original ?? file.original } : file;
    const fresh =
      fate.is === 'rewritten' && takesOverrides(from) && file.origin === 'imported' ? standard(fate.as) : undefined;
    return fresh ? newFile(directoryOf(file.path) + fresh.path, 'imported', fresh) : [];
  });
  return withDefaults({ ...newProject(release), flags, wordSize, link, target }, files);
}

/** The commands of a CMakeLists.txt that a rewritten one would not have. */
export const ownCommands = (file: ProjectFile) =>
  parseCMake(file)
    .filter(({ name }) => !STOCK_COMMANDS.has(name))
    .map(({ span }) => span);

function withOwnModels(project: Project, models: readonly ProjectFile[]): Project {
  if (models.length === 0) return project;
  const inputs = [
    'AUTOCODER_INPUTS',
    ...indented(models.map(({ path }) => listEntry(baseName(path)))),
    'DEPENDS',
    '    Fw_Types',
  ];
  const list = newFile(OWN_FOLDER + CMAKE_LISTS, 'imported', {
    text: ['register_fprime_config(', ...indented(inputs), ')', ''].join('\n'),
    encoding: UTF8,
  });
  return withSubdirectory({ ...project, files: [...project.files, list] }, folderName(OWN_FOLDER));
}

/** Brings the CMakeLists.txt in line with the files that there now are. */
export function withBuildList(start: Project, before: Project): Project {
  if (!atLeast(start.release, 'v3.2')) return start;
  let project = start;
  const isThere = (file: ProjectFile | undefined): boolean =>
    file !== undefined && (file.origin === 'imported' || isModified(file) || !takesOverrides(start.release));
  const gone = (): ReturnType<typeof registrationOf>['listings'][number] | undefined =>
    registrationOf(project).listings.find(({ path }) => fileAt(before, path) && !isThere(fileAt(project, path)));
  for (let listing = gone(); listing; listing = gone()) {
    const { file, span } = listing;
    project = updateFile(project, file, {
      text: withoutListed(project.files.find(({ path }) => path === file)?.text ?? '', span),
    });
  }

  // Without a list of its own, the earlier build took every model in the directory.
  const listed = new Set(registrationOf(before).listings.map(({ path }) => baseName(path)));
  const formerName = (name: string): string => {
    const id = catalogOf(start.release).files.find((file) => file.name === name)?.id;
    return catalogOf(before.release).files.find((file) => file.id === id)?.name ?? name;
  };
  const wasBuilt = ({ path }: ProjectFile): boolean =>
    listed.has(formerName(baseName(path))) ||
    !before.files.some((file) => file.path === CMAKE_LISTS && file.origin === 'imported');
  const models = project.files.filter(({ path }) => languageOf(path) === 'fpp');
  if (!takesOverrides(project.release)) {
    const needed = models.filter((file) => isOverride(project, file) || wasBuilt(file));
    return withEntries(
      project,
      SOURCE_FILES,
      unlisted(project, needed).map(({ path }) => path),
    );
  }
  if (registrationOf(project).isBase) return project;
  const isWanted = (file: ProjectFile): boolean =>
    file.origin === 'imported' ? !takesOverrides(before.release) || wasBuilt(file) : isModified(file);
  const overrides = project.files.filter((file) => isOverride(project, file) && isWanted(file));
  const moved = takesOverrides(before.release)
    ? []
    : models.filter((file) => directoryOf(file.path) === OWN_FOLDER && wasBuilt(file));
  const headers = before.files
    .filter(({ path }) => languageOf(path) === 'cpp' && ownPath(path, before.release, project.release) !== path)
    .flatMap(({ path }) => fileAt(project, OWN_FOLDER + path)?.path ?? []);
  return withOwnModels(withEntries(register(project, overrides), 'HEADERS', headers), moved);
}
