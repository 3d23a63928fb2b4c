import { maskConflicts } from '../conflicts';
import type { Fault, Source } from '../definition';
import { BeyondLimits } from '../limits';
import { remember } from '../remember';
import { between, excerpt, insertLines, type Span } from '../text';
import { NoValue } from '../value';
import { Cursor } from './cursor';
import { parseExpression, parseType, type Expression, type TypeName } from './expression';
import { tokenize } from './tokens';

/** A value or type as it stands in the file. */
export interface Written<T> {
  readonly parsed: T | NoValue;
  readonly span: Span;
  readonly text: string;
}

interface Named {
  readonly name: string;
  readonly scope: readonly string[];
  readonly span: Span;
  readonly nameSpan: Span;
}

export interface Enumerator extends Named {
  readonly is: 'enumerator';
  readonly value: Written<Expression> | undefined;
  readonly index: number;
}

export interface Member extends Named {
  readonly is: 'member';
  readonly count: Expression | undefined;
  readonly type: TypeName;
  readonly value: Written<Expression> | undefined;
}

export type Declaration =
  | Enumerator
  | Member
  | (Named & { readonly is: 'constant'; readonly value: Written<Expression> })
  | (Named & { readonly is: 'alias'; readonly type: Written<TypeName> | undefined })
  | (Named & {
      readonly is: 'array';
      readonly count: Expression;
      readonly type: TypeName;
      readonly value: Written<Expression> | undefined;
    })
  | (Named & {
      readonly is: 'enum';
      readonly type: TypeName | undefined;
      readonly members: readonly Enumerator[];
      readonly close: number;
    })
  | (Named & {
      readonly is: 'struct';
      readonly members: readonly Member[];
      readonly close: number;
      readonly defaultsClose: number | undefined;
    });

export interface Fpp {
  readonly declarations: readonly Declaration[];
  readonly faults: readonly Fault[];
  /** The definitions that are passed over, such as component instances. */
  readonly others: readonly Span[];
  /** Which of `dictionary`, `sizeof` and `alias` the file uses. Each came with a later FPP. */
  readonly features: ReadonlySet<string>;
}

const OTHER_DEFINITIONS = new Set(
  'active passive queued instance port topology include locate state interface deployment system'.split(' '),
);

export class Parser {
  readonly declarations: Declaration[] = [];
  readonly others: Span[] = [];
  readonly features = new Set<string>();

  constructor(
    protected source: Source,
    protected cursor: Cursor,
    readonly faults: Fault[],
  ) {}

  block(scope: readonly string[]): void {
    const { cursor } = this;
    const hasMore = (): boolean => cursor.token !== undefined && !(cursor.sees('}') && scope.length > 0);
    for (cursor.skipSeparators(';'); hasMore(); cursor.skipSeparators(';')) {
      const start = cursor.at;
      try {
        this.definition(scope);
        if (!cursor.atEnd || cursor.sees(',')) throw cursor.unexpected();
      } catch (error) {
        if (!(error instanceof NoValue)) throw error;
        const token = cursor.token ?? cursor.tokens[start];
        this.report(
          error instanceof BeyondLimits ? error : `FPP cannot read this definition: ${error.message}.`,
          between(token?.offset ?? 0, token?.end ?? 0),
        );
        cursor.at = Math.max(cursor.at, start + 1);
        cursor.skipToEnd();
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
    if (text.includes('sizeof')) this.features.add('sizeof');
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
    if (cursor.accept('dictionary')) this.features.add('dictionary');
    if (cursor.accept('module')) this.module(scope);
    else if (cursor.accept('constant')) {
      const named = this.named(scope);
      cursor.expect('=');
      const value = this.written(parseExpression);
      declarations.push({ is: 'constant', ...named, value, span: cursor.spanFrom(start) });
      if (value.text === '' && !cursor.atEnd) cursor.nested(() => this.definition(scope));
    } else if (cursor.accept('type')) {
      const named = this.named(scope);
      const type = cursor.accept('=') ? this.written(parseType) : undefined;
      if (type) this.features.add('alias');
      declarations.push({ is: 'alias', ...named, type, span: cursor.spanFrom(start) });
    } else if (cursor.accept('array')) {
      const named = this.named(scope);
      cursor.expect('=');
      const count = this.count();
      if (!count) throw cursor.unexpected();
      const type = parseType(cursor);
      const value = cursor.accept('default') ? this.written(parseExpression, 'format') : undefined;
      cursor.skipToEnd();
      declarations.push({ is: 'array', ...named, count, type, value, span: cursor.spanFrom(start) });
    } else if (cursor.accept('enum')) this.enum(scope, start);
    else if (cursor.accept('struct')) this.struct(scope, start);
    else this.other(scope, start);
  }

  /** A definition that is no constant, type or module. */
  protected other(_: readonly string[], start: number): void {
    const { cursor } = this;
    if (cursor.token?.kind !== 'word' || !OTHER_DEFINITIONS.has(cursor.token.text)) throw cursor.unexpected();
    if (!cursor.skipToEnd())
      this.report('A bracket in this definition is never closed.', { ...cursor.spanFrom(start), length: 1 });
    this.others.push(cursor.spanFrom(start));
  }

  private module(scope: readonly string[]): void {
    const { cursor, source } = this;
    const { name, nameSpan } = this.named(scope);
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
    if (chosen && !members.some(({ name }) => chosen.text.replace('$', '').split('.').at(-1) === name)) {
      this.report(`The default of ${named.name}, ${excerpt(chosen.text)}, is not one of its entries.`, chosen.span);
    }
    this.declarations.push({ is: 'enum', ...named, type, members, close, span: cursor.spanFrom(start) });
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
      const [count, type] = [this.count(), parseType(cursor)];
      cursor.skipToEnd();
      fields.push({ is: 'member', ...member, count, type, span: cursor.spanFrom(from) });
    });
    const defaults = new Map<string, Written<Expression>>();
    const readDefault = (): void => {
      const { text } = cursor.name();
      cursor.expect('=');
      defaults.set(text, this.written(parseExpression));
    };
    const defaultsClose = cursor.accept('default') && cursor.sees('{') ? this.body(readDefault) : undefined;
    cursor.skipToEnd();
    const members = fields.map((field) => ({ ...field, value: defaults.get(field.name) }));
    this.declarations.push({ is: 'struct', ...named, members, close, defaultsClose, span: cursor.spanFrom(start) });
    for (const member of members) this.declarations.push(member);
  }
}

const parseText = remember(100, (path: string, text: string): Fpp => {
  const masked = maskConflicts({ path, text });
  const source = { path, text: masked.text };
  const { tokens, faults } = tokenize(source);
  const parser = new Parser(source, new Cursor(tokens), [...masked.faults, ...faults]);
  parser.block([]);
  return { declarations: parser.declarations, faults: parser.faults, others: parser.others, features: parser.features };
});

/** The constants and types of an FPP file. Whatever else it holds is passed over. */
export const parseFpp = ({ path, text }: Source): Fpp => parseText(path, text);
