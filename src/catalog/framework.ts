import { builtInName } from '../syntax/cpp/standard';
import {
  I16,
  I32,
  I64,
  PRIMITIVES,
  SIGNED,
  U32,
  U64,
  U8,
  UNSIGNED,
  isSigned,
  type Primitive,
  type WordSize,
} from '../syntax/value';
import { atLeast, takesOverrides, type ReleaseId } from './releases';

/** The types of the stock Unix platform. They are the same for 32 and 64 bits. */
function platformTypes(release: ReleaseId): [name: string, type: Primitive][] {
  const v3 = { Int: I32, UInt: U32, Index: I32, AssertArg: I32, Size: U32 };
  const v35 = { ...v3, Size: U64, SignedSize: I64, TaskPriority: I32, QueuePriority: I32 };
  const v4 = {
    Size: U64,
    SignedSize: I64,
    Index: I16,
    AssertArg: I32,
    TaskId: I32,
    TaskPriority: U8,
    QueuePriority: U8,
  };
  const types = takesOverrides(release) ? v4 : atLeast(release, 'v3.5') ? v35 : atLeast(release, 'v3.2') ? v3 : {};
  return Object.entries<Primitive>(types).map(([name, type]) => [`Platform${name}Type`, type]);
}

/** The macro of inttypes.h that prints a type. */
export const formatMacro = (type: Primitive): string => `PRI${isSigned(type) ? 'd' : 'u'}${type.bytes * 8}`;

const INTEGERS = [...UNSIGNED, ...SIGNED];

const BASIC_TYPES = [
  ...INTEGERS.map(
    (type) => `typedef ${builtInName(type)} ${type.name}; const ${type.name} ${type.name}_MAX = ${type.max}U;`,
  ),
  ...INTEGERS.map((type) => `#define PRI_${type.name} ${formatMacro(type)}`),
  ...INTEGERS.filter(isSigned).map(({ name }) => `const ${name} ${name}_MIN = -${name}_MAX - 1;`),
  'typedef float F32; typedef double F64; typedef U8 BYTE; typedef char CHAR;',
  '#define FW_MAX(x, y) ((x) > (y) ? (x) : (y))',
  '#define FW_MIN(x, y) ((x) < (y) ? (x) : (y))',
].join('\n');

const ASSERT_LEVELS = ['NO', 'FILEID', 'FILENAME', 'RELATIVE_PATH'].map(
  (name, index) => `#define FW_${name}_ASSERT ${index + 1}`,
);

/** What a build for Linux defines, and from v4.4 the clocks that a stock header asks for. */
export const systemHeader = (release: ReleaseId): string =>
  [
    'TGT_OS_TYPE_LINUX 1',
    '__linux__ 1',
    '__unix__ 1',
    '__STDC_HOSTED__ 1',
    '__BYTE_ORDER__ 1234',
    ...(atLeast(release, 'v4.4') ? ['CLOCK_REALTIME 0', 'CLOCK_MONOTONIC 1', 'CLOCK_BOOTTIME 7'] : []),
  ]
    .map((macro) => `#define ${macro}\n`)
    .join('');

/** The headers that F´ has or generates, outside its config files. None of them defines a setting in C++. */
export const FRAMEWORK_HEADER = /^(Fw|Os|Svc|Drv|Utils|Platform)\/|Ac\.h(pp)?$|^PlatformTypes\.h$/;

/** The names from outside the config directory that its headers may use: Fw/Types/BasicTypes and the platform's. */
export function frameworkHeader(
  release: ReleaseId,
  wordSize: WordSize,
  own: Readonly<Record<string, string>> = {},
): string {
  const isV4 = takesOverrides(release);
  const hasPlatform = atLeast(release, 'v3.2');
  return [
    BASIC_TYPES,
    isV4 ? '' : `typedef I32 NATIVE_INT_TYPE; typedef U32 NATIVE_UINT_TYPE; typedef U${wordSize} POINTER_CAST;`,
    ...(hasPlatform ? [...ASSERT_LEVELS, `typedef U${wordSize} PlatformPointerCastType;`] : []),
    ...(hasPlatform && !isV4 ? ['16_BIT', '32_BIT', '64_BIT', 'F64'].map((name) => `#define FW_HAS_${name} 1`) : []),
    ...(isV4 ? [] : platformTypes(release))
      .map(([name, stock]) => [name, PRIMITIVES.get(own[name] ?? '') ?? stock] as const)
      .map(([name, type]) => `typedef ${type.name} ${name};\n#define PRI_${name} ${formatMacro(type)}`),
    'namespace Fw { typedef struct Opaque TimeInterval; typedef struct Opaque MallocAllocator; }',
    '',
  ].join('\n');
}

/** The framework's enums that the packetizer's defaults are made of, by their module and name. */
export const MODEL_ENUMS = [
  { module: 'Fw', name: 'Enabled', entries: ['DISABLED', 'ENABLED'] },
  {
    module: 'Svc',
    name: 'RateLogic',
    entries: ['SILENCED', 'EVERY_MAX', 'ON_CHANGE_MIN', 'ON_CHANGE_MIN_OR_EVERY_MAX'],
  },
] as const;

/** A constant outside the config files that follows the size of a TM frame. */
export const DATA_FIELD = 'TmDataFieldSize';

const LATER_MODEL = [
  ...MODEL_ENUMS.map(({ module, name, entries }) => `module ${module} { enum ${name} { ${entries.join(', ')} } }`),
  'module Os { constant TASK_DEFAULT = -1 }',
  `module Svc { module Ccsds { constant ${DATA_FIELD} = ComCfg.TmFrameFixedSize - 8; constant SdlsSaIndexSize = 2 } }`,
];

/**
 * The names from outside the config directory that its FPP files may use. From v4 these include the platform's types.
 */
export const frameworkModel = (release: ReleaseId): string =>
  [
    ...(takesOverrides(release) ? platformTypes(release) : []).map(([name, type]) => `type ${name} = ${type.name}`),
    ...(atLeast(release, 'v4.2') ? LATER_MODEL : []),
  ].join('\n');
