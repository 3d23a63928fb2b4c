import { BUILT_IN } from '../../syntax/definition';
import type { ItemSort } from '../../syntax/fpp/model';
import type { Deployment, Instance, Item, PortArray, Topology } from '../deployment';
import { overlapsAmong } from '../overlaps';
import { checkNames } from './check-names';
import type { Member } from './component';
import { Connector, connectionsOf } from './connect';
import { brokenUnits, gapsOf } from './gaps';
import type { ConfigLayer, Model, Top } from './model';
import { brokenMatches, numberPorts, sharedOutputs, type Plug } from './number-ports';
import { packetListsOf } from './packet-lists';
import { packetSetsOf } from './packet-sets';
import { Symbols } from './symbols';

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

/** Works out one deployment from the model and the config files. `plugs` has the number that each connection gets. */
export function evaluate(model: Model, top: Top, around: ConfigLayer) {
  const symbols = new Symbols(model, top, around);
  const connector = new Connector(symbols);
  const node = top.unreadAt ? undefined : symbols.need('topology', top.name.split('.'), { scope: [] });
  const graph = node && connector.graph(node);
  const members = [...(graph?.members.keys() ?? [])];
  const connections = graph ? connectionsOf(graph) : [];
  const plugs = numberPorts(members, connections);

  const prefix = `${top.name.split('.')[0] ?? ''}.`;
  const short = ({ name }: Member): string => (name.startsWith(prefix) ? name.slice(prefix.length) : name);
  const instances = members.map((member): Instance => {
    const { node: it, component } = member;
    const [baseId, queue, stack] = ['base', 'queue', 'stack'].map((word) => symbols.quantity(it.numbers[word], it));
    if (!it.numbers.base && it.site.file !== BUILT_IN)
      symbols.reject(`The instance ${it.name} has no base id.`, it.site);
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

  const lists = packetListsOf(model, top);
  const isWhole = symbols.absent.size === 0 && symbols.rejected.length === 0;
  const { packetSets, highestGroup } = packetSetsOf(
    [...(node?.members.filter((each) => each.is === 'packets') ?? []), ...lists.map(({ packets }) => packets)],
    { symbols, connector, scope: node?.scope ?? [], members, telemetry, short, isWhole, buildsXml: around.buildsXml },
  );
  // Where part of the model is lacking, a connection may only seem to have no partner.
  symbols.rejected.push(
    ...sharedOutputs(plugs),
    ...(isWhole ? members.flatMap((each) => brokenMatches(each, plugs)) : []),
  );
  // A rule reports every overlap. One that no setting causes is a slip in the model, which may hide the highest id.
  for (const { instance, constants } of isWhole ? overlapsAmong(instances) : [])
    if (constants.length === 0)
      symbols.rejected.push({
        message: `The ids of ${instance.name} overlap with others.`,
        site: instance.site,
        isMistake: false,
      });
  // Checking the names looks into more config files than the deployment uses, so the list is taken first.
  const configFiles = new Set(symbols.configFiles);
  if (model.sawEveryFile) checkNames(symbols, connector);
  const units = [...symbols.used.keys(), ...brokenUnits(model, top)];
  const faults = [
    ...units.flatMap((unit) => unit.faults),
    ...lists.flatMap((list) => list.faults).map((fault) => ({ ...fault, isUnsure: !around.buildsXml })),
  ];

  const topology: Topology = {
    qualifiedName: top.name,
    isLeftOut: top.isLeftOut,
    isAbsent: top.unreadAt !== undefined && faults.length === 0,
    site: node?.site ?? top.unreadAt ?? { file: BUILT_IN, offset: 0 },
    lacking: gapsOf(model, top, faults, symbols, connector),
    instances,
    ports: members.flatMap((member) => portArrays(member, short(member), plugs)),
    allocators: connections.flatMap(({ from, to }) =>
      from.port === 'allocate' && from.member?.component && to.member?.component
        ? { client: from.member.component.name, instance: short(to.member), component: to.member.component.name }
        : [],
    ),
    configFiles,
    files: [...units.flatMap(({ path, includes }) => [path, ...includes]), ...lists.map(({ path }) => path)],
    highestGroup,
    dividers: top.dividers,
    fixedInCode: top.fixedInCode ?? [],
  };
  const deployment: Deployment = {
    name: top.name.slice(top.name.lastIndexOf('.') + 1),
    file: top.path,
    widths: {},
    command: items('command'),
    event: items('event'),
    telemetry,
    parameter: items('param'),
    packetSets,
    topology,
  };
  return { deployment, plugs };
}
