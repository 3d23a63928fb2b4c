import { qualifiedName } from '../../syntax/definition';
import type { Endpoint, ModelNode, NodeOf, Path, Site } from '../../syntax/fpp/model';
import { MAX_NESTING } from '../../syntax/limits';
import { componentOf, type Component, type Port } from './component';
import { Symbols } from './symbols';
import { TypeShapes } from './type-shapes';

export interface Member {
  readonly name: string;
  readonly node: NodeOf<'instance'>;
  readonly component: Component | undefined;
}

export interface End {
  /** Absent where the instance is not known. */
  readonly member: Member | undefined;
  /** The instance's qualified name and the port's, which FPP sorts by. */
  readonly name: string;
  readonly port: string;
  readonly number: number | undefined;
}

export interface Connection {
  readonly from: End;
  readonly to: End;
  readonly isUnmatched: boolean;
  readonly site: Site;
}

export interface Graph {
  /** Each with whether it is private. */
  readonly members: ReadonlyMap<Member, boolean>;
  readonly imports: ReadonlySet<Graph>;
  /** Its own, and those of its patterns. */
  readonly local: readonly Connection[];
}

/** The connections of each pattern: the sort of port at a target, and the type of the source's port that it is joined to. */
const PATTERNS: Readonly<Record<string, readonly (readonly [target: string, source: string, isToSource: boolean])[]>> =
  {
    command: [
      ['command reg', 'Fw.CmdReg', true],
      ['command recv', 'Fw.Cmd', false],
      ['command resp', 'Fw.CmdResponse', true],
    ],
    event: [['event', 'Fw.Log', true]],
    health: [
      ['Svc.Ping', 'Svc.Ping', false],
      ['Svc.Ping', 'Svc.Ping', true],
    ],
    param: [
      ['param get', 'Fw.PrmGet', true],
      ['param set', 'Fw.PrmSet', true],
    ],
    telemetry: [['telemetry', 'Fw.Tlm', true]],
    'text event': [['text event', 'Fw.LogText', true]],
    time: [['time get', 'Fw.Time', true]],
  };

const endAt = (member: Member, port: string, number?: number): End => ({
  member,
  port,
  number,
  name: `${member.name}.${port}`,
});

/** A pattern takes a port only if there is no other like it. */
function onlyPort({ component }: Member, sort: string, isOutput: boolean): Port | undefined {
  const [port, other] = component?.ports.filter((each) => each.sort === sort && each.isOutput === isOutput) ?? [];
  return other ? undefined : port;
}

function expanded(kind: string, source: Member, target: Member, site: Site): Connection[] {
  const links = (PATTERNS[kind] ?? []).map(([sort, type, isToSource]) => ({
    isToSource,
    own: onlyPort(target, sort, isToSource),
    central: onlyPort(source, type, !isToSource),
  }));
  if (links.some(({ own }) => !own) || (kind === 'health' && source === target)) return [];
  return links.flatMap(({ isToSource, own, central }) => {
    if (!own || !central) return [];
    const ends = [endAt(target, own.name), endAt(source, central.name)] as const;
    return { from: ends[isToSource ? 0 : 1], to: ends[isToSource ? 1 : 0], isUnmatched: false, site };
  });
}

/** A topology's connections with those that it imports. One with a private instance at an end stays behind. */
export function connectionsOf({ members, imports, local }: Graph): Connection[] {
  const isHere = ({ member }: End): boolean => !member || members.has(member);
  return [
    ...[...imports].flatMap((graph) => graph.local.filter(({ from, to }) => isHere(from) && isHere(to))),
    ...local,
  ];
}

/** Works out the instances and connections of topologies, as FPP does before it numbers the ports. */
export class Connector {
  readonly cycles = new Set<string>();
  private readonly members = new Map<ModelNode, Member>();
  private readonly components = new Map<ModelNode, Component>();
  private readonly graphs = new Map<ModelNode, Graph | undefined>();
  private readonly shapes: TypeShapes;
  private depth = 0;

