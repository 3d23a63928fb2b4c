import { CMAKE_LISTS } from '../catalog/files';
import { takesOverrides } from '../catalog/releases';
import { configFile } from '../project/config-file';
import type { Context } from '../project/context';
import { withDefaults } from '../project/default-files';
import { otherReleasesOf } from '../project/detect-release';
import { CONFIG_FILE_NAMES, isWiring } from '../project/file-names';
import { isOverride, register } from '../project/overrides';
import {
  fileAt,
  homeOf,
  isModified,
  isText,
  newFile,
  originalsOf,
  type Project,
  type ProjectFile,
} from '../project/project';
import { configurationFiles } from '../project/roles';
import { SETTINGS_INI } from '../project/settings-ini';
import { updateFile } from '../project/update-file';
import { rewired } from '../project/wiring';
import { baseName } from '../syntax/paths';
import { switchRelease } from '../upgrade/switch-release';
import { detectProject, fits, type Joined } from './add-files';
import { isStray, isTopLevelList } from './strays';

const isOverwritten = (file: ProjectFile, incoming: ProjectFile | undefined): boolean =>
  incoming !== undefined && isModified(file) && file.text !== incoming.text;

const linesOf = ({ text }: ProjectFile): Set<string> =>
  new Set(
    text
      .split('\n')
      .map((line) => line.trim())
      .filter(Boolean),
  );

/** The share of their lines that two files have in common, from 0 to 1. */
function likeness(a: ProjectFile, b: ProjectFile): number {
  const [mine, theirs] = [linesOf(a), linesOf(b)];
  return [...mine].filter((line) => theirs.has(line)).length / Math.max(mine.size, theirs.size, 1);
}

/** The file of a whole project that a loose file is another version of. */
function twinInWhole(open: Project, { root }: Context, file: ProjectFile): ProjectFile | undefined {
  if (file.path === SETTINGS_INI || isTopLevelList(file)) return fileAt(open, root + file.path);
  const usual = configFile(open, file.path);
  if (usual && file.path !== CMAKE_LISTS) return usual;
  // A project has many files called CMakeLists.txt, and only the text can tell which one is meant.
  const namesakes = configurationFiles(open).filter(
    (each) => baseName(each.path) === file.path && !isTopLevelList({ ...each, path: file.path }),
  );
  return [...(usual ? [usual] : []), ...namesakes].sort((a, b) => likeness(b, file) - likeness(a, file))[0];
}

/**
 * In a whole project a loose file counts as an edit of the file with the same name. If there is none, it becomes a new
 * override.
 */
function joinWhole(open: Project, context: Context, incoming: readonly ProjectFile[]): Joined {
  const pairs = incoming.map((file) => ({ file, twin: twinInWhole(open, context, file) }));
  const joined = pairs.reduce((current, { file: { path, text, encoding }, twin }) => {
    if (twin) return updateFile(current, twin.path, { text, encoding });
    const added = { ...newFile(homeOf(open) + path, 'generated', { text: '', encoding }), text };
    return { ...current, files: [...current.files, added] };
  }, open);
  // An imported CMake file or settings.ini lacks the lines that make the build read the overrides that were made here.
  const made = configurationFiles(joined).filter(
    (file) => file.origin === 'generated' && file.original.text !== '' && isModified(file),
  );
  const project = incoming.some(({ path }) => isWiring(path))
    ? made.reduce((current, file) => rewired(current, file, true), joined)
    : joined;
  const overwritten = pairs.flatMap(({ file, twin }) => (twin && isOverwritten(twin, file) ? twin.path : []));
  return { project, detection: detectProject(open), overwritten, dropped: [] };
}

/** In a config directory each loose file takes the place of the file of its name, and the release is detected again. */
function joinDirectory(open: Project, incoming: readonly ProjectFile[]): Joined {
  const added = incoming.map((file) => {
    const twin = CONFIG_FILE_NAMES.includes(file.path)
      ? open.files.find(({ path, origin }) => origin === 'imported' && baseName(path) === file.path)
      : undefined;
    return twin && !open.files.some(({ path }) => path === file.path) ? { ...file, path: twin.path } : file;
  });
  const replacementOf = (file: ProjectFile): ProjectFile | undefined =>
    added.find(({ path }) => path === file.path || (file.origin === 'generated' && path === baseName(file.path)));
  const beforeUpgrade = open.beforeUpgrade && {
    ...open.beforeUpgrade,
    files: [
      ...open.beforeUpgrade.files.filter(({ path }) => !added.some((file) => file.path === path)),
      ...originalsOf(added),
    ],
  };
  const merged = withDefaults({ ...open, beforeUpgrade }, [
    ...open.files.filter((file) => !replacementOf(file)),
    ...added,
  ]);
  const detection = detectProject(merged);
  const stays = open.baseline !== undefined || (open.releaseChosen && fits(detection, open.release));
  const { project, dropped } = switchRelease(
    { ...merged, releaseChosen: stays },
    stays ? open.release : detection.release,
  );
  const overwritten = open.files.filter((file) => isOverwritten(file, replacementOf(file))).map(({ path }) => path);
  // An imported CMakeLists.txt does not list the overrides that were made in the editor.
  const made = takesOverrides(project.release)
    ? project.files.filter((file) => file.origin === 'generated' && isModified(file) && isOverride(project, file))
    : [];
  return { project: register(project, made), detection, overwritten, dropped };
}

/** Adds loose files to an open project, except those that have no place in its configuration. */
export function joinFiles(open: Project, incoming: readonly ProjectFile[]): Joined {
  const { context } = open;
  const strays = incoming.filter((file) => isStray(file, open, incoming));
  const taken = incoming.filter((file) => !strays.includes(file));
  const joined = context ? joinWhole(open, context, taken) : joinDirectory(open, taken);
  const misfits = taken.filter(isText).flatMap((file) => {
    const releases = otherReleasesOf(file, joined.project.release);
    // If the project's earlier file matched that other release too, as on a fork or between two releases, the new file
    // is no surprise.
    const before = configFile(open, file.path);
    const usual = before
      ? otherReleasesOf({ path: file.path, text: before.original.text }, joined.project.release)
      : [];
    return releases.length === 0 || releases.some((id) => usual.includes(id)) ? [] : { name: file.path, releases };
  });
  return { ...joined, strays: strays.map(({ path }) => path), misfits };
}
