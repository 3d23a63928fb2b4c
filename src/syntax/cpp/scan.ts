import { maskConflicts } from '../conflicts';
import type { Fault, Source } from '../definition';
import { between } from '../text';
import { balance } from './balance';
import { withDirectivesApart } from './directive-slips';
import { guardedName, type Item } from './items';
import { tokenize, type Token } from './tokens';

export interface Scan {
  /** Directives and the code between them, with every conditional closed. */
  readonly items: readonly Item[];
  readonly faults: readonly Fault[];
  /** The `#define` of the include guard. */
  readonly guard: Item | undefined;
}

function group(tokens: readonly Token[]): Item[] {
  const items: Item[] = [];
  const startsDirective = (at: number): boolean => tokens[at]?.gap === 'line' && tokens[at].text === '#';
  for (let start = 0, end = 1; start < tokens.length; start = end++) {
    const isDirective = startsDirective(start);
    while (end < tokens.length && (isDirective ? tokens[end]?.gap !== 'line' : !startsDirective(end))) end++;
    const span = between(tokens[start]?.offset ?? 0, tokens[end - 1]?.end ?? 0);
    if (!isDirective) items.push({ directive: undefined, tokens: tokens.slice(start, end), span });
    else if (end > start + 1)
      items.push({ directive: tokens[start + 1]?.text, tokens: tokens.slice(start + 2, end), span });
  }
  return items;
}

/** An empty macro defined right after a test of itself: at the top of the file, or anywhere if named like a guard. */
function includeGuard(items: readonly Item[]): Item | undefined {
  const top = items.findIndex(({ directive }) => directive !== 'include' && directive !== 'pragma');
  return items.find((define, index) => {
    const name = define.tokens.length === 1 ? guardedName(items, index - 1) : undefined;
    return name !== undefined && (index === top + 1 || /_H(PP)?_*$/i.test(name));
  });
}

function read(source: Source, distrustComments: boolean): Scan {
  const { tokens, faults } = tokenize(source, distrustComments);
  const apart = withDirectivesApart(source, tokens);
  const items = group(apart.tokens);
  const guard = includeGuard(items);
  const balanced = balance(source, items, guard);
  return { items: balanced.items, faults: [...faults, ...apart.faults, ...balanced.faults], guard };
}

/** What can be known of a header without evaluating anything. */
export function scan(original: Source): Scan {
  const { text, faults } = maskConflicts(original);
  const source = { path: original.path, text };
  const unbalanced = (result: Scan): boolean => result.faults.some(({ code }) => code === 'unbalanced-conditional');
  let result = read(source, false);
  if (unbalanced(result)) {
    // A comment that lost its end runs on to the end of the next one, often the comment after the last #endif.
    const second = read(source, true);
    if (!unbalanced(second)) result = second;
  }
  return faults.length === 0 ? result : { ...result, faults: [...faults, ...result.faults] };
}
