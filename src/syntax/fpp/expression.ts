import { BOOL, PRIMITIVES, type Value } from '../value';
import type { Cursor } from './cursor';

export type TypeName =
  | { readonly is: 'named'; readonly path: readonly string[] }
  | { readonly is: 'string'; readonly size: Expression | undefined };

export type Expression =
  | { readonly is: 'literal'; readonly value: Value }
  /** A qualified name. Its last parts may turn out to be members of a struct. */
  | { readonly is: 'name'; readonly path: readonly string[] }
  | { readonly is: 'negation'; readonly operand: Expression }
  | {
      readonly is: 'chain';
      readonly first: Expression;
      readonly rest: readonly (readonly [operator: string, Expression])[];
    }
  | { readonly is: 'selection'; readonly from: Expression; readonly steps: readonly (string | Expression)[] }
  | { readonly is: 'array'; readonly items: readonly Expression[] }
  | { readonly is: 'struct'; readonly members: readonly (readonly [string, Expression])[] }
  | { readonly is: 'sizeof'; readonly type: TypeName };

/** The binary operators, from the lowest precedence to the highest. */
const LEVELS = [
  ['<<', '>>'],
  ['+', '-'],
  ['*', '/'],
];
const MAX_DIGITS = 1000;

export function parsePath(cursor: Cursor): string[] {
  const parts = [cursor.name().text];
  while (cursor.accept('.')) parts.push(cursor.name().text);
  return parts;
}

export function parseType(cursor: Cursor): TypeName {
  const word = cursor.token?.text ?? '';
  if (PRIMITIVES.has(word) && cursor.accept(word)) return { is: 'named', path: [word] };
  if (!cursor.accept('string')) return { is: 'named', path: parsePath(cursor) };
  return { is: 'string', size: cursor.accept('size') ? parseExpression(cursor) : undefined };
}

/** Reads the elements between brackets. The opening bracket has been taken already. */
export function elements<T>(cursor: Cursor, close: string, parse: () => T): T[] {
  const all: T[] = [];
  for (cursor.skipSeparators(','); cursor.token && !cursor.sees(close); cursor.skipSeparators(',')) {
    all.push(parse());
    if (!cursor.atEnd) throw cursor.unexpected();
  }
  cursor.expect(close);
  return all;
}

function literalOf(kind: string, text: string): Value {
  if (kind === 'string') {
    const quotes = text.startsWith('"""') ? 3 : 1;
    return { kind: 'string', value: text.slice(quotes, -quotes).replace(/\\(.)/gs, '$1') };
  }
  if (text.length > MAX_DIGITS) return { kind: 'invalid', reason: 'the number is too long' };
  // There is no octal: 010 is ten.
  return /^(0x.*|\d+)$/i.test(text) ? { kind: 'integer', value: BigInt(text) } : { kind: 'float', value: Number(text) };
}

function primary(cursor: Cursor): Expression {
  const { token } = cursor;
  if (token?.kind === 'number' || token?.kind === 'string') {
    cursor.at++;
    return { is: 'literal', value: literalOf(token.kind, token.text) };
  }
  if (cursor.accept('true') || cursor.accept('false')) {
    return { is: 'literal', value: { kind: 'integer', value: token?.text === 'true' ? 1n : 0n, type: BOOL } };
  }
  const isSize = cursor.sees('sizeof') && cursor.tokens[cursor.at + 1]?.text === '(' && cursor.accept('sizeof');
  if (cursor.accept('(')) {
    const inner: Expression = isSize ? { is: 'sizeof', type: parseType(cursor) } : parseExpression(cursor);
    cursor.expect(')');
    return inner;
  }
  if (cursor.accept('[')) return { is: 'array', items: elements(cursor, ']', () => parseExpression(cursor)) };
  if (!cursor.accept('{')) return { is: 'name', path: parsePath(cursor) };
  const member = (): [string, Expression] => {
    const { text } = cursor.name();
    cursor.expect('=');
    return [text, parseExpression(cursor)];
  };
  return { is: 'struct', members: elements(cursor, '}', member) };
}

function selection(cursor: Cursor): Expression {
  const from = primary(cursor);
  const steps: (string | Expression)[] = [];
  while (cursor.sees('.') || cursor.sees('[')) {
    if (cursor.accept('.')) steps.push(cursor.name().text);
    else if (cursor.accept('[') && steps.push(parseExpression(cursor))) cursor.expect(']');
  }
  return steps.length > 0 ? { is: 'selection', from, steps } : from;
}

/** One minus at most: `--5` is no expression. */
const operand = (cursor: Cursor): Expression =>
  cursor.accept('-') ? { is: 'negation', operand: selection(cursor) } : selection(cursor);

function chain(cursor: Cursor, level: number): Expression {
  const operators = LEVELS[level];
  if (!operators) return operand(cursor);
  const first = chain(cursor, level + 1);
  const rest: [string, Expression][] = [];
  for (let token = cursor.token; token?.kind === 'sign' && operators.includes(token.text); token = cursor.token) {
    cursor.at++;
    rest.push([token.text, chain(cursor, level + 1)]);
  }
  return rest.length > 0 ? { is: 'chain', first, rest } : first;
}

export const parseExpression = (cursor: Cursor): Expression => cursor.nested(() => chain(cursor, 0));
