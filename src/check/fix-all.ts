import { resolve } from '../configuration/resolve';
import type { Project } from '../project/project';
import { check } from './check';
import { isOpen, type Finding } from './finding';
import type { Consent, Held } from './gate';
import type { Proposal } from './proposal';
import { applyFix } from './trial';
import { objectionsInBulk, workingFixes, type TriedFix } from './try-fixes';

/** The most fixes in one run, which bounds the time for a badly damaged file. Another run continues from there. */
const MAX_STEPS = 300;

export interface Step {
  readonly finding: Finding;
  readonly fix: TriedFix;
}

/** The first fix that the gate lets through. If there is none, the fixes that the gate held back, with its reasons. */
function nextStep(project: Project, findings: readonly Finding[], consents: readonly Consent[]): Step | Held[] {
  const held: Held[] = [];
  for (const finding of findings) {
    const fixes = workingFixes(project, finding);
    const fix = fixes.find((each) => objectionsInBulk(each, finding, consents).length === 0);
    if (fix) return { finding, fix };
    for (const each of fixes)
      for (const objection of objectionsInBulk(each, finding, consents).slice(0, 1))
        held.push({ subject: each.title, objection });
  }
  return held;
}

/** Applies the best fix of each wanted finding, the gravest first, until none has one. */
export function fixAll(
  start: Project,
  isWanted: (finding: Finding) => boolean,
  consents: readonly Consent[] = [],
): Proposal & { readonly steps: readonly Step[] } {
  const steps: Step[] = [];
  let project = start;
  while (steps.length < MAX_STEPS) {
    const wanted = check(resolve(project)).filter((each) => isOpen(each) && each.severity !== 'note' && isWanted(each));
    const next = nextStep(project, wanted, consents);
    if (Array.isArray(next)) return { project, steps, held: next };
    steps.push(next);
    project = applyFix(project, next.fix);
  }
  return { project, steps, held: [] };
}
