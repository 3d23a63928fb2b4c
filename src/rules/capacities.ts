import type { Values } from '../configuration/values';
import { deploymentsOf, isComplete } from '../sizing/deployments';
import { needsOf } from '../sizing/needs';
import { isUnused } from '../sizing/usage';
import { atLeastNeed } from './bounds';
import { note, warning, type Rule } from './rule';

const PINGS = 'HealthPingPorts';
const HEALTH_QUEUE = 'CdhCoreConfig.QueueSizes.health';

/** What a deployment of v4 with the stock subtopologies, a sequencer and three rate groups was counted to need. */
const STANDARD: Readonly<Record<string, number>> = {
  CMD_DISPATCHER_DISPATCH_TABLE_SIZE: 45,
  CMD_DISPATCHER_SEQUENCER_TABLE_SIZE: 3,
  TLMCHAN_HASH_BUCKETS: 64,
  CmdDispatcherComponentCommandPorts: 13,
  CmdDispatcherSequencePorts: 2,
  [PINGS]: 14,
  [HEALTH_QUEUE]: 14,
  RateGroupDriverRateGroupPorts: 3,
  ActiveRateGroupOutputPorts: 8,
  DpManagerNumPorts: 2,
};

function isCounted({ configuration }: Values, id: string): boolean {
  const need = needsOf(configuration).get(id);
  const state = configuration.byId.get(id);
  return (need !== undefined && isComplete(need.deployment)) || (state !== undefined && isUnused(configuration, state));
}

/** With no model to go by, the deployment is taken to be the standard one. */
function usualNeed(values: Values, id: string): number {
  if (!values.since('v4.0') || deploymentsOf(values.configuration).some(({ topology }) => topology)) return 0;
  return Math.min(STANDARD[id] ?? 0, id === HEALTH_QUEUE ? values.number(PINGS) : Infinity);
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
    (atLeastNeed(
      values,
      id,
      { size: usualNeed(values, id), what: 'the standard deployment' },
      warning,
      `unless yours is smaller, ${outcome}. Open the whole project to have it counted`,
    ) ??
      note([id], `${values.show(id)} must cover ${what}, or ${outcome}.`)),
});

export const capacities: readonly Rule[] = [
  capacity(
    'CMD_DISPATCHER_DISPATCH_TABLE_SIZE',
    'every command, and two for each parameter',
    'the dispatcher asserts at start-up',
  ),
  capacity('CMD_DISPATCHER_SEQUENCER_TABLE_SIZE', 'the commands in progress at one time', 'further ones are refused'),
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
