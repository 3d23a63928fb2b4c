import type { Failure } from '../catalog/failure';
import { PACKETIZER } from '../catalog/parts';
import { Values } from '../configuration/values';
import type { Deployment, Topology } from '../deployment/deployment';
import type { Site } from '../syntax/fpp/model';
import { groupBy } from '../syntax/group-by';
import { counted } from '../syntax/prose';
import { isComplete, isRead, settingOf } from './deployments';
import { uses } from './usage';

/** A table, port array or queue that must have a place for each of something. */
export interface Table {
  readonly setting: string;
  readonly count: number;
  /** What needs that many places, in a word or two, such as "its commands". */
  readonly because: string;
  /** The need as a clause of a message, such as "Ref has 98 commands". */
  readonly fact: string;
  readonly outcome: string;
  readonly consequence: Failure['consequence'];
  /** Set where a table that is too small fails only if the deployment comes to use all its places. */
  readonly dependsOnUse?: boolean;
  /** Set where the deployment lacks the component that has the table. */
  readonly isUnused?: boolean;
  readonly site?: Site | undefined;
}

export const COMMAND_PORTS = 'CmdDispatcherComponentCommandPorts';
export const DRIVER_PORTS = 'RateGroupDriverRateGroupPorts';

export const largest = <T>(all: readonly T[], size: (each: T) => number): T | undefined =>
  all.reduce<T | undefined>((best, each) => (best === undefined || size(each) > size(best) ? each : best), undefined);

const most = (numbers: readonly number[]): number => largest(numbers, Number) ?? 0;

/** What a deployment puts in a table, and what happens if the table is too small. */
interface Contents extends Pick<Table, 'setting' | 'count' | 'outcome' | 'consequence' | 'dependsOnUse'> {
  readonly things: string;
  /** The component that has the table. */
  readonly owner?: string;
}

function contentsOf(deployment: Deployment): Contents[] {
  const { command, telemetry, parameter, packetSets, topology } = deployment;
  const commanded = new Set(command.map((item) => item.name.slice(0, item.name.lastIndexOf('.'))));
  const all: (Contents | false)[] = [
    {
      setting: 'CMD_DISPATCHER_DISPATCH_TABLE_SIZE',
      owner: 'Svc.CommandDispatcher',
      count: command.length,
      things: 'commands',
      outcome: 'The dispatcher asserts at start-up',
      consequence: 'asserts',
    },
    // This estimate is for when there is no complete model. With one, `portTables` counts the real connections.
    topology?.lacking.length !== 0 && {
      setting: COMMAND_PORTS,
      owner: 'Svc.CommandDispatcher',
      count: commanded.size,
      things: 'components with commands',
      outcome: 'They cannot all be connected',
      consequence: 'does-not-build',
      dependsOnUse: topology !== undefined,
    },
    // Many channels are never written, and stock deployments run with fewer buckets than channels.
    {
      setting: 'TLMCHAN_HASH_BUCKETS',
      owner: 'Svc.TlmChan',
      count: telemetry.length,
      things: 'channels',
      outcome: 'The telemetry store asserts once more than that have been written',
      consequence: 'asserts',
      dependsOnUse: true,
    },
    {
      setting: 'PRMDB_NUM_DB_ENTRIES',
      owner: 'Svc.PrmDb',
      count: parameter.length,
      things: 'parameters',
      outcome: 'Saving more than that fails',
      consequence: 'loses-data',
      dependsOnUse: true,
    },
    packetSets.length > 0 && {
      setting: 'MAX_PACKETIZER_PACKETS',
      count: most(packetSets.map(({ packets }) => packets.length)),
      things: 'telemetry packets',
      outcome: 'The packet set will not compile',
      consequence: 'does-not-build',
    },
    packetSets.length > 0 && {
      setting: 'TLMPACKETIZER_HASH_BUCKETS',
      owner: PACKETIZER,
      count: most(packetSets.map(({ channels }) => channels)),
      things: 'channels in its packet set',
      outcome: `The packetizer${topology ? '' : ', if it is used,'} asserts at start-up`,
      consequence: 'asserts',
      dependsOnUse: uses(deployment, [PACKETIZER]) !== true,
    },
    topology?.dividers !== undefined && {
      setting: DRIVER_PORTS,
      owner: 'Svc.RateGroupDriver',
      count: topology.dividers,
      things: 'rate group dividers',
      outcome: 'The driver has room for one divider on each port, connected or not, so setting it up fails',
      consequence: 'does-not-build',
    },
  ];
  return all.filter((each) => each !== false);
}

function itemTables(values: Values, deployment: Deployment): Table[] {
  const { name, topology } = deployment;
  return contentsOf(deployment)
    .filter(({ setting }) => values.has(setting))
    .map(({ things, owner, ...table }) => ({
      ...table,
      because: `its ${things}`,
      fact: `${name} has ${isComplete(deployment) ? '' : 'at least '}${table.count} ${things}`,
      isUnused: owner !== undefined && uses(deployment, [owner]) === false,
      site: topology?.instances.find(({ component }) => component === owner)?.site ?? topology?.site,
    }));
}

function portTables({ configuration }: Values, { ports }: Topology): Table[] {
  return ports.flatMap(({ instance, port, size, connections, needs, site }): Table | [] => {
    const setting = settingOf(configuration, size.constant);
    if (setting === undefined) return [];
    const fact =
      needs === connections
        ? `${instance} has ${counted(needs, 'connection')} at ${port}`
        : `${instance} uses ${port}[${needs - 1}] and so needs ${needs} ports`;
    return {
      setting,
      count: needs,
      because: instance,
      fact,
      outcome: 'FPP rejects the topology',
      consequence: 'does-not-build',
      site,
    };
  });
}

/** Svc/Health sends every ping in one cycle, and takes the replies out of its queue only in the next. */
function healthQueues({ configuration }: Values, { instances, ports }: Topology): Table[] {
  return instances
    .filter(({ component }) => component === 'Svc.Health')
    .flatMap(({ name, queue, site }): Table | [] => {
      const setting = settingOf(configuration, queue?.constant);
      const count = ports.find(({ instance, port }) => instance === name && port === 'PingSend')?.connections ?? 0;
      return setting === undefined
        ? []
        : {
            setting,
            count,
            because: `the pings of ${name}`,
            fact: `${name} pings ${counted(count, 'component')}`,
            outcome: 'Their replies overflow its queue, and it asserts',
            consequence: 'asserts',
            site,
          };
    });
}

function groupTable(values: Values, deployment: Deployment): Table[] {
  const [setting, highest] = ['MAX_CONFIGURABLE_TLMPACKETIZER_GROUP', deployment.topology?.highestGroup];
  if (!highest || !values.has(setting) || !uses(deployment, [PACKETIZER])) return [];
  const { name, group, site } = highest;
  return [
    {
      setting,
      count: group,
      because: name,
      fact: `The packet ${name} is in group ${group}`,
      outcome: 'The packetizer asserts at start-up',
      consequence: 'asserts',
      site,
    },
  ];
}

/** For each setting, the most that a deployment asks of it. */
export function tables(values: Values, deployment: Deployment): Table[] {
  if (!isRead(deployment)) return [];
  const { topology } = deployment;
  const all = [
    ...itemTables(values, deployment),
    ...(topology
      ? [...portTables(values, topology), ...healthQueues(values, topology), ...groupTable(values, deployment)]
      : []),
  ];
  const weight = ({ count, dependsOnUse }: Table): number => count + (dependsOnUse ? 0 : 0.5);
  return [...groupBy(all, ({ setting }) => setting).values()].flatMap((rivals) => largest(rivals, weight) ?? []);
}
