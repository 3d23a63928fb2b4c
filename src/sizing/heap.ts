import type { Subtopology } from '../catalog/files';
import type { Values } from '../configuration/values';
import { targetOf } from '../project/context';
import { BYTE, INT, array, basicTypes, struct } from './objects';
import { COM, wholeTimeTag } from './packets';

/** Bytes asked for at start-up. */
export interface SubtopologyMemory {
  readonly queues: number;
  readonly stacks: number;
  readonly pools: number;
  readonly comQueue: number;
}

export const PAGE = 4096;
export const LEAST_STACK = 16384;
/** A downlink request holds two paths, of a fixed length until v4.2: Svc/FileDownlink/FileDownlink.hpp. */
const DOWNLINK_PATH = array(101, BYTE);

/** A bin of buffers: its instance, what to call it, and how the names of its size and its count begin. */
type Bin = readonly [instance: string, what: string, constants: string];

const COM_BINS: readonly Bin[] = [
  ['commsBufferManager', 'small buffers', 'BuffMgr.commsBuff'],
  ['commsBufferManager', 'large buffers', 'BuffMgr.commsFileBuff'],
];
const BINS: Partial<Record<Subtopology, readonly Bin[]>> = {
  ComCcsds: COM_BINS,
  ComFprime: COM_BINS,
  DataProducts: [['dpBufferManager', 'containers', 'BuffMgr.dpBufferStore']],
  DpCompression: [
    ['dpZLibCompressorBufferManager', 'output buffers', 'ZLibBuffMgr.compressionBufferStore'],
    ['dpZLibCompressorBufferManager', 'working buffers', 'ZLibBuffMgr.allocBufferStore'],
  ],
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
export const stackBytes = (values: Values, bytes: number): number =>
  targetOf(values.configuration.project) === 'other'
    ? bytes
    : Math.max(bytes - (values.since('v3.5') ? bytes % PAGE : 0), LEAST_STACK);

/** Each slot has an index, a length and a node of the priority heap: Os/Generic/PriorityQueue.cpp, or before v3.5 Os/Pthreads. */
function slotBytes(values: Values): number {
  if (!values.since('v3.5')) return 5 * INT.size;
  const size = basicTypes(values).type('FwSizeType');
  return 2 * size.size + struct(basicTypes(values).type('FwQueuePriorityType'), size, size).size;
}

/** A message starts with its sort and its port's number. */
export const messageHeader = (values: Values): number =>
  values.since('v3.5') ? values.width('FwEnumStoreType') + values.width('FwIndexType') : 2 * INT.size;

export const queueBytes = (values: Values, depth: number, message: number): number =>
  depth * (slotBytes(values) + message);

/** Something that a subtopology's set-up code allocates, and the instance that has it. */
export interface Allocation {
  readonly instance: string;
  readonly what: string;
  readonly sort: Exclude<keyof SubtopologyMemory, 'stacks'>;
  readonly bytes: number;
  readonly settings: readonly string[];
}

/** For each file a node of a tree, a place on a stack and an entry of the state file: Svc/DpCatalog/DpCatalog.cpp. */
function catalogue(values: Values): Allocation {
  const { pointer, index, enumClass, type, virtual } = basicTypes(values);
  const entry = struct(
    index,
    virtual(type('FwDpIdType'), array(3, INT), array(8 / pointer.size, pointer), INT, enumClass),
  );
  const each = struct(entry, pointer, pointer).size + pointer.size + struct(BYTE, BYTE, entry).size;
  return {
    instance: 'DataProducts.dpCat',
    what: 'catalogue',
    sort: 'pools',
    bytes: values.number('DP_MAX_FILES') * each,
    settings: ['DP_MAX_FILES'],
  };
}

/** All that a v4 subtopology allocates beyond the queues and stacks of its instances. */
export function allocations(values: Values, name: Subtopology): Allocation[] {
  const { pointer, count, type, virtual, string, buffer } = basicTypes(values);
  const fwBuffer = virtual(virtual(count, count, pointer, count), pointer, count, INT);
  /** So many of something, if the subtopology has the constant that counts them. */
  function of(
    instance: string,
    what: string,
    sort: Allocation['sort'],
    constant: string,
    each: () => number,
    ...others: string[]
  ): Allocation[] {
    const id = `${name}Config.${constant}`;
    return values.has(id)
      ? [{ instance: `${name}.${instance}`, what, sort, bytes: values.number(id) * each(), settings: [id, ...others] }]
      : [];
  }
  const request = (): number => {
    const path = values.since('v4.2') ? string('FileNameStringSize') : DOWNLINK_PATH;
    return slotBytes(values) + struct(path, path, array(3, INT), type('FwOpcodeType'), array(2, INT)).size;
  };
  const packet = (): number => buffer(COM).size;
  return [
    ...(BINS[name] ?? []).flatMap(([instance, what, bin]) => {
      const size = `${name}Config.${bin}Size`;
      return of(
        instance,
        what,
        'pools',
        `${bin}Count`,
        () => values.number(size) + struct(fwBuffer, pointer, count, BYTE).size,
        size,
      );
    }),
    ...(name === 'DataProducts' ? [catalogue(values)] : []),
    ...of('frameAccumulator', 'ring', 'pools', 'BuffMgr.frameAccumulatorSize', () => 1),
    ...of('dpBufferAccumulator', 'list', 'pools', 'BufferAccumulator.maxNumBuffers', () => fwBuffer.size),
    ...of('comQueue', 'event backlog', 'comQueue', 'QueueDepths.events', packet, COM),
    ...of('comQueue', 'telemetry backlog', 'comQueue', 'QueueDepths.tlm', packet, COM),
    ...of('comQueue', 'file backlog', 'comQueue', 'QueueDepths.file', () => fwBuffer.size),
    ...of('fileDownlink', 'files waiting', 'queues', 'DownlinkConfig.fileQueueDepth', request),
  ];
}

/** The queue and the stack of each task of a v4 subtopology, by the ids of their settings. */
function taskBytes(values: Values, name: Subtopology, module: 'QueueSizes' | 'StackSizes'): [string, number][] {
  return Object.entries(messages(values, name)).flatMap(([each, sizes]) => {
    const id = `${name}Config.${module}.${each}`;
    if (!values.has(id) || !values.has(`${name}Config.QueueSizes.${each}`)) return [];
    const message = messageHeader(values) + Math.max(...sizes);
    const size = values.number(id);
    return [[id, module === 'QueueSizes' ? queueBytes(values, size, message) : stackBytes(values, size)]];
  });
}

/** What each constant of a v4 subtopology allocates, by its id. */
export const bytesBySetting = (values: Values, name: Subtopology): Map<string, number> =>
  new Map([
    ...taskBytes(values, name, 'QueueSizes'),
    ...taskBytes(values, name, 'StackSizes'),
    ...allocations(values, name).map(({ settings: [id = ''], bytes }): [string, number] => [id, bytes]),
  ]);

/** What a v4 subtopology's constants allocate, without the allocator's own overhead. */
export function subtopologyMemory(values: Values, name: Subtopology): SubtopologyMemory {
  const ofTasks = (module: 'QueueSizes' | 'StackSizes'): number =>
    sum(taskBytes(values, name, module).map(([, bytes]) => bytes));
  const further = (wanted: Allocation['sort']): number =>
    sum(
      allocations(values, name)
        .filter(({ sort }) => sort === wanted)
        .map(({ bytes }) => bytes),
    );
  return {
    queues: ofTasks('QueueSizes') + further('queues'),
    stacks: ofTasks('StackSizes'),
    pools: further('pools'),
    comQueue: further('comQueue'),
  };
}
