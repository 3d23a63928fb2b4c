import { BUILT_IN } from '../../syntax/definition';
import type { ItemSort, Path } from '../../syntax/fpp/model';
import { MAX_NESTING } from '../../syntax/limits';
import { directoryOf } from '../../syntax/paths';
import { listed } from '../../syntax/prose';
import { lineStarts, positionAt } from '../../syntax/text';
import type { Deployment, Instance, Item, PortArray, Topology } from '../deployment';
import { Connector, connectionsOf, type Member } from './connect';
import type { ConfigLayer, Model, Top } from './model';
import { numberPorts, type Plug } from './number-ports';
import { parsePacketList } from './packet-lists';
import { Symbols } from './symbols';

const MAX_NAMED = 4;

function lackingIn({ files }: Model, symbols: Symbols, { cycles }: Connector): string[] {
  const absent = [...symbols.absent];
  const names =
    absent.length > MAX_NAMED ? [...absent.slice(0, MAX_NAMED - 1), `${absent.length - MAX_NAMED + 1} more`] : absent;
  const broken = [...symbols.used].flatMap(({ faults: [fault] }) => {
    const text = fault && files.find(({ path }) => path === fault.file)?.text;
    return fault && text !== undefined
      ? `${fault.file}, line ${positionAt(lineStarts(text), fault.span.offset).line}: ${fault.message}`
      : [];
  });
  return [
    ...broken.slice(0, MAX_NAMED),
    ...[...cycles]
      .slice(0, 1)
      .map((name) => `The topology ${name} imports itself, or lies more than ${MAX_NESTING} imports deep.`),
    ...(absent.length > 0 ? [`No file here defines ${listed(names)}.`] : []),
  ];
}

function portArrays(member: Member, name: string, plugs: ReturnType<typeof numberPorts>): PortArray[] {
  return (member.component?.ports ?? []).flatMap(({ name: port, size }) => {
    if (!size || size.constants.length === 0) return [];
    const here = plugs.get(`${member.name}.${port}`) ?? [];
    const last = here.reduce<Plug | undefined>(
      (best, plug) => ((plug.number ?? 0) >= (best?.number ?? 0) ? plug : best),
      undefined,
    );
    return {
      instance: name,
      port,
      size,
      connections: here.length,
      needs: (last?.number ?? -1) + 1,
      site: last?.connection.site ?? member.node.site,
    };
  });
}

/** One deployment, with all that went into it. */
export function evaluate(model: Model, top: Top, around: ConfigLayer) {
  const symbols = new Symbols(model, top, around);
  const connector = new Connector(symbols);
  const node = symbols.need('topology', top.name.split('.'), []);
  const graph = node && connector.graph(node);
  const members = [...(graph?.members.keys() ?? [])];
  const plugs = numberPorts(members, graph ? connectionsOf(graph) : []);

  const prefix = `${top.name.split('.')[0] ?? ''}.`;
  const short = ({ name }: Member): string => (name.startsWith(prefix) ? name.slice(prefix.length) : name);
  const instances = members.map((member): Instance => {
    const { node: it, component } = member;
    const [baseId, queue, stack] = ['base', 'queue', 'stack'].map((word) => symbols.quantity(it.numbers[word], it));
    return {
      name: short(member),
      component: component?.name ?? it.component.join('.'),
      site: it.site,
      baseId,
      ids: component?.ids ?? 0,
      queue,
      stack,
      messages: component?.messages ?? [],
      hasSerialPorts: component?.ports.some(({ sort }) => sort === 'serial') ?? false,
      isStandIn: component?.isStandIn ?? true,
    };
  });
  const items = (sort: ItemSort): Item[] =>
    members.flatMap((member, index) =>
      (member.component?.items[sort] ?? []).map((item) => ({
        ...item,
        name: `${short(member)}.${item.name}`,
        id: item.id + (instances[index]?.baseId?.value ?? 0),
      })),
    );
  const telemetry = items('telemetry');

  const lists = model.files.filter(({ path }) => path.endsWith('.xml') && directoryOf(path) === directoryOf(top.path));
  const sets = [...(node?.members.filter((each) => each.is === 'packets') ?? []), ...lists.map(parsePacketList)];
  const [indices, scope] = [new Map(telemetry.map(({ name }, index) => [name, index])), node?.scope ?? []];
  const nameOf = (path: Path): string => {
    // XML knows an instance by its last name alone.
    const member = connector.member(path.slice(0, -1), scope) ?? members.find((each) => each.node.name === path.at(-2));
    return member ? `${short(member)}.${path.at(-1) ?? ''}` : path.join('.');
  };
  const packetSets = sets.map(({ packets, omitted }) => {
    let id = -1;
    return {
      packets: packets.map((packet) => ({
        name: packet.name,
        id: (id = symbols.number(packet.id, { scope }) ?? id + 1),
        channels: packet.channels.flatMap((path) => indices.get(nameOf(path)) ?? []),
      })),
      channels: new Set([...packets.flatMap(({ channels }) => channels), ...omitted].map(nameOf)).size,
    };
  });
  const groups = sets
    .flatMap(({ packets }) => packets)
    .map(({ name, group, site }) => ({ name, site, group: symbols.number(group, { scope }) ?? 0 }));

  const topology: Topology = {
    qualifiedName: top.name,
    isLeftOut: top.isLeftOut,
    site: node?.site ?? { file: BUILT_IN, offset: 0 },
    lacking: lackingIn(model, symbols, connector),
    instances,
    ports: members.flatMap((member) => portArrays(member, short(member), plugs)),
    configFiles: symbols.configFiles,
    highestGroup: groups.sort((a, b) => b.group - a.group)[0],
    dividers: top.dividers,
  };
  const deployment: Deployment = {
    name: node?.name ?? top.name,
    file: top.path,
    widths: {},
    command: items('command'),
    event: items('event'),
    telemetry,
    parameter: items('param'),
    packetSets,
    topology,
  };
  const files = [
    ...[...symbols.used].flatMap(({ path, includes }) => [path, ...includes]),
    ...lists.map(({ path }) => path),
  ];
  return { deployment, plugs, files };
}
