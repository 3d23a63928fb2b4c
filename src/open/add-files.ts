import type { ReleaseId } from '../catalog/releases';
import type { Detection } from '../project/context';
import { defaultFiles, newProject, withDefaults } from '../project/default-files';
import { detect } from '../project/detect-release';
import { isWiring } from '../project/file-names';
import { baselineOf, isModified, isText, unedited, type Project, type ProjectFile } from '../project/project';
import { baseName } from '../syntax/paths';
import { rebase, type Switched } from '../upgrade/switch-release';

/** An imported file that was written for other releases than the project's. */
export interface Misfit {
  readonly name: string;
  readonly releases: readonly ReleaseId[];
}

export interface Joined {
  readonly project: Project;
  readonly detection: Detection;
  /** The files whose edits were replaced by the imported files. */
  readonly overwritten: readonly string[];
  /** Changed settings that the detected release has no place for. */
  readonly dropped: readonly string[];
  /** Loose files that were left out, because they are no part of a configuration. */
  readonly strays?: readonly string[];
  readonly misfits?: readonly Misfit[];
}

export const detectProject = ({ files, context }: Pick<Project, 'files' | 'context'>): Detection =>
  context?.detection ?? detect(files.filter((file) => file.origin === 'imported' && isText(file)));

/**
 * The releases that fit the project equally well, if they differ in a file that is about to be created. Otherwise none.
 */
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

export const fits = ({ release, alternatives }: Detection, other: ReleaseId): boolean =>
  other === release || alternatives.includes(other);

/**
 * Makes a project of imported files alone. The `hint` is used only if it is among the releases that fit the files best.
 */
export function openFiles(files: readonly ProjectFile[], hint?: ReleaseId): Joined {
  const detection = detectProject({ files });
  const releaseChosen = hint !== undefined && fits(detection, hint);
  const project = { ...newProject(releaseChosen ? hint : detection.release), releaseChosen };
  return { project: withDefaults(project, files), detection, overwritten: [], dropped: [] };
}

/**
 * Takes the framework's own config directory as the source of defaults. Without files, goes back to the built-in
 * defaults.
 */
export function withBaseline(project: Project, files?: readonly ProjectFile[]): Switched {
  const baseline = files?.filter(isText).map(({ path, text, encoding }) => ({ path, text, encoding }));
  return rebase(
    { ...project, releaseChosen: true },
    { release: baseline ? detect(baseline).release : project.release, baseline },
  );
}
