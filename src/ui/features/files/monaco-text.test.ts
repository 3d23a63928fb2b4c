import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyEdits, lineStarts } from '../../../syntax/text';
import { seeded } from '../../../testing/arbitraries';
import { difference, editOf } from './monaco-text';

test('an edit made by line and column keeps every other line break, and new lines get the local one', () => {
  const text = 'a\nb\r\nc\rd';
  const range = { startLineNumber: 2, startColumn: 2, endLineNumber: 2, endColumn: 2 };
  expect(applyEdits(text, [editOf(text, lineStarts(text), { range, text: '1\n2' })])).toBe('a\nb1\r\n2\r\nc\rd');
});

test('the difference of two texts turns one into the other, and splits no character', () => {
  const text = fc.string({ unit: fc.constantFrom('a', 'b', '\n', '😀', '😁', '🈀') });
  fc.assert(
    fc.property(text, text, (before, after) => {
      const edit = difference(before, after);
      expect([applyEdits(before, [edit]), edit.text.isWellFormed()]).toEqual([after, true]);
    }),
    seeded(500),
  );
});
