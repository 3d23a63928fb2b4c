import type { Configuration } from '../configuration/configuration';
import { Values, ifAvailable } from '../configuration/values';
import type { Deployment, Item, PacketSet } from '../deployment/deployment';
import type { Site } from '../syntax/fpp/model';
import { groupBy } from '../syntax/group-by';
import { remember } from '../syntax/remember';
import { UNSIGNED } from '../syntax/value';
import { bareSize } from './abstract-types';
import { deploymentsOf } from './deployments';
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
import { largest, tables } from './tables';

const PACKET_ID = 'FwTlmPacketizeIdType';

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

/**
 * The bytes that AMPCS mode adds to an event: a count, a size before each argument, and a stack size if it is fatal.
 */
function ampcsBytes(values: Values, { arguments: count, strings, fatal }: Item): number {
  const perString = stringOverhead(values, PAYLOADS.event) - 1 - values.width(SIZE_PREFIX);
  return 1 + (count - strings.length) + strings.length * perString + (fatal && count > 0 ? 5 : 0);
}

/** The items of one sort, with their strings cut to `own` characters. */
export function payloads(
  values: Values,
  deployment: Deployment,
  payload: Payload,
  own = characters(values, payload.string),
): Sized[] {
  const parameter = characters(values, PAYLOADS.parameter.string);
  const isPadded = payload.noun === 'event' && isAmpcs(values);
  return deployment[payload.noun].map((item) => {
    // The generated code cuts a string to its setting. The command that sets a parameter holds a parameter string.
    const cap = payload.noun === 'command' && /_(PRM|PARAM)_SET$/.test(item.name) ? parameter : own;
    const least = bareSize(values, item, deployment.widths) + (isPadded ? ampcsBytes(values, item) : 0);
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

/** The whole size of each telemetry packet. Every channel takes its full declared size. */
export function packetSizes(values: Values, deployment: Deployment): { name: string; bytes: number }[] {
  const sizeOf = ({ channels }: PacketSet['packets'][number]): number =>
    channels
      .flatMap((index) => deployment.telemetry[index] ?? [])
      .reduce(
        (sum, item) =>
          item.strings.reduce((a, b) => a + b, sum + bareSize(values, item, deployment.widths) + item.innerCharacters),
        values.width(DESCRIPTOR) + values.width(PACKET_ID) + wholeTimeTag(values),
      );
  return values.has(PACKET_ID)
    ? deployment.packetSets.flatMap(({ packets }) =>
        packets.map((packet) => ({ name: packet.name, bytes: sizeOf(packet) })),
      )
    : [];
}

/** The least value of a setting that the deployment works with, and what asks for it. */
export interface Need {
  readonly setting: string;
  readonly least: number | string;
  readonly because: string;
  readonly site?: Site | undefined;
}

/** `size` says whether an item counts with its strings full (`most`) or empty (`least`). */
function bufferNeeds(values: Values, deployment: Deployment, size: 'least' | 'most' = 'most'): Need[] {
  const own = Object.values(PAYLOADS).flatMap((payload) => {
    const item = largest(payloads(values, deployment, payload), (each) => each[size]);
    return item ? { payload, setting: payload.buffer, least: item[size], because: item.name } : [];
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
export const needsOfOne = (values: Values, deployment: Deployment): Need[] => [
  ...tables(values, deployment).map(({ setting, count, because, site }) => ({ setting, least: count, because, site })),
  ...(ifAvailable(() => bufferNeeds(values, deployment)) ?? []),
  ...highestIds(values, deployment).map(({ setting, type, name }) => ({ setting, least: type, because: name })),
];

/** What the most demanding of the deployments needs of each setting. */
export const needsOf = remember(
  2,
  (configuration: Configuration): ReadonlyMap<string, Need & { readonly deployment: Deployment }> => {
    const values = new Values(configuration);
    const all = deploymentsOf(configuration).flatMap((deployment) =>
      needsOfOne(values, deployment).map((each) => ({ ...each, deployment })),
    );
    const greatest = [...groupBy(all, ({ setting }) => setting).values()].flatMap(
      (rivals) => largest(rivals, magnitude) ?? [],
    );
    return new Map(greatest.map((need) => [need.setting, need]));
  },
);

/** The bytes that the deployments need of each buffer even if every string is empty. */
export function needsWithoutStrings(configuration: Configuration): ReadonlyMap<string, number> {
  const values = new Values(configuration);
  const all = deploymentsOf(configuration).flatMap(
    (each) => ifAvailable(() => bufferNeeds(values, each, 'least')) ?? [],
  );
  return new Map(
    [...groupBy(all, ({ setting }) => setting)].map(([setting, rivals]) => [
      setting,
      Math.max(...rivals.map(magnitude)),
    ]),
  );
}

/** The size of a need: its number, or the width of the type that it names. */
const magnitude = ({ least }: Need): number =>
  typeof least === 'number' ? least : (UNSIGNED.find(({ name }) => name === least)?.bytes ?? 0);

/** Whether a setting meets its need. Nothing while the setting has no usable value. */
export const isMet = (values: Values, need: Need): boolean | undefined =>
  ifAvailable(
    () =>
      (typeof need.least === 'number' ? values.number(need.setting) : values.width(need.setting)) >= magnitude(need),
  );
