import { ifAvailable, type Values } from '../configuration/values';
import type { Deployment, Item, PacketSet, Shape } from '../deployment/deployment';
import { UNSIGNED } from '../syntax/value';
import {
  COM,
  DESCRIPTOR,
  PAYLOADS,
  SIZE_PREFIX,
  characters,
  comRoom,
  isAmpcs,
  room,
  stringOverhead,
  wholeTimeTag,
  type Payload,
} from './packets';

/** A table that must have an entry for each of something. */
export interface Table {
  readonly setting: string;
  readonly count: number;
  readonly things: string;
  readonly outcome: string;
  /** Whether too few fail in every run, as against when all are in use. */
  readonly certain: boolean;
}

export const COMMAND_PORTS = 'CmdDispatcherComponentCommandPorts';
const PACKET_ID = 'FwTlmPacketizeIdType';

export const largest = <T>(all: readonly T[], size: (each: T) => number): T | undefined =>
  all.reduce<T | undefined>((best, each) => (best === undefined || size(each) > size(best) ? each : best), undefined);

const most = (numbers: readonly number[]): number => largest(numbers, Number) ?? 0;

export function tables(values: Values, { command, telemetry, parameter, packetSets }: Deployment): Table[] {
  const table = (setting: string, count: number, things: string, outcome: string, certain = false): Table[] =>
    values.has(setting) ? [{ setting, count, things, outcome, certain }] : [];
  const instances = new Set(command.map(({ name }) => name.slice(0, name.lastIndexOf('.'))));

  return [
    ...table(
      'CMD_DISPATCHER_DISPATCH_TABLE_SIZE',
      command.length,
      'commands',
      'The dispatcher asserts at start-up',
      true,
    ),
    ...table(COMMAND_PORTS, instances.size, 'components with commands', 'They cannot all be connected', true),
    ...table(
      'TLMCHAN_HASH_BUCKETS',
      telemetry.length,
      'channels',
      'The telemetry store asserts once more than that have been written',
    ),
    ...table('PRMDB_NUM_DB_ENTRIES', parameter.length, 'parameters', 'Saving more than that fails'),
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
            'The packetizer, if it is used, asserts at start-up',
          ),
        ]),
  ];
}

/** For each type of id, the item with the highest one, and the narrowest type that holds it. */
export function highestIds(values: Values, deployment: Deployment) {
  const sorts = [
    ...Object.values(PAYLOADS).map(({ noun, id }) => ({ setting: id, items: deployment[noun] })),
    { setting: PACKET_ID, items: deployment.packetSets.flatMap(({ packets }) => packets) },
  ];
  return sorts.flatMap(({ setting, items }) => {
    const highest = largest<Pick<Item, 'name' | 'id'>>(items, ({ id }) => id);
    if (!highest || !values.has(setting)) return [];
    return { setting, ...highest, type: UNSIGNED.find(({ max }) => max >= highest.id)?.name ?? 'U64' };
  });
}

/** An item's payload with every string empty, and with every string full. */
export interface Sized {
  readonly name: string;
  readonly least: number;
  readonly most: number;
}

/** The bytes of a shape but for its strings' characters. */
function bare(values: Values, { widths }: Deployment, { bytes, typed, strings, innerStrings }: Shape): number {
  let size = bytes + (strings.length + innerStrings) * values.width(SIZE_PREFIX);
  for (const [type, count] of Object.entries(typed))
    if (values.has(type)) size += count * (values.width(type) - (widths[type] ?? 0));
  return size;
}

/** An AMPCS event starts with a count, each argument with its size, and a fatal one's with a stack size too. */
function ampcsBytes(values: Values, { arguments: count, strings, fatal }: Item): number {
  const perString = stringOverhead(values, PAYLOADS.event) - 1 - values.width(SIZE_PREFIX);
  return 1 + (count - strings.length) + strings.length * perString + (fatal && count > 0 ? 5 : 0);
}

export function payloads(values: Values, deployment: Deployment, payload: Payload): Sized[] {
  const [own, parameter] = [characters(values, payload.string), characters(values, PAYLOADS.parameter.string)];
  const isPadded = payload.noun === 'event' && isAmpcs(values);
  return deployment[payload.noun].map((item) => {
    // The generated code cuts a string to its setting. The command that sets a parameter holds a parameter string.
    const cap = payload.noun === 'command' && /_(PRM|PARAM)_SET$/.test(item.name) ? parameter : own;
    const least = bare(values, deployment, item) + (isPadded ? ampcsBytes(values, item) : 0);
    return {
      name: item.name,
      least,
      most: item.strings.reduce((sum, length) => sum + Math.min(length, cap), least + item.innerCharacters),
    };
  });
}

/** Every item that is too long when its strings are full, the longest first. */
export const misfits = (values: Values, deployment: Deployment) =>
  Object.values(PAYLOADS)
    .flatMap((payload) => {
      const fits = Math.max(0, room(values, payload));
      return payloads(values, deployment, payload)
        .filter((item) => item.most > fits)
        .map((item) => ({ ...item, noun: payload.noun, fits }));
    })
    .sort((a, b) => b.most - a.most);

/** The whole size of each telemetry packet. Every channel has a place as long as it is declared. */
export function packetSizes(values: Values, deployment: Deployment): { name: string; bytes: number }[] {
  const sizeOf = ({ channels }: PacketSet['packets'][number]): number =>
    channels
      .flatMap((index) => deployment.telemetry[index] ?? [])
      .reduce(
        (sum, item) =>
          item.strings.reduce((a, b) => a + b, sum + bare(values, deployment, item) + item.innerCharacters),
        values.width(DESCRIPTOR) + values.width(PACKET_ID) + wholeTimeTag(values),
      );
  return values.has(PACKET_ID)
    ? deployment.packetSets.flatMap(({ packets }) =>
        packets.map((packet) => ({ name: packet.name, bytes: sizeOf(packet) })),
      )
    : [];
}

/** The least value of a setting that the deployment works with, and what asks for it. */
export interface Requirement {
  readonly setting: string;
  readonly least: number | string;
  readonly because: string;
}

function bufferNeeds(values: Values, deployment: Deployment): Requirement[] {
  const own = Object.values(PAYLOADS).flatMap((payload) => {
    const item = largest(payloads(values, deployment, payload), (each) => each.most);
    return item ? { payload, setting: payload.buffer, least: item.most, because: item.name } : [];
  });
  const packets = [
    ...own.map(({ payload, least, because }) => ({
      name: because,
      bytes: least + values.number(COM) - comRoom(values, payload),
    })),
    ...packetSizes(values, deployment),
  ];
  const packet = largest(packets, ({ bytes }) => bytes);
  return [
    ...(packet ? [{ setting: COM, least: packet.bytes, because: packet.name }] : []),
    ...own.map(({ setting, least, because }) => ({ setting, least, because })),
  ];
}

/** All that a deployment needs. The buffers are left out while a value that they depend on is unknown. */
export const requirements = (values: Values, deployment: Deployment): Requirement[] => [
  ...tables(values, deployment).map(({ setting, count, things }) => ({
    setting,
    least: count,
    because: `its ${things}`,
  })),
  ...(ifAvailable(() => bufferNeeds(values, deployment)) ?? []),
  ...highestIds(values, deployment).map(({ setting, type, name }) => ({ setting, least: type, because: name })),
];
