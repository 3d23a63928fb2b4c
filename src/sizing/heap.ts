import type { Subtopology } from '../catalog/files';
import { matches, type Quantity, type Subject } from '../catalog/subject';
import type { Measure, Values } from '../configuration/values';
import { targetOf } from '../project/project';
import { BYTE, INT, array, basicTypes, struct } from './objects';
import { COM, wholeTimeTag } from './packets';

export const PAGE = 4096;
export const LEAST_STACK = 16384;
/** A downlink request holds two paths, of a fixed length until v4.2: Svc/FileDownlink/FileDownlink.hpp. */
const DOWNLINK_PATH = array(101, BYTE);

/** What to call the buffers of each bin and the packets of each backlog. */
const NAMES: Readonly<Partial<Record<string, string>>> = {
  commsBuff: 'small buffers',
  commsFileBuff: 'large buffers',
  dpBufferStore: 'containers',
  compressionBufferStore: 'output buffers',
  allocBufferStore: 'working buffers',
  events: 'event backlog',
  tlm: 'telemetry backlog',
  file: 'file backlog',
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
    ComCcsds: { comQueue, aggregator: [signal] },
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

/** Something that a stock subtopology allocates at start-up, without the allocator's own overhead. */
export interface Allocation {
  /** The subject of the setting that gives this allocation's count or size. */
  readonly subject: Subject;
  readonly what: string;
  readonly sort: 'queues' | 'stacks' | 'pools' | 'backlogs';
  readonly bytes: number;
  readonly settings: readonly string[];
}

/**
 * For each file, the catalogue allocates a tree node, a place on a stack and an entry of the state file:
 * Svc/DpCatalog/DpCatalog.cpp.
 */
function catalogue(values: Values): Allocation {
  const { pointer, index, enumClass, type, virtual } = basicTypes(values);
  const entry = struct(
    index,
    virtual(type('FwDpIdType'), array(3, INT), array(8 / pointer.size, pointer), INT, enumClass),
  );
  const each = struct(entry, pointer, pointer).size + pointer.size + struct(BYTE, BYTE, entry).size;
  return {
    subject: { quantity: 'count', module: 'DataProducts', instance: 'dpCat' },
    what: 'catalogue',
    sort: 'pools',
    bytes: values.number('DP_MAX_FILES') * each,
    settings: ['DP_MAX_FILES'],
  };
}

/** The settings of a subtopology that measure one quantity. Throws `Unavailable` if one of them has no number. */
const measured = (values: Values, module: Subtopology, quantity: Quantity): Measure[] =>
  values.configuration.settings.flatMap(({ setting: { id, subject } }) =>
    subject && matches(subject, { module, quantity }) ? { id, subject, number: values.number(id) } : [],
  );

/** All that a v4 subtopology allocates beyond the queues and stacks of its instances. */
export function setUpAllocations(values: Values, module: Subtopology): Allocation[] {
  const { pointer, count, type, virtual, string, buffer } = basicTypes(values);
  const fwBuffer = virtual(virtual(count, count, pointer, count), pointer, count, INT);
  /**
   * One allocation for each setting of a quantity: the setting's number times the size of one item. `each` gives that
   * size, and the settings that decide it.
   */
  const times = (
    quantity: Quantity,
    sort: Allocation['sort'],
    what: string,
    each: (subject: Subject) => readonly [bytes: number, ...settings: string[]],
  ): Allocation[] =>
    measured(values, module, quantity).map(({ id, subject, number }) => {
      const [bytes, ...others] = each(subject);
      return {
        subject,
        what: NAMES[subject.item ?? ''] ?? what,
        sort,
        bytes: number * bytes,
        settings: [id, ...others],
      };
    });
  const request = (): number => {
    const path = values.since('v4.2') ? string('FileNameStringSize') : DOWNLINK_PATH;
    return slotBytes(values) + struct(path, path, array(3, INT), type('FwOpcodeType'), array(2, INT)).size;
  };
  return [
    ...times('count', 'pools', 'buffers', (bin) => {
      const size = values.idOf({ ...bin, quantity: 'size' });
      return [values.number(size) + struct(fwBuffer, pointer, count, BYTE).size, size];
    }),
    ...(module === 'DataProducts' ? [catalogue(values)] : []),
    ...times('ring', 'pools', 'ring', () => [1]),
    ...times('buffersHeld', 'pools', 'list', () => [fwBuffer.size]),
    // A file's packet stays in its pool, and the backlog holds only a reference to it.
    ...times('depth', 'backlogs', 'backlog', ({ item }) =>
      item === 'file' ? [fwBuffer.size] : [buffer(COM).size, COM],
    ),
    ...times('filesWaiting', 'queues', 'files waiting', () => [request()]),
  ];
}

/** Everything that a v4 subtopology allocates. This is used when no model tells which messages its instances take. */
export function allocations(values: Values, module: Subtopology): Allocation[] {
  const longest = new Map(Object.entries(messages(values, module)).map(([name, sizes]) => [name, Math.max(...sizes)]));
  const ofTasks = (quantity: 'queue' | 'stack'): Allocation[] =>
    measured(values, module, quantity).flatMap(({ id, subject, number }) => {
      const message = longest.get(subject.instance ?? '');
      if (message === undefined) return [];
      const bytes =
        quantity === 'queue' ? queueBytes(values, number, messageHeader(values) + message) : stackBytes(values, number);
      return { subject, what: quantity, sort: `${quantity}s`, bytes, settings: [id] };
    });
  return [...ofTasks('queue'), ...ofTasks('stack'), ...setUpAllocations(values, module)];
}
