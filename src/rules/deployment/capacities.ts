import type { Values } from '../../configuration/values';
import { deploymentsOf, isComplete, isRead } from '../../sizing/deployments';
import { needsOf } from '../../sizing/needs';
import { COM, PAYLOADS, characters, room, type Payload } from '../../sizing/packets';
import { DRIVER_PORTS } from '../../sizing/tables';
import { isUnused } from '../../sizing/usage';
import { belowBound } from '../bounds';
import { UNREAD_CODE } from '../conditions';
import { makeRoom } from '../core/buffers';
import { advice, asserts, doesNotBuild, when, type Problem } from '../problem';
import type { Rule } from '../rule';

const PINGS = 'HealthPingPorts';
/** No model tells how many commands run at once. */
const IN_PROGRESS = 'CMD_DISPATCHER_SEQUENCER_TABLE_SIZE';
const HEALTH_QUEUE = 'CdhCoreConfig.QueueSizes.health';

/**
 * What the Ref deployment of v4 needs. The numbers for the telemetry store and the commands in progress come from
 * running Ref, and the others from its model.
 */
const STANDARD: Readonly<Record<string, number>> = {
  CMD_DISPATCHER_DISPATCH_TABLE_SIZE: 98,
  [IN_PROGRESS]: 3,
  TLMCHAN_HASH_BUCKETS: 96,
  CmdDispatcherComponentCommandPorts: 22,
  CmdDispatcherSequencePorts: 2,
  [PINGS]: 14,
  [HEALTH_QUEUE]: 14,
  RateGroupDriverRateGroupPorts: 3,
  ActiveRateGroupOutputPorts: 8,
  DpManagerNumPorts: 2,
  MAX_PACKETIZER_PACKETS: 34,
};
const SINCE_V4_2: typeof STANDARD = { CMD_DISPATCHER_DISPATCH_TABLE_SIZE: 102, CmdDispatcherComponentCommandPorts: 23 };
/** Ref's largest payloads that have no string in them. */
const PLAIN_PAYLOADS = { command: 42, event: 42, telemetry: 52, parameter: 30 };
/**
 * The bytes of an assert's event without its path, and the length of a data product's path, which is the longest path
 * that Ref reports without being commanded to.
 */
const [ASSERT_EVENT, PRODUCT_PATH] = [30, 44];
const LARGEST_PACKET = 189;
const EXAMPLE = 'Ref, the framework’s example,';
const ADVICE = 'Open the whole project to have yours counted';

function isCounted({ configuration }: Values, id: string): boolean {
  const need = needsOf(configuration).get(id);
  const state = configuration.byId.get(id);
  // The model tells the connections of the rate group driver, but the driver also needs a port for each divider in the
  // C++.
  if (id === DRIVER_PORTS && deploymentsOf(configuration).some(({ topology }) => topology?.fixedInCode.includes(id)))
    return false;
  return (need !== undefined && isComplete(need.deployment)) || (state !== undefined && isUnused(configuration, state));
}

/** With no model to go by, the deployment is taken to be like Ref. */
function usualNeed(values: Values, id: string): number {
  const hasModel = deploymentsOf(values.configuration).some((each) => each.topology && isRead(each));
  if (!values.since('v4.0') || (hasModel && id !== IN_PROGRESS)) return 0;
  const need = (values.since('v4.2') ? SINCE_V4_2[id] : undefined) ?? STANDARD[id] ?? 0;
  return Math.min(need, id === HEALTH_QUEUE ? values.number(PINGS) : Infinity);
}

/** A table that the deployment must fit in. Only its model or dictionary can say whether it does. */
const capacity = (id: string, what: string, outcome: string): Rule => ({
  id: 'capacity-lowered',
  source: 'Ref/Top/topology.fpp',
  about: 'A table is smaller than its default, and must still hold all that the deployment puts in it.',
  check: (values) =>
    values.has(id) &&
    values.number(id) < values.default(id) &&
    !isCounted(values, id) &&
    (belowBound(
      values,
      id,
      { size: usualNeed(values, id), what: EXAMPLE },
      when(UNREAD_CODE, asserts),
      `unless yours is smaller, ${outcome}${id === IN_PROGRESS ? '' : `. ${ADVICE}`}`,
    ) ??
      advice([id], `${values.show(id)} must cover ${what}, or ${outcome}.`)),
});

