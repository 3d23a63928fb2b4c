import { resolve } from '../configuration/resolve';
import { grantIfPossible } from '../edit/grant';
import type { Project } from '../project/project';
import { wishesOf, type Fix } from '../rules/fix';
import { compare, type Comparison } from './compare';
import { objectionsTo, type Objection } from './gate';

/** How many further findings a fix may mend on its way. */
const MAX_FOLLOW_UPS = 4;

export const applyFix = (project: Project, fix: Fix): Project => grantIfPossible(project, ...wishesOf(fix));

/** A change that has been tried on a project, with what the gate says of it. */
export interface Trial {
  readonly fix: Fix;
  readonly comparison: Comparison;
  readonly objections: readonly Objection[];
}

export function tryFix(project: Project, fix: Fix): Trial {
  const comparison = compare(resolve(project), resolve(applyFix(project, fix)));
  return { fix, comparison, objections: objectionsTo(comparison) };
}

export interface Search {
  readonly attempt: (fix: Fix) => Trial;
  /** The kinds of objection that a follow-up has to clear. */
  readonly clears: readonly Objection['kind'][];
  readonly mayFollow?: (values: Readonly<Record<string, string>>) => boolean;
}

/**
 * Joins a change with the fixes of the findings that it brings. For example, a larger com buffer needs larger pools.
 * Gives the combination with the fewest objections left, or nothing if no combination clears the findings.
 */
export function withFollowUps(fix: Fix, search: Search, depth = MAX_FOLLOW_UPS): Trial | undefined {
  const trial = search.attempt(fix);
  const brought = trial.objections.find(({ kind }) => search.clears.includes(kind))?.finding;
  if (!brought) return trial;
  if (!('set' in fix) || depth === 0) return undefined;
  let best: Trial | undefined;
  for (const next of brought.proposals) {
    if (!('set' in next) || Object.keys(next.set).some((id) => id in fix.set)) continue;
    if (search.mayFollow?.(next.set) === false) continue;
    const title = `${fix.title}, ${next.title.charAt(0).toLowerCase()}${next.title.slice(1)}`;
    const whole = withFollowUps({ ...fix, title, set: { ...fix.set, ...next.set } }, search, depth - 1);
    if (whole && whole.objections.length < (best?.objections.length ?? Infinity)) best = whole;
    if (best?.objections.length === 0) break;
  }
  return best;
}
