import { ASSERTS, OVERFLOWS } from '../failure';
import { EXTRA_SUBTOPOLOGIES, type Subtopology } from '../files';
import type { ReleaseId } from '../releases';
import { BYTES, FPP_CONSTANT, count, group, type SettingEntry } from '../setting';
import { instanceOf, type Subject } from '../subject';

type Constant = Partial<SettingEntry> &
  Pick<SettingEntry, 'name' | 'title' | 'about'> & {
    readonly module?: string;
    /** Its subject, which the subtopology's name completes. */
    readonly means?: Omit<Subject, 'module'>;
    /** Set where it matters only with the subject's instance, not with any part of the subtopology. */
    readonly needsInstance?: boolean;
  };

interface Task {
  readonly name: string;
  readonly title: string;
  readonly queue?: number;
  readonly stack?: string;
  /** In v4.0, and from v4.1. */
  readonly priority: readonly [number, number];
  readonly rest?: Partial<SettingEntry>;
}

const STACK = '64 * 1024';
const U16_COUNT = (unit?: string) => count(unit, 0, 0xffff);

const queue = ({ name, title, queue: depth = 10, rest }: Task): Constant => ({
  module: 'QueueSizes',
  name,
  means: { quantity: 'queue', instance: name },
  tooSmall: ASSERTS,
  title: `${title} queue`,
  about:
    'How many messages can wait for this component. Each slot is as large as the component’s largest message. On most ports F´ asserts if the queue is full.',
  kind: count('messages'),
  default: String(depth),
  ...rest,
});

const stack = ({ name, title, stack: size = STACK, rest }: Task): Constant => ({
  module: 'StackSizes',
  name,
  means: { quantity: 'stack', instance: name },
  title: `${title} stack`,
  about: 'The stack of its task. Small targets use 4 to 8 KiB; larger buffers and strings need more.',
  kind: BYTES,
  default: size,
  ...rest,
});

const priority = ({ name, title, priority: [first, later], rest }: Task): Constant => ({
  module: 'Priorities',
  name,
  means: { quantity: 'priority', instance: name },
  title: `${title} priority`,
  about: 'The priority of its task, in the operating system’s terms. Linux takes 1 to 99, higher first.',
  kind: count(undefined, 0),
  default: String(first),
  changes: { 'v4.1': { default: String(later) } },
  ...rest,
});

const affinity = ({ name, title }: Task): Constant => ({
  module: 'CpuAffinities',
  name,
  means: { quantity: 'cpu', instance: name },
  title: `${title} processor`,
  about: 'The processor that its task is pinned to, counted from 0. Os.TASK_DEFAULT leaves that to the system.',
  kind: count(undefined, -Infinity),
  default: 'Os.TASK_DEFAULT',
  since: 'v4.3',
});

/** An instance that has no task of its own has no processor either. */
const tasks = (all: readonly Task[]): Constant[] => [
  ...all.map(queue),
  ...all.map(stack),
  ...all.map(priority),
  ...all.filter(({ rest }) => !rest?.unused).map(affinity),
];

const FIRST: Partial<Record<Subtopology, ReleaseId>> = EXTRA_SUBTOPOLOGIES;

function subtopology(name: Subtopology, baseId: string | undefined, constants: readonly Constant[]): SettingEntry[] {
  const base: Constant = {
    name: 'BASE_ID',
    wire: true,
    means: { quantity: 'baseId' },
    // The event manager asserts on an event whose id is 0.
    tooSmall: name === 'CdhCore' ? ASSERTS : undefined,
    tooLarge: OVERFLOWS,
    title: 'Base id',
    about:
      'Where the ids of its commands, events and channels start. Its components are 0x1000 apart, and must overlap no others.',
    kind: count(undefined, 1, 0xffff0000),
    default: baseId ?? '',
  };
  const placed = [...(baseId === undefined ? [] : [base]), ...constants].map(
    ({ module, means, needsInstance, ...constant }) => {
      const scope = [`${name}Config`, ...(module ? [module] : [])];
      const subject = means && { ...means, module: name };
      return {
        ...constant,
        scope,
        id: [...scope, constant.name].join('.'),
        ...(subject && { subject }),
        ...(subject && needsInstance && { usedBy: [instanceOf(subject)] }),
      };
    },
  );
  return group(
    'subtopologies',
    name,
    {
      file: `${name}Config.fpp`,
      form: FPP_CONSTANT,
      since: FIRST[name] ?? 'v4.0',
      isExtra: name in FIRST || name === 'ComFprime',
    },
    placed,
  );
}

