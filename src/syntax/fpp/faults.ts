import { qualifiedName, type Fault } from '../definition';
import { maybeSiblings, meantBy, misspelling } from '../slips';
import { insertion, slice, between, type Span } from '../text';
import { PRIMITIVES } from '../value';
import type { Declaration } from './declaration';
import type { Space } from './evaluate';
import type { Stretch } from './includes';
import { isReserved } from './tokens';

const FEATURES = [
  ['alias', 3, 'A type alias'],
  ['dictionary', 3.1, 'The keyword dictionary'],
] as const;

/** What is wrong with a file in one version of FPP, though not in every other. */
export function versionFaults({ path: file, fpp }: Stretch, version: number): Fault[] {
  const reserved = fpp.keywords
    .filter(({ text }) => isReserved(text, version))
    .map(({ text, offset, end }): Fault => ({
      code: 'syntax',
      message: `${text} is a reserved word. As a name it is written $${text}.`,
      file,
      span: between(offset, end),
      repairs: [{ title: `Write $${text}`, edits: [insertion(offset, '$')] }],
    }));
  const early = FEATURES.flatMap(([feature, since, what]): Fault | [] => {
    const span = version < since ? fpp.features.get(feature) : undefined;
    const message = `${what} came with FPP ${since.toFixed(1)}, which is later than this release’s.`;
    return span ? { code: 'later-language', message, file, span, repairs: [] } : [];
  });
  return [...reserved, ...early];
}

export const rejection = (file: string, span: Span, name: string, reason: string): Fault => ({
  code: 'invalid-definition',
  message: `FPP rejects ${name}: ${reason}.`,
  file,
  span,
  repairs: [],
});

/** A name that nothing defines, and where it is used. */
export interface Absence {
  readonly space: Space;
  readonly path: readonly string[];
  readonly user: Declaration;
}

/** The fault for an undefined name that is one typing mistake away from a visible name. */
export function misspelt(
  { path: file, text }: Stretch,
  { space, path, user }: Absence,
  defined: readonly string[],
): Fault | [] {
  const name = path.join('.');
  const prefixes = ['', ...user.scope.map((_, depth) => `${user.scope.slice(0, depth + 1).join('.')}.`)];
  const others = defined.filter((each) => each !== qualifiedName(user));
  const inSight = prefixes.flatMap((prefix) =>
    others.filter((each) => each.startsWith(prefix)).map((each) => each.slice(prefix.length)),
  );
  const asInC = name.replace(/^(u?)int(\d+)_t$/, (_, sign: string, bits: string) => (sign || 'i') + bits).toUpperCase();
  const slip = space === 'type' && PRIMITIVES.has(asInC) ? asInC : meantBy(name, inSight);
  const meant = slip ?? others.find((each) => each.endsWith(`.${name}`));
  if (meant === undefined) return [];
  // A member's default is written after the members.
  const from = user.nameSpan.offset + user.nameSpan.length;
  const index = text.slice(from).search(new RegExp(`(?<![\\w.])(?<![#@].*)${name.replaceAll('.', '\\.')}\\b`));
  const span = index < 0 ? user.nameSpan : { offset: from + index, length: name.length };
  const fault = misspelling(
    file,
    span,
    name,
    meant,
    slip === undefined || (slip !== asInC && maybeSiblings(name, slip)),
  );
  return { ...fault, name: user.name, ...(slice(text, span) !== name && { repairs: [] }) };
}
