import type { Fault } from './definition';
import { replacement, type Span } from './text';

/** Whether one added, dropped or changed character, or one swap of neighbours, turns one name into the other. */
export function isOneSlipAway(a: string, b: string): boolean {
  if (Math.abs(a.length - b.length) > 1) return false;
  let start = 0;
  while (start < a.length && a[start] === b[start]) start++;
  const rest = (text: string, skip: number): string => text.slice(start + skip);
  const swapped = a[start] === b[start + 1] && a[start + 1] === b[start] && rest(a, 2) === rest(b, 2);
  return swapped || rest(a, 1) === rest(b, 1) || rest(a, 1) === rest(b, 0) || rest(a, 0) === rest(b, 1);
}

const MIN_LENGTH = 4;

/** The name that an undefined one was probably meant to be. */
export function meantBy(name: string, known: readonly string[]): string | undefined {
  const lower = name.toLowerCase();
  return (
    known.find((each) => each !== name && each.toLowerCase() === lower) ??
    known.find((each) => each !== name && name.length >= MIN_LENGTH && isOneSlipAway(each, name))
  );
}

/** Whether two names differ as RX and TX or BUS and BUS2 do, so that both may well exist. */
export function maybeSiblings(a: string, b: string): boolean {
  const letters = (name: string): string => name.toLowerCase().split('').sort().join('');
  return a.replace(/\D/g, '') !== b.replace(/\D/g, '') || (a.length === b.length && letters(a) !== letters(b));
}

/** The fault for a misspelt name, with the repair that writes the name that was meant. */
export const misspelling = (file: string, span: Span, name: string, meant: string, isUnsure: boolean): Fault => ({
  code: 'undefined-name',
  message: `${name} is not defined. Did you mean ${meant}?`,
  file,
  span,
  repairs: [{ title: `Change it to ${meant}`, edits: [replacement(span, meant)] }],
  isUnsure,
});
