import type { Definition, Mutable } from '../definition';
import { I32, I64, OTHER, U32, U64, attempt, fits, invalid, unknown, wrap, type Primitive, type Value } from '../value';
import { checkClass } from './arithmetic';
import type { Code, Range } from './code';
import { evaluateExpression, evaluateType } from './expression';
import { TAKEN_NAME, checkCommentSign, startsDeclaration } from './garbled';
import { closerInValue, closerOf, groupEnd, isThousands, opens } from './tokens';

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

const isOperand = (code: Code, at: number): boolean => code.tokens[at]?.kind !== 'punctuation' || code.text(at) === ')';

/** Where the enumerator that starts at `start` ends: at its separator, or at the next enumerator if that is missing. */
function enumeratorEnd(code: Code, start: number, limit: number): number {
  let isPaired = true;
  let at = start + 1;
  for (; at < limit; at++) {
    const text = code.text(at);
    // A semicolon out of a macro is a slip in that macro, and makes this value invalid.
    if (text === ',' ? !isThousands(code.tokens, at) : text === ';' && code.tokens[at]?.origin === 'written') break;
    const standsAlone = code.startsLine(at) && (at + 1 === limit || code.text(at + 1) === ',');
    const isNext = code.text(at + 1) === '=' || (code.startsLine(at) && at === start + 1);
    if (code.isName(at) && (isNext || (standsAlone && (isOperand(code, at - 1) || !isPaired)))) break;
    if (opens(text)) isPaired &&= closerInValue(code.tokens, at).isPaired;
    if (isPaired) at = groupEnd(code.tokens, at);
  }
  return Math.min(at, limit);
}

/** Reports an enumerator that lacks its = or its comma. */
function checkEnumerator(code: Code, [start, end]: Range, limit: number): void {
  if (end > start + 1 && code.text(start + 1) !== '=') {
    const isMistyped = code.text(start + 1) === '==' || code.text(start + 1) === ':';
    const isValue = code.tokens[start + 1]?.kind === 'number' || code.text(start + 1) === '(';
    const repair = isMistyped
      ? code.replacing(start + 1, '=', 'Write =')
      : isValue
        ? code.adding(start, ' =')
        : code.removing(start + 1);
    // A header that we cannot see may have a macro for an attribute.
    if (!code.isName(start + 1) || !code.unit.unseen)
      code.complain(start + 1, `An = or a comma is missing after ${code.text(start)}.`, repair, code.isName(start + 1));
  }
  if (end >= limit || code.text(end) === ',') return;
  if (code.text(end) === ';')
    code.complain(end, 'In an enum a comma ends an entry, not a semicolon.', code.replacing(end, ',', 'Write a comma'));
  else code.complain(end - 1, `A comma is missing before ${code.text(end)}.`, code.adding(end - 1, ','));
}

function readEnumerators(code: Code, from: number, limit: number, body: Body): void {
  const { scopes, fixedType, members } = body;
  let previous = members.findLast(({ status }) => status !== 'skipped')?.value;
  const readSkipped = (index: number): void => {
    for (const skipped of code.skippedBefore(index)) readEnumerators(skipped, 0, skipped.tokens.length, body);
  };
  for (let start = from; start < limit;) {
    readSkipped(start);
    if (checkCommentSign(code, start)) {
      start = code.nextLine(start);
      continue;
    }
    if (!code.isName(start)) {
      code.complain(start, 'An enumerator must start with its name.', code.removing(start));
      start++;
      continue;
    }
    if (TAKEN_NAME.test(code.text(start)))
      code.complain(start, `${code.text(start)} is a keyword, and cannot be a name.`);
    const end = enumeratorEnd(code, start, limit);
    const hasComma = end < limit && (code.text(end) === ',' || code.text(end) === ';');
    const explicit = code.text(start + 1) === '=';
    checkEnumerator(code, [start, end], limit);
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

/** The index of the brace that closes an enum or, if that brace is lost, of the first token after the enumerators. */
function bodyEnd(code: Code, open: number): { close: number; closed: boolean } {
  const lost = code.lostBlockEnd(open);
  if (lost !== undefined) return { close: lost, closed: false };
  let close = open + 1;
  const isOver = (): boolean => code.lacksBraces && (code.text(close) === ';' || startsDeclaration(code, close));
  while (close < code.tokens.length && code.text(close) !== '}' && !isOver())
    close = (code.text(close) === '{' && !code.lacksBraces ? closerOf(code.tokens, close) : close) + 1;
  // If neither a semicolon nor a name follows the brace, it closes the namespace around the enum.
  const isTaken = code.lacksBraces && code.text(close + 1) !== ';' && code.text(close + 2) !== ';';
  return { close: Math.min(close, code.tokens.length), closed: code.text(close) === '}' && !isTaken };
}

/** Reads the enum whose keyword is at `keyword` and whose body opens at `open`. Returns the index after it. */
export function readEnum(code: Code, start: number, keyword: number, open: number, scope: readonly string[]): number {
  const { close, closed } = bodyEnd(code, open);
  const isClass = code.text(keyword + 1) === 'class' || code.text(keyword + 1) === 'struct';
  const tag = keyword + (isClass ? 2 : 1);
  const after = closed ? close + 1 : close;
  const hasDeclarator = code.isName(after) && ';=,'.includes(code.text(after + 1));
  const name = keyword > start && hasDeclarator ? after : code.isName(tag) ? tag : undefined;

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

  let end = after;
  if (hasDeclarator) while (end < code.tokens.length && code.text(end) !== ';') end++;
  code.passOver([name === after ? after + 1 : after, end]);
  // A typedef has lost its name along with its brace. Only the user knows the name, so there is no repair.
  if (!closed) code.reportLostBrace([open, close], keyword > start && !hasDeclarator ? undefined : '};');
  else if (code.text(end) !== ';')
    code.complain(close, 'A semicolon is missing after the enum.', code.adding(close, ';'));
  if (name !== undefined) {
    const definition = code.define('enum', scope, name, [start, end], [end, end]);
    definition.value = { kind: 'type', type };
    definition.body = { members: body.members, close: code.tokens[close]?.offset ?? code.tokens.at(-1)?.end ?? 0 };
    code.declare(definition, [scope]);
  }
  return end;
}
