import { stringValue } from './cpp/literals';
import { closerOf, closes, opens, splitAtCommas, tokensOf } from './cpp/tokens';
import { attempt } from './value';

/** A whole table of FPP is one value. */
const MAX_LENGTH = 10_000;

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
