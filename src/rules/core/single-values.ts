import { dependencies, isActive, type SettingState } from '../../configuration/configuration';
import { flawsOf, type Flaw } from '../../configuration/flaws';
import type { Values } from '../../configuration/values';
import { MAX_NESTING } from '../../syntax/limits';
import { excerpt } from '../../syntax/text';
import { valueText } from '../../syntax/value';
import { isMalformed, mendOf } from '../../syntax/value-slips';
import { USED, compiledWith } from '../conditions';
import { moveTo, restore, setTo } from '../fix';
import { doesNotBuild, misleads, when, type Problem } from '../problem';
import type { Rule } from '../rule';
import { rangeProblem } from './out-of-range';

/** The flawed settings, except those whose formula merely uses another flawed setting. */
function rootFlaws(values: Values): [SettingState, Flaw][] {
  const flaws = flawsOf(values.configuration);
  const inherits = (state: SettingState): boolean =>
    values.follows(state.setting.id) &&
    dependencies(values.configuration, state).some(({ setting }) => flaws.has(setting.id));
  return [...flaws]
    .map(([id, flaw]): [SettingState, Flaw] => [values.state(id), flaw])
    .filter(([state]) => !inherits(state));
}

/** A macro with no value breaks each formula that uses it as an operand. */
const isBroken = ({ value, definition }: SettingState): boolean =>
  value.kind === 'invalid' || (definition?.form === 'macro' && definition.text === '');

/** The setting whose own text makes a value invalid: that setting itself, or one that its formula uses. */
function blamed(values: Values, start: SettingState): SettingState {
  const reached = new Set([start]);
  for (const state of reached) {
    const inputs = dependencies(values.configuration, state).filter(isBroken);
    if (inputs.length === 0 || state.value.kind !== 'invalid' || (state.definition && isMalformed(state.definition)))
      return state;
    if (reached.size > MAX_NESTING) break;
    for (const input of inputs) reached.add(input);
  }
  return start;
}

function invalidValue(values: Values, state: SettingState, reason: string): Problem | [] {
  const { configuration } = values;
  const { setting, definition, value } = state;
  const source = blamed(values, state);
  // A mistake is reported at the setting that contains it, and not again at each formula that uses the setting.
  if (source !== state && flawsOf(configuration).has(source.setting.id)) return [];
  const mend = source.definition && mendOf(source.definition);
  // A string such as "12" or a float such as 12.0 was clearly meant as an integer, so a fix can write that integer.
  const isNumber = (value.kind === 'string' || value.kind === 'float') && /^\d+$/.test(String(value.value));
  // In a file with a syntax error, we may have read only part of the value. Restoring the default would leave the rest
  // behind.
  const isWhole =
    source === state &&
    !configuration.reading.faults.some(({ code, file }) => code === 'syntax' && file === definition?.file);
  const text = source.definition?.text ? `is written as ${excerpt(source.definition.text)}` : 'has no value';
  const message = `${source.setting.name} ${text}, ${source === state ? 'which' : `so ${setting.name}`} will not compile: ${reason}.`;
  return doesNotBuild(
    [...new Set([source.setting.id, setting.id])],
    message,
    mend && { title: mend.title, set: { [source.setting.id]: mend.text } },
    isNumber && setTo(values, setting.id, String(value.value)),
    isWhole && restore(values, setting.id),
  );
}

/** The rules that look at one setting at a time. */
export const single: readonly Rule[] = [
  {
    id: 'invalid-value',
    source: 'the compilers',
    about: 'The compiler rejects a value, or it is of the wrong sort.',
    check: (values) =>
      rootFlaws(values).flatMap(([state, flaw]) => ('sort' in flaw ? invalidValue(values, state, flaw.sort) : [])),
  },
  {
    id: 'out-of-range',
    source: 'the code that uses the setting',
    about: 'A value is outside the range or the choices of its setting.',
    check: (values) =>
      rootFlaws(values).flatMap(([state, flaw]) =>
        'range' in flaw && (state.definition?.storage?.overflow === undefined || values.follows(state.setting.id))
          ? rangeProblem(values, state, flaw.range)
          : [],
      ),
  },
  {
    id: 'value-truncated',
    source: 'the C++ compiler',
    about: 'A number does not fit the type of its constant, so the compiler keeps only its low bits.',
    check: (values) =>
      values.configuration.settings
        .filter(({ definition }) => definition?.storage)
        .flatMap((state) => {
          const { setting, definition, value } = state;
          if (
            definition?.storage?.overflow === undefined ||
            !isActive(state) ||
            state.role === 'own' ||
            values.follows(setting.id)
          )
            return [];
          const { type, overflow } = definition.storage;
          const message = `${setting.name} is written as ${overflow}, but a ${type.name} cannot hold that: the code sees ${valueText(value) ?? ''}.`;
          // The compiler warns of a number that is too large, but not of a negative one that it makes unsigned.
          return (overflow > 0n ? when(compiledWith('-Werror'), when(USED, doesNotBuild)) : misleads)(
            [setting.id],
            message,
            restore(values, setting.id),
            moveTo(values, setting.id, Number(type.max)),
          );
        }),
  },
];
