import type { Kind } from '../catalog/setting';
import { stringValue } from '../syntax/cpp/literals';
import { closerOf, closes, opens, splitAtCommas, tokensOf } from '../syntax/cpp/tokens';
import { attempt, type Value } from '../syntax/value';

const MAX_LENGTH = 2000;

/** Why a text could not stand in a file as one value, whatever it means. */
export function shapeProblem(text: string): string | undefined {
  if (/[\n\r\u2028\u2029]/.test(text)) return 'A value cannot hold a line break.';
  if (text.trim() === '') return 'Enter a value.';
  if (text.length > MAX_LENGTH) return `A value can be at most ${MAX_LENGTH} characters long.`;
  if (/[^\P{Cc}\t]/u.test(text)) return 'A value cannot hold a control character.';
  const code = text.replace(/"(\\.|[^"\\])*"|'(\\.|[^'\\])'/g, '0');
  if (/\/\*|\*\/|\/\//.test(code)) return 'A value cannot hold a comment.';
  const sign = /[#;\\@`"]|[^\t -~]/u.exec(code)?.[0];
  if (sign !== undefined)
    return sign === '"' ? 'The closing quote is missing.' : `A value cannot hold the character ${sign}.`;

  const tokens = tokensOf(text);
  const isQuoted = tokens.filter(({ kind }) => kind === 'character');
  if (
    isQuoted.some((token) => attempt(() => ({ kind: 'string', value: stringValue(token.text) })).kind === 'invalid')
  ) {
    return 'The closing quote is missing.';
  }
  for (let at = 0; at < tokens.length; at++) {
    if (closes(tokens[at]?.text)) return `This ${tokens[at]?.text ?? ''} closes nothing.`;
    if (opens(tokens[at]?.text) && (at = closerOf(tokens, at)) === tokens.length) return 'A bracket is not closed.';
  }
  return splitAtCommas(tokens).length > 1 ? 'A value cannot hold a comma outside brackets.' : undefined;
}

const WANTED: Record<Kind['is'], { kind: Value['kind']; words: string } | undefined> = {
  switch: { kind: 'integer', words: '0 or 1' },
  integer: { kind: 'integer', words: 'a whole number' },
  choice: { kind: 'integer', words: 'one of its choices' },
  type: { kind: 'type', words: 'a type' },
  string: { kind: 'string', words: 'a string' },
  interval: { kind: 'other', words: 'a number of milliseconds' },
  list: undefined,
  text: undefined,
  fixed: undefined,
};

/** Why a value is not of the sort that a setting takes, as a clause. Its range is left to the rules. */
export function sortProblem(kind: Kind, value: Value): string | undefined {
  const wanted = WANTED[kind.is];
  if (value.kind === 'invalid') return value.reason;
  if (!wanted || value.kind === wanted.kind) return undefined;
  return value.kind === 'unknown' ? value.reason : `it must be ${wanted.words}`;
}
