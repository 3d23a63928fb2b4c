import { TM_FRAMER } from '../../catalog/parts';
import type { Values } from '../../configuration/values';
import {
  AGGREGATE,
  COM,
  FRAME_DATA,
  IDLE_PACKET,
  SECURITY_BYTES,
  SPACE_PACKET_HEADER,
  SPANNING,
  TM_FRAME,
  TM_OVERHEAD,
  largestPacket,
} from '../../sizing/packets';
import { belowBound, framed } from '../bounds';
import { LOAD, UNTRIED, has } from '../conditions';
import { moveTo, restore, turn } from '../fix';
import { advice, asserts, assertsUnderLoad, doesNotBuild, misleads, when, type Problem } from '../problem';
import type { Rule } from '../rule';

/** The "first header pointer" field of a TM frame has eleven bits, and its two highest values are reserved. */
const MOST_SPANNED = 2046;
const QUEUE_PORTS = { ComQueueComPorts: 2, ComQueueBufferPorts: 1 };

const fixedApid = (name: string, number: number): Rule => ({
  id: 'apid-fixed',
  source: 'Svc/Ccsds/ApidManager/ApidManager.hpp',
  conditions: [has('Svc.Ccsds.ApidManager')],
  about: 'An APID that CCSDS fixes has another number.',
  since: 'v4.0',
  check: (values) => {
    const id = `Apid.${name}`;
    return (
      values.number(id) !== number &&
      doesNotBuild(
        [id],
        `${values.show(id)} must be ${number}, or the CCSDS APID manager will not compile.`,
        moveTo(values, id, number),
      )
    );
  },
});

function queueTurns(values: Values): Problem[] {
  const queues = values.number('ComQueueComPorts') + values.number('ComQueueBufferPorts');
  return values
    .measuring({ quantity: 'turn' })
    .filter(({ number }) => number >= queues)
    .map(({ id }) =>
      asserts(
        [id],
        `${values.show(id)} must be below the number of queues, ${queues}, or the com queue asserts at start-up.`,
        moveTo(values, id, queues - 1),
      ),
    );
}

/** Svc/ComAggregator/ComAggregator.cpp and Svc/Ccsds/TmFramer/TmFramer.cpp, from v4.4. */
function fillsFrame(values: Values): Problem | undefined {
  const [size, field] = [values.number(FRAME_DATA), values.number(TM_FRAME) - TM_OVERHEAD + IDLE_PACKET];
  const isOwn = !values.follows(FRAME_DATA);
  const shown = values.show(FRAME_DATA);
  if (!SECURITY_BYTES.includes(field - size))
    return when(UNTRIED, asserts)(
      [FRAME_DATA, TM_FRAME],
      `${shown} must fill the ${field} bytes of a TM frame’s data field, less what link security adds, or the framer asserts on the first frame.`,
      restore(values, FRAME_DATA),
    );
  if (values.on(SPANNING) && size > MOST_SPANNED)
    return when(UNTRIED, asserts)(
      [FRAME_DATA, SPANNING],
      `With packets spanning frames, ${shown} can be ${MOST_SPANNED} at most, or the aggregator asserts at start-up.`,
      !isOwn && moveTo(values, TM_FRAME, MOST_SPANNED + values.number(TM_FRAME) - field),
      turn(values, SPANNING, false),
    );
  if (size <= IDLE_PACKET)
    return when(UNTRIED, asserts)(
      [FRAME_DATA, TM_FRAME],
      `${shown} has no room beside an idle packet, so the aggregator asserts at start-up.`,
      restore(values, TM_FRAME),
    );
  if (!isOwn) return undefined;
  const need = values.on(SPANNING)
    ? 0
    : Math.max(values.number(COM), values.number('FW_FILE_BUFFER_MAX_SIZE')) + SPACE_PACKET_HEADER + IDLE_PACKET;
  if (size < need && field >= need)
    return when(UNTRIED, asserts)(
      [FRAME_DATA, COM],
      `${shown} is less than the ${need} that the largest packet needs, so the aggregator asserts at start-up.`,
      turn(values, SPANNING, true),
    );
  return size === field
    ? undefined
    : advice(
        [FRAME_DATA],
        `${shown} leaves ${field - size} bytes of the frame to link security. Without link security, the framer asserts.`,
      );
}

