import { resolve } from '../configuration/resolve';
import type { Project } from '../project/project';
import { configurationFiles } from '../project/roles';
import type { Fix } from '../rules/fix';
import { describeCost, memoryChange, type MemoryChange } from '../sizing/memory';
import { check } from './check';
import { countLike, directionOf, type Comparison } from './compare';
import { isOpenError, type Finding } from './finding';
import { standing, type Objection } from './gate';
import { tryFix, withFollowUps, type Trial } from './trial';

/** Several times the largest real config directory. */
const USUAL_CHARACTERS = 250_000;

/** A fix that has been tried: it removes its finding, adds no error and makes no shortage worse. */
export type TriedFix = Fix & {
  /** Absent where the fix changes no value, or the memory is unknown. */
  readonly memory: MemoryChange | undefined;
  /** The reasons why this fix is applied only when the user asks for it. */
  readonly objections: readonly Objection[];
};

/**
 * Whether a value that F´ uses changes. A second copy of a setting does not count, nor does a project's own definition.
 */
const movesSetting = ({ moves }: Comparison): boolean =>
  moves.some(({ before }) => before.role !== 'own' && !before.setting.mirrors);

/** Tries a fix, and drops the gate's objections that do not apply to a fix for this finding. */
function attempt(project: Project, finding: Finding, fix: Fix): Trial {
  const trial = tryFix(project, fix);
  // Mending a typing mistake lets the rules see values that the mistake hid. The fix did not cause what they find
  // there.
  const onlyReveals =
    finding.consequence === 'does-not-build' && !fix.restoresDefault && !movesSetting(trial.comparison);
  const holds = ({ kind, setting, finding: brought }: Objection): boolean =>
    brought
      ? !(onlyReveals && brought.settings.length > 0)
      : // The finding itself is the reason to lower the setting that it blames.
        !(setting === finding.settings[0] && (kind === 'bound' || kind === 'load'));
  return { ...trial, objections: trial.objections.filter(holds) };
}

function removes({ before, after }: Comparison, finding: Finding): boolean {
  const [old = [], now = []] = [before, after].map((each) =>
    check(each).filter(({ severity }) => severity === finding.severity),
  );
  // A rule reports a limited number of findings. At that limit the count stays the same when one is fixed, since
  // another takes its place.
  return (
    countLike(now, finding) < countLike(old, finding) ||
    (countLike(old, finding) > 1 &&
      !now.some(({ message, span }) => message === finding.message && span.offset === finding.span.offset))
  );
}

/**
 * Trying a fix checks the whole project again. To keep the time linear in a very large project, only the fixes of the
 * first few findings are tried.
 */
function mayTry(project: Project, finding: Finding): boolean {
  const size = configurationFiles(project).reduce((sum, { text }) => sum + text.length, 0);
  if (size < USUAL_CHARACTERS) return true;
  const place = check(resolve(project))
    .filter(({ proposals }) => proposals.length > 0)
    .findIndex(({ message }) => message === finding.message);
  return place * size < 8 * USUAL_CHARACTERS;
}

/** The lower a fix ranks, the earlier it comes. Each number counts only where those before it are equal. */
const rankOf = ({ comparison, objections }: Trial, memory: MemoryChange | undefined): number[] => [
  Number(objections.length > 0),
  Number(movesSetting(comparison)),
  check(comparison.after).filter(isOpenError).length,
  memory?.usual ?? 0,
  memory?.optional ?? 0,
  // Where the memory is unknown, a fix that raises nothing is taken to be the cheaper one.
  Number(!memory && comparison.moves.some((move) => directionOf(move) > 0)),
];

/**
 * The fixes that would work, including those that a `keep` comment rules out. Fixes that add a warning are returned
 * only if there are no others.
 */
export function workingFixes(project: Project, finding: Finding): TriedFix[] {
  const proposals = finding.proposals.length > 0 && mayTry(project, finding) ? finding.proposals : [];
  const clearing = (...clears: Objection['kind'][]): Trial[] =>
    proposals
      .flatMap((fix) => withFollowUps(fix, { attempt: (each) => attempt(project, finding, each), clears }) ?? [])
      .filter(({ comparison }) => removes(comparison, finding));
  const clean = clearing('error', 'worse', 'warning');
  const trials = clean.length > 0 ? clean : clearing('error', 'worse');
  return trials
    .filter(({ fix }, index) => trials.findIndex((each) => each.fix.title === fix.title) === index)
    .map((trial) => {
      const { fix, comparison, objections } = trial;
      const memory = movesSetting(comparison) ? memoryChange(comparison.before, comparison.after) : undefined;
      return { fix: { ...fix, memory, objections }, rank: rankOf(trial, memory) };
    })
    .sort((a, b) => a.rank.map((each, index) => each - (b.rank[index] ?? 0)).find(Boolean) ?? 0)
    .map(({ fix }) => fix);
}

/** The fixes to offer. Those with no objection come first, then those that leave the fewest errors, then the cheapest. */
export const fixesFor = (project: Project, finding: Finding): TriedFix[] =>
  workingFixes(project, finding).filter(({ objections }) => objections.every(({ kind }) => kind !== 'kept'));

/** The objections that keep a fix from being applied along with others. To mend an error, a fix may bring a warning. */
export const objectionsInBulk = (
  { objections }: TriedFix,
  { severity }: Finding,
  waived: readonly Objection['kind'][],
): Objection[] => standing(objections, severity === 'error' ? [...waived, 'warning'] : waived);

const CAUTIONS: Partial<Record<Objection['kind'], string>> = {
  wire: 'changes what the ground or the radio sees',
  bound: 'lowers a value whose need is not known',
  load: 'lowers a value whose need is not known',
  'worst-case': 'the board may not have that to spare',
  warning: 'brings a new warning',
};

/** What a fix does besides mending its finding, in a few words each. */
export function effectsOf({ memory, objections }: TriedFix): string[] {
  const cost = memory && (describeCost(memory) ?? 'costs no RAM');
  return [...new Set([cost, ...objections.map(({ kind }) => CAUTIONS[kind])])].filter((each) => each !== undefined);
}

/** The title of a fix with its effects, for a place that has only plain text. */
export function describeFix(fix: TriedFix): string {
  const effects = effectsOf(fix);
  return effects.length > 0 ? `${fix.title} (${effects.join('; ')})` : fix.title;
}
