export interface Span {
  readonly offset: number;
  readonly length: number;
}

export interface Edit extends Span {
  readonly text: string;
}

/** One-based, as compilers and editors count. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

export const between = (offset: number, end: number): Span => ({ offset, length: end - offset });

export const endOf = (span: Span): number => span.offset + span.length;

export const slice = (text: string, span: Span): string => text.slice(span.offset, endOf(span));

export const insertion = (offset: number, text: string): Edit => ({ offset, length: 0, text });

export const replacement = ({ offset, length }: Span, text: string): Edit => ({ offset, length, text });

/** Every offset refers to the text as given. Edits must not overlap; those at one offset keep their order. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  let result = '';
  let copied = 0;
  for (const edit of edits.toSorted((a, b) => a.offset - b.offset)) {
    result += text.slice(copied, edit.offset) + edit.text;
    copied = endOf(edit);
  }
  return result + text.slice(copied);
}

const isBreak = (character: string | undefined): boolean => character === '\n' || character === '\r';

export function lineStart(text: string, offset: number): number {
  let at = offset;
  while (at > 0 && !isBreak(text[at - 1])) at--;
  return at;
}

const REST_OF_LINE = /[^\r\n]*/y;

/** Where the line's text stops, before its line break. */
export function lineEnd(text: string, offset: number): number {
  REST_OF_LINE.lastIndex = offset;
  return REST_OF_LINE.test(text) ? REST_OF_LINE.lastIndex : offset;
}

export function nextLine(text: string, offset: number): number {
  const end = lineEnd(text, offset);
  return Math.min(text.length, end + (text.startsWith('\r\n', end) ? 2 : 1));
}

/** The start of the line above, or nothing on the first line. */
export function previousLine(text: string, offset: number): number | undefined {
  const start = lineStart(text, offset);
  if (start === 0) return undefined;
  return lineStart(text, start - (start > 1 && text.startsWith('\r\n', start - 2) ? 2 : 1));
}

export const lineAt = (text: string, offset: number): string =>
  text.slice(lineStart(text, offset), lineEnd(text, offset));

export const indentAt = (text: string, offset: number): string => /^[ \t]*/.exec(lineAt(text, offset))?.[0] ?? '';

export const wholeLines = (text: string, span: Span): Span =>
  between(lineStart(text, span.offset), nextLine(text, endOf(span)));

/** Deletes a span, and its line too if nothing else is on that line. */
export const removalOf = (text: string, span: Span): Edit =>
  replacement(lineAt(text, span.offset).trim() === slice(text, span) ? wholeLines(text, span) : span, '');

/** The line break in use around an offset, so that new lines match their neighbours in a file of mixed breaks. */
export function lineBreakAt(text: string, offset: number): string {
  const end = lineEnd(text, offset);
  if (end < text.length) return text.slice(end, nextLine(text, end));
  return /\r\n|\r|\n/.exec(text)?.[0] ?? '\n';
}

/** Adds whole lines at the start of a line, or at the end of a text that may lack its final line break. */
export function insertLines(text: string, offset: number, lines: readonly string[]): Edit {
  const lineBreak = lineBreakAt(text, offset);
  const joined = lines.join(lineBreak);
  return insertion(offset, offset === lineStart(text, offset) ? joined + lineBreak : lineBreak + joined);
}

export function lineStarts(text: string): number[] {
  const starts = [0];
  for (const match of text.matchAll(/\r\n|\r|\n/g)) starts.push(match.index + match[0].length);
  return starts;
}

/** How many of the sorted numbers are at or below the limit. */
export function countUpTo(sorted: readonly number[], limit: number): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((sorted[middle] ?? Infinity) <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function positionAt(starts: readonly number[], offset: number): Position {
  const line = Math.max(1, countUpTo(starts, offset));
  return { line, column: offset - (starts[line - 1] ?? 0) + 1 };
}

/** Shortens a user's text for a one-line message. */
export function excerpt(text: string): string {
  const line = text.slice(0, 200).replace(/\s+/g, ' ').trim();
  return line.length > 60 ? `${line.slice(0, 59)}…` : line;
}
