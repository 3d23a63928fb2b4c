import type { Source } from '../definition';
import { BeyondLimits, MAX_NESTING } from '../limits';
import { directoryOf, normalizePath } from '../paths';
import { between, excerpt } from '../text';
import { NoValue, invalid } from '../value';
import { Cursor } from './cursor';
import { elements, parseExpression, parsePath, parseType, type TypeName } from './expression';
import type { ComponentMember, Endpoint, ModelNode, ModelUnit, PacketNode, Path, Site, TopologyMember } from './model';
import { Parser } from './parse';
import { parseClauses, parseComponentMember, parseParameters } from './parse-component';
import { tokenize, type Token } from './tokens';

/** Of included text: for one file, and for a whole model. A short file counts as this long. */
const MAX_INCLUDED = 4_000_000;
const MAX_INCLUDED_IN_ALL = 32_000_000;
const LEAST_INCLUDE = 200;

const PATTERNS = [['command'], ['event'], ['health'], ['param'], ['telemetry'], ['text', 'event'], ['time']];
const INSTANCE_CLAUSES = [
  ['base', 'id'],
  ['queue', 'size'],
  ['stack', 'size'],
];

/** The files that may be included, and how much of them still may be. */
export class Includes {
  left = MAX_INCLUDED_IN_ALL;
  private readonly tokens = new Map<string, readonly Token[]>();

  constructor(readonly texts: ReadonlyMap<string, string>) {}

  cursorAt(source: Source): Cursor {
    const tokens = this.tokens.get(source.path) ?? tokenize(source).tokens;
    this.tokens.set(source.path, tokens);
    return new Cursor(tokens);
  }
}

class ModelParser extends Parser {
  readonly nodes: ModelNode[] = [];
  readonly included = new Set<string>();
  private readonly open: string[] = [];
  private left = MAX_INCLUDED;

  constructor(
    source: Source,
    private readonly includes: Includes,
  ) {
    super(source, new Cursor(tokenize(source).tokens), []);
  }

  private get site(): Site {
    return { file: this.source.path, offset: this.cursor.token?.offset ?? 0 };
  }

  /** If an include comes next, reads its file in its place. */
  private include(read: () => void): boolean {
    const { cursor, source, includes, open } = this;
    const written = cursor.following;
    if (written?.kind !== 'string' || !cursor.accept('include')) return false;
    const path = normalizePath(directoryOf(source.path) + written.text.slice(1, -1)) ?? '';
    const text = includes.texts.get(path);
    if (text === undefined) throw invalid(`the included ${excerpt(written.text)} is not there`);
    this.included.add(path);
    if (path === source.path || open.includes(path)) throw new BeyondLimits(`${path} includes itself`);
    const cost = Math.max(text.length, LEAST_INCLUDE);
    if (open.length >= MAX_NESTING || cost > Math.min(this.left, includes.left))
      throw new BeyondLimits('The includes run away, beyond 200 deep or 4 MB');
    this.left -= cost;
    includes.left -= cost;
    cursor.at++;
    open.push(source.path);
    this.source = { path, text };
    this.cursor = includes.cursorAt(this.source);
    try {
      read();
    } finally {
      [this.source, this.cursor] = [source, cursor];
      open.pop();
    }
    return true;
  }

  /** Members up to a closing brace or the end of a file. One that cannot be read is reported and passed over. */
  private sequence(separator: string, member: () => void): void {
    const { cursor } = this;
    for (cursor.skipSeparators(separator); cursor.token && !cursor.sees('}'); cursor.skipSeparators(separator)) {
      const start = cursor.at;
      try {
        if (!this.include(() => this.sequence(separator, member))) member();
        if (!cursor.atEnd || cursor.at === start) throw cursor.unexpected();
      } catch (error) {
        if (!(error instanceof NoValue)) throw error;
        this.report(
          error instanceof BeyondLimits ? error : `FPP cannot read this: ${error.message}.`,
          between(cursor.tokens[start]?.offset ?? 0, cursor.tokens[start]?.end ?? 0),
        );
        cursor.at = start;
        cursor.skipToEnd();
        cursor.at = Math.max(cursor.at, start + 1);
      }
    }
  }

  private braces(separator: string, member: () => void): void {
    const { cursor } = this;
    cursor.expect('{');
    cursor.nested(() => this.sequence(separator, member));
    cursor.expect('}');
  }

