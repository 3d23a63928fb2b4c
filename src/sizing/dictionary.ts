import type { Deployment, Dictionary, Item, PacketSet } from '../deployment/deployment';
import type { Model, Top } from '../deployment/model/model';
import { baseName } from '../syntax/paths';

/** The topologies that a name stands for. It need be qualified only where it is ambiguous. */
export function topsNamed({ tops }: Model, name: string): Top[] {
  const exact = tops.filter((top) => top.name === name);
  return exact.length > 0 ? exact : tops.filter((top) => top.name.endsWith(`.${name}`));
}

function topsFitting(model: Model, { name, fullName, file }: Dictionary): Top[] {
  const named =
    fullName === undefined
      ? model.tops.filter((top) => top.name.startsWith(`${name}.`) || `.${top.name}`.endsWith(`.${name}`))
      : topsNamed(model, fullName);
  // If only the first part of the name was stored, the file name can supply the last part: the build names a dictionary
  // after its topology.
  const filed = named.filter((top) => baseName(file).startsWith(`${top.name.replace(/.*\./, '')}Topology`));
  return filed.length > 0 ? filed : named;
}

/**
 * The qualified name of the topology that a dictionary belongs to: the one that the user chose, or the only one that
 * its name fits.
 */
export function ownerOf(model: Model, dictionary: Dictionary): string | undefined {
  if (model.tops.some(({ name }) => name === dictionary.belongsTo)) return dictionary.belongsTo;
  // The name of an unread topology is only a guess. If it is the only deployment, the dictionary belongs to it whatever
  // the names are.
  const [first, second] = model.tops;
  if (first?.unreadAt && !second) return first.name;
  const [name, rival] = new Set(topsFitting(model, dictionary).map((top) => top.name));
  return rival === undefined ? name : undefined;
}

/** A dictionary and a model qualify the name of an instance differently. */
const channelKey = ({ name }: Item): string => name.split('.').slice(-2).join('.');

/** Packet sets with their channels as indices into another list of the same deployment's channels. */
function renumbered({ packetSets, telemetry }: Deployment, channels: readonly Item[]): readonly PacketSet[] {
  if (telemetry === channels) return packetSets;
  const indices = new Map(channels.map((item, index) => [channelKey(item), index]));
  const moved = telemetry.map((item) => indices.get(channelKey(item)));
  return packetSets.map((set) => ({
    ...set,
    packets: set.packets.map((packet) => ({ ...packet, channels: packet.channels.flatMap((at) => moved[at] ?? []) })),
  }));
}

/**
 * A dictionary is from a real build, so it tells the commands, events, channels and parameters, and the model tells the
 * rest. If the model has more items of one sort, the dictionary is out of date, and the model's items are used.
 */
export function withDictionary(modelled: Deployment, dictionary: Dictionary): Deployment {
  // A topology may be written in XML, which is not read. The dictionary then stands alone, as it does without a model.
  if (modelled.topology?.isAbsent) return dictionary;
  const fuller = (sort: 'command' | 'event' | 'telemetry' | 'parameter'): readonly Item[] =>
    (modelled[sort].length > dictionary[sort].length ? modelled : dictionary)[sort];
  const telemetry = fuller('telemetry');
  const packets = ({ packetSets }: Deployment): number => packetSets.flatMap((set) => set.packets).length;
  return {
    ...modelled,
    file: dictionary.file,
    widths: dictionary.widths,
    command: fuller('command'),
    event: fuller('event'),
    telemetry,
    parameter: fuller('parameter'),
    packetSets: renumbered(packets(modelled) > packets(dictionary) ? modelled : dictionary, telemetry),
  };
}
