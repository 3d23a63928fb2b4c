import { BUILT_IN, qualifiedName } from '../../syntax/definition';
import type { Endpoint, ModelNode, NodeOf, Path, Site } from '../../syntax/fpp/model';
import { MAX_NESTING } from '../../syntax/limits';
import { componentOf, type Component, type Member } from './component';
import { expandPattern } from './patterns';
import type { Symbols, Use } from './symbols';
import { TypeShapes } from './type-shapes';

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
  /** Whether every instance and topology that it names was found, and none is a stand-in. */
  readonly hasAllMembers: boolean;
  /** Its own, and those of its patterns. */
  readonly local: readonly Connection[];
}

const endAt = (member: Member, port: string, number?: number): End => ({
  member,
  port,
  number,
  name: `${member.name}.${port}`,
});

type Gathered = Omit<Graph, 'local'>;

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
  readonly shapes: TypeShapes;
  private depth = 0;

  constructor(private readonly symbols: Symbols) {
    this.shapes = new TypeShapes(symbols);
  }

  member(path: Path, scope: Path): Member | undefined {
    const node = this.symbols.find('instance', path, scope);
    if (!node || this.members.has(node)) return node && this.members.get(node);
    const type = this.symbols.need('component', node.component, node);
    const component = type && (this.components.get(type) ?? componentOf(type, this.symbols, this.shapes));
    if (type && component) this.components.set(type, component);
    const member = { name: qualifiedName(node), node, component };
    this.members.set(node, member);
    return member;
  }

  /** Finds an instance that a connection or a pattern names, which must be one of the topology's. */
  private listedMember(path: Path, from: Use, { members, hasAllMembers }: Gathered): Member | undefined {
    const member = this.member(path, from.scope);
    if (member && members.has(member)) return member;
    // With all the members known, no file that we lack could make the name right.
    if (hasAllMembers) {
      const hint = member ? '' : this.symbols.hintFor({ spaces: ['instance'], path, from });
      this.symbols.reject(`The instance ${path.join('.')} is not in this topology.${hint}`, from.site);
    } else if (!member) this.symbols.lack(['instance'], path, from);
    return member;
  }

  /** A topology's port stands for an instance's, perhaps through further topologies. */
  private end({ path, number }: Endpoint, from: Use, gathered: Gathered, isOutput: boolean): End {
    const { symbols } = this;
    let [owner, port, use] = [path.slice(0, -1), path.at(-1) ?? '', from];
    const unknown: End = { member: undefined, port, name: path.join('.'), number: undefined };
    if (owner.length === 0) {
      symbols.reject(`${port} is no port. A connection names each end as instance.port.`, from.site);
      return unknown;
    }
    for (let hops = 0; hops < MAX_NESTING; hops++) {
      const topology = this.member(owner, use.scope) ? undefined : symbols.find('topology', owner, use.scope);
      if (!topology) break;
      const wanted = port;
      const inner = topology.members.find((each) => each.is === 'port' && each.name === wanted);
      if (inner?.is !== 'port') {
        if (topology.site.file === BUILT_IN) symbols.need('topology', owner, use);
        else symbols.reject(`The topology ${topology.name} has no port ${port}.`, use.site);
        return unknown;
      }
      [owner, port, use] = [inner.of.slice(0, -1), inner.of.at(-1) ?? '', { scope: topology.scope, site: inner.site }];
    }
    const member = this.listedMember(owner, use, gathered);
    if (!member) return unknown;
    const { component } = member;
    const found = component?.ports.find(({ name }) => name === port);
    if (found && found.isOutput !== isOutput)
      symbols.reject(`${path.join('.')} is not an ${isOutput ? 'output' : 'input'} port.`, from.site);
    else if (!found && component?.hasAllPorts) symbols.reject(`${component.name} has no port ${port}.`, use.site);
    return endAt(member, port, symbols.number(number, from));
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

  private gathered({ members: written, scope, site }: NodeOf<'topology'>): Gathered {
    const [members, imports] = [new Map<Member, boolean>(), new Set<Graph>()];
    const include = (member: Member, isPrivate: boolean) =>
      members.set(member, isPrivate && (members.get(member) ?? true));
    let hasAllMembers = site.file !== BUILT_IN;
    for (const each of written) {
      if (each.is !== 'instance' && each.is !== 'import') continue;
      const from = { scope, site: each.site };
      const member = each.is === 'instance' ? this.member(each.of, scope) : undefined;
      const isTopology = !member && (each.is === 'import' || this.symbols.find('topology', each.of, scope));
      const topology = isTopology ? this.symbols.need('topology', each.of, from) : undefined;
      const graph = topology && this.graph(topology);
      if (member) include(member, each.isPrivate);
      else if (!isTopology) this.symbols.lack(['instance', 'topology'], each.of, from);
      if (!member && !graph?.hasAllMembers) hasAllMembers = false;
      for (const inner of graph ? [graph, ...graph.imports] : []) imports.add(inner);
      for (const [inner, isPrivate] of graph?.members ?? []) if (!isPrivate) include(inner, false);
    }
    return { members, imports, hasAllMembers };
  }

  private connected({ members: written, scope }: NodeOf<'topology'>, gathered: Gathered): Graph {
    const local = written.flatMap((each): Connection | [] => {
      if (each.is !== 'connection') return [];
      const use = { scope, site: each.site };
      return { ...each, from: this.end(each.from, use, gathered, true), to: this.end(each.to, use, gathered, false) };
    });
    const keyOf = ({ from, to }: Connection): string => `${from.name} ${to.name}`;
    const present = new Set(connectionsOf({ ...gathered, local }).map(keyOf));
    for (const pattern of written) {
      if (pattern.is !== 'pattern') continue;
      const { site } = pattern;
      const memberAt = (path: Path) => this.listedMember(path, { scope, site }, gathered);
      const [source, named] = [memberAt(pattern.source), pattern.targets.flatMap((path) => memberAt(path) ?? [])];
      if (!source) continue;
      const targets = new Set(pattern.targets.length > 0 ? named : gathered.members.keys());
      const { links, mistakes } = expandPattern(pattern, source, [...targets]);
      for (const message of mistakes) this.symbols.reject(message, site);
      for (const [from, to] of links) {
        const connection = { from: endAt(...from), to: endAt(...to), isUnmatched: false, site };
        if (!present.has(keyOf(connection))) local.push(connection);
      }
    }
    return { ...gathered, local };
  }
}
