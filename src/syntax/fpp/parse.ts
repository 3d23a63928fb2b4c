import { maskConflicts } from '../conflicts';
import type { Fault, Source } from '../definition';
import { BeyondLimits } from '../limits';
import { remember } from '../remember';
import { meantBy } from '../slips';
import { between, excerpt, insertLines, replacement, type Span } from '../text';
import { NoValue } from '../value';
import { strayAnnotations } from './annotations';
import { Cursor } from './cursor';
import type { Declaration, Enumerator, Member, Named, Written } from './declaration';
import { parseExpression, parseType, type Expression } from './expression';
import { tokenize, type Token } from './tokens';

/** An `include`, by the path that it gives, or a `module`. */
export type Mention = Pick<Named, 'name' | 'scope' | 'span'>;

export interface Fpp {
  readonly declarations: readonly Declaration[];
  readonly faults: readonly Fault[];
  /** The definitions that are passed over, such as component instances. */
  readonly others: readonly Span[];
  /** Which of `dictionary`, `sizeof` and `alias` the file uses. Each came with a later FPP. */
  readonly features: ReadonlyMap<string, Span>;
  readonly modules: readonly Mention[];
  readonly includes: readonly Mention[];
  /** The words that are used as names, though some version of FPP reserves them. */
  readonly keywords: readonly Token[];
  /** The words of the definitions that could not be read. */
  readonly unread: ReadonlySet<string>;
}

const OTHER_DEFINITIONS = new Set(
  'active passive queued instance port topology locate state interface deployment system'.split(' '),
);

export class Parser {
  readonly declarations: Declaration[] = [];
  readonly others: Span[] = [];
  readonly features = new Map<string, Span>();
  readonly modules: Mention[] = [];
  readonly includeLines: Mention[] = [];
  readonly unread = new Set<string>();
  /** Of every definition, whatever its kind. */
  readonly spans: Span[] = [];

  constructor(
    protected source: Source,
    protected cursor: Cursor,
    readonly faults: Fault[],
  ) {}

  block(scope: readonly string[], isBraced = scope.length > 0): void {
    const { cursor } = this;
    const hasMore = (): boolean => cursor.token !== undefined && !(cursor.sees('}') && isBraced);
    for (cursor.skipSeparators(';'); hasMore(); cursor.skipSeparators(';')) {
      const start = cursor.at;
      try {
        this.definition(scope);
        if (!cursor.atEnd || cursor.sees(',')) throw cursor.unexpected();
        this.spans.push(cursor.spanFrom(start));
      } catch (error) {
        if (!(error instanceof NoValue)) throw error;
        const token = cursor.token ?? cursor.tokens[start];
        this.report(
          error instanceof BeyondLimits ? error : `FPP cannot read this definition: ${error.message}.`,
          between(token?.offset ?? 0, token?.end ?? 0),
        );
        cursor.at = Math.max(cursor.at, start + 1);
        cursor.skipToEnd();
        for (const { text } of cursor.tokens.slice(start, cursor.at)) this.unread.add(text);
      }
    }
  }

  protected report(problem: string | BeyondLimits, span: Span, repairs: Fault['repairs'] = []): void {
    const [code, message] =
      typeof problem === 'string'
        ? (['syntax', problem] as const)
        : (['beyond-limits', `${problem.message}.`] as const);
    this.faults.push({ code, message, file: this.source.path, span, repairs });
  }

  protected named(scope: readonly string[]): Omit<Named, 'span'> {
    const { text, offset, end } = this.cursor.name();
    return { name: text, scope, nameSpan: between(offset, end) };
  }