function shortPayload(values: Values, payload: Payload): Problem | undefined {
  const { noun, buffer, string } = payload;
  const report = noun === 'event' ? ASSERT_EVENT + Math.min(PRODUCT_PATH, characters(values, string)) : 0;
  const [bytes, fits] = [Math.max(PLAIN_PAYLOADS[noun], report), Math.max(0, room(values, payload))];
  if (fits >= bytes) return undefined;
  const id = values.follows(buffer) ? COM : buffer;
  return when(UNREAD_CODE, asserts)(
    [id],
    `${values.show(id)} leaves ${fits} bytes for a${noun === 'event' ? 'n' : ''} ${noun} payload, and ${EXAMPLE} has one of ${bytes}. A payload that does not fit asserts or is rejected. ${ADVICE}.`,
    makeRoom(values, payload, bytes),
  );
}

const isUnread = ({ configuration }: Values): boolean => !deploymentsOf(configuration).some(isRead);

export const capacities: readonly Rule[] = [
  ...Object.values(PAYLOADS).map((payload): Rule => ({
    id: 'buffer-lowered',
    source: 'Ref/Top/topology.fpp',
    about: 'With no model or dictionary to go by, a buffer is too small for the framework’s own example.',
    since: 'v3.5',
    check: (values) => isUnread(values) && shortPayload(values, payload),
  })),
  {
    id: 'buffer-lowered',
    source: 'Ref/Top/RefPackets.fppi',
    since: 'v4.0',
    check: (values) =>
      isUnread(values) &&
      belowBound(
        values,
        COM,
        { size: LARGEST_PACKET, what: EXAMPLE },
        when(UNREAD_CODE, doesNotBuild),
        `a telemetry packet set like its own will not compile. ${ADVICE}`,
      ),
  },
  capacity(
    'CMD_DISPATCHER_DISPATCH_TABLE_SIZE',
    'every command, and two for each parameter',
    'the dispatcher asserts at start-up',
  ),
  capacity(IN_PROGRESS, 'the commands in progress at one time', 'further ones are refused'),
  capacity('TLMCHAN_HASH_BUCKETS', 'every channel that is written', 'the telemetry store asserts'),
  capacity('PRMDB_NUM_DB_ENTRIES', 'every parameter that is saved', 'saving one more fails'),
  capacity(
    'FW_OBJ_SIMPLE_REG_ENTRIES',
    'every component and port (over 400 in Ref)',
    'the registry asserts at start-up',
  ),
  capacity('CmdDispatcherComponentCommandPorts', 'every component that has commands', 'connecting them fails'),
  capacity('CmdDispatcherSequencePorts', 'every uplink and sequencer', 'connecting them fails'),
  capacity(PINGS, 'every component that is pinged', 'connecting them fails'),
  capacity(HEALTH_QUEUE, 'every component that is pinged', 'the replies overflow it, and it asserts'),
  capacity('StaticMemoryAllocations', 'every user of the static allocator', 'connecting them fails'),
  { ...capacity('DpManagerNumPorts', 'every producer of data products', 'connecting them fails'), since: 'v3.5' },
  {
    ...capacity('RateGroupDriverRateGroupPorts', 'every divider in the topology', 'it will not compile'),
    since: 'v3.0',
  },
  { ...capacity('ActiveRateGroupOutputPorts', 'every member of a rate group', 'connecting them fails'), since: 'v3.2' },
  capacity('MAX_PACKETIZER_PACKETS', 'every telemetry packet', 'the packetizer fails'),
  capacity('TLMPACKETIZER_HASH_BUCKETS', 'every channel that the packetizer knows', 'it asserts at start-up'),
];
