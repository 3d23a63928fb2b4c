import { diffArrays } from 'diff';

/** Lines of the common text, from `start` up to `end`, and what one side has in their place. */
interface Hunk {
  readonly start: number;
  readonly end: number;
  readonly text: string;
  readonly side: Side;
}

export type Side = 'mine' | 'theirs';

/** Lines that the two sides changed in different ways. */
export interface Clash extends Record<Side, string> {
  readonly line: number;
}

/** Beyond so many differing lines, the whole text counts as one change. */
const MAX_EDITS = 2000;

const linesOf = (text: string): string[] => text.match(/[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g) ?? [];

function hunksOf(base: string[], text: string, side: Side): Hunk[] {
  const changes = diffArrays(base, linesOf(text), { maxEditLength: MAX_EDITS });
  if (!changes) return [{ start: 0, end: base.length, text, side }];
  const runs: { start: number; end: number; lines: string[] }[] = [];
  let at = 0;
  for (const { added, removed, value } of changes) {
    const end = added ? at : at + value.length;
    const last = runs.at(-1);
    const lines = added ? value : [];
    if ((added || removed) && last?.end === at) Object.assign(last, { end, lines: [...last.lines, ...lines] });
    else if (added || removed) runs.push({ start: at, end, lines });
    at = end;
  }
  // Where lines were rewritten one for one, each line is a separate change, since neighbouring settings are
  // independent.
  return runs.flatMap(({ start, end, lines }) =>
    lines.length === end - start
      ? lines.map((line, index) => ({ start: start + index, end: start + index + 1, text: line, side }))
      : [{ start, end, text: lines.join(''), side }],
  );
}

/**
 * Merges two edited versions of a common text. The result is pieces of text, with a clash wherever the user has to
 * choose.
 */
export function mergeText(common: string, mine: string, theirs: string): (string | Clash)[] {
  const base = linesOf(common);
  const hunks = [...hunksOf(base, mine, 'mine'), ...hunksOf(base, theirs, 'theirs')].sort(
    (a, b) => a.start - b.start || a.end - b.end,
  );
  const groups: { start: number; end: number; hunks: Hunk[] }[] = [];
  for (const hunk of hunks) {
    const last = groups.at(-1);
    if (last && (hunk.start < last.end || (hunk.start === last.start && hunk.end === last.end)))
      Object.assign(last, { end: Math.max(last.end, hunk.end), hunks: [...last.hunks, hunk] });
    else groups.push({ start: hunk.start, end: hunk.end, hunks: [hunk] });
  }
  const between = (start: number, end?: number): string => base.slice(start, end).join('');
  const parts = groups.flatMap(({ start, end, hunks: within }, index) => {
    const versionOf = (side: Side): string => {
      const own = within.filter((hunk) => hunk.side === side);
      const edited = own.map((hunk, at) => between(own[at - 1]?.end ?? start, hunk.start) + hunk.text);
      return edited.join('') + between(own.at(-1)?.end ?? start, end);
    };
    const clash = { line: start + 1, mine: versionOf('mine'), theirs: versionOf('theirs') };
    const [only, other] = new Set(within.map(({ side }) => side));
    const isAgreed = other === undefined || clash.mine === clash.theirs;
    return [between(groups[index - 1]?.end ?? 0, start), isAgreed ? clash[only ?? 'mine'] : clash];
  });
  return [...parts, between(groups.at(-1)?.end ?? 0)];
}
