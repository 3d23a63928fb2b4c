import { formatMacro } from '../catalog/framework';
import { formatFor } from '../catalog/mirrors';
import { PRIMITIVES, isSigned, valueText, type Primitive } from '../syntax/value';
import { isActive, type Configuration, type SettingState } from './configuration';

// A mirror is a second definition that must agree with a setting, such as the format macro or the size of a type.

/** The setting that a mirror must agree with. */
export const mirrored = ({ byId }: Configuration, { setting }: SettingState): SettingState | undefined =>
  byId.get(setting.mirrors?.id ?? '');

const lookUp = ({ reading }: Configuration, { setting }: SettingState, name: string) =>
  reading.find({ ...setting, name });

function printsType(configuration: Configuration, mirror: SettingState, type: Primitive): boolean {
  const text = mirror.definition?.text ?? '';
  const [, letter, bits] = /^PRI([diuxXo])(\d+)$/.exec(text) ?? [];
  if (letter !== undefined) return Number(bits) === type.bytes * 8 && 'di'.includes(letter) === isSigned(type);
  const other = text.startsWith('PRI_') ? lookUp(configuration, mirror, text.slice('PRI_'.length))?.value : undefined;
  // A format that is written out cannot be judged without knowing the target.
  return other?.kind !== 'type' || other.type === type;
}

/** Whether a mirror disagrees with its setting. The answer is no if either is missing or unknown. */
export function isOutOfStep(configuration: Configuration, mirror: SettingState): boolean {
  const source = mirrored(configuration, mirror)?.value;
  const own = valueText(mirror.value);
  if (!source || !isActive(mirror)) return false;
  if (source.kind === 'integer') return own !== undefined && own !== String(source.value);
  if (source.kind !== 'type' || source.type.category !== 'integer') return false;
  return mirror.setting.mirrors?.as === 'size'
    ? own !== undefined && own !== String(source.type.bytes)
    : !printsType(configuration, mirror, source.type);
}

/** The text that a mirror should have. If its type is an alias of another type, the text names that type's mirror. */
export function mirrorText(configuration: Configuration, mirror: SettingState): string | undefined {
  const { value, definition } = mirrored(configuration, mirror) ?? {};
  if (value?.kind === 'integer') return String(value.value);
  if (value?.kind !== 'type' || !definition) return undefined;
  const isSize = mirror.setting.mirrors?.as === 'size';
  const followed = isSize ? `SIZE_OF_${definition.text}` : formatFor(definition.text);
  if (!PRIMITIVES.has(definition.text) && lookUp(configuration, mirror, followed)) return followed;
  return isSize ? String(value.type.bytes) : formatMacro(value.type);
}
