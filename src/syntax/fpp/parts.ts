import { sameSpelling } from '../spelling';
import { between, replacement, slice, type Edit, type Span } from '../text';
import { NoValue } from '../value';
import { Cursor } from './cursor';
import { parseExpression } from './expression';
import { tokenize } from './tokens';

/** A value as it is written. An array or struct has parts, each under a key such as `[0]` or `.min`. */
export interface ValuePart {
  readonly key: string;
  readonly span: Span;
  readonly text: string;
  readonly parts: readonly ValuePart[];
}

function partAt(cursor: Cursor, key: string): ValuePart {
  const start = cursor.at;
  const close = cursor.accept('[') ? ']' : cursor.accept('{') ? '}' : undefined;
  const parts: ValuePart[] = [];
  if (close) {
    for (cursor.skipSeparators(','); !cursor.accept(close); cursor.skipSeparators(',')) {
      const inner = close === ']' ? `[${parts.length}]` : `.${cursor.name().text}`;
      if (close === '}') cursor.expect('=');
      parts.push(cursor.nested(() => partAt(cursor, inner)));
    }
  }
  // In `[1, 2][0]` the brackets are only the start of an expression.
  if (!close || !cursor.atEnd) {
    cursor.at = start;
    parts.length = 0;
    parseExpression(cursor);
  }
  return { key, span: cursor.spanFrom(start), text: cursor.textFrom(start), parts };
}

/** Takes the text of a value apart. One that cannot be read is a single part. */
export function partsOf(text: string): ValuePart {
  const cursor = new Cursor(tokenize({ path: '', text }).tokens);
  try {
    const part = partAt(cursor, '');
    cursor.skipSeparators('');
    if (!cursor.token) return part;
  } catch (error) {
    if (!(error instanceof NoValue)) throw error;
  }
  return { key: '', span: between(0, text.length), text, parts: [] };
}

/** The part that keys such as `[1][0].min` lead to. */
export const partNamed = (whole: ValuePart, keys: string): ValuePart | undefined =>
  (keys.match(/\[[^\]]*\]?|\.?[^.[]*/g) ?? [])
    .filter(Boolean)
    .reduce<ValuePart | undefined>((part, key) => part?.parts.find((each) => each.key === key), whole);

/** The edits that put a new value in a span. Of an array or struct only the parts that differ are touched, so comments stay. */
export function editsWithin(source: string, span: Span, text: string): Edit[] {
  function edits(old: ValuePart, now: ValuePart): Edit[] {
    const isAlike =
      old.parts.length > 0 && old.parts.map(({ key }) => key).join() === now.parts.map(({ key }) => key).join();
    if (!isAlike) return [replacement({ ...old.span, offset: span.offset + old.span.offset }, slice(text, now.span))];
    return old.parts.flatMap((part, index) => {
      const other = now.parts[index];
      return other && !sameSpelling(part.text, other.text) ? edits(part, other) : [];
    });
  }
  return /^[[{]/.test(text) ? edits(partsOf(slice(source, span)), partsOf(text)) : [replacement(span, text)];
}
