import { ASSERTS, EMPTY_ARRAY, OVERFLOWS } from '../failure';
import { BYTES, BYTE_VALUE, ENUMERATOR, FPP_CONSTANT, constant, constexpr, count, group, type Kind } from '../setting';

const SVC = ['Svc'];

const DISPATCHER = { form: constexpr('bool'), scope: [...SVC, 'CmdDispatcherCfg'] };

const FILE_MANAGER = { file: 'FileManagerConfig.hpp', form: constant('U32'), scope: [...SVC, 'FileManagerConfig'] };
const INFERRED = { since: 'v4.3', inferred: true } as const;

const numbered = (prefix: string, numbers: readonly number[]): Kind => ({
  is: 'list',
  numbering: 'index',
  members: numbers.map((number) => ({ name: `${prefix}_0${number}` })),
});

export const components = [
  ...group('components', 'Command dispatcher', { file: 'CommandDispatcherImplCfg.hpp', form: ENUMERATOR }, [
    {
      name: 'CMD_DISPATCHER_DISPATCH_TABLE_SIZE',
      tooSmall: ASSERTS,
      title: 'Dispatch table',
      about:
        'One entry for each command in the deployment, and two for each parameter. With too few it asserts at start-up.',
      kind: count('opcodes'),
      default: '100',
      changes: { 'v4.2': { default: '150' } },
    },
    {
      name: 'CMD_DISPATCHER_SEQUENCER_TABLE_SIZE',
      tooSmall: ASSERTS,
      title: 'Commands in progress',
      about: 'How many commands can await their response at once. One more is refused with a warning.',
      kind: count('commands'),
      default: '25',
    },
    {
      ...DISPATCHER,
      name: 'IncludeCommandOpcodesInEvents',
      title: 'Opcodes in events',
      about:
        'Off puts the largest opcode in every event of the dispatcher, so that the log does not tell which commands ran.',
      default: 'true',
      since: 'v4.3',
    },
    {
      ...DISPATCHER,
      name: 'EXECUTE_WHEN_SEQUENCE_TABLE_FULL_DEFAULT',
      title: 'Run commands beyond that table',
      about:
        'On dispatches a command even when there is no room to track its response. The topology can decide otherwise.',
      default: 'false',
      since: 'v4.4',
    },
    {
      name: 'CMD_SPLITTER_REMOTE_OPCODE_BASE',
      wire: true,
      title: 'First remote opcode',
      about: 'The command splitter sends opcodes from this one up to the remote dispatcher.',
      file: 'CmdSplitterCfg.hpp',
      form: constant('FwOpcodeType'),
      scope: SVC,
      kind: count(undefined, 0, Infinity),
      default: '0x10000000',
      since: 'v3.3',
      until: 'v3.3',
      fate: 'It is now an argument of the splitter’s configure call.',
    },
  ]),
  ...group('components', 'Telemetry store', { file: 'TlmChanImplCfg.hpp', form: ENUMERATOR }, [
    {
      name: 'TLMCHAN_HASH_BUCKETS',
      tooSmall: ASSERTS,
      title: 'Telemetry buckets',
      about:
        'One for each channel that is ever written; one channel more asserts. Each holds two telemetry buffers, which makes this the largest table in most deployments.',
      kind: count('channels'),
      default: '50',
      changes: { 'v3.5': { default: '500' } },
    },
    {
      name: 'TLMCHAN_NUM_TLM_HASH_SLOTS',
      tooSmall: ASSERTS,
      isSoftLimit: true,
      title: 'Hash slots',
      about: 'Channels are found in this many chains. More slots make writing a channel faster, at two pointers each.',
      kind: count('slots'),
      default: '15',
    },
    {
      name: 'TLMCHAN_HASH_MOD_VALUE',
      tooSmall: ASSERTS,
      title: 'Hash modulus',
      about:
        'A channel’s slot is its id modulo this, then modulo the slots. Choose a number that shares no factor with the spacing of your base ids.',
      kind: count(),
      default: '99',
      changes: {
        'v4.3': {
          about:
            'Used only where channel ids have 8 bits. Wider ones are scattered by a hash with a new seed at each start.',
        },
      },
    },
    {
      name: 'TLMCHAN_MAX_ENTRIES_PER_RUN',
      title: 'Channels sent in a cycle',
      about:
        'Caps the time of one cycle. Updated channels beyond it are not sent in that cycle, and a warning says so.',
      kind: count('channels'),
      default: 'TLMCHAN_HASH_BUCKETS',
      since: 'v4.3',
    },
  ]),
  ...group('components', 'Parameter database', { file: 'PrmDbImplCfg.hpp', form: ENUMERATOR }, [
    {
      name: 'PRMDB_NUM_DB_ENTRIES',
      tooSmall: { ...ASSERTS, in: ['Svc.PrmDb'] },
      refusesWhenFull: true,
      title: 'Saved parameters',
      about: 'How many parameters the database can hold. Each entry takes a whole parameter buffer.',
      kind: count('entries'),
      default: '25',
    },
    {
      id: 'PRMDB_ENTRY_DELIMITER',
      tooLarge: OVERFLOWS,
      name: 'PRMDB_ENTRY_DELIMETER',
      title: 'Record marker',
      about: 'The byte before each record of the parameter file. Files saved with another marker cannot be loaded.',
      kind: BYTE_VALUE,
      default: '0xA5',
      changes: { 'v2.0': { name: 'PRMDB_ENTRY_DELIMITER' } },
    },
    {
      name: 'PRMDB_IMPL_TESTER_MAX_READ_BUFFER',
      title: 'Unit test read buffer',
      about: 'Only the database’s own unit test uses it. It has no effect on a deployment.',
      file: 'PrmDbImplTesterCfg.hpp',
      kind: BYTES,
      default: '256',
      optional: true,
    },
  ]),
  ...group(
    'components',
    'File downlink',
    { file: 'FileDownlinkCfg.hpp', form: constant('bool'), scope: SVC, since: 'v2.0' },
    [
      {
        name: 'FILEDOWNLINK_INTERNAL_BUFFER_SIZE',
        title: 'File packet size',
        about:
          'The largest file packet. A chunk is this less its header, and the first packet must hold both paths. Larger is faster, if the link can take it.',
        form: constant('U32'),
        kind: BYTES,
        default: 'FW_COM_BUFFER_MAX_SIZE - sizeof(FwPacketDescriptorType)',
        changes: { 'v4.0': { default: 'FW_FILE_BUFFER_MAX_SIZE' } },
      },
      {
        name: 'FILEDOWNLINK_COMMAND_FAILURES_DISABLED',
        title: 'Answer OK to a failed downlink',
        about:
          'On keeps a sequence going when a file cannot be sent; a warning event still says so. Off fails the command.',
        default: 'true',
      },
      {
        name: 'FILEDOWNLINK_PACKETS_BY_RUN',
        title: 'One packet for each cycle',
        about: 'Meant to pace file packets by the rate group.',
        default: 'false',
        unused: true,
      },
    ],
  ),
  ...group(
    'components',
    'Memory pools',
    { file: 'StaticMemoryConfig.hpp', form: ENUMERATOR, scope: SVC, since: 'v2.0' },
    [
      {
        name: 'STATIC_MEMORY_ALLOCATION_SIZE',
        title: 'Static memory region',
        about:
          'The size of each region of the static allocator. A larger request asserts, so it must hold a whole frame and a whole socket read.',
        form: { as: 'enumerator', of: 'StaticMemoryConfig' },
        kind: BYTES,
        default: '2048',
      },
      {
        name: 'BUFFERMGR_MAX_NUM_BINS',
        tooSmall: EMPTY_ARRAY,
        title: 'Buffer manager bins',
        about: 'How many different buffer sizes a buffer manager can offer. Unused bins cost a few bytes each.',
        file: 'BufferManagerComponentImplCfg.hpp',
        form: constant('NATIVE_UINT_TYPE'),
        kind: count('bins'),
        default: '10',
        changes: { 'v4.0': { form: constant('U16') } },
      },
    ],
  ),
  ...group('components', 'Rate groups', { file: 'ActiveRateGroupImplCfg.hpp', form: ENUMERATOR, scope: SVC }, [
    {
      name: 'ACTIVE_RATE_GROUP_OVERRUN_THROTTLE',
      title: 'Overrun warnings',
      about:
        'How many cycle slips in a row are reported before a rate group falls silent. Telemetry counts them all the same.',
      kind: count('events', 0),
      default: '5',
    },
    {
      ...INFERRED,
      name: 'PortCycleTime',
      title: 'Time each member',
      about: 'Has a passive rate group measure every call that it makes, at two clock readings each.',
      file: 'PassiveRateGroupCfg.hpp',
      form: constexpr('bool'),
      scope: [...SVC, 'PassiveRateGroupCfg'],
      default: 'true',
    },
  ]),
  ...group('components', 'Polymorphic database', { file: 'PolyDbImplCfg.hpp', form: ENUMERATOR }, [
    {
      name: 'POLYDB_NUM_DB_ENTRIES',
      title: 'Shared values',
      about: 'How many values components can share through PolyDb. An index at or above it asserts.',
      kind: count('entries'),
      default: '25',
      until: 'v3.4',
    },
    {
      name: 'PolyDbEntry',
      title: 'Shared values',
      about: 'One entry for each value that components share through PolyDb. Rename them for what they hold.',
      file: 'PolyDbCfg.fpp',
      scope: [...SVC, 'PolyDbCfg'],
      form: { as: 'fpp-enum', type: 'U32' },
      kind: numbered('POLYDB_ENTRY', [0, 1, 3, 4, 5, 6, 7, 8, 9]),
      since: 'v3.5',
    },
  ]),
  ...group(
    'components',
    'Versions',
    { file: 'VersionCfg.fpp', form: { as: 'fpp-enum', type: 'U32' }, scope: [...SVC, 'VersionCfg'], since: 'v3.5' },
    [
      {
        name: 'VersionEnum',
        title: 'Version strings',
        about:
          'One entry for each version that the project reports besides its own, such as that of an FPGA. There are channels for ten.',
        kind: numbered('PROJECT_VERSION', [...Array(10).keys()]),
      },
    ],
  ),
  ...group(
    'components',
    'File manager and dispatcher',
    { file: 'FileDispatcherCfg.fpp', form: FPP_CONSTANT, scope: [...SVC, 'FileDispatcherCfg'], since: 'v4.2' },
    [
      {
        name: 'FILES_PER_RATE_TICK',
        title: 'Files listed in a cycle',
        about: 'How fast a directory listing produces events. Raise it only if the event queue can keep up.',
        ...FILE_MANAGER,
        kind: count('files'),
        default: '1',
        since: 'v4.1',
      },
      {
        ...FILE_MANAGER,
        ...INFERRED,
        name: 'GENERATE_DP_MAX_CHUNK_SIZE',
        title: 'Chunk of a file in a product',
        about: 'The most of a file that the file manager puts in one record of a data product.',
        kind: BYTES,
        default: '1024',
      },
      {
        ...FILE_MANAGER,
        ...INFERRED,
        name: 'CHUNKS_PER_RATE_TICK',
        title: 'Chunks in a cycle',
        about: 'How fast a file is turned into data products.',
        kind: count('chunks'),
        default: '1',
      },
      {
        ...INFERRED,
        name: 'DEFAULT_DP_PRIORITY',
        title: 'Priority of those products',
        about: 'Decides how soon they are sent, unless the command gives another.',
        file: 'FileManagerCfg.fpp',
        scope: [...SVC, 'FileManagerCfg'],
        kind: count(undefined, 0),
        default: '10',
      },
      {
        name: 'FileDispatchPort',
        title: 'Destinations of uplinked files',
        about: 'One output port of the file dispatcher for each entry.',
        form: { as: 'fpp-enum', type: 'U8' },
        kind: {
          is: 'list',
          numbering: 'index',
          counter: 'MAX_FILE_DISPATCH_PORTS',
          members: [
            ...['SEQUENCE', 'BUNDLE', 'USER'].map((use, index) => ({
              name: `${use}_FILE_PORT`,
              default: String(index),
            })),
            { name: 'MAX_FILE_DISPATCH_PORTS', default: '3', about: 'Counts the others', required: true },
          ],
        },
      },
      {
        name: 'FILE_DISPATCHER_MAX_TABLE_SIZE',
        title: 'File extensions',
        about: 'How many extensions the dispatcher can route. Giving it more asserts.',
        kind: count('entries'),
        default: '10',
      },
    ],
  ),
];
