import type { Source } from '../definition';
import { BeyondLimits, MAX_NESTING } from '../limits';
import { directoryOf, normalizePath } from '../paths';
import { between, excerpt } from '../text';
import { NoValue } from '../value';
import { parseClauses, skipString } from './clauses';
import { Cursor } from './cursor';
import type { Declaration, Named } from './declaration';
import { elements, parseExpression, parsePath, parseType, type TypeName } from './expression';
import type {
  Channel,
  ComponentMember,
  Endpoint,
  ModelFault,
  ModelNode,
  ModelUnit,
  PacketNode,
  Path,
  Placed,
  Site,
  TopologyMember,
} from './model';
import { Parser } from './parse';
import { parseComponentMember, parseParameters } from './parse-component';
import { scanModel } from './scan-model';
import { RESERVED } from './tokens';

/** How many characters one file may include, and how many a whole model may. */
const MAX_INCLUDED = 4_000_000;
const MAX_INCLUDED_IN_ALL = 32_000_000;
/** A shorter file counts as this long, so that a great many empty includes reach the limits too. */
const LEAST_INCLUDE = 200;

const PATTERNS = [['command'], ['event'], ['health'], ['param'], ['telemetry'], ['text', 'event'], ['time']];
const DECLARATIONS = ['dictionary', 'constant', 'type', 'enum', 'struct', 'array'];
const MACHINE_MEMBERS = ['action', 'choice', 'guard', 'initial', 'signal', 'state'];

/** The files that can be included. `left` is how many more characters the model may include. */
export class Includes {
  left = MAX_INCLUDED_IN_ALL;
  private readonly scans = new Map<string, ReturnType<typeof scanModel>>();

  constructor(readonly texts: ReadonlyMap<string, string>) {}

  scan(source: Source): ReturnType<typeof scanModel> {
    const scanned = this.scans.get(source.path) ?? scanModel(source);
    this.scans.set(source.path, scanned);
    return scanned;
  }
}

/** Why a declaration's value or type cannot be read, if it cannot. */
function unreadPart(declaration: Declaration): NoValue | undefined {
  const parts = [
    'value' in declaration && declaration.value,
    'chosen' in declaration && declaration.chosen,
    declaration.is === 'alias' && declaration.type,
  ];
  return parts.map((part) => part && part.parsed).find((parsed) => parsed instanceof NoValue);
}

class ModelParser extends Parser {
  readonly nodes: ModelNode[] = [];
  readonly included = new Set<string>();
  readonly lookedAt = new Set<string>();
  private readonly open: string[] = [];
  private left = MAX_INCLUDED;

  constructor(
    source: Source,
    private readonly includes: Includes,
  ) {
    const { tokens, faults } = scanModel(source);
    super(source, new Cursor(tokens), [...faults]);
  }

  /** Reads the current file to its end, and reports the mistakes that the grammar lets pass. */
  readFile(read: () => void): void {
    const { cursor, declarations, source } = this;
    const start = declarations.length;
    read();
    for (const each of declarations.slice(start) as Placed<Declaration>[]) {
      const flaw = each.site.file === source.path ? unreadPart(each) : undefined;
      if (flaw) this.report(`FPP cannot read ${each.name}: ${flaw.message}.`, each.nameSpan);
    }
    const { token, keywords } = cursor;
    if (token) this.report('This } closes nothing.', between(token.offset, token.end));
    // Only the words that every version of FPP reserves are certain to be rejected.
    const word = keywords.find(({ text }) => RESERVED.get(text) === 1 && text !== 'private');
    if (word)
      this.report(
        `${word.text} is a reserved word. As a name it is written $${word.text}.`,
        between(word.offset, word.end),
      );
  }

  /** Gives every declaration its site, since it may lie in an included file. */
  protected override named(scope: Path): Placed<Omit<Named, 'span'>> {
    return { site: this.site, ...super.named(scope) };
  }

  private get site(): Site {
    return { file: this.source.path, offset: this.cursor.token?.offset ?? 0 };
  }

