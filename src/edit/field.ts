import type { SettingState } from '../configuration/configuration';
import { COMMAND_LINE } from '../syntax/definition';
import { unbracketed } from '../syntax/spelling';
import { valueText } from '../syntax/value';
import { millisecondsOf } from './interval';

/** Why a setting cannot be given a new value. It is undefined for a setting that can. */
export function whyReadOnly({ setting, definition, doubt, isOutside }: SettingState): string | undefined {
  if (!definition && doubt) return `Its definition could not be read: ${doubt}. Edit it in the text.`;
  if (definition && isOutside) return `It is defined in ${definition.file}, which is no config file. Edit it there.`;
  if (setting.locked !== undefined) return setting.locked;
  if (setting.kind.is === 'fixed') return 'F´ relies on this definition as it is.';
  if (definition?.file === COMMAND_LINE) return 'A compiler flag sets it, so the value in the file does not count.';
  if (definition && !definition.valueSpan && setting.kind.is !== 'list')
    return 'No one place in the file holds its value. Edit it in the text.';
  return undefined;
}

export const mayBeEmpty = ({ definition, default: standard }: SettingState): boolean =>
  definition?.form === 'macro' && standard?.text === '';

/** The text that a field shows for a setting. */
export function fieldText({ setting, definition, value }: SettingState): string {
  if (!definition) return '';
  if (setting.kind.is === 'string' && value.kind === 'string') return value.value;
  if (setting.kind.is === 'interval') return String(millisecondsOf(definition.text) ?? definition.text);
  return definition.text === '' ? (valueText(value) ?? '') : unbracketed(definition.text);
}
