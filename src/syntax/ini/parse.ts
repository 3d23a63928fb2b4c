import { maskConflicts } from '../conflicts';
import type { Fault, Source } from '../definition';
import { between, endOf, excerpt, insertion, lineEnd, nextLine, replacement, type Span } from '../text';

export interface Section {
  readonly name: string;
  /** The name with its brackets. */
  readonly span: Span;
}

export interface Entry {
  readonly section: Section | undefined;
  readonly key: string;
  readonly keySpan: Span;
  /** All that follows the delimiter, continuation lines and any inline comment included. */
  readonly valueSpan: Span;
  /** The value as Python joins it: each line is trimmed, and comment lines are left out. */
  readonly raw: string;
}

export interface Ini {
  readonly sections: readonly Section[];
  readonly entries: readonly Entry[];
  readonly faults: readonly Fault[];
}

/**
 * Splits a file as Python's ConfigParser does by default, but goes on where that would stop. An indented key is
 * taken for a mistake, unless the key above it takes lines of that sort.
 */
export function parseIni(source: Source, isLongValue: (key: string) => boolean = () => false): Ini {
  const { text, faults } = maskConflicts(source);
  const file = source.path;
  const sections: Section[] = [];
  const entries: Entry[] = [];
  let open: { indent: string; entry: Entry } | undefined;

  for (let start = 0; start < text.length; start = nextLine(text, start)) {
    const line = text.slice(start, lineEnd(text, start));
    const content = line.trim();
    if (content === '' || content.startsWith('#') || content.startsWith(';')) continue;
    const indent = line.slice(0, line.length - line.trimStart().length);
    const span = { offset: start + indent.length, length: content.length };

    if (open && indent.length > open.indent.length) {
      const { entry } = open;
      const key = /^\w+(?=\s*[=:](?!=))/.exec(content)?.[0];
      if (key === undefined || isLongValue(entry.key)) {
        const valueSpan = between(entry.raw === '' ? span.offset : entry.valueSpan.offset, endOf(span));
        entries[entries.length - 1] = open.entry = { ...entry, valueSpan, raw: `${entry.raw}\n${content}` };
        continue;
      }
      faults.push({
        code: 'ini-indented-key',
        message: `${key} is indented under ${entry.key}, so Python reads it as part of that value.`,
        file,
        span: { ...span, length: key.length },
        repairs: [{ title: 'Remove the indent', edits: [replacement(between(start, span.offset), open.indent)] }],
        name: key,
      });
    }

    const delimiter = content.search(/[=:]/);
    if (content.startsWith('[') && (content.includes(']') || delimiter < 0)) {
      const close = content.lastIndexOf(']');
      const length = close < 0 ? content.length : close + 1;
      sections.push({ name: close < 0 ? content : content.slice(1, close), span: { ...span, length } });
      open = undefined;
    } else if (delimiter > 0) {
      const key = content.slice(0, delimiter).trimEnd();
      const raw = content.slice(delimiter + 1).trimStart();
      const valueSpan = between(endOf(span) - raw.length, endOf(span));
      const entry = { section: sections.at(-1), key, keySpan: { ...span, length: key.length }, valueSpan, raw };
      entries.push(entry);
      open = { indent: open && open.indent.length < indent.length ? open.indent : indent, entry };
    } else {
      const key = /^\w+(?=\s+[-\d(%./])/.exec(content)?.[0];
      faults.push({
        code: 'syntax',
        message: `"${excerpt(content)}" is neither a section, a key with a value, nor a comment.`,
        file,
        span,
        repairs: [
          key === undefined
            ? { title: 'Make it a comment', edits: [insertion(span.offset, '; ')] }
            : { title: 'Add the =', edits: [insertion(span.offset + key.length, ' =')] },
        ],
      });
    }
  }
  return { sections, entries, faults };
}