export const communications: readonly Rule[] = [
  {
    // Svc/Ccsds/TmFramer. Until v4.1 its static_assert asks for 8 bytes less than its run-time assert does.
    id: 'frame-holds-packet',
    source: 'Svc/Ccsds/TmFramer',
    conditions: [has(TM_FRAMER)],
    about: 'A TM frame cannot hold the largest packet with its headers and padding.',
    since: 'v4.0',
    check: (values) => {
      const isAtStart = values.has(FRAME_DATA);
      if (isAtStart && values.on(SPANNING)) return undefined;
      const need = framed(values, SPACE_PACKET_HEADER + TM_OVERHEAD, 'a TM frame');
      const checked =
        Math.max(values.number(COM), values.number('FW_FILE_BUFFER_MAX_SIZE')) + (values.since('v4.2') ? 21 : 13);
      const outcome =
        values.number(TM_FRAME) >= checked
          ? 'the TM framer asserts on such a packet'
          : isAtStart
            ? 'the aggregator asserts at start-up'
            : 'the TM framer will not compile';
      const { setting, size } = largestPacket(values);
      const lower = size - (Math.max(need.size, checked) - values.number(TM_FRAME));
      const report = values.number(TM_FRAME) >= checked ? assertsUnderLoad : isAtStart ? asserts : doesNotBuild;
      const problem = belowBound(values, TM_FRAME, { ...need, size: Math.max(need.size, checked) }, report, outcome);
      return (
        problem && {
          ...problem,
          fixes: [...problem.fixes, lower > 0 && moveTo(values, setting, lower)],
        }
      );
    },
  },
  {
    id: 'aggregate-fits',
    source: 'Svc/ComAggregator/ComAggregator.cpp, Svc/Ccsds/TmFramer/TmFramer.cpp',
    about: 'The aggregate is too small for a space packet, or too large for a TM frame.',
    setting: AGGREGATE,
    check: (values) => {
      if (values.follows(AGGREGATE)) return undefined;
      const most = values.number(TM_FRAME) - TM_OVERHEAD;
      if (values.number(AGGREGATE) <= most)
        return belowBound(
          values,
          AGGREGATE,
          framed(values, SPACE_PACKET_HEADER, 'a space packet'),
          assertsUnderLoad,
          'the aggregator asserts on such a packet',
          restore(values, AGGREGATE),
        );
      return assertsUnderLoad(
        [AGGREGATE, TM_FRAME],
        `${values.show(AGGREGATE)} is more than the ${most} bytes that a TM frame has room for, so the framer asserts on a full one.`,
        restore(values, AGGREGATE),
      );
    },
  },
  { id: 'aggregate-fits', source: 'Svc/ComAggregator/ComAggregator.cpp', setting: FRAME_DATA, check: fillsFrame },
  fixedApid('SPP_IDLE_PACKET', 0x7ff),
  fixedApid('INVALID_UNINITIALIZED', 0x800),
  {
    id: 'apid-in-range',
    source: 'Svc/Ccsds/SpacePacketFramer/SpacePacketFramer.cpp',
    conditions: [has('Svc.Ccsds.SpacePacketFramer')],
    about: 'An APID does not fit the eleven bits of a space packet.',
    since: 'v4.0',
    check: (values) =>
      values
        .state('Apid')
        .members.filter(
          ({ setting, value }) =>
            value.kind === 'integer' &&
            (value.value > 0x800n || value.value < 0n) &&
            !/^(SPP_IDLE_PACKET|INVALID_UNINITIALIZED)$/.test(setting.name),
        )
        .map(({ setting: { id } }) =>
          // Every deployment sends events from its start. A packet of another kind may never be sent.
          when(id !== 'Apid.FW_PACKET_LOG' && LOAD, asserts)(
            [id],
            `${values.show(id)} does not fit the eleven bits of an APID, so the space packet framer asserts on it.`,
            restore(values, id),
          ),
        ),
  },
  {
    id: 'queue-priority-in-range',
    source: 'Svc/ComQueue/ComQueue.cpp',
    about: 'A com queue’s priority is not below the number of queues.',
    since: 'v4.0',
    check: queueTurns,
  },
  ...Object.entries(QUEUE_PORTS).map(([id, number]): Rule => ({
    id: 'com-queue-ports',
    source: 'Svc/ComQueue/ComQueue.cpp',
    conditions: [has('ComCcsds.comQueue', 'ComFprime.comQueue')],
    about: 'The com queue has other ports than the stock Com subtopologies configure.',
    since: 'v4.0',
    check: (values) =>
      values.number(id) !== number &&
      asserts(
        [id],
        `ComCcsds and ComFprime set up exactly ${number} of these queues. With ${values.show(id)} they fail, so you need a topology of your own.`,
        restore(values, id),
      ),
  })),
  ...['RING_BUFFER_SIZE', 'POLL_BUFFER_SIZE', 'CMD_SPLITTER_REMOTE_OPCODE_BASE'].map((id): Rule => ({
    // The headers of these settings are included as config/…, and the framework's root comes first on the include path.
    id: 'framework-copy-wins',
    source: 'Svc/Deframer/Deframer.hpp',
    about: 'A component includes the framework’s copy of a header, not the project’s.',
    since: 'v3.1',
    until: 'v3.4',
    setting: id,
    check: (values) => {
      const { changed, setting } = values.state(id);
      return (
        changed &&
        misleads(
          [id],
          `In ${values.release} the component finds the framework’s own ${setting.file} first, so ${values.show(id)} counts only if that copy is changed or deleted too.`,
        )
      );
    },
  })),
];
