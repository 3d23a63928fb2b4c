import { STOPS_BUILD, type Failure } from '../../catalog/failure';
import { dependencies, disabledBy, type SettingState } from '../../configuration/configuration';
import type { Values } from '../../configuration/values';
import { isUnused, isUsed } from '../../sizing/usage';
import { listed } from '../../syntax/prose';
import { valueText } from '../../syntax/value';
import { USED, USED_AS_USUAL, compiledWith, has } from '../conditions';
import { moveTo, restore, turn } from '../fix';
import { misleads, reporting, when, type Problem, type Report } from '../problem';

// A setting's range is only our advice. A value outside the range is a failure only if the catalogue says how F´ fails.

/** The largest number that a size can have, since sizes end up in `int` variables and array bounds. */
const INT_MAX = 2 ** 31 - 1;

function failureOf({ setting, value, definition }: SettingState): Failure | undefined {
  const { kind, tooSmall, tooLarge, subject, usedBy } = setting;
  if (kind.is === 'switch') return definition?.form === 'macro' ? tooLarge : undefined;
  if (kind.is === 'type') return value.kind === 'type' && value.type.category === 'integer' ? tooSmall : STOPS_BUILD;
  if (kind.is !== 'integer' || value.kind !== 'integer') return undefined;
  const isSize = kind.unit === 'bytes' || kind.unit === 'chars';
  if (value.value > kind.max) return tooLarge ?? (isSize && !usedBy && value.value > INT_MAX ? STOPS_BUILD : undefined);
  return isSize && value.value < 0 && (!usedBy || subject) ? STOPS_BUILD : tooSmall;
}

/** How to report a failure. In a part that no deployment has, the value does no harm yet. */
function reportOf({ configuration }: Values, state: SettingState, failure: Failure): Report {
  const { consequence, options, isInCore } = failure;
  const report = when(options && compiledWith(...options), reporting(consequence));
  if (isInCore) return report;
  if (failure.in) return isUsed(configuration, failure.in) === false ? misleads : when(has(...failure.in), report);
  if (isUnused(configuration, state)) return misleads;
  return when(state.setting.isExtra || options ? USED : USED_AS_USUAL, report);
}

/** What to say of a value that is outside the range or the choices of its setting. */
export function rangeProblem(values: Values, state: SettingState, range: string): Problem {
  const { setting, value, definition } = state;
  const { id, kind, name, unused } = setting;
  const failure = unused || disabledBy(values.configuration, setting) ? undefined : failureOf(state);
  const report = failure ? reportOf(values, state, failure) : misleads;
  const options = failure?.options;
  const stated = `${name} is ${valueText(value) ?? ''}, but ${failure && !options ? 'must' : 'should'} be ${range}`;
  const outcome = options ? ` A build with ${listed(options)} fails on it.` : '';
  if (kind.is === 'switch') {
    const why =
      definition?.form === 'macro'
        ? ': F´ tests some switches for truth and others for being 1, so its parts can disagree'
        : '. Any other number is taken as on';
    return report([id], `${stated}${why}.`, turn(values, id, true), turn(values, id, false));
  }
  if (kind.is !== 'integer') return report([id], `${stated}.${outcome}`, restore(values, id));
  const nearest =
    value.kind === 'integer' && value.value > kind.max && kind.max < INT_MAX && moveTo(values, id, kind.max);
  const inputs = dependencies(values.configuration, state)
    .filter(({ changed }) => changed)
    .map((input) => input.setting.id);
  const message = `${stated}.${unused ? ' This release does not use it.' : outcome}`;
  return report([id, ...inputs], message, restore(values, id), nearest, ...inputs.map((each) => restore(values, each)));
}
