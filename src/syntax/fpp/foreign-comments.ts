import type { Repair } from '../definition';
import { between, insertion, lineEnd, replacement } from '../text';

/** A comment in the manner of C++, which FPP rejects. */
export interface ForeignComment {
  readonly end: number;
  readonly repairs: readonly Repair[];
}

const TITLE = 'Start the comment with #';

function blockComment(text: string, start: number): ForeignComment {
  const close = text.indexOf('*/', start + 2);
  const end = close < 0 ? lineEnd(text, start) : close + 2;
  const words = text
    .slice(start + 2, close < 0 ? end : close)
    .trimEnd()
    .replace(/([\r\n] *?) ?(?:\*|(?=[^\s*]))/g, '$1#');
  const endsLine = /^\s*([#@].*)?$/.test(text.slice(end, lineEnd(text, end)));
  if (endsLine) return { end, repairs: [{ title: TITLE, edits: [replacement(between(start, end), `#${words}`)] }] };
  // A comment of FPP takes the rest of its line, so this one moves behind the code.
  const edits = [replacement(between(start, end), ''), insertion(lineEnd(text, end), ` #${words}`)];
  return { end, repairs: [{ title: TITLE, edits }] };
}

/** The comment that starts here with `//` or with a slash and a star, if one does. */
export function foreignComment(text: string, start: number): ForeignComment | undefined {
  if (text.startsWith('/*', start)) return blockComment(text, start);
  if (!text.startsWith('//', start)) return undefined;
  const [sign, end] = [between(start, start + 2), lineEnd(text, start)];
  const comment = { title: TITLE, edits: [replacement(sign, '#')] };
  // Python divides whole numbers with two slashes.
  const isDivision =
    /[\w)] *$/.test(text.slice(Math.max(0, start - 3), start)) && /^ *\d+ *(#.*)?$/.test(text.slice(start + 2, end));
  const division = { title: 'Divide with one /', edits: [replacement(sign, '/')] };
  return { end, repairs: isDivision ? [division, comment] : [comment] };
}
