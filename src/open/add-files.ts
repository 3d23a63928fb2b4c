import { takesOverrides, type ReleaseId } from '../catalog/releases';
import { newProject, withDefaults } from '../project/default-files';
import { CONFIG_FILE_NAMES } from '../project/file-names';
import { isOverride, register } from '../project/overrides';
import { isModified, isText, originalsOf, type Project, type ProjectFile } from '../project/project';
import { baseName } from '../syntax/paths';
import { rebase, switchRelease, type Switched } from '../upgrade/switch-release';
import { detect, type Detection } from './detect-release';

export interface Joined {
  readonly project: Project;
  readonly detection: Detection;
  /** Files whose edits gave way to the imported ones. */
  readonly overwritten: readonly string[];
  /** Changed settings that the detected release has no place for. */
  readonly dropped: readonly string[];
}

export const detectProject = ({ files }: Pick<Project, 'files'>): Detection =>
  detect(files.filter((file) => file.origin === 'imported' && isText(file)));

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
