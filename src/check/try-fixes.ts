import { resolve } from '../configuration/resolve';
import { setValues } from '../edit/set-value';
import type { Project } from '../project/project';
import type { Fix } from '../rules/rule';
import { check } from './check';
import { isOpen, isOpenError, keyOf, type Finding } from './finding';

/** How many further faults a fix may mend on its way. */
const MAX_FOLLOW_UPS = 4;
/** Several times the largest real config directory. */
const USUAL_CHARACTERS = 250_000;

export const applyFix = (project: Project, fix: Fix): Project =>
  'set' in fix ? (setValues(project, fix.set).project ?? project) : fix.apply(project);

const occurrences = (findings: readonly Finding[], like: Finding): number =>
  findings.filter((each) => keyOf(each) === keyOf(like)).length;

/** That the ground must be told of a change does not speak against the change. */
const isFault = (finding: Finding): boolean =>
  isOpen(finding) && finding.severity !== 'note' && finding.rule !== 'ground-system-must-match';

interface Tried {
  readonly fix: Fix;
  /** How many errors the project has after it. */
  readonly errors: number;
}

/** The fix, with whatever else must change for it to add no such fault. Nothing if it does not remove the finding. */
function complete(
  project: Project,
  finding: Finding,
  fix: Fix,
  counts: (finding: Finding) => boolean,
  followUps = MAX_FOLLOW_UPS,
): Tried | undefined {
  const before = check(resolve(project));
  const after = check(resolve(applyFix(project, fix)));
  const added = [isOpenError, counts]
    .map((sort) => [before.filter(sort), after.filter(sort)] as const)
    .flatMap(([old, now]) => now.filter((each) => occurrences(now, each) > occurrences(old, each)))
    .at(0);
  if (!added) {
    const alike = (findings: readonly Finding[]) => findings.filter(({ severity }) => severity === finding.severity);
    // Where the list is cut short, another of the kind takes the place of the one that is gone.
    const isGone =
      occurrences(alike(after), finding) < occurrences(alike(before), finding) ||
      (occurrences(before, finding) > 1 &&
        !after.some(({ message, span }) => message === finding.message && span.offset === finding.span.offset));
    return isGone ? { fix, errors: after.filter(isOpenError).length } : undefined;
  }
  if (!('set' in fix) || followUps === 0) return undefined;
  for (const next of added.proposals) {
    if (!('set' in next) || Object.keys(next.set).some((id) => id in fix.set)) continue;
    const title = `${fix.title}, ${next.title.charAt(0).toLowerCase()}${next.title.slice(1)}`;
    const whole = complete(project, finding, { title, set: { ...fix.set, ...next.set } }, counts, followUps - 1);
    if (whole) return whole;
  }
  return undefined;
}

/** A trial is a whole check. In a very large project only the first few findings get one, so that time stays linear. */
function mayTry(project: Project, finding: Finding): boolean {
  const size = project.files.reduce((sum, { text }) => sum + text.length, 0);
  if (size < USUAL_CHARACTERS) return true;
  const place = check(resolve(project))
    .filter(({ proposals }) => proposals.length > 0)
    .findIndex(({ message }) => message === finding.message);
  return place * size < 8 * USUAL_CHARACTERS;
}

/**
 * The fixes to offer, those that leave the fewest errors first. Each has been tried: it removes its finding and adds no
 * error, nor a warning if any can do without.
 */
export function fixesFor(project: Project, finding: Finding): readonly Fix[] {
  const proposals = finding.proposals.length > 0 && mayTry(project, finding) ? finding.proposals : [];
  const adding = (counts: typeof isFault): Tried[] =>
    proposals.flatMap((fix) => complete(project, finding, fix, counts) ?? []);
  const clean = adding(isFault);
  const all = clean.length > 0 ? clean : adding(isOpenError);
  return all
    .filter(({ fix }, index) => all.findIndex((each) => each.fix.title === fix.title) === index)
    .sort((a, b) => a.errors - b.errors)
    .map(({ fix }) => fix);
}
