import { builtInName } from '../syntax/cpp/standard';
import { SIGNED, UNSIGNED, isSigned, type WordSize } from '../syntax/value';
import type { ReleaseId } from './releases';

/** The names from outside the config directory that its headers may use: Fw/Types/BasicTypes and the platform's. */
export function frameworkHeader(_release: ReleaseId, wordSize: WordSize): string {
  const integers = [...UNSIGNED, ...SIGNED];
  return [
    ...integers.map((type) => `typedef ${builtInName(type)} ${type.name};`),
    'typedef float F32; typedef double F64; typedef U8 BYTE;',
    `typedef I32 NATIVE_INT_TYPE; typedef U32 NATIVE_UINT_TYPE; typedef U${wordSize} POINTER_CAST;`,
    ...integers.map((type) => `const ${type.name} ${type.name}_MAX = ${type.max}U;`),
    ...integers.filter(isSigned).map(({ name }) => `const ${name} ${name}_MIN = -${name}_MAX - 1;`),
    '#define FW_MAX(x, y) ((x) > (y) ? (x) : (y))',
    '#define FW_MIN(x, y) ((x) < (y) ? (x) : (y))',
    '',
  ].join('\n');
}
