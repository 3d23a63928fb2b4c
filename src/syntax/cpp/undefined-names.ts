import { BUILT_IN, type Fault } from '../definition';
import { baseName } from '../paths';
import { maybeSiblings, meantBy, misspelling } from '../slips';
import { between } from '../text';
import { TYPE_WORDS } from './expression';
import type { Shared, UndefinedName } from './unit';

export const KEYWORDS = 'const constexpr static unsigned signed short long float double bool true false sizeof'.split(
  ' ',
);
const MAX_JUDGED = 100;

function judged(
  { name, token, scope, user, unit }: UndefinedName,
  shared: Shared,
  known: readonly string[],
): Fault | [] {
  const { file, text } = token;
  const span = between(token.offset, token.end);
  const fault = (problem: string, isUnsure: boolean): Fault => ({
    code: 'undefined-name',
    message: `${name} ${problem}.`,
    file,
    span,
    repairs: [],
    isUnsure,
  });
  // A class that we did not read may inherit the name from a base class.
  const isHidden = [...scope, ...name.split('::')].some((part) => unit.unread.get(part));
  if (isHidden || unit.unseen || token.origin === 'frozen') return [];
  const later = unit.symbol(name, scope) ?? unit.macros.get(name)?.definition;
  // The compiler accepts a const, though not a constexpr, whose value uses its own name.
  if (later)
    return later.form === 'function'
      ? []
      : fault(
          later === user ? 'is defined in terms of itself' : 'is used before it is defined',
          later === user && /\bconst\b/.test(user.declaredAs ?? ''),
        );
  // A macro is expanded where it is used, and more names may be visible there.
  const namesake = shared.definitions.find((each) => each.name === text);
  if (namesake && (user.form === 'macro' || namesake.status !== 'counts')) return [];
  if (namesake && !unit.owns(namesake.file) && !unit.symbol(text, namesake.scope))
    return fault(`is defined in ${baseName(namesake.file)}, which this header does not include`, true);
  if (namesake) return fault(`is not in sight here, though ${[...namesake.scope, text].join('::')} is`, true);
  // The standard headers have many names that are one slip apart.
  const upper = text.toUpperCase();
  const meant =
    unit.symbol(upper, [])?.file === BUILT_IN
      ? upper
      : meantBy(
          text,
          known.filter((each) => each !== user.name),
        );
  if (meant === undefined || KEYWORDS.includes(text) || TYPE_WORDS.has(text)) return [];
  const found = { ...misspelling(file, span, text, meant, maybeSiblings(text, meant)), name: user.name };
  return token.origin === 'written' ? found : { ...found, repairs: [] };
}

/** The faults for undefined names whose cause we can tell: misspelt, defined too late, or not visible at that place. */
export function undefinedNameFaults(shared: Shared, external: readonly string[]): Fault[] {
  const { undefinedNames, definitions } = shared;
  const known = undefinedNames.length === 0 ? [] : [...definitions.map(({ name }) => name), ...external, ...KEYWORDS];
  return undefinedNames.slice(0, MAX_JUDGED).flatMap((each) => judged(each, shared, known));
}
