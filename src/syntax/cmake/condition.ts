import { MAX_NESTING } from '../limits';
import { UNKNOWN, isKnown, patternOf, type Item } from './values';

/** `undefined` means that only running CMake could decide the condition. */
export type Truth = boolean | undefined;

export interface Facts {
  /** Gives nothing for a variable that is certainly not set. */
  readonly valueOf: (name: string) => string | undefined;
  readonly exists: (path: string, kind: 'any' | 'folder') => Truth;
}

const FALSE = /^(0|OFF|NO|FALSE|N|IGNORE|(.*-)?NOTFOUND|)$/i;
const TRUE = /^(ON|YES|TRUE|Y|-?[\d.]+)$/i;
const UNARY = /^(DEFINED|EXISTS|IS_\w+|COMMAND|TARGET|POLICY|TEST)$/;
const BINARY = /^((STR|VERSION_|PATH_)?(EQUAL|LESS|GREATER)(_EQUAL)?|MATCHES|IN_LIST|IS_NEWER_THAN)$/;

const not = (truth: Truth): Truth => (truth === undefined ? undefined : !truth);
const and = (a: Truth, b: Truth): Truth => (a === false || b === false ? false : a && b);

function compare(operator: string, left: string, right: string): Truth {
  if (!isKnown(left + right)) return undefined;
  if (operator === 'STREQUAL') return left === right;
  if (operator === 'IN_LIST') return right.split(';').includes(left);
  if (operator === 'MATCHES') return patternOf(right)?.test(left.slice(0, 1000));
  if (!/^(EQUAL|LESS|GREATER)/.test(operator)) return undefined;
  const difference = parseFloat(left) - parseFloat(right);
  return (
    !Number.isNaN(difference) && operator.includes(difference === 0 ? 'EQUAL' : difference < 0 ? 'LESS' : 'GREATER')
  );
}

/** Decides the condition of an `if` from its arguments. */
export function truthOf(items: readonly Item[], { valueOf, exists }: Facts): Truth {
  if (items.length > MAX_NESTING || items.some(({ maybe }) => maybe)) return undefined;
  let at = 0;
  const word = (): string => (items[at]?.quoted ? '' : (items[at]?.text ?? ''));
  const accept = (text: string): boolean => word() === text && ++at > 0;
  const operand = (item: Item | undefined): string =>
    (!item || item.quoted ? undefined : valueOf(item.text)) ?? item?.text ?? '';

  function unary(operator: string, text: string): Truth {
    if (!isKnown(text)) return undefined;
    if (operator === 'EXISTS' || operator === 'IS_DIRECTORY')
      return exists(text, operator === 'EXISTS' ? 'any' : 'folder');
    if (operator !== 'DEFINED' || text.includes('{') || valueOf(text) === UNKNOWN) return undefined;
    return valueOf(text) !== undefined;
  }

  function test(): Truth {
    if (accept('NOT')) return not(test());
    if (accept('(')) {
      const inner = chain();
      return accept(')') ? inner : undefined;
    }
    const [isUnary, first] = [UNARY.test(word()), items[at++]];
    if (!first) return false;
    if (isUnary) return unary(first.text, items[at++]?.text ?? '');
    const operator = word();
    if (BINARY.test(operator)) {
      const second = items[(at += 2) - 1];
      const right =
        operator === 'MATCHES' ? second?.text : operator === 'IN_LIST' ? valueOf(second?.text ?? '') : operand(second);
      return compare(operator, operand(first), right ?? '');
    }
    if (FALSE.test(first.text) || TRUE.test(first.text)) return !FALSE.test(first.text);
    const value = isKnown(first.text) ? ((first.quoted ? '' : valueOf(first.text)) ?? '') : UNKNOWN;
    return isKnown(value) ? !FALSE.test(value) : undefined;
  }

  /** In CMake, AND and OR have the same precedence. */
  function chain(): Truth {
    let truth = test();
    for (;;) {
      if (accept('AND')) truth = and(truth, test());
      else if (accept('OR')) truth = not(and(not(truth), not(test())));
      else return truth;
    }
  }

  const truth = chain();
  return at < items.length ? undefined : truth;
}
