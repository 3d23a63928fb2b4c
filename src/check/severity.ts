import type { Configuration } from '../configuration/configuration';
import { fileAt, targetOf } from '../project/project';
import { registrationOf } from '../project/registration';
import { isIgnoredByBuild } from '../project/wiring';
import type { Condition } from '../rules/conditions';
import type { Consequence, Problem } from '../rules/problem';
import type { Rule } from '../rules/rule';
import { isModelled, isPresent, isUsed } from '../sizing/usage';
import { guessBehind } from './guesses';

export const SEVERITIES = ['error', 'warning', 'note'] as const;

/**
 * - `error`: every condition is known to hold, and it does not build, asserts or loses data.
 * - `warning`: a condition is open, or the harm is less. A careful engineer would act on it, or accept it in writing.
 * - `note`: worth knowing about this project.
 */
export type Severity = (typeof SEVERITIES)[number];

const GRAVE: readonly Consequence[] = ['does-not-build', 'asserts', 'loses-data'];

/** Whether a condition holds for a project. Nothing if that cannot be told. */
function holds(
  condition: Condition,
  configuration: Configuration,
  { settings: [id = ''] }: Problem,
): boolean | undefined {
  const { project } = configuration;
  const target = targetOf(project);
  switch (condition.is) {
    case 'has':
      return isUsed(configuration, condition.parts);
    case 'used': {
      const state = configuration.byId.get(id);
      return state ? (isPresent(configuration, state) ?? condition.isAssumed) : true;
    }
    case 'linux':
      return target && target === 'posix';
    case '64-bit':
      return (target !== undefined && project.wordSize === 64) || undefined;
    case 'compiled-with':
      // Options can also come from the command line or the environment, so their absence proves nothing.
      return condition.options.every((option) => registrationOf(project).options.has(option)) || undefined;
    case 'checkout':
      return project.context?.checkout !== undefined || undefined;
    case 'no-model':
      return isModelled(configuration) ? false : undefined;
    case 'open':
      return undefined;
  }
}

export interface Verdict {
  readonly severity: Severity;
  /** A sentence on why the finding is not an error, if the problem's own message does not explain that. */
  readonly caveat?: string;
}

/** The one place where a severity is decided. Nothing if a condition is known not to hold, so that there is no finding. */
export function verdictOn(
  configuration: Configuration,
  rule: Omit<Rule, 'check'>,
  problem: Problem,
  path: string,
): Verdict | undefined {
  const answers = [...(rule.conditions ?? []), ...problem.conditions].map((each) =>
    holds(each, configuration, problem),
  );
  if (answers.includes(false)) return undefined;
  if (problem.consequence === 'advice') return { severity: 'note' };
  if (!GRAVE.includes(problem.consequence) || answers.includes(undefined)) return { severity: 'warning' };
  const file = fileAt(configuration.project, path);
  // Nothing in a file that the build passes over can stop the build.
  if (file && isIgnoredByBuild(configuration.project, file)) return { severity: 'warning' };
  const caveat = guessBehind(configuration, rule, problem);
  return caveat === undefined ? { severity: 'error' } : { severity: 'warning', caveat };
}
