import type { Fault, Source } from '../definition';
import { between, countUpTo, endOf, replacement, type Span } from '../text';
import type { Token } from './tokens';

/** An `@` must come before a definition, an entry or a member, and an `@<` after one. The spans in `passed` are not checked. */
export function strayAnnotations(
  { path, text }: Source,
  { tokens, annotations }: { tokens: readonly Token[]; annotations: readonly number[] },
  elements: readonly Span[],
  passed: readonly Span[],
): Fault[] {
  const offsets = tokens.map(({ offset }) => offset);
  const [starts, ends] = [new Set(elements.map(({ offset }) => offset)), new Set(elements.map(endOf))];
  const isOneOf = (at: number, signs: string): boolean =>
    tokens[at]?.kind === 'newline' || (tokens[at]?.kind === 'sign' && signs.includes(tokens[at].text));

  return annotations.flatMap((offset) => {
    let next = countUpTo(offsets, offset);
    let before = next - 1;
    const isAfter = text[offset + 1] === '<';
    if (tokens[next]?.kind === 'newline') next++;
    if (isAfter && isOneOf(before, ',;')) before--;
    const isPlaced = isAfter
      ? ends.has(tokens[before]?.end ?? -1) || (before + 1 < next && ends.has(tokens[before + 1]?.end ?? -1))
      : starts.has(offsets[next] ?? -1) && (before < 0 || isOneOf(before, '{,;'));
    if (isPlaced || passed.some((span) => span.offset < offset && offset < endOf(span))) return [];
    const span = between(offset, offset + (isAfter ? 2 : 1));
    return {
      code: 'syntax',
      message: isAfter
        ? 'An @< annotation must follow a definition, an entry or a member.'
        : 'An @ annotation must stand above a definition, an entry or a member.',
      file: path,
      span,
      repairs: [{ title: 'Make it a comment', edits: [replacement(span, '#')] }],
    };
  });
}
