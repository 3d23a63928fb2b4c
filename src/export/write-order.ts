import { check } from '../check/check';
import { tally } from '../check/finding';
import { resolve } from '../configuration/resolve';
import { isScript, isWiring } from '../project/file-names';
import type { Project, ProjectFile } from '../project/project';
import { registrationOf } from '../project/registration';
import { changedFiles } from './changed-files';

/** Changes that the build sees together, in the order in which they are written. */
type Step = readonly ProjectFile[];

/**
 * New files come first, then each CMake file before the file that includes it, then settings.ini. That way no file
 * names another that is not there yet.
 */
function additionStep(project: Project, files: readonly ProjectFile[]): Step {
  const reached = [...registrationOf(project).reached];
  const rank = ({ path, origin }: ProjectFile): number =>
    !isWiring(path) ? 0 : !isScript(path) ? 3 : origin === 'generated' ? 1 : 2;
  return files.toSorted((a, b) => rank(a) - rank(b) || reached.indexOf(b.path) - reached.indexOf(a.path));
}

/**
 * Scores the findings that the project would have if some files were never written. One error outweighs any number of
 * warnings.
 */
function harmWithout(project: Project, unwritten: readonly ProjectFile[]): number {
  const files = project.files.map((file) => (unwritten.includes(file) ? { ...file, ...file.original } : file));
  const { error, warning } = tally(check(resolve({ ...project, files })));
  return error + warning / (warning + 1);
}

/**
 * The changed files, in the order that is safest if writing is interrupted. Values in different files depend on each
 * other: a buffer must grow before the string in it does, and shrink after it. So each next step is the one that does
 * the least harm.
 */
export function inWritingOrder(project: Project): ProjectFile[] {
  const changed = changedFiles(project);
  const edited = changed.filter(({ path, origin }) => origin === 'imported' && !isWiring(path));
  const added = changed.filter((file) => !edited.includes(file));
  const steps: Step[] = [...edited.map((file) => [file]), ...(added.length > 0 ? [additionStep(project, added)] : [])];
  const ordered: ProjectFile[] = [];
  const harmAtEnd = steps.length > 1 ? harmWithout(project, []) : 0;
  while (steps.length > 1) {
    const harms: number[] = [];
    for (const step of steps) {
      harms.push(harmWithout(project, steps.filter((other) => other !== step).flat()));
      // Each try is a whole check, so a step that leaves the project no worse than it will end up is taken at once.
      if (Math.min(...harms) <= harmAtEnd) break;
    }
    ordered.push(...steps.splice(harms.indexOf(Math.min(...harms)), 1).flat());
  }
  return [...ordered, ...steps.flat()];
}
