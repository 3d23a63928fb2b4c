import type { Configuration } from '../configuration/configuration';
import { sortProblem } from '../configuration/schemas';
import { sameSpelling } from '../syntax/spelling';
import type { Value } from '../syntax/value';
import type { NewValue } from './write-value';

// The checks after a value is written. They compare the project as it was read before with how it reads now.

/** Why the edit did not replace just the one value, if it did not. */
export function whyNotOneValue(
  before: Configuration,
  after: Configuration,
  { state, definition, spelled }: NewValue,
): string | undefined {
  const written = after.byId.get(state.setting.id)?.definition;
  if (!written || !sameSpelling(written.text, spelled)) return 'That is not one value.';
  const namesIn = ({ reading }: Configuration): string[] =>
    reading.definitions.flatMap(({ file, name }) => (file === definition.file ? name : []));
  const left = new Set(namesIn(after));
  const lost = namesIn(before).find((name) => !left.has(name));
  return lost === undefined ? undefined : `With that value, ${lost} would no longer be defined.`;
}

const sentence = (clause: string): string =>
  `${clause.replace(/^(it|its|an?|the) /, (word) => word.charAt(0).toUpperCase() + word.slice(1))}.`;

/** Why the value that was read back is not of the sort that its setting takes, such as a string for a number. */
export function whyWrongSort({ state, definition, text }: NewValue, value: Value): string | undefined {
  const { kind } = state.setting;
  const { form, language } = definition;
  // A project's own macro may stand for any text at all.
  const isFree =
    kind.is === 'text' && (kind.free ?? (state.role === 'own' && (form === 'macro' || form === 'function')));
  // A header that we cannot see may define a macro first. Its value then stays unknown, whatever number it is given.
  const isFallback = value.kind === 'unknown' && form === 'macro' && /^\d+$/.test(text);
  if (isFree || isFallback || sameSpelling(text, state.default?.text ?? '')) return undefined;
  const whyUnknown = state.role !== 'own' && value.kind === 'unknown' && language === 'fpp' ? value.reason : undefined;
  const problem = sortProblem(kind, value) ?? whyUnknown;
  return problem === undefined ? undefined : sentence(problem);
}
