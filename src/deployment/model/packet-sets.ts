import type { Channel, Path, Site } from '../../syntax/fpp/model';
import { counted } from '../../syntax/prose';
import type { Item, PacketSet, Topology } from '../deployment';
import type { Member } from './component';
import type { Connector } from './connect';
import type { Packets } from './packet-lists';
import type { Symbols } from './symbols';

/** The topology that packet lists are read for. */
interface Owner {
  readonly symbols: Symbols;
  readonly connector: Connector;
  readonly scope: Path;
  readonly members: readonly Member[];
  readonly telemetry: readonly Item[];
  /** The name that an instance has in the names of its channels. */
  readonly short: (member: Member) => string;
  /** Whether every channel of the topology is known, so that the lists can be held against them. */
  readonly isWhole: boolean;
  readonly buildsXml: boolean;
}

const isXml = ({ file }: Site): boolean => file.endsWith('.xml');

/** Works out a topology's packet sets. Each must name every channel, in a packet or as omitted, and no other. */
export function packetSetsOf(
  lists: readonly Packets[],
  { symbols, connector, scope, members, telemetry, short, isWhole, buildsXml }: Owner,
): { packetSets: PacketSet[]; highestGroup: Topology['highestGroup'] } {
  const indices = new Map(telemetry.map(({ name }, index) => [name, index]));
  function nameOf({ path, site }: Channel): string {
    // XML knows an instance by its last name alone.
    const member = isXml(site)
      ? members.find(({ node }) => node.name === path.at(-2))
      : connector.member(path.slice(0, -1), scope);
    return member ? `${short(member)}.${path.at(-1) ?? ''}` : path.join('.');
  }

  function check(named: readonly Channel[], { site }: Packets): void {
    const strangers = named.filter((channel) => !indices.has(nameOf(channel)));
    for (const each of strangers) symbols.reject(`The topology has no channel ${each.path.join('.')}.`, each.site);
    const names = new Set(named.map(nameOf));
    const [first, ...others] = telemetry.filter(({ name }) => !names.has(name));
    if (!first || strangers.length > 0) return;
    const more = others.length > 0 ? ` The same goes for ${counted(others.length, 'other channel')}.` : '';
    symbols.reject(`The channel ${first.name} is in no packet, and is not listed as left out.${more}`, site);
  }

  const packetSets = lists.map((list) => {
    const named = [...list.packets.flatMap(({ channels }) => channels), ...list.omitted];
    const isChecked = isWhole && (buildsXml || !isXml(list.site));
    if (isChecked) check(named, list);
    let id = -1;
    return {
      packets: list.packets.map(({ name, id: written, channels, site }) => ({
        name,
        id: (id = symbols.number(written, { scope, site }) ?? id + 1),
        channels: channels.flatMap((channel) => indices.get(nameOf(channel)) ?? []),
      })),
      // A name that is no channel's counts only while it may be one that we could not read.
      channels: new Set(named.map(nameOf).filter((name) => !isChecked || indices.has(name))).size,
    };
  });
  const groups = lists
    .flatMap(({ packets }) => packets)
    .map(({ name, group, site }) => ({ name, site, group: symbols.number(group, { scope, site }) ?? 0 }));
  return { packetSets, highestGroup: groups.sort((a, b) => b.group - a.group)[0] };
}