  /** If an include comes next, reads its file in its place. */
  private include(read: () => void): boolean {
    const { cursor, source, includes, open } = this;
    const written = cursor.following;
    if (written?.kind !== 'string' || !cursor.accept('include')) return false;
    cursor.at++;
    // FPP looks beside this file, and then beside each file that led to it.
    const sought = [source.path, ...open.toReversed()].flatMap(
      (each) => normalizePath(directoryOf(each) + written.text.slice(1, -1)) ?? [],
    );
    for (const each of sought) this.lookedAt.add(each);
    const path = sought.find((each) => includes.texts.has(each));
    if (path === undefined) {
      const message = `The included ${excerpt(written.text)} is not there.`;
      const span = between(written.offset, written.end);
      const fault: ModelFault = { code: 'absent-include', message, file: source.path, span, repairs: [], sought };
      this.faults.push(fault);
      return true;
    }
    const text = includes.texts.get(path) ?? '';
    this.included.add(path);
    if (path === source.path || open.includes(path)) throw new BeyondLimits(`${path} includes itself`);
    const cost = Math.max(text.length, LEAST_INCLUDE);
    if (open.length >= MAX_NESTING || cost > Math.min(this.left, includes.left))
      throw new BeyondLimits('The includes run away, beyond 200 deep or 4 MB');
    this.left -= cost;
    includes.left -= cost;
    open.push(source.path);
    this.source = { path, text };
    const { tokens, faults } = includes.scan(this.source);
    this.cursor = new Cursor(tokens);
    this.faults.push(...faults.slice(0, 1));
    try {
      this.readFile(read);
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
    if (cursor.accept('port')) {
      nodes.push({ is: 'port', ...head(), types: parseParameters(cursor) });
      if (cursor.accept('->')) parseType(cursor);
    } else if (['active', 'passive', 'queued'].some((kind) => cursor.acceptAll(kind, 'component')))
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
        ...parseClauses(cursor, 'instance'),
      });
      if (cursor.sees('{')) this.braces(';', () => this.phase());
    } else if (cursor.sees('topology') || cursor.sees('deployment')) {
      const [isDeployment, members] = [cursor.accept('deployment'), [] as TopologyMember[]];
      cursor.expect('topology');
      nodes.push({ is: 'topology', ...head(), isDeployment, members });
      for (let more = cursor.accept('implements'); more; more = cursor.accept(',')) parsePath(cursor);
      this.braces(';', () => this.topologyMember(members));
    } else if (cursor.accept('locate') || cursor.accept('system')) cursor.skipToEnd();
    else throw cursor.unexpected();
  }

  private phase(): void {
    this.cursor.expect('phase');
    parseExpression(this.cursor);
    skipString(this.cursor);
  }

  private component(is: 'component' | 'interface', head: Pick<ModelNode, 'name' | 'scope' | 'site'>): void {
    const members: Placed<ComponentMember>[] = [];
    this.nodes.push({ is, ...head, members });
    this.braces(';', () => {
      const { cursor, site } = this;
      const member = parseComponentMember(cursor);
      if (member) members.push({ ...member, site });
      else if ([...DECLARATIONS, 'state'].some((word) => cursor.sees(word)))
        this.definition([...head.scope, head.name]);
      else throw cursor.unexpected();
    });
  }

  private machine(head: Pick<ModelNode, 'name' | 'scope' | 'site'>): void {
    const signals = this.cursor.sees('{') ? ([] as TypeName[]) : undefined;
    this.nodes.push({ is: 'machine', ...head, signals });
    if (!signals) return;
    this.braces(';', () => {
      const { cursor } = this;
      if (DECLARATIONS.some((word) => cursor.sees(word))) return this.definition([...head.scope, head.name]);
      if (!MACHINE_MEMBERS.some((word) => cursor.sees(word))) throw cursor.unexpected();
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

  private channels(): Channel[] {
    const channels: Channel[] = [];
    this.braces(',', () => channels.push({ site: this.site, path: parsePath(this.cursor) }));
    return channels;
  }

  private packetSet(): { packets: PacketNode[]; omitted: Channel[] } {
    const packets: PacketNode[] = [];
    this.cursor.name();
    this.braces(',', () => {
      const { cursor, site } = this;
      cursor.expect('packet');
      const { text: name } = cursor.name();
      const id = cursor.accept('id') ? parseExpression(cursor) : undefined;
      cursor.expect('group');
      packets.push({ name, id, group: parseExpression(cursor), site, channels: this.channels() });
    });
    return { packets, omitted: this.cursor.accept('omit') ? this.channels() : [] };
  }
}

/** All that an FPP file defines, as far as it sizes a deployment. */
export function parseModel(source: Source, includes: Includes): ModelUnit {
  const parser = new ModelParser(source, includes);
  parser.readFile(() => parser.block([]));
  const { nodes, included, lookedAt, faults } = parser;
  const declarations = parser.declarations as Placed<Declaration>[];
  return { path: source.path, declarations, nodes, includes: [...included], lookedAt: [...lookedAt], faults };
}
