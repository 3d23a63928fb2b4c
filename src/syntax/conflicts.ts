import type { Fault, Source } from './definition';
import { applyEdits, between, endOf, nextLine, replacement, slice, type Span } from './text';

const MARKER = /^(<{7}|\|{7}|={7}|>{7})(?=[ \r\n]|$)/gm;

/**
 * Finds what an unfinished merge left behind. The returned text has the markers and the incoming side blanked, at
 * unchanged offsets, so a scanner reads the file as if our side had been chosen.
 */
export function maskConflicts({ path, text }: Source): { text: string; faults: Fault[] } {
  if (!text.includes('<<<<<<<') && !text.includes('>>>>>>>')) return { text, faults: [] };
  const faults: Fault[] = [];
  const hidden: Span[] = [];
  const report = (span: Span, message: string, choices: Record<string, Span[]>): void => {
    const repairs = Object.entries(choices).map(([title, spans]) => ({
      title,
      edits: spans.map((each) => replacement(each, '')),
    }));
    faults.push({ code: 'merge-conflict', message, file: path, span: { ...span, length: 7 }, repairs });
    hidden.push(...(Object.values(choices)[0] ?? []));
  };
  const reportStray = (markers: (Span | undefined)[]): void => {
    const lines = markers.filter((marker) => marker !== undefined);
    if (lines[0]) report(lines[0], 'A merge marker was left in the file.', { 'Remove the marker': lines });
  };

  let open: Span | undefined, base: Span | undefined, middle: Span | undefined;
  for (const match of text.matchAll(MARKER)) {
    const line = between(match.index, nextLine(text, match.index));
    const sign = match[0][0];
    if (sign === '|') base ??= open && !middle ? line : undefined;
    else if (sign === '=') middle ??= open && line;
    else {
      if (sign === '>' && open && middle) {
        report(open, 'A merge conflict is unresolved. The values shown are those of its first side.', {
          'Keep the first side': [open, between((base ?? middle).offset, endOf(line))],
          'Keep the second side': [between(open.offset, endOf(middle)), line],
        });
      } else reportStray([open, base, middle, sign === '>' ? line : undefined]);
      open = sign === '<' ? line : undefined;
      base = middle = undefined;
    }
  }
  reportStray([open, base, middle]);
  const blanks = hidden.map((span) => replacement(span, slice(text, span).replace(/[^\r\n]/g, ' ')));
  return { text: applyEdits(text, blanks), faults };
}
