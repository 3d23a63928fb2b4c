import { usersOf } from '../catalog/users';
import type { Configuration } from '../configuration/configuration';
import type { Problem, Rule } from '../rules/rule';
import { isModelled, isUsed } from '../sizing/usage';

/** What is known of the topologies makes a warning an error, or nothing. */
export function settled(configuration: Configuration, rule: Rule, problem: Problem): Problem | [] {
  if (problem.severity === 'error') return problem;
  if (rule.suspects && isModelled(configuration)) return [];
  const setting = configuration.byId.get(problem.settings[0] ?? '')?.setting;
  const users = rule.concerns === 'users' ? setting && usersOf(setting) : rule.concerns;
  const isThere = users && isUsed(configuration, users);
  if (isThere === false) return [];
  return isThere && problem.severity === 'warning' && (problem.isFatal ?? rule.isFatal)
    ? { ...problem, severity: 'error' }
    : problem;
}
