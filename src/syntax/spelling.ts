import { closerOf, tokensOf } from './cpp/tokens';

/** The text without the brackets that enclose all of it. */
export function unbracketed(text: string): string {
  if (!text.startsWith('(') || !text.endsWith(')')) return text;
  const tokens = tokensOf(text);
  return closerOf(tokens, 0) === tokens.length - 1 ? text.slice(1, -1).trim() : text;
}

const squeezed = (text: string): string => unbracketed(text).replace(/("(?:\\.|[^"\\])*")|\s+|,(?=\s*[\]}])/g, '$1');

/** Whether two texts differ at most in white space, enclosing brackets and trailing commas. */
export const sameSpelling = (a: string, b: string): boolean => a === b || squeezed(a) === squeezed(b);

/** A user's text as a string literal. A second question mark is escaped, or it could start a trigraph. */
export const quoted = (text: string): string => `"${text.replace(/["\\]|(?<=\?)\?/g, '\\$&')}"`;
