import { describe, expect, test } from 'vitest';
import { commentOn } from '../comments';
import { applyEdits } from '../text';
import { valueText } from '../value';
import { readCpp } from './read';

// The values here were checked with g++; the toolchain suite does the same for random expressions and conditionals.

function read(text, { flags = [], others = {} } = {}) {
  const headers = Object.entries({ 'main.hpp': text, ...others }).map(([path, content]) => ({ path, text: content }));
  return readCpp({ headers, common: ['main.hpp'], prelude: '', flags, wordSize: 64, standard: 14 });
}

const shown = (value) => valueText(value) ?? value.kind;
const x = (text, options?) =>
  shown(read(text, options).definitions.findLast(({ name, status }) => name === 'X' && status === 'counts').value);

test.each([
  ['#define X (4 - sizeof(int) - sizeof(int))', '18446744073709551612'],
  ['#define X (-1 < 1u)', '0'],
  ['#define X (-7 / 2 + -7 % 2)', '-4'],
  ['#define X (unsigned char)300', '44'],
  ['#define X (1 ? -1 : 0u)', '4294967295'],
  ['#define X (0 && 1 / 0)', '0'],
  ['#define X (1 / 0)', 'invalid'],
  ['#define X (2147483647 + 1)', 'invalid'],
  ['#define X static_cast<int>(1.5 * 100)', '150'],
  ["#define X ('A' + 1'000)", '1065'],
  ['#define X "a\\n" "b"', '"a\\nb"'],
  ['#define X sizeof("abc")', '4'],
  ['#define X std::numeric_limits<uint16_t>::max()', '65535'],
  ['#define X unsigned short', 'U16'],
  ['#define X FOREIGN', 'unknown'],
  ['#define X X + 1', 'unknown'],
  ['#define X 08', 'invalid'],
  ['#def\\\nine X 1\\\r\n2', '12'],
  ['# /* a */ define /* b\n c */ X 3 // d \\\n + 1', '3'],
  ['#define CAT(a, b) a##b\n#define X CAT(1, 2) + CAT(, 3)', '15'],
  ['#define STR(a) #a\n#define X STR(a  + b)', '"a + b"'],
  ['#define FIRST(a, ...) a\n#define CALL(...) FIRST(__VA_ARGS__)\n#define X CALL((7), 8, 9)', '7'],
  ['#define F(a) a * G\n#define G(a) (a + 1)\n#define X F(2)(3)', '8'],
  ['#define N 1\nenum { X = N };\n#undef N\n#define N 2', '1'],
  ['#define N 1\n#define X N\n#undef N\n#define N 2', '2'],
  ['enum { A,\n#if 0\n B,\n#elif 1\n C, D,\n#endif\n X };', '3'],
  ['enum class E : unsigned char { A = 255, X };', 'invalid'],
  ['enum { A = 1u }; const int X = A - 2 < 0;', '1'],
  ['namespace a { const int N = 1; namespace b { const int N = 2; } }\nconstexpr long X = a::N * 10 + a::b::N;', '12'],
  ['namespace a { const int N = 5; } using namespace a; const static int X{N};', '5'],
  ['struct S { int member = 1; static constexpr int N = 4; };\nconst int W = 1, X = S::N + W;', '5'],
  ['inline int f() { const int X = 1; return X; }\nconst int X(2);', '2'],
  ['using T = uint16_t; typedef T X;', 'U16'],
  ['extern "C" { static const uint8_t X = 256 + 7; };', '7'],
  ['constexpr int f() { return 1; } constexpr int X = f();', 'unknown'],
  ['#if -1 < 0u || 0xFFFFFFFF + 1 == 0\n#define X 1\n#else\n#define X 2\n#endif', '2'],
])('%j gives X the value %s', (text, value) => {
  expect(x(text)).toBe(value);
});

describe('outside macros', () => {
  const text = '#ifdef BOARD\n#define X 1\nenum { E = 7 };\n#else\n#define X 2\n#endif\n#ifndef Y\n#define Y 3\n#endif';

  test('are taken as absent and named, and the other arm is listed', () => {
    const { definitions, assumptions } = read(text);
    expect(assumptions.map(({ name }) => name)).toEqual(['BOARD']);
    expect(definitions.map((it) => [it.name, shown(it.value), it.status, it.condition?.text])).toEqual([
      ['X', '1', 'skipped', 'defined(BOARD)'],
      ['X', '2', 'counts', '!defined(BOARD)'],
      ['Y', '3', 'counts', undefined],
      ['E', '7', 'skipped', 'defined(BOARD)'],
    ]);
  });

  test('can be given as flags', () => {
    expect(x(text, { flags: ['BOARD'] })).toBe('1');
    expect(shown(read(text, { flags: ['Y=9'] }).find('main.hpp', 'Y', []).value)).toBe('9');
  });
});

