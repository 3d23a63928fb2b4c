import { catalogOf } from '../catalog/catalog';
import { existsIn, type Lifetime, type ReleaseId } from '../catalog/releases';
import type { Values } from '../configuration/values';
import type { Condition } from './conditions';
import type { Problem } from './problem';

/** Several rules may share an id, as when one check applies to four kinds of string. */
export interface Rule extends Lifetime {
  readonly id: string;
  /** What it guards against, for the reference. Only one of the rules that share an id has to say it. */
  readonly about?: string;
  /** The file of F´, or the tool, that makes it true. Only one of the rules that share an id has to name it. */
  readonly source?: string;
  /** A setting that only some releases have. The rule applies to those releases alone. */
  readonly setting?: string;
  /** The conditions of every problem that this rule reports. */
  readonly conditions?: readonly Condition[];
  /** Asking `values` for a value that is unavailable ends the check. */
  readonly check: (values: Values) => Problem | readonly Problem[] | false | undefined;
}

/** A checkout may have other settings than its release. */
export const appliesTo = (rule: Rule, release: ReleaseId, settings = catalogOf(release).settings): boolean =>
  existsIn(rule, release) && (rule.setting === undefined || settings.some(({ id }) => id === rule.setting));

/** A badly damaged file can break one rule thousands of times. The rest show as the first ones are mended. */
export const MAX_PER_RULE = 100;
