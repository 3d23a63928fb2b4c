import type { Definition, Mutable } from '../definition';
import { I32, I64, OTHER, U32, U64, attempt, fits, invalid, unknown, wrap, type Primitive, type Value } from '../value';
import { checkClass } from './arithmetic';
import type { Code } from './code';
import { evaluateExpression, evaluateType } from './expression';
import { TAKEN_NAME } from './garbled';
import { closerOf, groupEnd, opens } from './tokens';

interface Body {
  /** Where the enumerators are listed. Unless the enum is a class they are visible in the scope around it too. */
  readonly scopes: readonly [readonly string[], ...(readonly string[])[]];
  readonly fixedType: Primitive | undefined;
  readonly members: Mutable<Definition>[];
}

function successor(previous: Value | undefined): Value {
  if (!previous) return { kind: 'integer', value: 0n, type: I32 };
  if (previous.kind !== 'integer') throw unknown('it counts on from an enumerator without a known value');
  const value = previous.value + 1n;
  return {
    kind: 'integer',
    value,
    type: [previous.type ?? I32, I32, U32, I64].find((type) => fits(value, type)) ?? U64,
  };
}

/** Where the enumerator that starts at `start` ends: at a comma, or at the next enumerator if the comma is missing. */
function enumeratorEnd(code: Code, start: number, limit: number): number {
  if (code.isName(start + 1) && code.tokens[start + 1]?.gap === 'line') return start + 1;
  let at = start + 1;
  for (; at < limit && code.text(at) !== ',' && !(code.isName(at) && code.text(at + 1) === '='); at++) {
    at = groupEnd(code.tokens, at);
  }
  return Math.min(at, limit);
}

function readEnumerators(code: Code, from: number, limit: number, body: Body): void {
  const { scopes, fixedType, members } = body;
  let previous = members.findLast(({ status }) => status !== 'skipped')?.value;
  const readSkipped = (index: number): void => {
    for (const skipped of code.skippedBefore(index)) readEnumerators(skipped, 0, skipped.tokens.length, body);
  };
  for (let start = from; start < limit;) {
    readSkipped(start);
    if (!code.isName(start)) {
      code.complain(start++, 'An enumerator must start with its name.');
      continue;
    }
    if (TAKEN_NAME.test(code.text(start)))
      code.complain(start, `${code.text(start)} is a keyword, and cannot be a name.`);
    const end = enumeratorEnd(code, start, limit);
    const hasComma = code.text(end) === ',';
    if (!hasComma && end < limit) code.complain(end - 1, `A comma is missing before ${code.text(end)}.`, ',');
    const explicit = code.text(start + 1) === '=';
    const range = [explicit ? start + 2 : end, end] as const;
    const member = code.define('enumerator', scopes[0], start, [start, hasComma ? end + 1 : end], range);
    if (explicit && range[0] >= end) member.valueSpan = { offset: code.tokens[start + 1]?.end ?? 0, length: 0 };
    member.value = code.unit.evaluate(member, () => {
      const value = explicit
        ? evaluateExpression(code.expanded(range), code.unit.context(scopes[0], member))
        : successor(previous);
      if (value.kind !== 'integer') throw invalid('an enumerator must be a whole number');
      checkClass(value, undefined);
      if (!fixedType) return value;
      if (!fits(value.value, fixedType))
        throw invalid(`${value.value} does not fit the enum's type, ${fixedType.name}`);
      return { ...value, type: fixedType };
    });
    previous = member.value;
    code.declare(member, scopes);
    members.push(member);
    start = hasComma ? end + 1 : end;
  }
  readSkipped(limit);
}

/** Once an enum is closed, its enumerators compute in the first of these types that holds them all. */
function settleType(members: readonly Mutable<Definition>[]): Primitive {
  const counted = members.filter(({ status }) => status === 'counts');
  const holds = (type: Primitive): boolean =>
    counted.every(({ value }) => value.kind !== 'integer' || fits(value.value, type));
  const type = [I32, U32, I64, U64].find(holds) ?? I64;
  for (const member of counted) {
    if (member.value.kind === 'integer')
      member.value = { kind: 'integer', value: wrap(member.value.value, type), type };
  }
  return type;
}

/** Reads the enum whose keyword is at `keyword` and whose body opens at `open`. Returns the index after it. */
export function readEnum(code: Code, start: number, keyword: number, open: number, scope: readonly string[]): number {
  let close = open + 1;
  while (close < code.tokens.length && code.text(close) !== '}' && code.text(close) !== ';') {
    close = (opens(code.text(close)) ? closerOf(code.tokens, close) : close) + 1;
  }
  close = Math.min(close, code.tokens.length);
  const closed = code.text(close) === '}';
  const isClass = code.text(keyword + 1) === 'class' || code.text(keyword + 1) === 'struct';
  const tag = keyword + (isClass ? 2 : 1);
  const hasDeclarator = closed && code.isName(close + 1) && ';=,'.includes(code.text(close + 2));
  const name = keyword > start && hasDeclarator ? close + 1 : code.isName(tag) ? tag : undefined;

  const colon = code.isName(tag) ? tag + 1 : tag;
  const named = attempt(() => {
    const type = code.text(colon) === ':' && evaluateType(code.slice([colon + 1, open]), code.unit.context(scope));
    return type ? { kind: 'type', type } : OTHER;
  });
  const written = named.kind === 'type' ? named.type : undefined;
  const fixedType = written ?? (isClass ? I32 : undefined);
  const inner = name === undefined ? scope : [...scope, code.text(name)];
  const body: Body = { scopes: isClass || name === undefined ? [inner] : [inner, scope], fixedType, members: [] };
  readEnumerators(code, open + 1, close, body);
  const plain = fixedType ?? settleType(body.members);
  const type = isClass ? { ...plain, scoped: code.text(tag) } : plain;
  for (const member of isClass ? body.members : [])
    if (member.value.kind === 'integer') member.value = { ...member.value, type };
  if (name !== undefined && name !== tag && code.isName(tag)) code.passOver([tag, tag + 1]);
  if (hasDeclarator && name !== close + 1) code.passOver([close + 1, close + 2]);

  let end = closed ? close + 1 : close;
  if (hasDeclarator) while (end < code.tokens.length && code.text(end) !== ';') end++;
  if (!closed) code.complain(close - 1, 'The enum is never closed.', code.text(close) === ';' ? '}' : '};');
  else if (code.text(end) !== ';') code.complain(close, 'A semicolon is missing after the enum.', ';');
  if (name !== undefined) {
    const definition = code.define('enum', scope, name, [start, end], [end, end]);
    definition.value = { kind: 'type', type };
    definition.body = { members: body.members, close: code.tokens[close]?.offset ?? code.tokens.at(-1)?.end ?? 0 };
    code.declare(definition, [scope]);
  }
  return end;
}