const STREAMS = [
  { name: 'events', title: 'Event', depth: 100, order: 0 },
  { name: 'tlm', title: 'Telemetry', depth: 500, order: 2 },
  { name: 'file', title: 'File', depth: 100, order: 1 },
];

const poolId = (name: string, instance: string, id: number): Constant => ({
  module: 'BuffMgr',
  name,
  means: { quantity: 'poolId', instance },
  tooLarge: OVERFLOWS,
  title: 'Pool id',
  about: 'Marks the buffers of this pool. It must differ from the id of any other buffer manager.',
  kind: U16_COUNT(),
  default: String(id),
});

/** The size or the count of one bin of a buffer manager. */
const bin = (instance: string, item: string, quantity: 'size' | 'count'): Omit<Constant, 'title' | 'about'> => ({
  module: 'BuffMgr',
  name: item + (quantity === 'size' ? 'Size' : 'Count'),
  means: { quantity, instance, item },
  kind: quantity === 'size' ? count('bytes', 0) : U16_COUNT('buffers'),
  tooLarge: quantity === 'count' ? OVERFLOWS : undefined,
});

function link(laterEventDepth: number): Constant[] {
  const pool = (item: string, quantity: 'size' | 'count', title: string, about: string, number: number): Constant => ({
    ...bin('commsBufferManager', item, quantity),
    needsInstance: true,
    title,
    about,
    default: String(number),
  });
  return [
    ...STREAMS.map(({ name, title, depth }) => ({
      module: 'QueueDepths',
      name,
      means: { quantity: 'depth', instance: 'comQueue', item: name } as const,
      needsInstance: true,
      tooSmall: ASSERTS,
      title: `${title} backlog`,
      about: `How many packets can wait for the link before new ones are dropped. ${name === 'file' ? 'Each is only a reference.' : 'Each takes a whole com buffer.'}`,
      kind: count('packets'),
      default: String(depth),
      changes: name === 'events' ? { 'v4.1': { default: String(laterEventDepth) } } : {},
    })),
    ...STREAMS.map(({ name, title, order }) => ({
      module: 'QueuePriorities',
      name,
      means: { quantity: 'turn', instance: 'comQueue', item: name } as const,
      needsInstance: true,
      title: `${title} turn`,
      about: 'The lower number is sent first; equal ones take turns.',
      kind: count(undefined, 0),
      default: String(order),
    })),
    {
      module: 'BuffMgr',
      name: 'frameAccumulatorSize',
      means: { quantity: 'ring', instance: 'frameAccumulator' },
      needsInstance: true,
      tooSmall: ASSERTS,
      title: 'Uplink ring',
      about: 'Collects uplink until a frame is whole, so it must hold the largest frame.',
      kind: BYTES,
      default: '2048',
    },
    pool(
      'commsBuff',
      'size',
      'Small pool buffer',
      'Frames and socket reads take the first free buffer that is large enough, from either pool.',
      2048,
    ),
    pool(
      'commsFileBuff',
      'size',
      'Large pool buffer',
      'Meant for file packets, but used for anything that the small buffers cannot take.',
      3000,
    ),
    pool(
      'commsBuff',
      'count',
      'Small pool count',
      'How many small buffers there are. The framer asserts if no buffer is free.',
      20,
    ),
    pool(
      'commsFileBuff',
      'count',
      'Large pool count',
      'How many large buffers there are. With no file uplink it can be 0.',
      30,
    ),
    { ...poolId('commsBuffMgrId', 'commsBufferManager', 200), needsInstance: true },
  ];
}

