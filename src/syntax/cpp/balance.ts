import type { Fault, Source } from '../definition';
import { MAX_NESTING, tooDeep } from '../limits';
import { endOf, excerpt, insertLines, nextLine, replacement, slice, wholeLines } from '../text';
import { continuesConditional, guardedName, opensConditional, type Item } from './items';

const BLANK_LINE = /\n[ \t]*\r?\n|\r[ \t]*\r/;

/** The index of the last item that a conditional without its `#endif` was probably meant to hold. */
function likelyLastItem(text: string, items: readonly Item[], opener: number): number {
  if (guardedName(items, opener) !== undefined && items[opener + 2]?.directive !== 'define') return opener + 1;
  let depth = 0;
  for (let at = opener + 1; at < items.length; at++) {
    const item = items[at];
    const next = items[at + 1];
    if (!item || !next) break;
    if (opensConditional(item)) depth++;
    else if (item.directive === 'endif' && --depth < 0) return at;
    const paragraphEnds = BLANK_LINE.test(text.slice(endOf(item.span), next.span.offset));
    if (depth === 0 && paragraphEnds && !continuesConditional(next) && next.directive !== 'endif') return at;
  }
  return items.length - 1;
}

/** Drops each `#else` and `#endif` that has no `#if`, and closes each `#if` left open, so the rest stays readable. */
export function balance(
  { path, text }: Source,
  written: readonly Item[],
  guard: Item | undefined,
): { items: Item[]; faults: Fault[] } {
  const faults: Fault[] = [];
  const items: Item[] = [];
  const open: number[] = [];
  const withElse = new Set<number | undefined>();
  let lastClosed: number | undefined;
  const report = (item: Item, problem: string, ...repairs: Fault['repairs']): void => {
    const message = `${excerpt(slice(text, item.span))} ${problem}.`;
    faults.push({ code: 'unbalanced-conditional', message, file: path, span: item.span, repairs });
  };

  for (const item of written) {
    if (opensConditional(item) && open.push(items.length) > MAX_NESTING) {
      const message = `${tooDeep('Conditionals').message}.`;
      return { items: [], faults: [{ code: 'beyond-limits', message, file: path, span: item.span, repairs: [] }] };
    }
    if (open.length === 0 && (item.directive === 'endif' || continuesConditional(item))) {
      report(item, 'has no #if', { title: 'Remove the line', edits: [replacement(wholeLines(text, item.span), '')] });
      continue;
    }
    if (continuesConditional(item) && withElse.has(open.at(-1))) report(item, 'comes after the #else');
    if (item.directive === 'else') withElse.add(open.at(-1));
    if (item.directive === 'endif') lastClosed = open.pop();
    items.push(item);
  }

  for (const index of open.reverse()) {
    let opener = index;
    let last = likelyLastItem(text, items, index);
    if (guard && items[index + 1] === guard) {
      // An #if that lacks its #endif is closed by the include guard's #endif. The guard then only seems to be unclosed.
      const tookGuardsEnd = lastClosed !== undefined && items.at(-1)?.directive === 'endif';
      const inner = tookGuardsEnd && lastClosed !== undefined ? likelyLastItem(text, items, lastClosed) : Infinity;
      [opener, last] = inner < items.length - 2 ? [lastClosed ?? index, inner] : [index, items.length - 1];
    }
    const [first, after] = [items[opener], items[last]];
    if (!first || !after) continue;
    const edit = insertLines(text, nextLine(text, endOf(after.span)), ['#endif']);
    report(first, 'has no #endif', { title: 'Add the #endif', edits: [edit] });
    items.splice(last + 1, 0, { directive: 'endif', tokens: [], span: { offset: endOf(after.span), length: 0 } });
  }
  return { items, faults };
}
