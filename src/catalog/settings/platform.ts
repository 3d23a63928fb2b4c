import { SIGNED, UNSIGNED } from '../../syntax/value';
import { EMPTY_ARRAY, STOPS_BUILD } from '../failure';
import { BYTES, FIXED, FPP_CONSTANT, FPP_TYPE, MACRO, MAIN, constant, count, group, movedTo, oneOf } from '../setting';
import { TYPEDEF } from './types';

const OS = { ...MAIN, since: 'v3.5', kind: BYTES, changes: movedTo('PlatformCfg.fpp') } as const;

const handle = (kind: string, what: string, size: number, changes = {}) => ({
  name: `FW_${kind}_HANDLE_MAX_SIZE`,
  subject: { quantity: 'handle', item: kind } as const,
  tooSmall: STOPS_BUILD,
  title: `${what} handle`,
  about: `Room inside each ${what.toLowerCase()} object for the operating system’s own part. Too little does not compile; more is wasted.`,
  default: String(size),
  changes,
});

const BY_PLATFORM = 'The usual way to change it is an override of your platform’s PlatformTypes.fpp.';

const WHO = { USR: 'the owner', GRP: 'the group', OTH: 'others' };

const permissions = Object.entries(WHO).flatMap(([code, who], index) => {
  const bit = (mask: number): string => `0x${(mask << (6 - 3 * index)).toString(16).toUpperCase().padStart(3, '0')}`;
  const about = 'F´’s own bit for this permission, which it maps to the system’s.';
  return [
    ...['Read', 'Write', 'Execute'].map((verb, shift) => ({
      name: `FILE_MODE_I${'RWX'.charAt(shift)}${code}`,
      title: `${verb} for ${who}`,
      about,
      default: bit(1 << shift),
    })),
    {
      name: `FILE_MODE_IRWX${code.charAt(0)}`,
      title: `Everything for ${who}`,
      about: 'The three bits together.',
      default: bit(7),
      unused: true,
    },
  ];
});

