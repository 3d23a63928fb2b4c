import type { Subtopology } from '../catalog/files';
import type { Values } from '../configuration/values';
import { BYTE, INT, array, basicTypes, struct } from './objects';
import { wholeTimeTag } from './packets';

/** Bytes asked for at start-up. */
export interface SubtopologyMemory {
  readonly queues: number;
  readonly stacks: number;
  readonly pools: number;
  readonly comQueue: number;
}

const PAGE = 4096;
const LEAST_STACK = 16384;
/** A downlink request holds two paths, of a fixed length until v4.2: Svc/FileDownlink/FileDownlink.hpp. */
const DOWNLINK_PATH = array(101, BYTE);

/** Each subtopology's buffer bins, by how the names of their size and their count begin. */
const COM_BINS = ['BuffMgr.commsBuff', 'BuffMgr.commsFileBuff'];
const BINS: Partial<Record<Subtopology, readonly string[]>> = {
  ComCcsds: COM_BINS,
  ComFprime: COM_BINS,
  DataProducts: ['BuffMgr.dpBufferStore'],
  DpCompression: ['ZLibBuffMgr.compressionBufferStore', 'ZLibBuffMgr.allocBufferStore'],
};

/** The members of a frame context that have a fixed width. */
const CONTEXT_MEMBERS = {
  sequenceCount: 2,
  vcId: 1,
  sendNow: 1,
  hasSecHdr: 1,
  sequenceFlags: 1,
  pvn: 1,
  saIndex: 2,
  firstHeaderPointer: 2,
};

const sum = (numbers: readonly number[]): number => numbers.reduce((total, each) => total + each, 0);

/** The instances that have a queue, each with the serialized arguments of whatever can be its longest message. */
function messages(values: Values, name: Subtopology): Record<string, number[]> {
  const width = (...ids: string[]): number => sum(ids.map((id) => values.width(id)));
  const prefixed = (id: string): number => width('FwSizeStoreType') + values.number(id);
  const since = (release: 'v4.1' | 'v4.2', bytes: () => number): number => (values.since(release) ? bytes() : 0);
  // Command arguments are given four bytes for their length, whatever the prefix is: Fw/Cmd/CmdArgBuffer.hpp.
  const command = width('FwOpcodeType') + 4 + 4 + values.number('FW_CMD_ARG_BUFFER_MAX_SIZE');
  const com = prefixed('FW_COM_BUFFER_MAX_SIZE') + 4;
  const buffer = basicTypes(values).pointer.size + width('FwSizeType') + 4;

  const severity = values.since('v4.1') ? 1 : 4;
  const event = width('FwEventIdType') + wholeTimeTag(values) + severity + prefixed('FW_LOG_BUFFER_MAX_SIZE');
  const parameter = width('FwPrmIdType') + prefixed('FW_PARAM_BUFFER_MAX_SIZE');
  const frameContext =
    width('FwIndexType', 'FwPacketDescriptorType') +
    sum(Object.entries(CONTEXT_MEMBERS).map(([id, bytes]) => (values.has(id) ? bytes : 0)));
  const signal = 2 * width('FwEnumStoreType') + buffer + frameContext;
  const written = since('v4.2', () => prefixed('FileNameStringSize') + width('FwDpPriorityType', 'FwSizeType'));
  const comQueue = [com, buffer, since('v4.2', () => command)];
  return {
    CdhCore: { cmdDisp: [command, com], events: [command, event], tlmSend: [4], health: [command] },
    ComCcsds: { comQueue, ...(values.has('ComCcsdsConfig.QueueSizes.aggregator') && { aggregator: [signal] }) },
    ComFprime: { comQueue },
    FileHandling: {
      fileUplink: [buffer],
      fileDownlink: [command, buffer],
      fileManager: [command],
      prmDb: [command, parameter],
    },
    DataProducts: {
      dpCat: [command, written],
      dpMgr: [command, width('FwDpIdType') + buffer],
      dpWriter: [command, buffer],
      dpBufferAccumulator: [command, buffer],
    },
    ComLoggerTee: { comLog: [command, com] },
    ComCcsdsSdls: {},
    DpCompression: {},
    FileHandlingCfdp: { cfdpManager: [command, buffer], fileManager: [command], prmDb: [command, parameter] },
  }[name];
}

/** Os/Posix/Task.cpp rounds a stack down to whole pages, and up to the least that threads allow. */
const stack = (bytes: number): number => Math.max(bytes - (bytes % PAGE), LEAST_STACK);

/** What a v4 subtopology's constants allocate, without the allocator's own overhead. */
export function subtopologyMemory(values: Values, name: Subtopology): SubtopologyMemory {
  const { pointer, count, type, virtual, string, buffer } = basicTypes(values);
  const id = (constant: string): string => `${name}Config.${constant}`;
  const constant = (path: string): number => (values.has(id(path)) ? values.number(id(path)) : 0);
  const instances = Object.entries(messages(values, name));

  // Each slot has an index, a length and a node of the priority heap: Os/Generic/PriorityQueue.cpp.
  const slot = 2 * count.size + struct(type('FwQueuePriorityType'), count, count).size;
  const header = values.width('FwEnumStoreType') + values.width('FwIndexType');
  const queues = instances.map(
    ([each, sizes]) => constant(`QueueSizes.${each}`) * (slot + header + Math.max(...sizes)),
  );
  const path = values.since('v4.2') ? string('FileNameStringSize') : DOWNLINK_PATH;
  const downlinkRequest = struct(path, path, array(3, INT), type('FwOpcodeType'), array(2, INT));

  const fwBuffer = virtual(virtual(count, count, pointer, count), pointer, count, INT);
  const binEntry = struct(fwBuffer, pointer, count, BYTE);
  const bins = (BINS[name] ?? []).map((bin) => constant(`${bin}Count`) * (constant(`${bin}Size`) + binEntry.size));
  const packets = constant('QueueDepths.events') + constant('QueueDepths.tlm');
  const stacks = instances.map(([each]) => id(`StackSizes.${each}`)).filter((each) => values.has(each));

  return {
    queues: sum(queues) + constant('DownlinkConfig.fileQueueDepth') * (slot + downlinkRequest.size),
    stacks: sum(stacks.map((each) => stack(values.number(each)))),
    pools: sum(bins) + constant('BuffMgr.frameAccumulatorSize'),
    comQueue: packets * buffer('FW_COM_BUFFER_MAX_SIZE').size + constant('QueueDepths.file') * fwBuffer.size,
  };
}
