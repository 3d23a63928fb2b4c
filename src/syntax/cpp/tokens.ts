import type { Fault, Source } from '../definition';
import { MAX_NESTING } from '../limits';
import { countUpTo, insertion, lineEnd, nextLine } from '../text';

export type TokenKind = 'name' | 'number' | 'string' | 'character' | 'punctuation';

export interface Token {
  readonly kind: TokenKind;
  readonly text: string;
  readonly file: string;
  /** Where it stands in the file; for a token out of a macro, where the macro was used. */
  readonly offset: number;
  readonly end: number;
  /** What separates it from the token before. */
  readonly gap: 'none' | 'space' | 'line';
  /** `frozen` is a macro's name met inside its own expansion, which is never expanded again. */
  readonly origin: 'written' | 'expanded' | 'frozen';
  /** Why the compiler may see another token here. */
  readonly doubt?: string;
}

const CONTINUATION = /\\[ \t]*(?:\r\n|\r|\n)/g;
const NAME = /[\w$]+/y;
const NUMBER = /\.?\d(?:[eEpP][+-]|'(?=\w)|[\w.])*/y;
const OPERATOR = /\.\.\.|<<=|>>=|::|##|<<|>>|&&|\|\||\+\+|--|->|[-+*/%&|^<>=!]=/y;
const RAW_STRING = /"([^\s()\\]{0,16})\(/y;
const LOOKS_LIKE_CODE = /[ \t]*(?:#[ \t]*[a-z]+\b|\}|(?:enum|namespace|typedef|static|const|constexpr)\b|\w+[ \t]*=)/y;

const isDigit = (code: number): boolean => code >= 48 && code <= 57;
const isNamePart = (code: number): boolean =>
  (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || code === 95 || isDigit(code) || code === 36;

function matchEnd(pattern: RegExp, text: string, offset: number): number {
  pattern.lastIndex = offset;
  return pattern.test(text) ? pattern.lastIndex : offset;
}

/** Joins continued lines, which C++ does before all else, and maps offsets in the result back to the file. */
function splice(text: string): { joined: string; locate: (offset: number) => number } {
  if (!text.includes('\\')) return { joined: text, locate: (offset) => offset };
  const cuts: number[] = [];
  const removed = [0];
  let total = 0;
  const joined = text.replace(CONTINUATION, (match, offset: number) => {
    cuts.push(offset - total);
    removed.push((total += match.length));
    return '';
  });
  return { joined, locate: (offset) => offset + (removed[countUpTo(cuts, offset)] ?? 0) };
}

/** What follows a value on its line: a separator, and a comment. */
const AFTER_VALUE = /[;,]?(?:(?<![ \t])[ \t]+(?:\/\/.*|\/\*.*\*\/[ \t]*)?)?$/;

/** The offset after the closing quote. A quote that is never closed takes the rest of the value on its line. */
function quotedEnd(text: string, offset: number): number {
  for (let at = offset + 1; at < text.length; at++) {
    const character = text[at];
    if (character === text[offset]) return at + 1;
    if (character === '\n' || character === '\r') return offset + text.slice(offset, at).search(AFTER_VALUE);
    if (character === '\\') at++;
  }
  return text.length;
}

function rawStringEnd(text: string, offset: number): number | undefined {
  RAW_STRING.lastIndex = offset;
  const delimiter = RAW_STRING.exec(text)?.[1];
  if (delimiter === undefined) return undefined;
  const close = text.indexOf(`)${delimiter}"`, offset);
  return close < 0 ? text.length : close + delimiter.length + 2;
}

/** Where a comment without its end most likely stops: at the last line of text before code resumes. */
function likelyCommentEnd(text: string, offset: number): number {
  let end = lineEnd(text, offset);
  for (let at = nextLine(text, end); at < text.length; at = nextLine(text, at)) {
    if (matchEnd(LOOKS_LIKE_CODE, text, at) > at) break;
    if (lineEnd(text, at) > at) end = lineEnd(text, at);
  }
  return end;
}

/**
 * Splits a text into preprocessing tokens. With `distrustComments`, a comment that holds another `/*` is taken to
 * have lost its own end.
 */
export function tokenize({ path, text }: Source, distrustComments = false): { tokens: Token[]; faults: Fault[] } {
  const { joined, locate } = splice(text);
  const tokens: Token[] = [];
  const faults: Fault[] = [];
  let gap: Token['gap'] = 'line';
  let commentClose = 0;

  const skipBlockComment = (start: number): number => {
    if (commentClose >= 0 && commentClose < start + 2) commentClose = joined.indexOf('*/', start + 2);
    const inner = distrustComments ? joined.indexOf('/*', start + 2) : -1;
    if (commentClose >= 0 && (inner < 0 || inner >= commentClose - 1)) return commentClose + 2;
    const end = likelyCommentEnd(joined, start);
    faults.push({
      code: 'unclosed-comment',
      message: 'This comment is never closed, so it swallows the code after it.',
      file: path,
      span: { offset: locate(start), length: 2 },
      repairs: [{ title: 'Close the comment', edits: [insertion(locate(end - 1) + 1, ' */')] }],
    });
    return end;
  };

  for (let at = 0; at < joined.length;) {
    const code = joined.charCodeAt(at);
    if (code === 10 || code === 13) {
      gap = 'line';
      at++;
      continue;
    }
    const next = code > 32 && at + 1 < joined.length ? joined.charCodeAt(at + 1) : 0;
    if (code <= 32 || (code === 47 && (next === 47 || next === 42))) {
      if (gap === 'none') gap = 'space';
      at = code <= 32 ? at + 1 : next === 47 ? lineEnd(joined, at) : skipBlockComment(at);
      continue;
    }
    let kind: TokenKind = 'punctuation';
    let end = at + 1;
    if (isDigit(code) || (code === 46 && isDigit(next))) {
      kind = 'number';
      end = matchEnd(NUMBER, joined, at);
    } else if (isNamePart(code)) {
      end = matchEnd(NAME, joined, at);
      const rawEnd = code === 82 && end === at + 1 ? rawStringEnd(joined, end) : undefined;
      kind = rawEnd === undefined ? 'name' : 'string';
      end = rawEnd ?? end;
    } else if (code === 34 || code === 39) {
      kind = code === 34 ? 'string' : 'character';
      end = quotedEnd(joined, at);
    } else if (next > 32 && !isNamePart(next)) end = Math.max(end, matchEnd(OPERATOR, joined, at));
    const spelling = joined.slice(at, end);
    tokens.push({
      kind,
      text: spelling,
      file: path,
      offset: locate(at),
      end: locate(end - 1) + 1,
      gap,
      origin: 'written',
    });
    gap = 'none';
    at = end;
  }
  return { tokens, faults };
}

export const tokensOf = (text: string): Token[] => tokenize({ path: '', text }).tokens;

/** The tokens as one line, with a space wherever they had white space or a comment between them. */
export function spell(tokens: readonly Token[]): string {
  let text = '';
  for (const token of tokens) text += text === '' || token.gap === 'none' ? token.text : ` ${token.text}`;
  return text;
}

export const opens = (text: string | undefined): boolean => text === '(' || text === '[' || text === '{';

export const closes = (text: string | undefined): boolean => text === ')' || text === ']' || text === '}';

/** The index of the bracket that closes the one at `open`, or the number of tokens if none does. */
export function closerOf(tokens: readonly { readonly text: string }[], open: number): number {
  let depth = 0;
  for (let at = open; at < tokens.length; at++) {
    const text = tokens[at]?.text;
    if (opens(text)) depth++;
    else if (closes(text) && --depth === 0) return at;
  }
  return tokens.length;
}

/**
 * Finds the closer of a bracket in a value, where the closer may be missing. The search ends where the value must: before a
 * semicolon or a closing brace that is outside the value's own braces.
 */
export function closerInValue(tokens: readonly Token[], open: number): { at: number; isPaired: boolean } {
  let [depth, braces] = [0, 0];
  for (let at = open; at < tokens.length; at++) {
    const text = tokens[at]?.text;
    if (braces === 0 && (text === ';' || text === '}')) return { at: at - 1, isPaired: false };
    braces += Number(text === '{') - Number(text === '}');
    if (opens(text)) depth++;
    else if (closes(text) && --depth === 0) return { at, isPaired: true };
  }
  return { at: tokens.length - 1, isPaired: false };
}

/** The index of the last token of a group in brackets or of a template's arguments. Any other token is its own end. */
export function groupEnd(tokens: readonly Token[], start: number): number {
  const first = tokens[start]?.text;
  if (opens(first)) return closerOf(tokens, start);
  if (first !== '<' || tokens[start - 1]?.kind !== 'name') return start;
  for (let at = start, depth = 0; at < start + MAX_NESTING; at++) {
    const text = tokens[at]?.text ?? ';';
    if (text === ';' || text === '=' || text === '?' || closes(text)) break;
    if (opens(text)) at = closerOf(tokens, at);
    depth += text === '<' ? 1 : text === '>' ? -1 : text === '>>' ? -2 : 0;
    if (depth <= 0) return at;
  }
  return start;
}

/** Whether a token is the comma in a number that is written as 1,000. */
export const isThousands = (tokens: readonly Token[], at: number): boolean =>
  tokens[at]?.text === ',' &&
  tokens[at - 1]?.kind === 'number' &&
  tokens[at + 1]?.gap === 'none' &&
  /^\d{3}$/.test(tokens[at + 1]?.text ?? '');

export function splitAtCommas(tokens: readonly Token[]): Token[][] {
  const parts: Token[][] = [];
  let start = 0;
  for (let at = 0; at < tokens.length; at++) {
    if (tokens[at]?.text !== ',') at = groupEnd(tokens, at);
    else {
      parts.push(tokens.slice(start, at));
      start = at + 1;
    }
  }
  return [...parts, tokens.slice(start)];
}