const COM_QUEUE: Task = { name: 'comQueue', title: 'Com queue', queue: 50, priority: [101, 29] };
const HEALTH: Task = { name: 'health', title: 'Health', queue: 25, priority: [101, 24] };

const FILE_TASKS: readonly Task[] = [
  { name: 'fileManager', title: 'File manager', priority: [99, 22] },
  { name: 'prmDb', title: 'Parameter database', priority: [98, 21] },
];

const ZLIB_POOL = 'dpZLibCompressorBufferManager';

const zlib = (item: string, quantity: 'size' | 'count', title: string, about: string, text: string): Constant => ({
  ...bin(ZLIB_POOL, item, quantity),
  module: 'ZLibBuffMgr',
  title,
  about,
  default: text,
});

const milliseconds = (name: string, title: string, about: string): Constant => ({
  module: 'DownlinkConfig',
  name,
  title,
  about,
  kind: count('ms', 0),
  default: '1000',
});

const path = (name: string, title: string, about: string, text: string): Constant => ({
  module: 'Paths',
  name,
  title,
  about,
  kind: { is: 'string' },
  default: `"${text}"`,
});

/** Neighbours share a module in the file, so each sort of constant stays together. */
const byModule = (constants: readonly Constant[]): Constant[] =>
  [...new Set(constants.map(({ module }) => module))].flatMap((module) =>
    constants.filter((each) => each.module === module),
  );

