import { dependencies, isActive, type SettingState } from '../../configuration/configuration';
import { flawsOf, type Flaw } from '../../configuration/flaws';
import type { Values } from '../../configuration/values';
import { excerpt } from '../../syntax/text';
import { valueText } from '../../syntax/value';
import { error, moveTo, restore, setTo, warning, type Rule } from '../rule';
import { rangeProblem } from './ranges';

/** The flaws that do not merely follow from another. */
function rootFlaws(values: Values): [SettingState, Flaw][] {
  const flaws = flawsOf(values.configuration);
  const inherits = (state: SettingState): boolean =>
    values.follows(state.setting.id) &&
    dependencies(values.configuration, state).some(({ setting }) => flaws.has(setting.id));
  return [...flaws]
    .map(([id, flaw]): [SettingState, Flaw] => [values.state(id), flaw])
    .filter(([state]) => !inherits(state));
}

/** The rules that look at one setting at a time. */
export const single: readonly Rule[] = [
  {
    id: 'invalid-value',
    source: 'the compilers',
    about: 'The compiler rejects a value, or it is of the wrong sort.',
    check: (values) =>
      rootFlaws(values).flatMap(([{ setting, definition, value }, flaw]) => {
        if (!('sort' in flaw)) return [];
        const text = definition?.text ? `is written as ${excerpt(definition.text)}` : 'has no value';
        // "12" and 12.0 say plainly enough what was meant.
        const meant =
          (value.kind === 'string' || value.kind === 'float') &&
          /^\d+$/.test(String(value.value)) &&
          setTo(values, setting.id, String(value.value));
        return error(
          [setting.id],
          `${setting.name} ${text}, which will not compile: ${flaw.sort}.`,
          meant,
          restore(values, setting.id),
        );
      }),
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
          return warning(
            [setting.id],
            message,
            restore(values, setting.id),
            moveTo(values, setting.id, Number(type.max)),
          );
        }),
  },
];
