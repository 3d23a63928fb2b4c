import { SOCKET_DRIVERS } from '../../catalog/parts';
import { ifAvailable, type Values } from '../../configuration/values';
import type { Deployment } from '../../deployment/deployment';
import { targetOf } from '../../project/project';
import { deploymentsOf } from '../../sizing/deployments';
import { COM, DESCRIPTOR, FILE_PACKET, FRAME, SPACE_PACKET_HEADER } from '../../sizing/packets';
import { isBuilt, isSeenOrUnread } from '../../sizing/usage';
import { belowBound, framed, greatest, type Bound } from '../bounds';
import { LINUX, UNREAD_CODE, UNTRIED, has } from '../conditions';
import { moveTo, restore } from '../fix';
import { advice, asserts, assertsUnderLoad, losesDataUnderLoad, when, type Problem, type Report } from '../problem';
import type { Rule } from '../rule';

const REGION = 'STATIC_MEMORY_ALLOCATION_SIZE';
const UPLINK_QUEUE = { quantity: 'queue', instance: 'fileUplink' } as const;
/** The size of the buffer that the TCP and UDP drivers ask for before each read. */
const SOCKET_READ = 1024;
/** The Framer puts this descriptor before a file packet. */
const FILE_DESCRIPTOR = 4;
/** The ground system cuts a file into chunks of 256 bytes, each with a header. */
const UPLINK_CHUNK = 256 + 11;
const LONGEST_TC_FRAME = 1024;
/**
 * The buffers that a link holds at once: one for a socket read, one for the frame made from that read, one for the
 * router's copy of a file packet, and one for a downlink packet.
 */
const AT_ONCE = 4;

/** A stock Com subtopology, with the bytes that it puts around a packet in each direction. */
interface Framing {
  readonly name: string;
  readonly down: number;
  readonly up: number;
}

const FRAMINGS: readonly Framing[] = [
  { name: 'ComCcsds', down: SPACE_PACKET_HEADER, up: 13 },
  { name: 'ComFprime', down: FRAME, up: FRAME },
];

const MANAGER = 'commsBufferManager';

const binsOf = (values: Values, { name: module }: Framing) =>
  ['commsBuff', 'commsFileBuff'].map((item) => ({
    size: values.idOf({ quantity: 'size', module, instance: MANAGER, item }),
    count: values.idOf({ quantity: 'count', module, instance: MANAGER, item }),
  }));

/**
 * How to report a pool that cannot serve a socket's first read. That is certain only if a socket driver takes its
 * buffers from this pool, which the topology's connections tell.
 */
function failsFirstRead({ configuration }: Values, pool: string): Report {
  const isSupplier = ({ topology }: Deployment): boolean =>
    topology?.allocators.some(
      ({ client, instance, component }) => SOCKET_DRIVERS.includes(client) && [instance, component].includes(pool),
    ) ?? false;
  return when(
    LINUX,
    when(!isBuilt(configuration, deploymentsOf(configuration).filter(isSupplier)) && UNREAD_CODE, asserts),
  );
}

const isImported = ({ configuration }: Values, { name }: Framing): boolean =>
  isSeenOrUnread(configuration, [`${name}.${MANAGER}`, `${name}.frameAccumulator`]);

const takesFiles = ({ configuration }: Values): boolean => isSeenOrUnread(configuration, ['Svc.FileUplink']);

const readsSockets = ({ configuration }: Values): boolean =>
  targetOf(configuration.project) !== 'other' && isSeenOrUnread(configuration, SOCKET_DRIVERS);

const chunk = (values: Values, around: number): Bound => ({
  size: takesFiles(values) ? UPLINK_CHUNK + values.width(DESCRIPTOR) + around : 0,
  what: 'a frame with the ground system’s usual chunk of a file',
});

const uplink = (values: Values, around: number, limit = Infinity): Bound =>
  greatest([
    { size: Math.min(values.number(COM) + around, limit), what: 'a frame with the longest command', from: [COM] },
    chunk(values, around),
  ]);

function poolSize(values: Values, link: Framing): Problem | undefined {
  const bins = binsOf(values, link);
  const [largest] = bins
    .filter(({ count }) => values.number(count) > 0)
    .sort((a, b) => values.number(b.size) - values.number(a.size));
  if (!largest)
    return asserts(
      bins.map(({ count }) => count),
      `${link.name} has no pool buffers at all, so its framer asserts on the first packet.`,
      bins[0] && restore(values, bins[0].count),
    );
  const [frame, file] = [framed(values, link.down, 'a frame'), chunk(values, link.up)];
  const read = { size: readsSockets(values) ? SOCKET_READ : 0, what: 'a read by the TCP or UDP driver' };
  const need = greatest([frame, read, file]);
  const outcome =
    need === file
      ? 'no file can be uplinked'
      : need === read
        ? 'the driver asserts as soon as it connects'
        : `the framer of ${link.name} asserts on such a packet`;
  const report =
    values.number(largest.size) < read.size ? failsFirstRead(values, `${link.name}.${MANAGER}`) : assertsUnderLoad;
  return belowBound(values, largest.size, need, report, outcome);
}

/**
 * Checks the number of buffers. The manager hands out the first free buffer that is large enough, from any bin, so only
 * the bins whose buffers can hold every packet are counted.
 */
