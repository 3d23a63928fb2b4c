import { takesOverrides, type ReleaseId } from '../catalog/releases';
import { configFile } from '../project/config-file';
import { baselineOf, homeOf, type Detection } from '../project/context';
import { defaultFiles, newProject, withDefaults } from '../project/default-files';
import { CONFIG_FILE_NAMES } from '../project/file-names';
import { isOverride, register } from '../project/overrides';
import {
  isModified,
  isText,
  newFile,
  originalsOf,
  unedited,
  updateFile,
  type Project,
  type ProjectFile,
} from '../project/project';
import { isWiring } from '../project/registration';
import { baseName } from '../syntax/paths';
import { rebase, switchRelease, type Switched } from '../upgrade/switch-release';
import { detect } from './detect-release';

export interface Joined {
  readonly project: Project;
  readonly detection: Detection;
  /** Files whose edits gave way to the imported ones. */
  readonly overwritten: readonly string[];
  /** Changed settings that the detected release has no place for. */
  readonly dropped: readonly string[];
}

export const detectProject = ({ files, context }: Pick<Project, 'files' | 'context'>): Detection =>
  context?.detection ?? detect(files.filter((file) => file.origin === 'imported' && isText(file)));

/** The releases that fit, where that is a guess and a file that is about to be created differs among them. */
export function releasesInDoubt(project: Project): ReleaseId[] {
  const created = project.files.filter(
    (file) => file.origin === 'generated' && isModified(file) && !isWiring(file.path),
  );
  if (project.releaseChosen || baselineOf(project) || created.length === 0) return [];
  const { release, alternatives } = detectProject(unedited(project));
  const textsIn = (id: ReleaseId): string =>
    created.map((file) => defaultFiles(id).find(({ path }) => path === baseName(file.path))?.text).join();
  return alternatives.some((id) => textsIn(id) !== textsIn(release)) ? [release, ...alternatives] : [];
}

/** In a whole project a loose file is an edit of the file of its name, or else a new one among the overrides. */
function joinWhole(open: Project, incoming: readonly ProjectFile[]): Joined {
  const overwritten: string[] = [];
  const project = incoming.reduce((current, { path, text, encoding }) => {
    const twin = configFile(current, path);
    if (twin && isModified(twin)) overwritten.push(twin.path);
    if (twin) return updateFile(current, twin.path, { text, encoding });
    return {
      ...current,
      files: [...current.files, { ...newFile(homeOf(open) + path, 'generated', { text: '', encoding }), text }],
    };
  }, open);
  return { project, detection: detectProject(open), overwritten, dropped: [] };
}

const fits = ({ release, alternatives }: Detection, other: ReleaseId): boolean =>
  other === release || alternatives.includes(other);

/** A project made of imported files alone. A `hint` settles the release only among those that fit equally well. */
export function openFiles(files: readonly ProjectFile[], hint?: ReleaseId): Joined {
  const detection = detectProject({ files });
  const releaseChosen = hint !== undefined && fits(detection, hint);
  const project = { ...newProject(releaseChosen ? hint : detection.release), releaseChosen };
  return { project: withDefaults(project, files), detection, overwritten: [], dropped: [] };
}

/** Adds files to an open project. Each takes the place of the file with its name. */
export function joinFiles(open: Project, incoming: readonly ProjectFile[]): Joined {
  if (open.context) return joinWhole(open, incoming);
  const added = incoming.map((file) => {
    const twin = CONFIG_FILE_NAMES.includes(file.path)
      ? open.files.find(({ path, origin }) => origin === 'imported' && baseName(path) === file.path)
      : undefined;
    return twin && !open.files.some(({ path }) => path === file.path) ? { ...file, path: twin.path } : file;
  });
  const isReplaced = (file: ProjectFile): boolean =>
    added.some(({ path }) => path === file.path || (file.origin === 'generated' && path === baseName(file.path)));
  const beforeUpgrade = open.beforeUpgrade && {
    ...open.beforeUpgrade,
    files: [
      ...open.beforeUpgrade.files.filter(({ path }) => !added.some((file) => file.path === path)),
      ...originalsOf(added),
    ],
  };
  const merged = withDefaults({ ...open, beforeUpgrade }, [
    ...open.files.filter((file) => !isReplaced(file)),
    ...added,
  ]);
  const detection = detectProject(merged);
  const stays = open.baseline !== undefined || (open.releaseChosen && fits(detection, open.release));
  const { project, dropped } = switchRelease(
    { ...merged, releaseChosen: stays },
    stays ? open.release : detection.release,
  );
  const overwritten = open.files.filter((file) => isReplaced(file) && isModified(file)).map(({ path }) => path);
  // An imported list knows nothing of the overrides that were made here.
  const made = takesOverrides(project.release)
    ? project.files.filter((file) => file.origin === 'generated' && isModified(file) && isOverride(project, file))
    : [];
  return { project: register(project, made), detection, overwritten, dropped };
}

/** Takes the framework's own config directory as the source of defaults. Without files, goes back to ours. */
export function withBaseline(project: Project, files?: readonly ProjectFile[]): Switched {
  const baseline = files?.filter(isText).map(({ path, text, encoding }) => ({ path, text, encoding }));
  return rebase(
    { ...project, releaseChosen: true },
    { release: baseline ? detect(baseline).release : project.release, baseline },
  );
}
