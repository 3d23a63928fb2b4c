import fc from 'fast-check';
import { expect, test } from 'vitest';
import { seeded } from '../testing/arbitraries';
import { mergeText } from './merge-text';

const lines = (text) => text.replace(/./g, '$&\n');
const merged = (...texts) =>
  mergeText(...texts.map(lines))
    .map((part) => (typeof part === 'string' ? part : `<${part.line}:${part.mine}|${part.theirs}>`))
    .join('')
    .replaceAll('\n', '');

test.each([
  ['changes far apart', 'abcde', 'Abcde', 'abcdE', 'AbcdE'],
  ['neighbouring lines', 'abc', 'Abc', 'aBc', 'ABc'],
  ['the same change on both sides', 'abc', 'aBc', 'aBc', 'aBc'],
  ['a line added before a changed one', 'abc', 'aBc', 'axbc', 'axBc'],
  ['a line deleted after a changed one', 'abc', 'aBc', 'ab', 'aB'],
  ['one line changed in two ways', 'abc', 'ABc', 'aXc', 'A<2:B|X>c'],
  ['a changed line that is deleted', 'abc', 'aBc', 'ac', 'a<2:B|>c'],
  ['two lines added in one place', 'ab', 'axb', 'ayb', 'a<2:x|y>b'],
  ['a line added among deleted ones', 'abcd', 'abxcd', 'ad', 'a<2:bxc|>d'],
])('%s', (_, common, mine, theirs, result) => {
  expect(merged(common, mine, theirs)).toBe(result);
});

test('if only one side has changed, the result is that side to the byte', () => {
  const text = fc.string({ unit: fc.constantFrom('a', 'b', '\n', '\r\n', '\r'), maxLength: 30 });
  fc.assert(
    fc.property(text, text, (common, other) => {
      for (const sides of [
        [other, common],
        [common, other],
        [other, other],
      ])
        expect(mergeText(common, ...sides).join('')).toBe(other);
    }),
    seeded(300),
  );
});