function poolCount(values: Values, link: Framing): Problem | undefined {
  const { size: bytes } = greatest([framed(values, link.down, ''), chunk(values, link.up)]);
  const usable = binsOf(values, link).filter(({ size }) => values.number(size) >= bytes);
  const [first] = usable.toSorted((a, b) => values.number(b.count) - values.number(a.count));
  const total = usable.reduce((sum, { count }) => sum + values.number(count), 0);
  if (!first || total === 0) return undefined;
  const uplinkQueue = values.idOf(UPLINK_QUEUE);
  const waiting = takesFiles(values) ? values.number(uplinkQueue) : 0;
  const stated = `${link.name} has only ${total} pool buffers of ${bytes} bytes or more`;
  // A socket's read holds a buffer all the time, so a pool of one buffer has none left for the first packet.
  const report =
    total === 1 && readsSockets(values) ? failsFirstRead(values, `${link.name}.${MANAGER}`) : assertsUnderLoad;
  if (total < AT_ONCE + waiting)
    return report(
      [first.count, ...(waiting > 0 ? [uplinkQueue] : [])],
      total < AT_ONCE
        ? `${stated}, and one packet each way takes ${AT_ONCE}. The framer asserts when none is free.`
        : `${stated}. File uplink can hold ${waiting} in its queue and the link takes ${AT_ONCE}, so a slow write empties the pool and the framer asserts.`,
      moveTo(values, first.count, values.number(first.count) + AT_ONCE + waiting - total),
    );
  const [small, large] = usable;
  // Packets take the first bin's buffers before any other, and leave none for the next read.
  return small && large && readsSockets(values) && values.number(large.size) < SOCKET_READ
    ? belowBound(
        values,
        small.count,
        { size: AT_ONCE + waiting, what: 'the only pool that can take a socket read' },
        assertsUnderLoad,
        'the driver asserts when packets have taken them all',
      )
    : undefined;
}

function poolTotal(values: Values, link: Framing): Problem | undefined {
  const counts = binsOf(values, link).map(({ count }) => count);
  if (counts.reduce((sum, id) => sum + values.number(id), 0) <= 0xffff) return undefined;
  return asserts(
    counts,
    `${counts.map((id) => values.show(id)).join(' and ')} come to more than 65535 buffers, so the buffer manager asserts at start-up.`,
    ...counts.map((id) => restore(values, id)),
  );
}

/** The rules for the memory that a link takes its buffers from. */
export const pools: readonly Rule[] = [
  ...FRAMINGS.flatMap((link): Rule[] => [
    {
      id: 'pool-holds-frame',
      source: 'Svc/BufferManager/BufferManagerComponentImpl.cpp',
      about: 'No buffer of a Com subtopology’s pool can hold the largest frame, a socket read or a chunk of a file.',
      since: 'v4.0',
      check: (values) => isImported(values, link) && poolSize(values, link),
    },
    {
      id: 'pool-runs-out',
      source: 'Svc/BufferManager/BufferManagerComponentImpl.cpp',
      about:
        'A pool has fewer buffers than the link and the queue of file uplink can hold at once, or too many to number.',
      since: 'v4.0',
      check: (values) => isImported(values, link) && (poolTotal(values, link) ?? poolCount(values, link)),
    },
    {
      id: 'ring-holds-command',
      source: 'Svc/FrameAccumulator/FrameAccumulator.cpp',
      about: 'The uplink ring cannot hold a frame with a command of full size, or with a chunk of a file.',
      since: 'v4.0',
      check: (values) =>
        isImported(values, link) &&
        belowBound(
          values,
          values.idOf({ quantity: 'ring', module: link.name }),
          uplink(values, link.up, link.name === 'ComCcsds' ? LONGEST_TC_FRAME : Infinity),
          losesDataUnderLoad,
          `${link.name} loses such a frame`,
        ),
    },
  ]),
  {
    id: 'ring-holds-command',
    source: 'Svc/FramingProtocol/FprimeProtocol.cpp',
    since: 'v3.1',
    until: 'v3.6',
    check: (values) =>
      belowBound(
        values,
        'RING_BUFFER_SIZE',
        uplink(values, FRAME),
        values.state('RING_BUFFER_SIZE').changed ? losesDataUnderLoad : advice,
        'such a frame is dropped',
      ),
  },
  {
    id: 'pool-bins',
    source: 'Svc/Subtopologies/ComCcsds/ComCcsds.fpp',
    conditions: [has('ComCcsds.commsBufferManager', 'ComFprime.commsBufferManager')],
    about: 'The buffer manager has fewer bins than the Com subtopologies fill.',
    since: 'v4.0',
    check: (values) =>
      belowBound(
        values,
        'BUFFERMGR_MAX_NUM_BINS',
        { size: 2, what: 'a stock Com subtopology' },
        when(UNTRIED, asserts),
        'it writes past the end of its bins',
      ),
  },
  {
    source: 'Svc/StaticMemory/StaticMemoryComponentImpl.cpp',
    id: 'static-memory-too-small',
    about: 'A region of static memory cannot hold a frame or a socket read.',
    since: 'v2.0',
    until: 'v3.6',
    check: (values) => {
      const needs = [
        { bytes: values.number(COM) + FRAME, what: 'a framed com buffer', settings: [COM] },
        {
          bytes: (ifAvailable(() => values.number(FILE_PACKET)) ?? 0) + FILE_DESCRIPTOR + FRAME,
          what: 'a framed file packet',
          settings: [FILE_PACKET],
        },
        { bytes: readsSockets(values) ? SOCKET_READ : 0, what: 'a read by the TCP or UDP driver', settings: [] },
      ];
      const { bytes, what, settings } = needs.reduce((a, b) => (b.bytes > a.bytes ? b : a));
      const message = `${values.show(REGION)} is less than the ${bytes} bytes of ${what}. If StaticMemory supplies that buffer, it asserts.`;
      const failsRead = readsSockets(values) && values.number(REGION) < SOCKET_READ;
      const report = failsRead ? failsFirstRead(values, 'Svc.StaticMemory') : assertsUnderLoad;
      return values.number(REGION) < bytes && report([REGION, ...settings], message, moveTo(values, REGION, bytes));
    },
  },
];
