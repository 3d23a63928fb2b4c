import { OVERRIDES } from '../catalog/cmake';
import { INI } from '../catalog/files';
import { atLeast, takesOverrides } from '../catalog/releases';
import { UNKNOWN, inTree } from '../syntax/cmake/values';
import { baseName, directoryOf, relativeTo } from '../syntax/paths';
import { applyEdits, endOf, indentAt, insertLines, nextLine, replacement } from '../syntax/text';
import type { Context } from './context';
import { subdirectoryLine, withListed, withoutListed } from './edit-lists';
import { CONFIG_FILE_NAMES, isWiring } from './file-names';
import { isShadow } from './include-path';
import { homeOf, listOf, type Project, type ProjectFile } from './project';
import { mayBeListed, registrationOf, scriptsOf, winner } from './registration';
import { configurationFiles, isConfiguration } from './roles';
import { MAIN_SECTION, SETTINGS_INI, SettingsIni } from './settings-ini';

// This file maintains the lines of CMake and settings.ini that make the build read a config file. They are added when
// the file is first changed, and removed when its last change is undone.

const fileIn = ({ files }: Project, path: string): ProjectFile | undefined => files.find((file) => file.path === path);

const isEdited = ({ text, original }: ProjectFile): boolean => text !== original.text;

const withText = (project: Project, path: string, text: string): Project => ({
  ...project,
  files: project.files.map((file) => (file.path === path ? { ...file, text } : file)),
});

/** Adds a folder to the build, right after the framework's code. */
export function withFolderAdded(project: Project, folder: string): Project {
  const { setup } = registrationOf(project);
  const text = setup && fileIn(project, setup.file)?.text;
  if (!setup || text === undefined) return project;
  const line = indentAt(text, setup.span.offset) + subdirectoryLine(relativeTo(directoryOf(setup.file), folder));
  return withText(
    project,
    setup.file,
    applyEdits(text, [insertLines(text, nextLine(text, endOf(setup.span)), [line])]),
  );
}

export const withListReached = (project: Project): Project =>
  registrationOf(project).reached.has(listOf(project))
    ? project
    : withFolderAdded(project, directoryOf(listOf(project)));

function withOverride(start: Project, path: string): Project {
  const project = withListReached(start);
  const list = fileIn(project, listOf(project));
  const { listings, isBase } = registrationOf(project);
  if (!list || isBase || listings.some((each) => each.path === path && !each.doubt)) return project;
  return withText(
    project,
    list.path,
    withListed(list.text, OVERRIDES, [relativeTo(directoryOf(list.path), path)], scriptsOf(project)),
  );
}

/**
 * Unregisters an override, unless the original CMake files listed it. Removing our only addition restores their
 * original texts.
 */
function withoutOverride(project: Project, path: string): Project {
  const first = {
    ...project,
    files: project.files.map((file) => (isWiring(file.path) ? { ...file, ...file.original } : file)),
  };
  if (registrationOf(first).listings.some((each) => each.path === path)) return project;
  if (withOverride(first, path).files.every(({ text }, index) => text === project.files[index]?.text)) return first;
  const list = fileIn(project, listOf(project));
  const spans = registrationOf(project)
    .listings.filter((each) => each.path === path && each.file === list?.path)
    .map(({ span }) => span);
  return list
    ? withText(
        project,
        list.path,
        spans.reduceRight((rest, span) => withoutListed(rest, span), list.text),
      )
    : project;
}

export const settingsOf = (project: Project, { root, toolchain }: Context): SettingsIni =>
  new SettingsIni({ path: root + SETTINGS_INI, text: fileIn(project, root + SETTINGS_INI)?.text ?? '' }, toolchain);

/** Before v4: the keys that settings.ini lacks for the build to read the project's directory, with the paths they need. */
export function missingKeys(project: Project, context: Context): [key: string, path: string][] {
  const { home, constants } = context;
  const settings = settingsOf(project, context);
  const wanted: [key: string, variable: string, path: string][] = [
    ['config_directory', 'FPRIME_CONFIG_DIR', home.slice(0, -1)],
  ];
  if (!atLeast(project.release, 'v3.2'))
    wanted.push(['ac_constants', 'FPRIME_AC_CONSTANTS_FILE', constants ?? home + INI]);
  const isGiven = (key: string, variable: string, path: string): boolean =>
    settings.paths(key)[0]?.path === path ||
    inTree(registrationOf(project).valueOf(variable) ?? UNKNOWN, context.root) === path;
  return wanted.filter((each) => !isGiven(...each)).map(([key, , path]) => [key, path]);
}