export const platform = [
  ...group('platform', 'Native types', { ...TYPEDEF, since: 'v3.2', kind: oneOf(SIGNED) }, [
    {
      name: 'FwSizeType',
      title: 'Sizes',
      about:
        'Sizes of buffers, files and tables in memory. A small processor can narrow it; POSIX needs it as wide as a file offset.',
      kind: oneOf(UNSIGNED),
      default: 'PlatformSizeType',
      changes: { 'v4.0': { about: `Sizes of buffers, files and tables in memory. ${BY_PLATFORM}` } },
    },
    {
      name: 'FwSignedSizeType',
      title: 'Signed sizes',
      about: 'File offsets and other sizes that can be negative. Keep it as wide as FwSizeType.',
      default: 'PlatformSignedSizeType',
      since: 'v3.5',
      changes: { 'v4.0': { about: `File offsets and other sizes that can be negative. ${BY_PLATFORM}` } },
    },
    {
      name: 'FwIndexType',
      title: 'Indexes',
      about: 'Port numbers and other small indexes. It is signed, since -1 means none.',
      default: 'PlatformIndexType',
      changes: { 'v4.0': { about: `Port numbers and other small indexes. ${BY_PLATFORM}` } },
    },
    {
      name: 'FwTaskPriorityType',
      title: 'Task priorities',
      about: 'Must hold every priority that the topology gives a task.',
      kind: oneOf([...UNSIGNED, ...SIGNED]),
      default: 'PlatformTaskPriorityType',
      since: 'v3.5',
      unused: true,
      changes: { 'v4.0': { unused: false } },
    },
    {
      name: 'FwQueuePriorityType',
      title: 'Message priorities',
      about: 'Must hold every priority that a model gives a port or command. Each queue slot stores one.',
      kind: oneOf([...UNSIGNED, ...SIGNED]),
      default: 'PlatformQueuePriorityType',
      since: 'v3.5',
    },
    {
      name: 'FwTaskIdType',
      title: 'Task ids',
      about: 'The number that identifies a task.',
      kind: oneOf([...UNSIGNED, ...SIGNED]),
      default: 'PlatformTaskIdType',
      since: 'v4.0',
    },
    {
      name: 'FwQueueSizeType',
      title: 'Queue sizes',
      about: 'Meant for the depth of a queue.',
      default: 'FwIndexType',
      since: 'v3.5',
      until: 'v3.6',
      unused: true,
    },
    {
      name: 'FwNativeIntType',
      title: 'Native integer',
      about: 'A name for the processor’s natural integer, for projects to use.',
      default: 'PlatformIntType',
      until: 'v3.6',
      unused: true,
    },
    {
      name: 'FwNativeUIntType',
      title: 'Native unsigned integer',
      about: 'The same without a sign. Hardly any of F´ uses it.',
      kind: oneOf(UNSIGNED),
      default: 'PlatformUIntType',
      until: 'v3.6',
    },
  ]),
  ...group('platform', 'Operating system handles', OS, [
    handle('TASK', 'Task', 24, { 'v4.1': { default: '40' } }),
    handle('QUEUE', 'Queue', 352, { 'v4.1': { default: '368' } }),
    handle('MUTEX', 'Mutex', 72),
    handle('CONDITION_VARIABLE', 'Condition variable', 56),
    { ...handle('COUNTING_SEMAPHORE', 'Semaphore', 48), since: 'v4.3' },
    handle('FILE', 'File', 16),
    handle('DIRECTORY', 'Directory', 16),
    handle('FILESYSTEM', 'File system', 16),
    handle('CONSOLE', 'Console', 24),
    handle('RAW_TIME', 'Raw time', 24, { 'v4.0': { default: '56' } }),
    handle('CPU', 'CPU', 16),
    handle('MEMORY', 'Memory', 16),
    {
      name: 'FW_HANDLE_ALIGNMENT',
      tooSmall: STOPS_BUILD,
      title: 'Handle alignment',
      about: 'How those handles are aligned. It must be a power of two, and suit the strictest of them.',
      default: '8',
    },
  ]),
  ...group('platform', 'Files and clocks', OS, [
    {
      name: 'FW_FILE_CHUNK_SIZE',
      tooSmall: EMPTY_ARRAY,
      title: 'File chunk',
      about:
        'How much is read at a time for a checksum or a copy. Every file object holds one chunk. It is not the downlink chunk.',
      default: '512',
    },
    {
      name: 'FW_RAW_TIME_SERIALIZATION_MAX_SIZE',
      title: 'Serialized raw time',
      about: 'Room for a timer reading in each rate group message. POSIX needs 8.',
      default: '8',
    },
  ]),
  ...group(
    'platform',
    'Files and clocks',
    { file: 'CRCCheckerConfig.hpp', form: constant('FwSignedSizeType'), since: 'v4.0' },
    [
      {
        name: 'CONFIG_CRC_FILE_READ_BLOCK',
        title: 'Checksum block',
        about: 'Stack space for reading a file while its CRC is worked out. Lower it for small stacks.',
        kind: BYTES,
        default: '2048',
      },
    ],
  ),
  ...group('platform', 'Library and compiler', MAIN, [
    {
      name: 'FW_USE_PRINTF_FAMILY_FUNCTIONS_IN_STRING_FORMATTING',
      title: 'Format with printf',
      about: 'Off keeps printf out of a small program, but text logs and generated file names are then not filled in.',
      default: '1',
      since: 'v3.5',
      until: 'v4.2',
      fate: 'The build now chooses an implementation of string formatting instead.',
    },
    {
      name: 'POSIX_THREADS_ENABLE_NAMES',
      title: 'Name POSIX threads',
      about: 'Shows task names in a debugger and in top, where the C library allows it.',
      default: '1',
      since: 'v4.1',
      optional: true,
    },
    {
      name: 'SKIP_FLOAT_IEEE_754_COMPLIANCE',
      title: 'Allow floats that are not IEEE 754',
      about:
        'Skips the compile-time check of the float format. Turn it on only if your compiler fails that check; the ground still expects IEEE 754.',
      file: 'FPrimeNumericalConfig.h',
      form: MACRO,
      default: '0',
      since: 'v4.0',
    },
  ]),
  ...group(
    'platform',
    'Memory allocation',
    {
      file: 'MemoryAllocation.fpp',
      form: { as: 'fpp-enum', type: 'U8' },
      scope: ['Fw', 'MemoryAllocation'],
      since: 'v4.1',
    },
    [
      {
        name: 'MemoryAllocatorType',
        title: 'Users of allocated memory',
        about:
          'Each entry can be given an allocator of its own at run time. Add one for each pool that your project keeps apart.',
        kind: {
          is: 'list',
          numbering: 'index',
          members: [
            { name: 'CUSTOM_ALLOCATOR_1' },
            { name: 'SYSTEM', about: 'Also the fallback', required: true },
            { name: 'OS_GENERIC_PRIORITY_QUEUE', about: 'Message queues', required: true },
          ],
        },
      },
      {
        name: 'DefaultMemoryAllocatorType',
        title: 'Default allocator',
        about:
          'The class that allocates where nothing else is registered. It needs a default constructor, and its header must be included in this file.',
        file: 'MemoryAllocation.hpp',
        form: { as: 'using' },
        kind: { is: 'text' },
        default: 'Fw::MallocAllocator',
      },
    ],
  ),
  ...group(
    'platform',
    'File permissions',
    { file: 'OsCfg.fpp', form: FPP_CONSTANT, scope: ['Os'], since: 'v4.2', kind: FIXED },
    [
      {
        name: 'FILE_DEFAULT_CREATE_MODE',
        title: 'Permissions of new files',
        about: 'A sum of FILE_MODE_ constants. They are F´’s own bits, not the octal ones of chmod.',
        kind: count(undefined, 0, 0xfff),
        default: Object.keys(WHO)
          .map((code) => `FILE_MODE_IR${code} + FILE_MODE_IW${code}`)
          .join(' + '),
      },
      ...permissions,
      ...Object.entries({
        ISUID: ['Set user id', '0x800'],
        ISGID: ['Set group id', '0x400'],
        ISVTX: ['Sticky', '0x200'],
      } as const).map(([code, [title, bit]]) => ({
        name: `FILE_MODE_${code}`,
        title,
        about: 'F´’s own bit for this flag, which it maps to the system’s.',
        default: bit,
      })),
    ],
  ),
];

