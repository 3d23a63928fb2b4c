import { SIGNED, UNSIGNED, isSigned, type Primitive, type WordSize } from '../value';

const SPELLING: Partial<Record<number, string>> = { 1: 'char', 2: 'short', 4: 'int', 8: 'long long' };

/** A fixed-width integer type in C's own words. */
export const builtInName = (type: Primitive): string =>
  `${isSigned(type) ? 'signed' : 'unsigned'} ${SPELLING[type.bytes] ?? 'int'}`;

function fixedWidth(type: Primitive, wordSize: WordSize): string[] {
  const bits = type.bytes * 8;
  const name = `${isSigned(type) ? '' : 'u'}int${bits}`;
  const suffix = `${!isSigned(type) && bits >= 32 ? 'U' : ''}${bits === 64 ? 'LL' : ''}`;
  const length = bits < 64 ? '' : wordSize === 64 ? 'l' : 'll';
  return [
    `typedef ${builtInName(type)} ${name}_t; namespace std { using ${name}_t = ::${name}_t; }`,
    `#define ${name.toUpperCase()}_MAX ${type.max}${suffix}`,
    `#define ${name.toUpperCase()}_C(n) ${suffix === '' ? 'n' : `n##${suffix}`}`,
    ...(isSigned(type) ? [`#define INT${bits}_MIN (-INT${bits}_MAX - 1)`] : []),
    ...(isSigned(type) ? ['d', 'i'] : ['u', 'x', 'X']).map(
      (letter) => `#define PRI${letter}${bits} "${length}${letter}"`,
    ),
  ];
}

/** GCC and Clang agree on these, on every target that F´ runs on. */
const COMPILER = [
  '__GNUC__ 12',
  '__STDC__ 1',
  '__cpp_static_assert 200410',
  '__ORDER_LITTLE_ENDIAN__ 1234',
  '__ORDER_BIG_ENDIAN__ 4321',
  'CHAR_BIT 8',
  '__CHAR_BIT__ 8',
  '__SIZEOF_INT__ 4',
  '__SIZEOF_LONG_LONG__ 8',
];

const limits = (wordSize: WordSize): string[] =>
  Object.entries({ CHAR: 8, SHRT: 16, INT: 32, LONG: wordSize, LLONG: 64, INTPTR: wordSize, INTMAX: 64 }).flatMap(
    ([name, bits]) => [
      `#define U${name}_MAX UINT${bits}_MAX`,
      ...['MAX', 'MIN'].map((end) => `#define ${bits === 8 ? 'S' : ''}${name}_${end} INT${bits}_${end}`),
    ],
  );

/** The headers of C, C++ and POSIX that a config file is likely to include. C++'s have no extension. */
export const STANDARD_HEADER =
  /^([a-z_]+|(std\w+|inttypes|limits|float|math|time|string|assert|errno|ctype|unistd|fcntl|pthread|signal|(sys|netinet|arpa)\/\w+)\.h)$/;

/** What the compiler and the standard headers define, as far as constants need it. */
export const standardHeader = (wordSize: WordSize, standard: number): string =>
  [
    `#define __cplusplus ${standard < 14 ? 201103 : 201402}L`,
    `#define __cpp_constexpr ${standard < 14 ? 200704 : 201304}`,
    ...COMPILER.map((macro) => `#define ${macro}`),
    ...(wordSize === 64 ? ['#define __LP64__ 1'] : []),
    ...['SIZE_T', 'LONG'].map((name) => `#define __SIZEOF_${name}__ ${wordSize / 8}`),
    `#define __WORDSIZE ${wordSize}`,
    ...limits(wordSize),
    `#define __SIZEOF_POINTER__ ${wordSize / 8}`,
    `#define SIZE_MAX UINT${wordSize}_MAX`,
    'typedef unsigned long size_t; typedef long ssize_t; typedef long ptrdiff_t;',
    'typedef unsigned long uintptr_t; typedef long intptr_t; namespace std { using size_t = ::size_t; }',
    ...[...UNSIGNED, ...SIGNED].flatMap((type) => fixedWidth(type, wordSize)),
    '',
  ].join('\n');
