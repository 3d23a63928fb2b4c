import type { Span } from '../text';
import type { Token } from './tokens';

/** One directive with the tokens after its name, or a stretch of code between directives. */
export interface Item {
  readonly directive: string | undefined;
  readonly tokens: readonly Token[];
  readonly span: Span;
}

export const opensConditional = ({ directive }: Item): boolean =>
  directive === 'if' || directive === 'ifdef' || directive === 'ifndef';

export const continuesConditional = ({ directive }: Item): boolean => directive === 'elif' || directive === 'else';

/** The macro's name where the item at `index` says "unless X is defined" and the next one defines X. */
export function guardedName(items: readonly Item[], index: number): string | undefined {
  const test = items[index];
  const define = items[index + 1];
  const name = define?.directive === 'define' ? define.tokens[0]?.text : undefined;
  if (!test || name === undefined) return undefined;
  if (test.directive === 'ifndef') return test.tokens[0]?.text === name ? name : undefined;
  if (test.directive !== 'if') return undefined;
  const spelling = test.tokens.map(({ text }) => text).join('');
  return spelling === `!defined(${name})` || spelling === `!defined${name}` ? name : undefined;
}
