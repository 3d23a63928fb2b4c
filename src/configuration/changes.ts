import { unbracketed } from '../syntax/spelling';
import { valueText } from '../syntax/value';
import { isActive, uniqueName, type Configuration, type SettingState } from './configuration';
import { defaultsOf, originalOf } from './resolve';

export interface Change {
  readonly id: string;
  readonly name: string;
  readonly from: string;
  readonly to: string;
}

const entriesOf = (list: SettingState | undefined): string[] =>
  (list?.members ?? []).filter(isActive).map((member) => `${member.setting.name} = ${valueText(member.value) ?? '?'}`);

/**
 * A setting's value for a list of changes. It is the text as written, followed by the result if the text is a formula.
 * For a list, it is only the entries that `other` lacks.
 */
export function summarise(state: SettingState, other?: SettingState): string {
  const { definition, value, setting } = state;
  if (setting.kind.is === 'list') {
    const shared = new Set(entriesOf(other));
    return (
      entriesOf(state)
        .filter((entry) => !shared.has(entry))
        .join(', ') || 'no such entry'
    );
  }
  const text = unbracketed(definition?.text ?? '');
  const result = valueText(value);
  if (text === '') return result ?? 'nothing';
  return result === undefined || value.kind === 'string' || /^\w+$/.test(text) ? text : `${text} = ${result}`;
}

export const changedSettings = ({ settings }: Configuration): SettingState[] =>
  settings.filter(({ role, changed, setting }) => changed && role !== 'member' && !setting.mirrors);

/** What differs from the defaults. */
export function describeChanges(configuration: Configuration): Change[] {
  const defaults = defaultsOf(configuration.project);
  return changedSettings(configuration).map((state) => {
    const standard = defaults.byId.get(state.setting.id);
    return {
      id: state.setting.id,
      name: uniqueName(configuration, state),
      from: standard ? summarise(standard, state) : 'nothing',
      to: summarise(state, standard),
    };
  });
}

/** The settings that are written differently in two configurations. An unchanged formula with a new result is left out. */
export function describeBetween(original: Configuration, configuration: Configuration): Change[] {
  const written = (state: SettingState | undefined): string | undefined =>
    state?.definition && (state.setting.kind.is === 'list' ? summarise(state) : state.definition.text);
  const ids = new Set(
    [...configuration.settings, ...original.settings]
      .filter(({ role }) => role !== 'member')
      .map(({ setting }) => setting.id),
  );
  return [...ids].flatMap((id) => {
    const [before, after] = [original.byId.get(id), configuration.byId.get(id)];
    const isForced =
      (after?.setting.whenOff === 'zero' || after?.setting.kind.is === 'fixed') &&
      before?.definition?.condition?.text !== after.definition?.condition?.text;
    if (written(before) === written(after) || isForced) return [];
    const name = after?.role === 'catalog' ? uniqueName(configuration, after) : ((after ?? before)?.setting.name ?? id);
    return {
      id,
      name,
      from: before ? summarise(before, after) : 'nothing',
      to: after ? summarise(after, before) : 'nothing',
    };
  });
}

/** What differs from the files as they were imported or generated. */
export const describeEdits = (configuration: Configuration): Change[] =>
  describeBetween(originalOf(configuration.project), configuration);