export function withKeys(start: Project, context: Context): Project {
  return missingKeys(start, context).reduce((project, [key, path]) => {
    const settings = settingsOf(project, context);
    const { text } = settings.source;
    const value = relativeTo(context.root, path)
      .replace(/^(?!\.\.\/)/, './')
      .replaceAll('%', '%%');
    const present = settings.get(key)?.entry.valueSpan;
    const header = settings.ini.sections.find(({ name }) => name === MAIN_SECTION);
    const last = settings.ini.entries.findLast(({ section }) => section === header && header);
    const anchor = last?.valueSpan ?? header?.span;
    const line = `${last ? indentAt(text, last.keySpan.offset) : ''}${key}: ${value}`;
    const edit = present
      ? replacement(present, value)
      : anchor
        ? insertLines(text, nextLine(text, endOf(anchor)), [line])
        : insertLines(text, text.length, [`[${MAIN_SECTION}]`, line]);
    return withText(project, settings.source.path, applyEdits(text, [edit]));
  }, start);
}

function withoutKeys(project: Project, context: Context): Project {
  const ini = fileIn(project, context.root + SETTINGS_INI);
  if (!ini || configurationFiles(project).some((file) => file !== ini && isEdited(file))) return project;
  const first = withText(project, ini.path, ini.original.text);
  return fileIn(withKeys(first, context), ini.path)?.text === ini.text ? first : project;
}

/**
 * From v4: whether a file that already lies in the overrides folder has to be registered. Where part of CMake could not
 * be followed, the file is registered only if its folder has no CMakeLists.txt: listing a file twice does no harm, but
 * adding a folder twice does.
 */
function needsListing(project: Project, file: ProjectFile): boolean {
  const name = baseName(file.path);
  if (directoryOf(file.path) !== homeOf(project)) return false;
  if (isIgnoredByBuild(project, file)) return true;
  const registration = registrationOf(project);
  const isUnlisted = CONFIG_FILE_NAMES.includes(name) && !winner(registration, name) && !registration.vague.has(name);
  const hasNoList = project.context !== undefined && fileIn(project, listOf(project))?.origin === 'generated';
  return isUnlisted && hasNoList && !isShadow(project, file);
}

/** Adds or removes the lines that register a file, when the file is first changed or its last change is undone. */
export function rewired(project: Project, file: ProjectFile, isChanged: boolean): Project {
  const { context, release } = project;
  if (file.role === 'build' || !isConfiguration(file)) return project;
  if (!takesOverrides(release)) return context ? (isChanged ? withKeys : withoutKeys)(project, context) : project;
  if (file.origin === 'generated') return (isChanged ? withOverride : withoutOverride)(project, file.path);
  return isChanged && needsListing(project, file) ? withOverride(project, file.path) : project;
}

/** Whether it is certain that a whole project's build does not read one of its config files. */
export function isIgnoredByBuild(project: Project, file: ProjectFile): boolean {
  const { path, origin } = file;
  const { context, release } = project;
  if (!context || file.role !== 'config' || origin !== 'imported' || !CONFIG_FILE_NAMES.includes(baseName(path)))
    return false;
  if (takesOverrides(release)) return !isShadow(project, file) && !mayBeListed(registrationOf(project), path);
  const key = baseName(path) === INI && !atLeast(release, 'v3.2') ? 'ac_constants' : 'config_directory';
  return missingKeys(project, context).some(([missing]) => missing === key);
}

/** The project with the lines that make the build read one of its config files, if those lines are lacking. */
export function withFileRead(project: Project, path: string): Project {
  const file = fileIn(project, path);
  if (file?.origin !== 'imported') return project;
  return takesOverrides(project.release) || isIgnoredByBuild(project, file) ? rewired(project, file, true) : project;
}
