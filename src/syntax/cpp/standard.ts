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
    ...(isSigned(type) ? [`#define INT${bits}_MIN (-INT${bits}_MAX - 1)`] : []),
    ...(isSigned(type) ? ['d', 'i'] : ['u', 'x', 'X']).map(
      (letter) => `#define PRI${letter}${bits} "${length}${letter}"`,
    ),
  ];
}

/** What the compiler and the standard headers define, as far as constants need it. */
export const standardHeader = (wordSize: WordSize): string =>
  [
    '#define __cplusplus 201103L',
    `#define __SIZEOF_POINTER__ ${wordSize / 8}`,
    '#define CHAR_BIT 8',
    '#define INT_MAX INT32_MAX',
    '#define UINT_MAX UINT32_MAX',
    `#define SIZE_MAX UINT${wordSize}_MAX`,
    'typedef unsigned long size_t; typedef long ssize_t; typedef long ptrdiff_t;',
    'typedef unsigned long uintptr_t; typedef long intptr_t; namespace std { using size_t = ::size_t; }',
    ...[...UNSIGNED, ...SIGNED].flatMap((type) => fixedWidth(type, wordSize)),
    '',
  ].join('\n');
