import type { Values } from '../project/values';

export const COM = 'FW_COM_BUFFER_MAX_SIZE';
export const DESCRIPTOR = 'FwPacketDescriptorType';
export const SIZE_PREFIX = 'FwBuffSizeType';
export const FILE_PACKET = 'FILEDOWNLINK_INTERNAL_BUFFER_SIZE';

/** The four sorts of data that travel in a com buffer, with the settings that size them. A parameter is set by a command. */
export const PAYLOADS = {
  command: {
    noun: 'command',
    id: 'FwOpcodeType',
    buffer: 'FW_CMD_ARG_BUFFER_MAX_SIZE',
    string: 'FW_CMD_STRING_MAX_SIZE',
  },
  event: { noun: 'event', id: 'FwEventIdType', buffer: 'FW_LOG_BUFFER_MAX_SIZE', string: 'FW_LOG_STRING_MAX_SIZE' },
  telemetry: {
    noun: 'telemetry',
    id: 'FwChanIdType',
    buffer: 'FW_TLM_BUFFER_MAX_SIZE',
    string: 'FW_TLM_STRING_MAX_SIZE',
  },
  parameter: {
    noun: 'parameter',
    id: 'FwPrmIdType',
    buffer: 'FW_PARAM_BUFFER_MAX_SIZE',
    string: 'FW_PARAM_STRING_MAX_SIZE',
  },
} as const;

export type Payload = (typeof PAYLOADS)[keyof typeof PAYLOADS];

/** A run of bytes in a packet, and the setting that decides its length. */
export interface Part {
  readonly label: string;
  readonly bytes: number;
  readonly setting?: string;
}

export const total = (parts: readonly Part[]): number => parts.reduce((sum, { bytes }) => sum + bytes, 0);

const field = (values: Values, label: string, setting: string): Part => ({
  label,
  bytes: values.width(setting),
  setting,
});

/** Seconds and microseconds, and whichever of base and context are switched on: Fw/Time/Time.cpp. */
export function timeTag(values: Values): Part {
  const optional = (used: string, type: string): number =>
    !values.has(used) || values.on(used) ? values.width(type) : 0;
  const bytes =
    8 + optional('FW_USE_TIME_BASE', 'FwTimeBaseStoreType') + optional('FW_USE_TIME_CONTEXT', 'FwTimeContextStoreType');
  return { label: 'time tag', bytes, setting: 'FwTimeBaseStoreType' };
}

export const isAmpcs = (values: Values): boolean => values.on('FW_AMPCS_COMPATIBLE');

/** What comes before the payload in the com buffer: Fw/Cmd/CmdPacket.cpp, Fw/Log/LogPacket.cpp, Fw/Tlm/TlmPacket.cpp. */
export function header(values: Values, { noun, id }: Payload): Part[] {
  const descriptor = field(values, 'descriptor', DESCRIPTOR);
  if (noun === 'command' || noun === 'parameter') return [descriptor, field(values, 'opcode', PAYLOADS.command.id)];
  if (noun === 'telemetry' && isAmpcs(values)) return [field(values, 'id', id)];
  return [descriptor, field(values, 'id', id), timeTag(values)];
}

/** The longest payload that the com buffer has room for. */
export const comRoom = (values: Values, payload: Payload): number =>
  values.number(COM) - total(header(values, payload));

/** The longest payload that gets through: it must fit its own buffer too. */
export const room = (values: Values, payload: Payload): number =>
  Math.min(values.number(payload.buffer), comRoom(values, payload));

/** The characters that a string setting holds. The setting counts the terminator, which is not sent. */
export const characters = (values: Values, setting: string): number => values.number(setting) - 1;

/** What a string takes besides its characters. In an AMPCS event that is the argument count and a size byte. */
export function stringOverhead(values: Values, { noun }: Payload): number {
  return noun === 'event' && isAmpcs(values) ? 2 : values.width(SIZE_PREFIX);
}

/** The payload that is nothing but one longest string. */
export const longestString = (values: Values, payload: Payload): number =>
  stringOverhead(values, payload) + characters(values, payload.string);

/** Type, sequence number, offset and length: Fw/FilePacket/DataPacket.cpp. The start packet's fixed part is as long. */
export const FILE_HEADER = 11;

/** Start word and length before a packet, and a checksum after it: Svc/FramingProtocol/FprimeProtocol.cpp. */
export const FRAME = 12;