describe('several headers', () => {
  test('see what they include', () => {
    expect(
      x('#include "sub/a.h"\n#define X (A * 2)', {
        others: { 'sub/a.h': '#pragma once\n#include "../main.h"\n#include "a.h"\n#define A 21' },
      }),
    ).toBe('42');
  });

  test('do not see each other unless included, even with the same guard', () => {
    const header = (value) => `#ifndef G\n#define G\n#ifndef N\n#define N ${value}\n#endif\n#endif\n`;
    const { find, clashes } = read('', { others: { 'a.hpp': header(1), 'b.hpp': header(2) } });
    expect(['a.hpp', 'b.hpp'].map((path) => shown(find(path, 'N', []).value))).toEqual(['1', '2']);
    expect(clashes).toEqual([]);
  });
});

test.each([
  ['unclosed-comment', '/* note\n   more\n#define X 1\n', '/* note\n   more */\n#define X 1\n'],
  [
    'unclosed-comment',
    '#ifndef G\n#define G\n/* a\n#define X 1\n#endif /* G */\n',
    '#ifndef G\n#define G\n/* a */\n#define X 1\n#endif /* G */\n',
  ],
  [
    'unbalanced-conditional',
    '#ifndef G\n#define G\n#if 0\n#define A 1\n\n#define X 1\n#endif\n',
    '#ifndef G\n#define G\n#if 0\n#define A 1\n#endif\n\n#define X 1\n#endif\n',
  ],
  [
    'unbalanced-conditional',
    '#ifndef G\n#define G\n#ifndef X\n#define X 1\n#endif',
    '#ifndef G\n#define G\n#ifndef X\n#define X 1\n#endif\n#endif',
  ],
  ['unbalanced-conditional', '#define X 1\r\n#endif\r\n', '#define X 1\r\n'],
  [
    'merge-conflict',
    '<<<<<<< a\n#define X 1\n||||||| b\n#define X 3\n=======\n#define X 2\n>>>>>>> c\n',
    '#define X 1\n',
  ],
  ['syntax', 'enum { A = 0\n X = 1 };', 'enum { A = 0,\n X = 1 };'],
  ['syntax', 'enum { A }\nconst int X = 1;', 'enum { A };\nconst int X = 1;'],
  ['syntax', 'const int A = 0\nconst int X = 1;', 'const int A = 0;\nconst int X = 1;'],
])('a fault (%s) leaves the rest readable and has a repair: %j', (code, text, repaired) => {
  const { faults } = read(text);
  expect(faults.map((fault) => fault.code)).toEqual([code]);
  expect(x(text)).toBe('1');
  expect(applyEdits(text, faults[0].repairs[0].edits)).toBe(repaired);
});

test('a static_assert or #error that fires is a fault, unless it only wants an outside macro', () => {
  const codes = (text) => read(text).faults.map(({ code }) => code);
  expect(codes('#define N 1\nstatic_assert(N > 1, "small");\n#if N\n#error no\n#endif')).toEqual([
    'failed-assertion',
    'failed-assertion',
  ]);
  expect(codes('#ifndef SOME_OS\n#error unsupported\n#endif')).toEqual([]);
});

const doubling = Array.from({ length: 60 }, (_, n) => `#define M${n + 1} (M${n} + M${n})`).join('\n');

test.each([
  ['macros that double', `#define M0 1\n${doubling}`],
  ['pasting that doubles', `#define D(a) a##a\n#define E(a) D(a)\n#define X ${'E('.repeat(60)}1${')'.repeat(60)}`],
  ['brackets', `#define X ${'('.repeat(5000)}1${')'.repeat(5000)}`],
  ['signs', `#define X ${'- '.repeat(5000)}1`],
  ['conditionals', '#if 1\n'.repeat(5000)],
  ['namespaces', 'namespace a {'.repeat(5000)],
  ['includes', '#include "main.hpp"\n#include "main.hpp"\n'],
])('%s beyond the limits are a fault, not a hang', (_, text) => {
  expect(read(text).faults.map(({ code }) => code)).toContain('beyond-limits');
});

test.each([
  ['#define X 1 //!< Trailing words', 'Trailing words'],
  ['// First line\n// second\n#ifndef X\n#define X 1\n#endif', 'First line second'],
  ['/**\n * A block\n */\nconst int X = 1;', 'A block'],
  ['// #define X 2\n// -----\n#define X 1', ''],
  ['enum { W = 0, // not mine\n X = 1 };', ''],
])('the comment on X in %j is %j', (text, comment) => {
  expect(
    commentOn(
      text,
      read(text).definitions.find(({ name }) => name === 'X'),
    ),
  ).toBe(comment);
});
