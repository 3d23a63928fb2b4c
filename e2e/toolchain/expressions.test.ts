import fc from 'fast-check';
import { expect, test } from 'vitest';
import { frameworkHeader } from '../../src/catalog/framework';
import { readCpp } from '../../src/syntax/cpp/read';
import { seeded } from '../../src/testing/arbitraries';
import { INTEGER_TYPES, compile, equals, runOn } from './tools';

const read = (text, wordSize = 64) =>
  readCpp({
    headers: [{ path: 'a.hpp', text }],
    common: [],
    prelude: frameworkHeader('v2.0', wordSize),
    flags: [],
    standard: 14,
    wordSize,
  });

const literal = fc
  .tuple(
    fc.oneof(
      { arbitrary: fc.bigInt(0n, 40n), weight: 5 },
      fc.constantFrom(127n, 255n, 65535n, 2n ** 31n - 1n, 2n ** 31n, 2n ** 32n - 1n, 2n ** 32n, 2n ** 63n - 1n),
    ),
    fc.constantFrom(['', 10], ['', 10], ['0x', 16], ['0', 8], ['0b', 2]),
    fc.constantFrom('', '', '', 'u', 'L', 'UL', 'll', 'ULL'),
  )
  .map(([number, [prefix, base], suffix]) => prefix + number.toString(base) + suffix);

const typeName = fc.constantFrom(
  'U8',
  'I8',
  'U16',
  'I16',
  'U32',
  'I32',
  'U64',
  'I64',
  'bool',
  'long',
  'unsigned long',
  'unsigned',
);

const expression = (leaves, operators, more = () => []) =>
  fc.letrec((tie) => ({
    any: fc.oneof(
      { maxDepth: 4, depthSize: 'large' },
      fc.oneof(literal, ...leaves),
      {
        weight: 4,
        arbitrary: fc
          .tuple(tie('any'), fc.constantFrom(...operators.split(' ')), tie('any'))
          .map((parts) => parts.join(' ')),
      },
      fc.tuple(fc.constantFrom('-', '+', '~', '!'), tie('any')).map((parts) => parts.join(' ')),
      tie('any').map((inner) => `(${inner})`),
      fc.tuple(tie('any'), tie('any'), tie('any')).map(([a, b, c]) => `(${a} ? ${b} : ${c})`),
      ...more(tie('any')),
    ),
  })).any;

const NAMES =
  '#define SUM 3 + 4\n#define TWICE(x) x * 2\nenum { SMALL = 5 }; enum { LARGE = 0x80000000 };\nstatic const U16 SHORT = 40000;\n';

test.each([32, 64])('random expressions have the value, width and sign that g++ gives them, on %i bits', (wordSize) => {
  const leaves = [
    fc.constantFrom('SUM', 'SMALL + 0', 'LARGE + 0', 'SHORT', 'true', "'a'"),
    typeName.map((type) => `sizeof(${type})`),
  ];
  const casts = (inner) => [
    fc.tuple(typeName, inner).map(([type, it]) => `(${type}) ${it}`),
    fc.tuple(typeName, inner).map(([type, it]) => `static_cast<${type}>(${it})`),
    inner.map((it) => `TWICE(${it})`),
  ];
  const texts = fc.sample(expression(leaves, '+ - * / % + - * << >> & | ^ < <= == != > >= && ||', casts), seeded(1500));
  const { find } = read(NAMES + texts.map((text, index) => `#define E${index} (${text})`).join('\n'), wordSize);
  const values = texts.map((_, index) => find('a.hpp', `E${index}`, []).value);

  // Where we find no value, any constant passes, so only g++'s refusal makes that line an error.
  const lines = values.map(({ kind, value, type }, index) => {
    const it = `e${index}`;
    const claim =
      kind === 'integer'
        ? `${equals(it, value)} && sizeof(${it}) == ${type.bytes} && ((decltype(${it}))-1 < 0) == ${type.min < 0n}`
        : 'true';
    return `constexpr auto ${it} = (${texts[index]}); static_assert(${claim}, "");`;
  });
  const { stderr } = compile({ 'main.cpp': `${INTEGER_TYPES}\n${NAMES}#line 1\n${lines.join('\n')}` }, [
    `-m${wordSize}`,
    '-ftrack-macro-expansion=0',
  ]);
  const refused = new Set([...stderr.matchAll(/^main\.cpp:(\d+):\d+: error/gm)].map((match) => match[1] - 1));
  // A signed overflow is undefined. We never give it a value; g++ lets a few pass when they only feed a comparison.
  const isUndefined = (index) => /overflows/.test(values[index].reason);
  const disagreements = texts.filter(
    (_, index) => !isUndefined(index) && refused.has(index) !== (values[index].kind === 'invalid'),
  );
  expect(texts.filter((_, index) => isUndefined(index) && !refused.has(index)).length).toBeLessThan(10);
  expect(disagreements).toEqual([]);
  expect(refused.size).toBeGreaterThan(20);
  expect(refused.size).toBeLessThan(texts.length / 2);
});

