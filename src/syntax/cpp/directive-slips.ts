import type { Fault, Repair, Source } from '../definition';
import { isOneSlipAway } from '../slips';
import { between, insertion, replacement } from '../text';
import type { Item } from './items';
import type { Token } from './tokens';

const DIRECTIVES = ['define', 'ifndef', 'ifdef', 'endif', 'include', 'undef', 'pragma', 'else', 'elif', 'error'];

/** Mends a line that starts with # and is no directive: either its word is misspelt, or the line is a comment. */
export function directiveRepair({ text }: Source, { directive = '', tokens, span }: Item): Repair | undefined {
  const word = { offset: text.indexOf(directive, span.offset), length: directive.length };
  const meant = DIRECTIVES.find((each) => isOneSlipAway(each, directive.toLowerCase()));
  if (meant !== undefined) return { title: `Change it to #${meant}`, edits: [replacement(word, meant)] };
  if (!/^\w/.test(directive) && /^(if|el|end|def)/.test(tokens[0]?.text ?? '')) return undefined;
  const joined = DIRECTIVES.find((each) => new RegExp(`^${each}[A-Z_]`).test(directive));
  return joined === undefined
    ? { title: 'Start the comment with //', edits: [replacement({ ...span, length: 1 }, '//')] }
    : { title: `Add a space after #${joined}`, edits: [replacement({ ...word, length: joined.length }, `${joined} `)] };
}

/** A line that can only be a directive, though it lacks the #. */
const BARE_DIRECTIVE = /^(define +[A-Z_][A-Z_\d]+[ (]|(ifn?def +\w+|define +[A-Z_\d]+|endif)[ \t]*([\r\n]|\/[/*]|$))/;

/**
 * The tokens with two slips mended, so that they cost no other definition: a directive without its #, and a backslash
 * that joins a directive to the line above.
 */
export function withDirectivesApart(
  { path, text }: Source,
  written: readonly Token[],
): { tokens: Token[]; faults: Fault[] } {
  const tokens: Token[] = [];
  const faults: Fault[] = [];
  for (const [index, token] of written.entries()) {
    const { offset, end, gap } = token;
    const from = written[index - 1]?.end ?? 0;
    const backslash =
      token.text === '#' && gap !== 'line' && ['if', ...DIRECTIVES].includes(written[index + 1]?.text ?? '')
        ? /[ \t]*\\(?=\s*$)/.exec(text.slice(from, offset))
        : null;
    if (backslash) {
      const span = { offset: from + backslash.index, length: backslash[0].length };
      const repairs = [{ title: 'Remove the backslash', edits: [replacement(span, '')] }];
      faults.push({
        code: 'syntax',
        message: 'This backslash makes the directive below a part of this line.',
        file: path,
        span,
        repairs,
      });
      tokens.push({ ...token, gap: 'line' });
    } else if (
      gap === 'line' &&
      DIRECTIVES.includes(token.text) &&
      BARE_DIRECTIVE.test(text.slice(offset, offset + 200))
    ) {
      const repairs = [{ title: 'Add the #', edits: [insertion(offset, '#')] }];
      faults.push({
        code: 'syntax',
        message: `A # is missing before ${token.text}.`,
        file: path,
        span: between(offset, end),
        repairs,
      });
      tokens.push({ ...token, kind: 'punctuation', text: '#', end: offset }, { ...token, gap: 'none' });
    } else tokens.push(token);
  }
  return { tokens, faults };
}
