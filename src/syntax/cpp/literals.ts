import { excerpt } from '../text';
import {
  I32,
  I64,
  I8,
  U32,
  U64,
  fits,
  invalid,
  unknown,
  wrap,
  type Primitive,
  type Value,
  type WordSize,
} from '../value';

const INTEGER = /^(0[xX][\da-fA-F]+|0[bB][01]+|0[0-7]*|[1-9]\d*)([uU](?:ll|LL|[lL])?|(?:ll|LL|[lL])[uU]?)?$/;
const SMALL_DECIMAL = /^(0|[1-9]\d{0,8})$/;
const FLOAT = /^((?:\d+\.\d*|\.\d+)(?:e[+-]?\d+)?|\d+e[+-]?\d+)([fl]?)$/i;
const ESCAPES: Partial<Record<string, string>> = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };
const MAX_DIGITS = 200;

/** The number that an integer literal stands for, with its digits and suffix as written. */
export function integerLiteral(text: string): { value: bigint; digits: string; suffix: string } | undefined {
  const [, digits, suffix = ''] = (text.length <= MAX_DIGITS && INTEGER.exec(text.replaceAll("'", ''))) || [];
  if (digits === undefined) return undefined;
  return { value: BigInt(/^0\d/.test(digits) ? `0o${digits}` : digits), digits, suffix };
}

/** A literal has the first type that holds it, from a list that its base and suffix decide. */
export function numberValue(text: string, wordSize: WordSize): Value {
  if (SMALL_DECIMAL.test(text)) return { kind: 'integer', value: BigInt(Number(text)), type: I32 };
  const literal = integerLiteral(text);
  if (!literal) {
    const [, digits, suffix = ''] = (text.length <= MAX_DIGITS && FLOAT.exec(text.replaceAll("'", ''))) || [];
    if (/l/i.test(suffix) || /^0x[\da-f.]+p[+-]?\d+[fl]?$/i.test(text))
      throw unknown(`only the compiler can evaluate ${excerpt(text)}`);
    if (digits === undefined) throw invalid(`${excerpt(text)} is not a number`);
    const value = Number(digits);
    return suffix === '' ? { kind: 'float', value } : { kind: 'float', value: Math.fround(value), isSingle: true };
  }
  const { value, digits, suffix } = literal;
  const unsigned = /u/i.test(suffix);
  const wide = /ll/i.test(suffix) || (/l/i.test(suffix) && wordSize === 64);
  const allowed = (type: Primitive): boolean =>
    (!wide || type.bytes === 8) && (type.min < 0n ? !unsigned : unsigned || digits.startsWith('0') || type === U64);
  const type = [I32, U32, I64, U64].find((each) => allowed(each) && fits(value, each));
  if (!type) throw invalid(`${excerpt(text)} is too large for any integer type`);
  return { kind: 'integer', value, type };
}

export function stringValue(text: string): string {
  if (text.startsWith('R')) return text.slice(text.indexOf('(') + 1, text.lastIndexOf(')'));
  const unescaped = text.slice(1).replace(/\\./g, '');
  if (!unescaped.endsWith(text.charAt(0))) throw invalid('the closing quote is missing');
  return text.slice(1, -1).replace(/\\(x[\da-fA-F]+|[0-7]{1,3}|u[\da-fA-F]{4}|.)/g, (_, escape: string) => {
    if (/^[xu]./.test(escape)) return String.fromCharCode(parseInt(escape.slice(1), 16));
    return /^[0-7]/.test(escape) ? String.fromCharCode(parseInt(escape, 8)) : (ESCAPES[escape] ?? escape);
  });
}

export function characterValue(text: string): Value {
  const content = stringValue(text);
  if (content.length !== 1) throw unknown(`the value of ${excerpt(text)} depends on the compiler`);
  return { kind: 'integer', value: wrap(BigInt(content.charCodeAt(0)), I8), type: I8 };
}
