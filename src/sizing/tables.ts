import { PACKETIZER } from '../catalog/users';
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
  /** What asks for that many, in a word or two. */
  readonly because: string;
  /** The same as a clause. */
  readonly fact: string;
  readonly outcome: string;
  /** `unused` where the deployment has not the component that would fail. */
  readonly failure: 'certain' | 'possible' | 'unused';
  readonly site?: Site | undefined;
}

export const COMMAND_PORTS = 'CmdDispatcherComponentCommandPorts';

export const largest = <T>(all: readonly T[], size: (each: T) => number): T | undefined =>
  all.reduce<T | undefined>((best, each) => (best === undefined || size(each) > size(best) ? each : best), undefined);

const most = (numbers: readonly number[]): number => largest(numbers, Number) ?? 0;

function itemTables(values: Values, deployment: Deployment): Table[] {
  const { name, command, telemetry, parameter, packetSets, topology } = deployment;
  const atLeast = isComplete(deployment) ? '' : 'at least ';
  function table(
    setting: string,
    count: number,
    things: string,
    outcome: string,
    certain: boolean,
    user?: string,
  ): Table[] {
    const isThere = user === undefined ? undefined : uses(deployment, [user]);
    const failure = isThere === false ? 'unused' : certain ? 'certain' : 'possible';
    const site = topology?.instances.find(({ component }) => component === user)?.site ?? topology?.site;
    return values.has(setting)
      ? [
          {
            setting,
            count,
            because: `its ${things}`,
            fact: `${name} has ${atLeast}${count} ${things}`,
            outcome,
            failure,
            site,
          },
        ]
      : [];
  }
  const commanded = new Set(command.map((item) => item.name.slice(0, item.name.lastIndexOf('.'))));
  return [
    ...table(
      'CMD_DISPATCHER_DISPATCH_TABLE_SIZE',
      command.length,
      'commands',
      'The dispatcher asserts at start-up',
      true,
      'Svc.CommandDispatcher',
    ),
    ...(topology?.lacking.length === 0
      ? []
      : table(
          COMMAND_PORTS,
          commanded.size,
          'components with commands',
          'They cannot all be connected',
          !topology,
          'Svc.CommandDispatcher',
        )),
    // Many channels are never written, and stock deployments run with fewer buckets than channels.
    ...table(
      'TLMCHAN_HASH_BUCKETS',
      telemetry.length,
      'channels',
      'The telemetry store asserts once more than that have been written',
      false,
      'Svc.TlmChan',
    ),
    ...table('PRMDB_NUM_DB_ENTRIES', parameter.length, 'parameters', 'Saving more than that fails', false, 'Svc.PrmDb'),
    ...(packetSets.length === 0
      ? []
      : [
          ...table(
            'MAX_PACKETIZER_PACKETS',
            most(packetSets.map(({ packets }) => packets.length)),
            'telemetry packets',
            'The packet set will not compile',
            true,
          ),
          ...table(
            'TLMPACKETIZER_HASH_BUCKETS',
            most(packetSets.map(({ channels }) => channels)),
            'channels in its packet set',
            `The packetizer${topology ? '' : ', if it is used,'} asserts at start-up`,
            uses(deployment, [PACKETIZER]) === true,
            PACKETIZER,
          ),
        ]),
  ];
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
      failure: 'certain',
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
            failure: 'certain',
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
      failure: 'certain',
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
  if (topology?.isLeftOut)
    return greatest(all.map((each) => (each.failure === 'certain' ? { ...each, failure: 'possible' } : each)));
  return greatest(all);
}

function greatest(all: readonly Table[]): Table[] {
  const weight = ({ count, failure }: Table): number => count + (failure === 'certain' ? 0.5 : 0);
  return [...groupBy(all, ({ setting }) => setting).values()].flatMap((rivals) => largest(rivals, weight) ?? []);
}
