import { Values } from '../configuration/values';
import type { Shape } from '../deployment/deployment';
import { basicTypes } from './objects';
import { COM, PAYLOADS, SIZE_PREFIX, wholeTimeTag } from './packets';

const prefixed = (id: string) => (values: Values) => values.width(SIZE_PREFIX) + values.number(id);
const bufferSize = (values: Values): number =>
  basicTypes(values).pointer.size + (values.since('v4.0') ? values.width('FwSizeType') : 4) + 4;

/** The SERIALIZED_SIZE of the framework's types that FPP knows only by name. */
const SIZES: Readonly<Record<string, (values: Values) => number>> = {
  'Drv.DataBuffer': (values) => values.width(SIZE_PREFIX) + 256,
  'Fw.Buffer': bufferSize,
  // Fw.CmdArgBuffer reserves four bytes for its length, whatever the width of the size prefix.
  'Fw.CmdArgBuffer': (values) => 4 + values.number(PAYLOADS.command.buffer),
  'Fw.ComBuffer': prefixed(COM),
  'Fw.InternalInterfaceString': prefixed('FW_INTERNAL_INTERFACE_STRING_MAX_SIZE'),
  'Fw.LogBuffer': prefixed(PAYLOADS.event.buffer),
  'Fw.ParamBuffer': prefixed(PAYLOADS.parameter.buffer),
  'Fw.PolyType': (values) => values.width('FwEnumStoreType') + 8,
  'Fw.SmSignalBuffer': prefixed(COM),
  'Fw.StatementArgBuffer': prefixed('FW_STATEMENT_ARG_BUFFER_MAX_SIZE'),
  'Fw.String': prefixed('FW_FIXED_LENGTH_STRING_SIZE'),
  'Fw.TextLogString': prefixed('FW_LOG_TEXT_BUFFER_SIZE'),
  'Fw.Time': wholeTimeTag,
  'Fw.TimeInterval': () => 8,
  'Fw.TlmBuffer': prefixed(PAYLOADS.telemetry.buffer),
  'Os.RawTime': (values) => values.number('FW_RAW_TIME_SERIALIZATION_MAX_SIZE'),
  'Svc.TimerVal': () => 8,
  NATIVE_INT_TYPE: () => 4,
  NATIVE_UINT_TYPE: () => 4,
};

/** The settings behind the sizes that a message usually has. */
export const SETTING_OF_TYPE: Readonly<Partial<Record<string, string>>> = {
  'Fw.CmdArgBuffer': PAYLOADS.command.buffer,
  'Fw.ComBuffer': COM,
  'Fw.LogBuffer': PAYLOADS.event.buffer,
  'Fw.ParamBuffer': PAYLOADS.parameter.buffer,
  'Fw.TlmBuffer': PAYLOADS.telemetry.buffer,
};

/** The bytes of a shape, without the characters of its strings. A type that the project defines in C++ counts as 0. */
export function bareSize(
  values: Values,
  { bytes, typed, strings, innerStrings }: Shape,
  widths: Readonly<Record<string, number>> = {},
): number {
  let size = bytes + (strings.length + innerStrings) * values.width(SIZE_PREFIX);
  for (const [type, count] of Object.entries(typed)) {
    const now = values.has(type) ? values.width(type) : Object.hasOwn(SIZES, type) ? SIZES[type]?.(values) : undefined;
    if (now !== undefined) size += count * (now - (widths[type] ?? 0));
  }
  return size;
}
