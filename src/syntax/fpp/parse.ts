import { unclosedCount } from '../braces';
import { maskConflicts } from '../conflicts';
import type { Fault, Source } from '../definition';
import { BeyondLimits } from '../limits';
import { remember } from '../remember';
import { meantBy } from '../slips';
import { between, excerpt, insertion, replacement, type Span } from '../text';
import { NoValue } from '../value';
import { strayAnnotations } from './annotations';
import { Cursor } from './cursor';
import type { Declaration, Enumerator, Member, Named, Written } from './declaration';
import { parseExpression, parseType, type Expression } from './expression';
import { brokenEnd, isFirstOnLine, lineRepairs, withBracesPaired } from './recovery';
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

/** A whole value, or the reason that the tokens at the cursor are none. */
function tryParsing<T>(cursor: Cursor, parse: (cursor: Cursor) => T, isOver: (cursor: Cursor) => boolean): T | NoValue {
  try {
    const parsed = parse(cursor);
    return isOver(cursor) ? parsed : cursor.unexpected();
  } catch (error) {
    if (!(error instanceof NoValue) || error instanceof BeyondLimits) throw error;
    return error;
  }
}

export class Parser {
  readonly declarations: Declaration[] = [];
  readonly others: Span[] = [];
  readonly features = new Map<string, Span>();
  readonly modules: Mention[] = [];
  readonly includeLines: Mention[] = [];
  readonly unread = new Set<string>();
  /** The span of every definition, whatever its kind. */
  readonly spans: Span[] = [];
  /** The index of the token after the last value that had a slip. */
  private afterSlip = -1;
  private spareBraces: number | undefined;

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
      if (this.element(() => this.definition(scope), false)) this.spans.push(cursor.spanFrom(start));
    }
  }

  /** Reads one definition, or one element of a list. One that cannot be read is reported and passed over. */
  private element(read: () => void, isListed: boolean): boolean {
    const { cursor, source } = this;
    const { tokens, at: start } = cursor;
    try {
      read();
      this.checkEnd(isListed);
      return true;
    } catch (error) {
      if (!(error instanceof NoValue)) throw error;
      const isBeyond = cursor.at > start && (!cursor.token || isFirstOnLine(source.text, tokens, cursor.at));
      const [first, token] = [tokens[start], tokens[cursor.at - Number(isBeyond)]];
      this.report(
        error instanceof BeyondLimits ? error : `FPP cannot read this definition: ${error.message}.`,
        between(token?.offset ?? 0, token?.end ?? 0),
        // After another slip, or among braces that do not pair up, this definition may only seem to be wrong.
        first && this.unread.size === 0 && unclosedCount(tokens) === 0
          ? lineRepairs(source.text, first, isBeyond ? undefined : token, isListed)
          : [],
      );
      cursor.at = Math.max(cursor.at, start + 1, brokenEnd(source.text, tokens, [start, start], isListed));
      for (const { text } of tokens.slice(start, cursor.at)) this.unread.add(text);
      return false;
    }
  }

  /** Reports a definition or an element that is followed by the wrong separator, or by none. */
  private checkEnd(isListed: boolean): void {
    const { cursor, source } = this;
    const { token, tokens, at } = cursor;
    const [right, wrong] = isListed ? [',', ';'] : [';', ','];
    if (!token) return;
    const span = between(token.offset, token.end);
    if (cursor.accept(wrong)) {
      const endsLine = isFirstOnLine(source.text, tokens, cursor.at) || !cursor.token || cursor.sees('}');
      this.report(`A ${wrong} cannot end ${isListed ? 'an element of a list' : 'a definition'}.`, span, [
        {
          title: endsLine ? `Remove the ${wrong}` : `Write ${right}`,
          edits: [replacement(span, endsLine ? '' : right)],
        },
      ]);
    } else if (at === this.afterSlip && !cursor.atEnd) {
      if (isFirstOnLine(source.text, tokens, at)) return;
      this.report(`A line break or a ${right} is missing before ${excerpt(token.text)}.`, span, [
        { title: `Add the ${right}`, edits: [insertion(tokens[at - 1]?.end ?? 0, right)] },
      ]);
    } else if (!cursor.atEnd) throw cursor.unexpected();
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

  /**
   * Reads the value of the definition that starts at the token `head`. A value that cannot be read is still listed,
   * with the reason, so that it can be replaced.
   */
  private written<T>(parse: (cursor: Cursor) => T, head: number, { follower = '', isListed = false } = {}): Written<T> {
    const { cursor, source } = this;
    const { tokens, keywords, at: start } = cursor;
    const { length: keywordCount } = keywords;
    // In 1,000 the comma separates nothing.
    const isOver = (each: Cursor): boolean => each.atEnd && !(each.sees(',') && each.following?.kind === 'number');
    let parsed = tryParsing(
      cursor,
      parse,
      (each) => (isOver(each) && !/^[)\]]$/.test(each.token?.text ?? '')) || each.sees(follower),
    );
    if (parsed instanceof NoValue) {
      // After an operator or a bracket a line break ends nothing, so the parser may have run into the next definition.
      keywords.length = keywordCount;
      cursor.at = this.afterSlip = brokenEnd(source.text, tokens, [head, start], isListed);
      parsed = tryParsing(new Cursor(tokens.slice(start, cursor.at)), parse, ({ token }) => !token);
    }
    const text = cursor.textFrom(start);
    if (/\bsizeof ?\(/.test(text)) this.features.set('sizeof', cursor.spanFrom(start));
    return { parsed, span: cursor.spanFrom(start), text };
  }

  /** Takes the brace that opens a body. If the file has a closing brace to spare, reading goes on without this one. */
  private openBrace(): void {
    const { cursor } = this;
    const last = cursor.tokens[cursor.at - 1];
    if (last && cursor.token?.kind === 'newline' && (this.spareBraces ??= -unclosedCount(cursor.tokens)) > 0) {
      this.spareBraces--;
      this.report('A { is missing.', between(last.offset, last.end), [
        { title: 'Add the {', edits: [insertion(last.end, ' {')] },
      ]);
    } else cursor.expect('{');
  }

  /** Reads the elements between braces. Returns where the closing one is. */
  private body(element: () => void): number {
    const { cursor } = this;
    this.openBrace();
    for (cursor.skipSeparators(','); cursor.token && !cursor.sees('}'); cursor.skipSeparators(','))
      this.element(element, true);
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
      const value = this.written(parseExpression, start);
      declarations.push({ is: 'constant', ...named, value, span: cursor.spanFrom(start) });
    } else if (cursor.accept('type')) {
      const named = this.named(scope);
      const type = cursor.accept('=') ? this.written(parseType, start) : undefined;
      if (type) this.features.set('alias', cursor.spanFrom(start));
      declarations.push({ is: 'alias', ...named, type, span: cursor.spanFrom(start) });
    } else if (cursor.accept('array')) {
      const named = this.named(scope);
      cursor.expect('=');
      const count = this.count();
      if (!count) throw cursor.unexpected();
      const type = parseType(cursor);
      const value = cursor.accept('default') ? this.written(parseExpression, start, { follower: 'format' }) : undefined;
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
    const { cursor } = this;
    const { name, nameSpan } = this.named(scope);
    this.modules.push({ name, scope, span: nameSpan });
    this.openBrace();
    cursor.nested(() => this.block([...scope, name]));
    if (!cursor.accept('}')) this.report(`The module ${excerpt(name)} is never closed.`, nameSpan);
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
      if (!cursor.atEnd && !cursor.sees('=')) throw cursor.unexpected();
      const value = cursor.accept('=') ? this.written(parseExpression, from, { isListed: true }) : undefined;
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
    const chosen = cursor.accept('default') ? this.written(parseExpression, start) : undefined;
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
      const from = cursor.at;
      const { name, nameSpan } = this.named(scope);
      cursor.expect('=');
      const names = fields.map((field) => field.name);
      const meant = meantBy(name, names);
      const repairs =
        meant === undefined ? [] : [{ title: `Change it to ${meant}`, edits: [replacement(nameSpan, meant)] }];
      if (defaults.has(name)) this.report(`The default gives ${name} twice.`, nameSpan);
      else if (!names.includes(name))
        this.report(`${named.name} has no member ${name}.${meant ? ` Did you mean ${meant}?` : ''}`, nameSpan, repairs);
      defaults.set(name, this.written(parseExpression, from, { isListed: true }));
    };
    const hasDefault = cursor.accept('default');
    const defaultsClose = hasDefault && cursor.sees('{') ? this.body(readDefault) : undefined;
    const chosen = hasDefault && defaultsClose === undefined ? this.written(parseExpression, start) : undefined;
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
  const paired = withBracesPaired(source, scanned.tokens);
  const cursor = new Cursor(paired.tokens);
  const parser = new Parser(source, cursor, [...masked.faults, ...scanned.faults, ...paired.faults]);
  parser.block(scope === '' ? [] : scope.split('.'), false);
  const { declarations, others, features, modules, includeLines, unread, spans } = parser;
  // After one mistake it is not known where the elements are.
  const isWhole =
    parser.faults.length === 0 &&
    !declarations.some((each) => 'value' in each && each.value?.parsed instanceof NoValue);
  const faults = isWhole
    ? strayAnnotations(source, scanned, [...spans, ...declarations.map(({ span }) => span)], others)
    : parser.faults;
  return { declarations, faults, others, features, modules, includes: includeLines, keywords: cursor.keywords, unread };
});

/** The constants and types of an FPP file, or of text that is included in a module. Whatever else it holds is passed over. */
export const parseFpp = ({ path, text }: Source, scope: readonly string[] = []): Fpp =>
  parseText(path, text, scope.join('.'));
