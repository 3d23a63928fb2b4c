import { resolve } from '../configuration/resolve';
import { Values, ifAvailable } from '../configuration/values';
import type { Project } from '../project/project';
import { moveTo, setTo, type Fix } from '../rules/fix';
import { standing, type Consent, type Objection } from './gate';
import type { Proposal } from './proposal';
import { tryFix, withFollowUps, type Trial } from './trial';

// Fit and the presets move one setting after another toward a target, each as far as the gate lets it go.

export const numberIn = (project: Project, id: string): number | undefined =>
  ifAvailable(() => new Values(resolve(project)).number(id));

/** Tries a fix that raises a value, and also raises the frames and pools that must grow with that value. */
function raised(project: Project, fix: Fix): Trial {
  const attempt = (each: Fix): Trial => tryFix(project, each);
  const onlyRaises = (values: Readonly<Record<string, string>>): boolean =>
    Object.entries(values).every(([id, text]) => Number(text) > (numberIn(project, id) ?? Infinity));
  return withFollowUps(fix, { attempt, clears: ['error', 'worse', 'warning'], mayFollow: onlyRaises }) ?? attempt(fix);
}

/**
 * Tries the lowest value that the gate allows, down to `target`. That can be above the target: a buffer must also hold
 * a file's paths, for example.
 */
function lowered(values: Values, id: string, target: number, passes: (trial: Trial) => boolean): Trial {
  const attempt = (size: number): Trial => tryFix(values.configuration.project, moveTo(values, id, size));
  let best = attempt(target);
  // An objection that is not a finding holds against any lower value.
  if (passes(best) || !passes({ ...best, objections: best.objections.filter(({ finding }) => !finding) })) return best;
  for (let [low, high] = [target + 1, values.number(id)]; low < high;) {
    const size = Math.floor((low + high) / 2);
    const trial = attempt(size);
    if (passes(trial)) [best, high] = [trial, size];
    else low = size + 1;
  }
  return best;
}

/** A proposal with one more setting moved toward a number or set to a type. A value that cannot be edited stays. */
export function approach(
  { project, held }: Proposal,
  id: string,
  target: number | string,
  consents: readonly Consent[],
): Proposal {
  const values = new Values(resolve(project));
  const against = ({ objections }: Trial): Objection | undefined => standing(objections, consents)[0];
  const isLowering = typeof target === 'number' && target < values.number(id);
  const trial = isLowering
    ? lowered(values, id, target, (each) => !against(each))
    : raised(project, setTo(values, id, String(target)));
  const objection = against(trial);
  const others = held.filter(({ subject }) => subject !== values.name(id));
  if (!objection) return { project: trial.comparison.after.project, held: others };
  // A value that cannot fall without bringing a finding is simply as low as it can be.
  return {
    project,
    held: isLowering && objection.finding ? others : [...others, { subject: values.name(id), objection }],
  };
}
