import { expect, test } from 'vitest';
import { valueText } from '../value';
import { readFpp } from './read';

// The toolchain suite compares random expressions with the real compiler.

const read = (text, { spare = [], version = 3.2 } = {}) =>
  readFpp({ model: [{ path: 'a.fpp', text }], spare, prelude: 'type Platform = U64', version });
const shown = ({ value }) => valueText(value) ?? value.kind;

test.each([
  ['constant X = 010 + 0X10', '26'],
  ['constant X = -7 / 2', '-3'],
  ['constant X = 0xFFFFFFFFFFFFFFFF * 2', '36893488147419103230'],
  ['constant X = 3 / 2.0', '1.5'],
  ['constant X = M.Y; module M { constant Y = Z }\nconstant Z = 4', '4'],
  ['#constant X = 1\n@ constant X = 2\ndictionary constant X = 3 @< 4', '3'],
  ['constant X = sizeof(Platform)', '8'],
  ['constant X = "a\\"b"', '"a\\"b"'],
  ['constant X = [\n 1\n 2,\n]', 'other'],
  ['constant X = Fw.Enabled.ENABLED', 'unknown'],
  ['constant X = Y\nconstant Y = X', 'invalid'],
  ['constant X = true + 1', 'invalid'],
  ['constant X =\nconstant Y = 1', 'invalid'],
  ['instance a: A base id 1 \\\n  queue size 2 \\\n{\n phase P """\n } constant X = 1 {\n """\n}\nconstant X = 5', '5'],
  ['active component C { constant X = 1 }\nlocate constant X at "b.fpp"\nconstant X = 6', '6'],
])('%j gives X the value %s', (text, value) => {
  const { find, faults, clashes } = read(text);
  expect([shown(find('value', 'X')), ...faults, ...clashes]).toEqual([value]);
});

test('sizeof needs FPP 3.2', () => {
  expect(read('constant X = sizeof(U8)', { version: 3.1 }).find('value', 'X').value.reason).toContain('FPP 3.2');
});

test('a fault leaves the rest readable', () => {
  const { find, faults } = read('what is this\nenum E { A = 1, B }\nmodule M {\n constant X = 2');
  expect([shown(find('value', 'M.X')), ...faults.map(({ message }) => message)]).toEqual([
    '2',
    expect.stringContaining('never closed'),
    expect.stringContaining('what is out of place'),
    expect.stringContaining('every entry'),
  ]);
});

test('a spare copy of a file has its own values, and clashes with nothing', () => {
  const { definitions, clashes } = read('constant A = 1\nconstant B = A', {
    spare: [{ path: 'b.fpp', text: 'constant A = 2\nconstant B = A' }],
  });
  expect([...definitions.map(shown), ...clashes]).toEqual(['1', '1', '2', '2']);
});

test.each([
  ['brackets', `constant X = ${'('.repeat(5000)}1${')'.repeat(5000)}`],
  ['modules', 'module M {'.repeat(5000)],
  [
    'squaring',
    Array.from({ length: 60 }, (_, n) => `constant C${n + 1} = C${n} * C${n}\n`).join('') + 'constant C0 = 3',
  ],
  ['references', Array.from({ length: 5000 }, (_, n) => `constant C${n} = C${n + 1} + 1\n`).join('')],
])('%s beyond the limits are a fault, not a hang', (_, text) => {
  expect(read(text).faults.map(({ code }) => code)).toContain('beyond-limits');
});