export const subtopologies = [
  ...subtopology(
    'CdhCore',
    '0x01000000',
    byModule([
      ...tasks([
        { name: 'cmdDisp', title: 'Command dispatcher', priority: [102, 35] },
        { name: 'events', title: 'Event manager', priority: [100, 23] },
        { name: 'tlmSend', title: 'Telemetry store', priority: [99, 22] },
      ]),
      {
        ...queue(HEALTH),
        about: 'The replies to one round of pings wait here, so it must be as deep as there are components to ping.',
      },
      { ...priority(HEALTH), unused: true },
    ]),
  ),
  ...subtopology('ComCcsds', '0x02000000', [
    ...tasks([COM_QUEUE, { name: 'aggregator', title: 'Aggregator', priority: [30, 30], rest: { since: 'v4.1' } }]),
    ...link(200),
    {
      module: 'Aggregator',
      name: 'aggregationSize',
      title: 'Data in a frame',
      about:
        'Packets and their padding fill exactly this much. It must be the frame’s data field, less what link security adds.',
      kind: BYTES,
      default: 'Svc.Ccsds.TmDataFieldSize',
      since: 'v4.4',
    },
    {
      module: 'Aggregator',
      name: 'enablePacketSpanning',
      wire: true,
      title: 'Packets span frames',
      about:
        'On lets a packet run on into the next frame, so it may be longer than one. The ground system must be able to join them.',
      default: 'false',
      since: 'v4.4',
    },
  ]),
  ...subtopology('ComFprime', '0x03000000', [...tasks([COM_QUEUE]), ...link(100)]),
  ...subtopology('FileHandling', '0x05000000', [
    ...tasks([
      { name: 'fileUplink', title: 'File uplink', priority: [101, 24] },
      { name: 'fileDownlink', title: 'File downlink', priority: [100, 23] },
      ...FILE_TASKS,
    ]),
    {
      ...path(
        'prmDbFile',
        'Parameter file',
        'Where the parameter database saves its values, and loads them at start-up.',
        'PrmDb.dat',
      ),
      since: 'v4.4',
    },
    {
      ...path(
        'sandboxDir',
        'File sandbox',
        'Uplink, downlink and the parameter database reach no file outside this directory. A lone slash allows all.',
        '/',
      ),
      since: 'v4.4',
    },
    {
      ...milliseconds(
        'timeout',
        'Downlink time-out',
        'How long file downlink waits for its buffer to come back before it gives a file up.',
      ),
      until: 'v4.1',
    },
    milliseconds('cooldown', 'Pause between files', 'Gives the link time for other traffic.'),
    {
      ...milliseconds(
        'cycleTime',
        'Downlink cycle',
        'The period of the rate group that runs file downlink. Its timers count in these steps.',
      ),
      kind: count('ms'),
    },
    {
      module: 'DownlinkConfig',
      name: 'fileQueueDepth',
      means: { quantity: 'filesWaiting', instance: 'fileDownlink' },
      tooSmall: ASSERTS,
      title: 'Files waiting',
      about: 'How many files can be queued for downlink. Each entry holds two paths.',
      kind: count('files'),
      default: '10',
    },
  ]),
  ...subtopology('DataProducts', '0x04000000', [
    ...tasks([
      { name: 'dpCat', title: 'Catalogue', priority: [101, 24] },
      { name: 'dpMgr', title: 'Manager', priority: [100, 23] },
      { name: 'dpWriter', title: 'Writer', priority: [99, 22] },
      { name: 'dpBufferManager', title: 'Buffer manager', priority: [98, 21], rest: { unused: true } },
      { name: 'dpBufferAccumulator', title: 'Accumulator', priority: [21, 21], rest: { since: 'v4.3' } },
    ]),
    {
      module: 'BufferAccumulator',
      name: 'allocatorId',
      title: 'Accumulator id',
      about: 'Names the accumulator’s list to the memory allocator.',
      kind: count(undefined, 0),
      default: '301',
      since: 'v4.3',
    },
    {
      module: 'BufferAccumulator',
      name: 'maxNumBuffers',
      means: { quantity: 'buffersHeld', instance: 'dpBufferAccumulator' },
      title: 'Containers held back',
      about: 'How many full containers can wait for the writer.',
      kind: count('buffers'),
      default: '10',
      since: 'v4.3',
    },
    {
      ...bin('dpBufferManager', 'dpBufferStore', 'size'),
      title: 'Container buffer',
      about: 'The largest container. A request for more gets no buffer.',
      default: '10000',
    },
    {
      ...bin('dpBufferManager', 'dpBufferStore', 'count'),
      title: 'Container count',
      about: 'How many containers can be in use at once.',
      default: '10',
    },
    poolId('dpBufferManagerId', 'dpBufferManager', 300),
    path(
      'dpDir',
      'Product directory',
      'Where products are written. It is made at start-up if its parent exists.',
      './DpCat',
    ),
    path('dpState', 'State file', 'Where the catalogue remembers what it has sent.', './DpCat/DpState.dat'),
  ]),
  ...subtopology('ComLoggerTee', undefined, tasks([{ name: 'comLog', title: 'Packet logger', priority: [18, 18] }])),
  ...subtopology('ComCcsdsSdls', '0x06000000', []),
  ...subtopology(
    'FileHandlingCfdp',
    '0x07000000',
    tasks([
      { name: 'cfdpManager', title: 'CFDP manager', queue: 30, stack: '128 * 1024', priority: [24, 24] },
      ...FILE_TASKS,
    ]),
  ),
  ...subtopology('DpCompression', '0x04100000', [
    zlib(
      'compressionBufferStore',
      'size',
      'Output buffer',
      'Takes one chunk of a container once it is compressed.',
      '32 * 1024',
    ),
    zlib('compressionBufferStore', 'count', 'Output count', 'How many chunks can be compressed at once.', '2'),
    zlib(
      'allocBufferStore',
      'size',
      'Working buffer',
      'All that zlib asks for while it compresses one chunk.',
      '269000',
    ),
    zlib('allocBufferStore', 'count', 'Working count', 'How many working buffers there are.', '2'),
    { ...poolId('dpZLibCompressorBufferManagerId', ZLIB_POOL, 301), module: 'ZLibBuffMgr' },
  ]),
];
