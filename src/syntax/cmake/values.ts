import { normalizePath } from '../paths';
import type { Span } from '../text';
import type { Argument } from './parse';

/** A placeholder for a part of a text that only running CMake could work out. */
export const UNKNOWN = '\uFFFF';
/** A placeholder for an escaped semicolon, which does not separate the elements of a list. */
const SEMICOLON = '\uFFFE';
/** The tree's root, as the absolute path that scripts see. */
const ROOT = '/tree/';
const MAX_TEXT = 100_000;
/** A list with more elements than this counts as unknown. */
export const MAX_ITEMS = 10_000;

export interface Place {
  readonly file: string;
  readonly span: Span;
}

/** An element of a list, with the place of the argument where it was first written. */
export interface Item extends Place {
  readonly text: string;
  /** Set where the element is in the list only under a condition that could not be decided. */
  readonly maybe: boolean;
  readonly quoted?: boolean;
}

export const isKnown = (text: string): boolean => !text.includes(UNKNOWN);

export const joined = (items: readonly Item[]): string =>
  items.some(({ maybe }) => maybe) ? UNKNOWN : items.map(({ text }) => text).join(';');

const isOneElement = ({ text, quoted }: Item): boolean => !quoted && text !== '' && !text.includes(';');

/** Divides the items at semicolons, and drops empty elements. */
export const flattened = (items: readonly Item[]): Item[] =>
  items.every(isOneElement)
    ? [...items]
    : items.flatMap((item) =>
        item.text.split(';').flatMap((text) => (text === '' ? [] : { ...item, text, quoted: false })),
      );

export const absolute = (path: string): string => (ROOT + path).replace(/\/$/, '');

/**
 * Resolves a script's path against a folder, to a path in the tree. Nothing if the path is unknown or outside the tree.
 */
export function inTree(text: string, folder: string): string | undefined {
  if (!isKnown(text) || /^[A-Za-z]:/.test(text)) return undefined;
  const path = `/${normalizePath(text.startsWith('/') ? text : ROOT + folder + text) ?? ''}/`;
  return path.startsWith(ROOT) ? path.slice(ROOT.length, -1).replaceAll(SEMICOLON, ';') : undefined;
}

const ESCAPES: Partial<Record<string, string>> = { n: '\n', r: '\r', t: '\t', ';': SEMICOLON, '\n': '' };

function substituted(raw: string, lookUp: (name: string) => readonly Item[]): string {
  const outer: { text: string; isEnvironment: boolean }[] = [];
  let text = '';
  for (const [token] of raw.matchAll(/\\[^]|\$(?:ENV|CACHE)?\{|[^\\$}]+|[^]/g)) {
    const opened = token === '}' ? outer.pop() : undefined;
    if (opened) text = opened.text + (opened.isEnvironment || !isKnown(text) ? UNKNOWN : joined(lookUp(text)));
    else if (/^\$\w*\{$/.test(token)) {
      outer.push({ text, isEnvironment: token === '$ENV{' });
      text = '';
    } else text += token.startsWith('\\') ? (ESCAPES[token.slice(1)] ?? token.slice(1)) : token;
    if (text.length > MAX_TEXT) return UNKNOWN;
  }
  // A generator expression is worked out only after the configuration.
  return outer.length > 0 || text.includes('$<') ? UNKNOWN : text;
}

/** Replaces the variables in an argument. A list that is passed on whole keeps the places of its elements. */
export function expanded(
  { raw, form, span }: Argument,
  file: string,
  lookUp: (name: string) => readonly Item[],
): Item[] {
  const whole = form === 'bare' ? /^\$\{(\w+)\}$/.exec(raw)?.[1] : undefined;
  if (whole !== undefined) return flattened(lookUp(whole));
  const item = { text: form === 'bracket' ? raw : substituted(raw, lookUp), file, span, maybe: false };
  return form === 'bare' ? flattened([item]) : [{ ...item, quoted: true }];
}

/** Compiles a project's regular expression. Nothing if it is invalid, or if matching it could take very long. */
export function patternOf(text: string): RegExp | undefined {
  if (!isKnown(text) || /\)[*+]|\{/.test(text) || (text.match(/[*+?]/g)?.length ?? 0) > 2) return undefined;
  try {
    return new RegExp(text);
  } catch {
    return undefined;
  }
}
