import { endOf, lineBreakAt, lineEnd, positionAt, type Edit, type Position, type Span } from '../../../syntax/text';

// Monaco makes all line breaks alike and drops a byte-order mark, so its text is only a picture of ours. Lines and
// columns are the same in both, and edits cross over by those. Its whole text is never read back.

export interface Range {
  readonly startLineNumber: number;
  readonly startColumn: number;
  readonly endLineNumber: number;
  readonly endColumn: number;
}

/** The text as Monaco is to hold it. */
export const pictureOf = (text: string): string => text.replace(/\r\n?/g, '\n').replace(/^\uFEFF/, '\uFFFD');

export function offsetAt(text: string, starts: readonly number[], { line, column }: Position): number {
  const start = starts[line - 1] ?? text.length;
  return Math.min(start + column - 1, lineEnd(text, start));
}

export function rangeOf(starts: readonly number[], span: Span): Range {
  const [from, to] = [positionAt(starts, span.offset), positionAt(starts, endOf(span))];
  return { startLineNumber: from.line, startColumn: from.column, endLineNumber: to.line, endColumn: to.column };
}

/** One of Monaco's changes as an edit of our text. New lines get the line break that is in use there. */
export function editOf(
  text: string,
  starts: readonly number[],
  change: { readonly range: Range; readonly text: string },
): Edit {
  const { startLineNumber, startColumn, endLineNumber, endColumn } = change.range;
  const offset = offsetAt(text, starts, { line: startLineNumber, column: startColumn });
  const end = offsetAt(text, starts, { line: endLineNumber, column: endColumn });
  return { offset, length: end - offset, text: change.text.replace(/\r\n|\r|\n/g, lineBreakAt(text, offset)) };
}

/** The one edit that turns a text into another, leaving their common start and end alone. */
export function difference(before: string, after: string): Edit {
  const shorter = Math.min(before.length, after.length);
  const isLow = (text: string, at: number): boolean => /[\uDC00-\uDFFF]/.test(text.charAt(at));
  let start = 0;
  while (start < shorter && before.charCodeAt(start) === after.charCodeAt(start)) start++;
  if (start > 0 && (isLow(before, start) || isLow(after, start))) start--;
  let tail = 0;
  while (
    tail < shorter - start &&
    before.charCodeAt(before.length - 1 - tail) === after.charCodeAt(after.length - 1 - tail)
  )
    tail++;
  if (tail > 0 && isLow(before, before.length - tail)) tail--;
  return { offset: start, length: before.length - tail - start, text: after.slice(start, after.length - tail) };
}