test('random products of floats and doubles are cut to the whole number that g++ gets', () => {
  const number = fc
    .tuple(fc.integer({ min: 1, max: 300 }), fc.constantFrom('', 'f'))
    .map(([n, suffix]) => (n / 100).toFixed(2) + suffix);
  const factor = fc.oneof(
    number,
    number.map((it) => `(F32)${it}`),
    fc.constantFrom('SINGLE', 'DOUBLE', '3', '16777217'),
  );
  const step = fc.tuple(fc.constantFrom(' * ', ' * ', ' / ', ' + '), factor).map((parts) => parts.join(''));
  const product = fc.tuple(fc.integer({ min: 1, max: 90 }), fc.array(step, { minLength: 1, maxLength: 2 }));
  const texts = fc
    .sample(product, seeded(1000))
    .map(([hundreds, steps]) => `static_cast<I64>(${hundreds}00LL${steps.join('')})`);
  const names = 'constexpr F32 SINGLE = 0.7; constexpr F64 DOUBLE = 0.7f;\n';
  const { find } = read(names + texts.map((text, index) => `#define E${index} ${text}`).join('\n'));
  const claims = texts.map(
    (text, index) => `static_assert(${text} == ${find('a.hpp', `E${index}`, []).value.value}, "");`,
  );
  const main = `${INTEGER_TYPES}\ntypedef float F32; typedef double F64;\n${names}${claims.join('\n')}`;
  expect(compile({ 'main.cpp': main }).stderr).toBe('');
});

test('random nests of conditionals leave the macros and enumerators that g++ leaves', () => {
  const macro = fc.constantFrom('A', 'B', 'C', 'OUTSIDE');
  const condition = expression(
    [macro, macro.map((name) => `defined(${name})`), macro.map((name) => `defined ${name}`)],
    '+ - & | < == != >= && ||',
  );
  const { block } = fc.letrec((tie) => ({
    block: fc.array(tie('line'), { maxLength: 4 }).map((lines) => lines.join('\n')),
    line: fc.oneof(
      { maxDepth: 3 },
      fc.constant('MEMBER,'),
      fc
        .tuple(fc.constantFrom('A', 'B', 'C'), fc.nat(3))
        .map(([name, value]) => `#undef ${name}\n#define ${name} ${value} + 1`),
      macro.map((name) => `#undef ${name}`),
      {
        weight: 3,
        arbitrary: fc
          .tuple(
            fc.oneof(
              condition.map((it) => `#if ${it}`),
              macro.map((it) => `#ifdef ${it}`),
              macro.map((it) => `#ifndef ${it}`),
            ),
            tie('block'),
            condition,
            tie('block'),
            tie('block'),
          )
          .map(([head, first, second, third, last]) =>
            [head, first, `#elif ${second}`, third, '#else', last, '#endif'].join('\n'),
          ),
      },
    ),
  }));
  let compared = 0;
  for (const body of fc.sample(block, seeded(150))) {
    let count = 0;
    const text = `enum {\n${body.replaceAll('MEMBER', () => `M${count++}`)}\nLAST = A + B * C };\n`;
    const { stdout, stderr } = runOn({ 'a.hpp': text }, 'g++', ['-E', '-P', 'a.hpp']);
    // g++ lets a condition overflow with a warning, where we report it.
    if (stderr.includes('overflow')) continue;
    const members = read(text).definitions.filter(({ form, status }) => form === 'enumerator' && status === 'counts');
    expect(
      members.map(({ name }) => name),
      text,
    ).toEqual(stdout.match(/M\d+|LAST/g));
    expect(members.at(-1).value).toEqual(read(stdout).definitions.at(-1).value);
    compared++;
  }
  expect(compared).toBeGreaterThan(120);
});