  constructor(private readonly symbols: Symbols) {
    this.shapes = new TypeShapes(symbols);
  }

  member(path: Path, scope: Path): Member | undefined {
    const node = this.symbols.find('instance', path, scope);
    if (!node || this.members.has(node)) return node && this.members.get(node);
    const type = this.symbols.need('component', node.component, node.scope);
    const component = type && (this.components.get(type) ?? componentOf(type, this.symbols, this.shapes));
    if (type && component) this.components.set(type, component);
    const member = { name: qualifiedName(node), node, component };
    this.members.set(node, member);
    return member;
  }

  /** A topology's port stands for an instance's, perhaps through further topologies. */
  private end({ path, number }: Endpoint, from: Path): End {
    let [owner, port, scope] = [path.slice(0, -1), path.at(-1) ?? '', from];
    for (let hops = 0; hops < MAX_NESTING; hops++) {
      const member = this.member(owner, scope);
      if (member) return endAt(member, port, this.symbols.number(number, { scope: from }));
      const [topology, wanted] = [this.symbols.find('topology', owner, scope), port];
      const inner = topology?.members.find((each) => each.is === 'port' && each.name === wanted);
      if (!topology || inner?.is !== 'port') break;
      [owner, port, scope] = [inner.of.slice(0, -1), inner.of.at(-1) ?? '', topology.scope];
    }
    return { member: undefined, port, name: path.join('.'), number: undefined };
  }

  graph(node: NodeOf<'topology'>): Graph | undefined {
    if (this.graphs.has(node) || this.depth > MAX_NESTING) {
      const known = this.graphs.get(node);
      if (!known) this.cycles.add(qualifiedName(node));
      return known;
    }
    this.graphs.set(node, undefined);
    this.depth++;
    const graph = this.connected(node, this.gathered(node));
    this.depth--;
    this.graphs.set(node, graph);
    return graph;
  }

  private gathered({ members: written, scope }: NodeOf<'topology'>): Omit<Graph, 'local'> {
    const [members, imports] = [new Map<Member, boolean>(), new Set<Graph>()];
    const include = (member: Member, isPrivate: boolean) =>
      members.set(member, isPrivate && (members.get(member) ?? true));
    for (const each of written) {
      if (each.is !== 'instance' && each.is !== 'import') continue;
      const member = each.is === 'instance' ? this.member(each.of, scope) : undefined;
      const topology = member ? undefined : this.symbols.need('topology', each.of, scope);
      const graph = topology && this.graph(topology);
      if (member) include(member, each.isPrivate);
      for (const inner of graph ? [graph, ...graph.imports] : []) imports.add(inner);
      for (const [inner, isPrivate] of graph?.members ?? []) if (!isPrivate) include(inner, false);
    }
    return { members, imports };
  }

  private connected({ members: written, scope }: NodeOf<'topology'>, gathered: Omit<Graph, 'local'>): Graph {
    const local = written.flatMap((each): Connection | [] =>
      each.is === 'connection' ? { ...each, from: this.end(each.from, scope), to: this.end(each.to, scope) } : [],
    );
    const keyOf = ({ from, to }: Connection): string => `${from.name} ${to.name}`;
    const present = new Set(connectionsOf({ ...gathered, local }).map(keyOf));
    for (const pattern of written) {
      const source = pattern.is === 'pattern' ? this.member(pattern.source, scope) : undefined;
      if (pattern.is !== 'pattern' || !source) continue;
      const targets =
        pattern.targets.length > 0
          ? pattern.targets.flatMap((path) => this.member(path, scope) ?? [])
          : gathered.members.keys();
      for (const target of new Set(targets))
        local.push(...expanded(pattern.kind, source, target, pattern.site).filter((each) => !present.has(keyOf(each))));
    }
    return { ...gathered, local };
  }
}
