import { excerpt } from '../text';
import { OTHER, attempt, fits, unknown, NoValue, type Value } from '../value';
import { checkClass, convert, convertExactly } from './arithmetic';
import type { Code, Range } from './code';
import { evaluateExpression, evaluateType } from './expression';
import { closerOf, isThousands, groupEnd, opens, spell, splitAtCommas, type Token } from './tokens';

export const SPECIFIERS = new Set(['static', 'const', 'constexpr', 'extern', 'inline', 'volatile', 'STATIC']);

interface Declarator {
  readonly type: Range;
  readonly name: number;
  readonly whole: Range;
  readonly value: Range;
}

function readConstant(
  code: Code,
  { type: declared, name, whole, value: range }: Declarator,
  scope: readonly string[],
): void {
  const definition = code.define('constant', scope, name, whole, range);
  definition.declaredAs = spell(code.slice(declared));
  if (range[0] >= range[1]) definition.valueSpan = { offset: code.tokens[range[0] - 1]?.end ?? 0, length: 0 };
  const context = code.unit.context(scope, definition);
  const inline = code.slice(declared).findIndex(({ text }) => text === 'inline');
  if (inline >= 0) code.needs17(declared[0] + inline, 'An inline variable');

  /** The value of a constant whose type is not a number. We read only strings and lists; the compiler takes much more. */
  function ofOtherType(type: readonly Token[], tokens: readonly Token[]): Value {
    if (splitAtCommas(tokens).length > 1) return OTHER;
    const value = attempt(() => evaluateExpression(tokens, context));
    const isAuto = spell(type) === 'auto';
    if (value.kind === 'string' || value.kind === 'other' || (isAuto && !('reason' in value))) return value;
    if (
      'reason' in value &&
      (isAuto || value.kind === 'unknown' || tokens.length === 0 || tokens[0]?.kind === 'string')
    )
      throw new NoValue(value);
    if (type.some(({ text }) => text === '*')) throw unknown('it is an address');
    for (const token of type.every(({ kind }) => kind === 'name') ? type : [])
      if (!context.lookUp(token.text)) context.onUndefinedName?.(token.text, token);
    throw unknown(`its type, ${excerpt(spell(type))}, is not defined in these files`);
  }

  definition.value = code.unit.evaluate(definition, () => {
    const typeTokens = code
      .expanded(declared)
      .filter(({ text, kind }) => !SPECIFIERS.has(text) && text !== '&' && kind !== 'string');
    const type = code.text(name + 1) === '[' ? undefined : evaluateType(typeTokens, context);
    const written = code.expanded(range);
    if (!type) return ofOtherType(typeTokens, written);
    if (!code.expanded(declared).some(({ text }) => text === 'const' || text === 'constexpr'))
      throw unknown('it is a variable');
    const hasBraces = written[0]?.text === '{' && written.at(-1)?.text === '}';
    const [tokens, isBraced] = [hasBraces ? written.slice(1, -1) : written, hasBraces || code.text(name + 1) === '{'];
    const value: Value =
      isBraced && tokens.length === 0 ? { kind: 'integer', value: 0n, type } : evaluateExpression(tokens, context);
    if (value.kind === 'integer') checkClass(value, type.scoped);
    if (isBraced) convertExactly(value, type);
    const overflows = value.kind === 'integer' && type.category === 'integer' && !fits(value.value, type);
    definition.storage = { type, overflow: overflows ? value.value : undefined };
    return convert(value, type);
  });
  code.declare(definition, [scope]);
}

/** `const U32 SIZE(COUNT * 2)` looks like a function's declaration. The first token in the brackets decides. */
function holdsValue(code: Code, open: number, scope: readonly string[]): boolean {
  let end = open + 1;
  while (code.text(end) === '::' || (code.isName(end) && !code.isName(end - 1))) end++;
  const name = code
    .slice([open + 1, end])
    .map(({ text }) => text)
    .join('');
  if (name === '') return !/^(\)|\.\.\.)$/.test(code.text(end));
  const named = code.unit.context(scope).lookUp(name);
  return named
    ? (named.kind !== 'type' || code.tokens[end + 1]?.kind === 'number') && !code.isName(end) && named.kind !== 'other'
    : /^(sizeof|static_cast|true|false)$/.test(name);
}

/** Reads the variables of a declaration. Returns whether it had any with a value. */
export function readConstants(code: Code, [start, end]: Range, whole: Range, scope: readonly string[]): boolean {
  // No name starts with a digit, so the comma of 1,000 is a slip within the value.
  const hasSlip = code.slice([start, end]).some((_, at) => isThousands(code.tokens, start + at));
  const parts = hasSlip ? [code.slice([start, end])] : splitAtCommas(code.slice([start, end]));
  let type: Range | undefined;
  let from = start;
  for (const { length } of parts) {
    const to = from + length;
    let after = from;
    while (after < to && code.text(after) !== '=' && (!opens(code.text(after)) || code.text(after - 1) === 'decltype'))
      after = groupEnd(code.tokens, after) + 1;
    const name = after - 1;
    while (code.text(after) === '[') after = closerOf(code.tokens, after) + 1;
    const sign = code.text(after);
    const isDirect =
      (sign === '{' || (sign === '(' && holdsValue(code, after, scope))) && closerOf(code.tokens, after) === to - 1;
    if (
      !code.isName(name) ||
      code.text(name) === 'operator' ||
      (sign !== '=' && !isDirect) ||
      (!type && name === start)
    ) {
      code.passOver([from, end]);
      break;
    }
    type ??= [start, name];
    const isList = sign === '{' && after > name + 1;
    const value = isList ? ([after, to] as const) : ([after + 1, isDirect ? to - 1 : to] as const);
    readConstant(code, { type, name, whole: parts.length === 1 ? whole : [name, name + 1], value }, scope);
    from = to + 1;
  }
  return type !== undefined;
}