  protected override other(scope: Path): void {
    const { cursor, nodes, site } = this;
    const head = () => ({ name: cursor.name().text, scope, site });
    if (this.include(() => this.block(scope))) return;
    if (cursor.accept('port')) nodes.push({ is: 'port', ...head(), types: parseParameters(cursor) });
    else if (['active', 'passive', 'queued'].some((kind) => cursor.acceptAll(kind, 'component')))
      this.component('component', head());
    else if (cursor.accept('interface')) this.component('interface', head());
    else if (cursor.acceptAll('state', 'machine')) this.machine(head());
    else if (cursor.accept('instance')) {
      const named = head();
      cursor.expect(':');
      nodes.push({
        is: 'instance',
        ...named,
        component: parsePath(cursor),
        numbers: parseClauses(cursor, INSTANCE_CLAUSES),
      });
    } else if (cursor.sees('topology') || cursor.sees('deployment')) {
      const [isDeployment, members] = [cursor.accept('deployment'), [] as TopologyMember[]];
      cursor.expect('topology');
      nodes.push({ is: 'topology', ...head(), isDeployment, members });
      while (!cursor.sees('{') && cursor.token) cursor.at++;
      this.braces(';', () => this.topologyMember(members));
    } else if (!cursor.accept('locate') && !cursor.accept('system')) throw cursor.unexpected();
    cursor.skipToEnd();
  }

  private component(is: 'component' | 'interface', head: Pick<ModelNode, 'name' | 'scope' | 'site'>): void {
    const members: ComponentMember[] = [];
    this.nodes.push({ is, ...head, members });
    this.braces(';', () => {
      const member = parseComponentMember(this.cursor);
      if (member) members.push(member);
      else this.definition([...head.scope, head.name]);
    });
  }

  private machine(head: Pick<ModelNode, 'name' | 'scope' | 'site'>): void {
    const signals = this.cursor.sees('{') ? ([] as TypeName[]) : undefined;
    this.nodes.push({ is: 'machine', ...head, signals });
    if (!signals) return;
    this.braces(';', () => {
      const { cursor } = this;
      if (['dictionary', 'constant', 'type', 'enum', 'struct', 'array'].some((word) => cursor.sees(word)))
        return this.definition([...head.scope, head.name]);
      if (cursor.accept('signal') && cursor.name().text && cursor.accept(':')) signals.push(parseType(cursor));
      cursor.skipToEnd();
    });
  }

  private endpoint(): Endpoint {
    return { path: parsePath(this.cursor), number: this.count() };
  }

  private topologyMember(members: TopologyMember[]): void {
    const { cursor, site } = this;
    const isPrivate = cursor.accept('private');
    const is = (['instance', 'import'] as const).find((word) => cursor.accept(word));
    const pattern = is ? undefined : PATTERNS.find((words) => cursor.acceptAll(...words, 'connections', 'instance'));
    if (is) members.push({ is, of: parsePath(cursor), isPrivate, site });
    else if (pattern) {
      const source = parsePath(cursor);
      const targets = cursor.accept('{') ? elements(cursor, '}', () => parsePath(cursor)) : [];
      members.push({ is: 'pattern', kind: pattern.join(' '), source, targets, site });
    } else if (cursor.accept('port')) {
      const { text: name } = cursor.name();
      cursor.expect('=');
      members.push({ is: 'port', name, of: parsePath(cursor), site });
    } else if (cursor.acceptAll('telemetry', 'packets')) members.push({ is: 'packets', site, ...this.packetSet() });
    else {
      cursor.expect('connections');
      cursor.name();
      this.braces(',', () => members.push(this.connection()));
    }
  }

  private connection(): TopologyMember {
    const { cursor, site } = this;
    const isUnmatched = cursor.following?.text !== '.' && cursor.accept('unmatched');
    const from = this.endpoint();
    cursor.expect('->');
    return { is: 'connection', from, to: this.endpoint(), isUnmatched, site };
  }

  private channels(): Path[] {
    const channels: Path[] = [];
    this.braces(',', () => channels.push(parsePath(this.cursor)));
    return channels;
  }

  private packetSet(): { packets: PacketNode[]; omitted: Path[] } {
    const packets: PacketNode[] = [];
    this.cursor.name();
    this.braces(',', () => {
      const { cursor, site } = this;
      cursor.expect('packet');
      const { text: name } = cursor.name();
      const [id, group] = ['id', 'group'].map((word) => (cursor.accept(word) ? parseExpression(cursor) : undefined));
      packets.push({ name, id, group, site, channels: this.channels() });
    });
    return { packets, omitted: this.cursor.accept('omit') ? this.channels() : [] };
  }
}

/** All that an FPP file defines, as far as it sizes a deployment. */
export function parseModel(source: Source, includes: Includes): ModelUnit {
  const parser = new ModelParser(source, includes);
  parser.block([]);
  const { declarations, nodes, included, faults } = parser;
  return { path: source.path, declarations, nodes, includes: [...included], faults };
}