  /** A value that cannot be read is still listed, with the reason, so that it can be replaced. */
  private written<T>(parse: (cursor: Cursor) => T, follower = ''): Written<T> {
    const { cursor } = this;
    const start = cursor.at;
    let parsed: T | NoValue;
    try {
      // After `=` a line break ends nothing, so with the value missing the next definition follows at once.
      parsed = ['constant', 'type', 'module', 'enum', 'struct', 'dictionary'].some((word) => cursor.sees(word))
        ? cursor.unexpected()
        : parse(cursor);
      if (parsed instanceof NoValue) return { parsed, span: cursor.spanFrom(start), text: '' };
      if (!cursor.atEnd && !cursor.sees(follower)) throw cursor.unexpected();
    } catch (error) {
      if (!(error instanceof NoValue) || error instanceof BeyondLimits) throw error;
      parsed = error;
      const failedAt = cursor.at;
      cursor.at = start;
      if (!cursor.skipToEnd()) cursor.at = failedAt;
    }
    const text = cursor.textFrom(start);
    if (/\bsizeof ?\(/.test(text)) this.features.set('sizeof', cursor.spanFrom(start));
    return { parsed, span: cursor.spanFrom(start), text };
  }

  /** Reads the elements between braces. Returns where the closing one is. */
  private body(element: () => void): number {
    const { cursor } = this;
    cursor.expect('{');
    for (cursor.skipSeparators(','); cursor.token && !cursor.sees('}'); cursor.skipSeparators(',')) {
      element();
      if (!cursor.atEnd) throw cursor.unexpected();
    }
    const close = cursor.token?.offset ?? 0;
    cursor.expect('}');
    return close;
  }

  protected definition(scope: readonly string[]): void {
    const { cursor, declarations } = this;
    const start = cursor.at;
    if (cursor.accept('dictionary')) this.features.set('dictionary', cursor.spanFrom(start));
    if (cursor.at === start && cursor.accept('module')) this.module(scope);
    else if (cursor.accept('constant')) {
      const named = this.named(scope);
      cursor.expect('=');
      const value = this.written(parseExpression);
      declarations.push({ is: 'constant', ...named, value, span: cursor.spanFrom(start) });
      if (value.text === '' && !cursor.atEnd) cursor.nested(() => this.definition(scope));
    } else if (cursor.accept('type')) {
      const named = this.named(scope);
      const type = cursor.accept('=') ? this.written(parseType) : undefined;
      if (type) this.features.set('alias', cursor.spanFrom(start));
      declarations.push({ is: 'alias', ...named, type, span: cursor.spanFrom(start) });
    } else if (cursor.accept('array')) {
      const named = this.named(scope);
      cursor.expect('=');
      const count = this.count();
      if (!count) throw cursor.unexpected();
      const type = parseType(cursor);
      const value = cursor.accept('default') ? this.written(parseExpression, 'format') : undefined;
      declarations.push({
        is: 'array',
        ...named,
        count,
        type,
        value,
        format: this.format(),
        span: cursor.spanFrom(start),
      });
    } else if (cursor.accept('enum')) this.enum(scope, start);
    else if (cursor.accept('struct')) this.struct(scope, start);
    else this.other(scope, start);
  }

  /** A definition that is no constant, type or module. */
  protected other(scope: readonly string[], start: number): void {
    const { cursor } = this;
    if (cursor.accept('include')) {
      this.includeLines.push({ name: this.string(), scope, span: cursor.spanFrom(start) });
      return;
    }
    if (cursor.token?.kind !== 'word' || !OTHER_DEFINITIONS.has(cursor.token.text)) throw cursor.unexpected();
    if (!cursor.skipToEnd())
      this.report('A bracket in this definition is never closed.', { ...cursor.spanFrom(start), length: 1 });
    this.others.push(cursor.spanFrom(start));
  }

  private string(): string {
    const { token } = this.cursor;
    if (token?.kind !== 'string') throw this.cursor.unexpected();
    this.cursor.at++;
    return token.text.replace(/^"+|"+$/g, '');
  }

  private format(): string | undefined {
    return this.cursor.accept('format') ? this.string() : undefined;
  }

  private module(scope: readonly string[]): void {
    const { cursor, source } = this;
    const { name, nameSpan } = this.named(scope);
    this.modules.push({ name, scope, span: nameSpan });
    cursor.expect('{');
    cursor.nested(() => this.block([...scope, name]));
    if (cursor.accept('}')) return;
    this.report(`The module ${excerpt(name)} is never closed.`, nameSpan, [
      { title: 'Close it at the end', edits: [insertLines(source.text, source.text.length, ['}'])] },
    ]);
  }

  protected count(): Expression | undefined {
    if (!this.cursor.accept('[')) return undefined;
    const count = parseExpression(this.cursor);
    this.cursor.expect(']');
    return count;
  }

  private enum(scope: readonly string[], start: number): void {
    const { cursor } = this;
    const named = this.named(scope);
    const type = cursor.accept(':') ? parseType(cursor) : undefined;
    const members: Enumerator[] = [];
    const inner = [...scope, named.name];
    const close = this.body(() => {
      const from = cursor.at;
      const member = this.named(inner);
      const value = cursor.accept('=') ? this.written(parseExpression) : undefined;
      const span = cursor.spanFrom(from);
      const end = cursor.sees(',') ? cursor.token?.end : undefined;
      members.push({
        is: 'enumerator',
        ...member,
        value,
        index: members.length,
        span: end ? between(span.offset, end) : span,
      });
    });
    const odd = members.find(({ value }) => !value !== !members[0]?.value);
    if (odd) this.report('Either every entry of an enum has a number, or none has.', odd.nameSpan);
    const chosen = cursor.accept('default') ? this.written(parseExpression) : undefined;
    this.declarations.push({ is: 'enum', ...named, type, members, chosen, close, span: cursor.spanFrom(start) });
    for (const member of members) this.declarations.push(member);
  }

  private struct(scope: readonly string[], start: number): void {
    const { cursor } = this;
    const named = this.named(scope);
    const fields: Omit<Member, 'value'>[] = [];
    const close = this.body(() => {
      const from = cursor.at;
      const member = this.named([...scope, named.name]);
      cursor.expect(':');
      const [count, type, format] = [this.count(), parseType(cursor), this.format()];
      fields.push({ is: 'member', ...member, count, type, format, span: cursor.spanFrom(from) });
    });
    const defaults = new Map<string, Written<Expression>>();
    const readDefault = (): void => {
      const { name, nameSpan } = this.named(scope);
      cursor.expect('=');
      const names = fields.map((field) => field.name);
      const meant = meantBy(name, names);
      const repairs =
        meant === undefined ? [] : [{ title: `Change it to ${meant}`, edits: [replacement(nameSpan, meant)] }];
      if (defaults.has(name)) this.report(`The default gives ${name} twice.`, nameSpan);
      else if (!names.includes(name))
        this.report(`${named.name} has no member ${name}.${meant ? ` Did you mean ${meant}?` : ''}`, nameSpan, repairs);
      defaults.set(name, this.written(parseExpression));
    };
    const hasDefault = cursor.accept('default');
    const defaultsClose = hasDefault && cursor.sees('{') ? this.body(readDefault) : undefined;
    const chosen = hasDefault && defaultsClose === undefined ? this.written(parseExpression) : undefined;
    const members = fields.map((field) => ({ ...field, value: defaults.get(field.name) }));
    this.declarations.push({
      is: 'struct',
      ...named,
      members,
      chosen,
      close,
      defaultsClose,
      span: cursor.spanFrom(start),
    });
    for (const member of members) this.declarations.push(member);
  }
}

const parseText = remember(100, (path: string, text: string, scope: string): Fpp => {
  const masked = maskConflicts({ path, text });
  const source = { path, text: masked.text };
  const scanned = tokenize(source);
  const cursor = new Cursor(scanned.tokens);
  const parser = new Parser(source, cursor, [...masked.faults, ...scanned.faults]);
  parser.block(scope === '' ? [] : scope.split('.'), false);
  const { declarations, others, features, modules, includeLines, unread, spans } = parser;
  // After one mistake it is not known where the elements are.
  const isWhole =
    parser.faults.length === 0 && !declarations.some((each) => 'value' in each && each.value?.text === '');
  const faults = isWhole
    ? strayAnnotations(source, scanned, [...spans, ...declarations.map(({ span }) => span)], others)
    : parser.faults;
  return { declarations, faults, others, features, modules, includes: includeLines, keywords: cursor.keywords, unread };
});

/** The constants and types of an FPP file, or of text that is included in a module. Whatever else it holds is passed over. */
export const parseFpp = ({ path, text }: Source, scope: readonly string[] = []): Fpp =>
  parseText(path, text, scope.join('.'));