const abstract = (names: string, lifetime = {}) =>
  names.split(' ').map((name) => ({
    id: `fpp.${name}`,
    name,
    title: `${name} for models`,
    about: 'Lets an FPP model use the C++ type of this name.',
    ...lifetime,
  }));

/** Until v4, FPP knows these types only by name. */
export const modelTypes = group(
  'types',
  'Types for models',
  { file: 'FpConfig.fpp', form: FPP_TYPE, kind: FIXED, since: 'v3.0', until: 'v3.6', optional: true },
  [
    ...abstract('FwChanIdType FwEventIdType FwOpcodeType FwPrmIdType', { optional: false }),
    ...abstract('NATIVE_UINT_TYPE', { until: 'v3.4', optional: false }),
    ...abstract('NATIVE_INT_TYPE POINTER_CAST', { until: 'v3.4' }),
    ...abstract('FwBuffSizeType', { since: 'v3.2', until: 'v3.4' }),
    ...abstract('FwSizeType', { since: 'v3.2', changes: { 'v3.4': { optional: false } } }),
    ...abstract(
      'FwEnumStoreType FwIndexType FwPacketDescriptorType FwTimeBaseStoreType FwTimeContextStoreType FwTlmPacketizeIdType',
      { since: 'v3.2' },
    ),
    ...abstract('FwDpIdType FwDpPriorityType', { since: 'v3.4', changes: { 'v3.5': { optional: false } } }),
    ...abstract('FwSignedSizeType FwSizeStoreType FwTraceIdType', { since: 'v3.5' }),
  ],
);
