import type { Values } from '../configuration/values';

export const COM = 'FW_COM_BUFFER_MAX_SIZE';
export const DESCRIPTOR = 'FwPacketDescriptorType';
export const SIZE_PREFIX = 'FwSizeStoreType';
export const TM_FRAME = 'TmFrameFixedSize';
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

/** The bytes of a time tag with both its base and its context, as Fw::Time::SERIALIZED_SIZE has it. */
export const wholeTimeTag = (values: Values): number =>
  8 + values.width('FwTimeBaseStoreType') + values.width('FwTimeContextStoreType');

export const isAmpcs = (values: Values): boolean => values.on('FW_AMPCS_COMPATIBLE');

/** What comes before the payload in the com buffer: Fw/Cmd/CmdPacket.cpp, Fw/Log/LogPacket.cpp, Fw/Tlm/TlmPacket.cpp. */
export function header(values: Values, { noun, id }: Payload): Part[] {
  const descriptor = field(values, 'descriptor', DESCRIPTOR);
  if (noun === 'command' || noun === 'parameter') return [descriptor, field(values, 'opcode', PAYLOADS.command.id)];
  if (noun === 'telemetry' && isAmpcs(values) && !values.since('v3.5')) return [field(values, 'id', id)];
  return [descriptor, field(values, 'id', id), timeTag(values)];
}

/** The longest payload that the com buffer has room for. From v3.2 a channel needs room for a whole time tag, sent or not. */
export function comRoom(values: Values, payload: Payload): number {
  const reserved =
    payload.noun === 'telemetry' && values.since('v3.2') ? wholeTimeTag(values) - timeTag(values).bytes : 0;
  return values.number(COM) - total(header(values, payload)) - reserved;
}

/** The longest payload that gets through: it must fit its own buffer too. */
export const room = (values: Values, payload: Payload): number =>
  Math.min(values.number(payload.buffer), comRoom(values, payload));

/** The characters that a string setting holds. Until v3.5 it counts the terminator, which is not sent. */
export const characters = (values: Values, setting: string): number =>
  values.number(setting) - Number(values.state(setting).setting.terminator ?? false);

/**
 * What a string takes besides its characters. An AMPCS event adds a count, and before v3.5 has one byte for the size.
 */
export function stringOverhead(values: Values, { noun }: Payload): number {
  if (noun !== 'event' || !isAmpcs(values)) return values.width(SIZE_PREFIX);
  return 1 + (values.since('v3.5') ? values.width(SIZE_PREFIX) : 1);
}

/** The bytes of a payload that consists of one string of the greatest length. */
export const longestString = (values: Values, payload: Payload): number =>
  stringOverhead(values, payload) + characters(values, payload.string);

/**
 * What comes before a file chunk in its buffer: Fw/FilePacket/DataPacket.cpp. The start packet's fixed part is as long.
 * Until v4 the framer adds the descriptor.
 */
export const fileHeader = (values: Values): Part[] => [
  ...(values.since('v4.0') ? [field(values, 'descriptor', DESCRIPTOR)] : []),
  { label: 'file header', bytes: 11 },
];

/** The larger of a com buffer and a file packet, with the setting to change for it. Both are filled in normal use. */
export function largestPacket(values: Values): { size: number; setting: string } {
  if (values.number(FILE_PACKET) <= values.number(COM)) return { size: values.number(COM), setting: COM };
  return {
    size: values.number(FILE_PACKET),
    setting: values.follows(FILE_PACKET) ? 'FW_FILE_BUFFER_MAX_SIZE' : FILE_PACKET,
  };
}

export const SPACE_PACKET_HEADER = 6;

export const IDLE_PACKET = SPACE_PACKET_HEADER + 1;

/** A TM frame's header and checksum, and the shortest idle packet, which every frame ends with: Svc/Ccsds/TmFramer. */
export const TM_OVERHEAD = 6 + 2 + IDLE_PACKET;

/** Start word and length before a packet, and a checksum after it: Svc/FramingProtocol/FprimeProtocol.cpp. */
export const FRAME = 12;

export const AGGREGATE = 'AggregationSize';
/** This setting replaces `AggregationSize` in v4.4, and counts the idle packet too. */
export const FRAME_DATA = 'ComCcsdsConfig.Aggregator.aggregationSize';
export const SPANNING = 'ComCcsdsConfig.Aggregator.enablePacketSpanning';

/**
 * What link security puts in a frame's data field: nothing, an index, or an index with the vector and tag of AES-GCM.
 */
export const SECURITY_BYTES = [0, 2, 30];

/** The longest space packet that the aggregator takes. There is no limit if packets may span frames. */
export function longestSpacePacket(values: Values): { bytes: number; setting: string } | undefined {
  if (values.has(FRAME_DATA) && values.on(SPANNING)) return undefined;
  const [id, idle] = values.has(FRAME_DATA) ? [FRAME_DATA, IDLE_PACKET] : [AGGREGATE, 0];
  return values.has(id) && !values.follows(id)
    ? { bytes: values.number(id) - idle, setting: id }
    : { bytes: values.number(TM_FRAME) - TM_OVERHEAD, setting: TM_FRAME };
}
