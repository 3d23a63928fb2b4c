import { valueText } from '../syntax/value';
import { isActive, uniqueName, type Configuration, type SettingState } from './configuration';
import { defaultsOf, originalOf } from './resolve';
import { unbracketed } from './spelling';

export interface Change {
  readonly id: string;
  readonly name: string;
  readonly from: string;
  readonly to: string;
}

/** A setting's value for a list of changes: as written, with the result where that says more. */
export function summarise({ definition, value, members, setting }: SettingState): string {
  if (setting.kind.is === 'list')
    return members
      .filter(isActive)
      .map((member) => `${member.setting.name} = ${valueText(member.value) ?? '?'}`)
      .join(', ');
  const text = unbracketed(definition?.text ?? '');
  const result = valueText(value);
  if (text === '') return result ?? 'nothing';
  return result === undefined || value.kind === 'string' || /^\w+$/.test(text) ? text : `${text} = ${result}`;
}

export const changedSettings = ({ settings }: Configuration): SettingState[] =>
  settings.filter(({ role, changed }) => role === 'catalog' && changed);

/** What differs from the defaults. */
export function describeChanges(configuration: Configuration): Change[] {
  const defaults = defaultsOf(configuration.project);
  return changedSettings(configuration).map((state) => {
    const standard = defaults.byId.get(state.setting.id);
    return {
      id: state.setting.id,
      name: uniqueName(configuration, state),
      from: standard ? summarise(standard) : 'nothing',
      to: summarise(state),
    };
  });
}

/** What differs from the files as they were imported or generated. A formula that only gives another result does not. */
export function describeEdits(configuration: Configuration): Change[] {
  const original = originalOf(configuration.project);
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
    return { id, name, from: before ? summarise(before) : 'nothing', to: after ? summarise(after) : 'nothing' };
  });
}
