import { resolve } from '../configuration/resolve';
import type { Project } from '../project/project';
import type { Fix } from '../rules/rule';
import { check } from './check';
import { isOpen, keyOf, type Finding } from './finding';
import { applyFix, fixesFor } from './try-fixes';

/** Ends it for a file that is damaged all over. Another run goes on from there. */
const MAX_STEPS = 300;

export interface Step {
  readonly finding: Finding;
  readonly fix: Fix;
}

function nextStep(project: Project, candidates: readonly Finding[]): Step | undefined {
  for (const finding of candidates) {
    const [fix] = fixesFor(project, finding);
    if (fix) return { finding, fix };
  }
  return undefined;
}

/** Applies the first fix of each wanted finding, the gravest first, until none has one. */
export function fixAll(start: Project, isWanted: (finding: Finding) => boolean): { project: Project; steps: Step[] } {
  const steps: Step[] = [];
  // Two fixes may each bring the other's warning back.
  const hasReturned = (finding: Finding): boolean =>
    steps.some((step) => keyOf(step.finding) === keyOf(finding) && step.finding.message === finding.message) &&
    finding.severity !== 'error';
  let project = start;
  while (steps.length < MAX_STEPS) {
    const open = check(resolve(project)).filter((each) => isOpen(each) && each.severity !== 'note');
    const step = nextStep(
      project,
      open.filter((each) => isWanted(each) && !hasReturned(each)),
    );
    if (!step) break;
    steps.push(step);
    project = applyFix(project, step.fix);
  }
  return { project, steps };
}
