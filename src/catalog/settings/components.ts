import { BYTES, BYTE_VALUE, ENUMERATOR, constant, count, group } from '../setting';

const SVC = ['Svc'];

export const components = [
  ...group('components', 'Command dispatcher', { file: 'CommandDispatcherImplCfg.hpp', form: ENUMERATOR }, [
    {
      name: 'CMD_DISPATCHER_DISPATCH_TABLE_SIZE',
      title: 'Dispatch table',
      about:
        'One entry for each command in the deployment, and two for each parameter. With too few it asserts at start-up.',
      kind: count('opcodes'),
      default: '100',
    },
    {
      name: 'CMD_DISPATCHER_SEQUENCER_TABLE_SIZE',
      title: 'Commands in progress',
      about: 'How many commands can await their response at once. One more is refused with a warning.',
      kind: count('commands'),
      default: '25',
    },
  ]),
  ...group('components', 'Telemetry store', { file: 'TlmChanImplCfg.hpp', form: ENUMERATOR }, [
    {
      name: 'TLMCHAN_HASH_BUCKETS',
      title: 'Telemetry buckets',
      about:
        'One for each channel that is ever written; one channel more asserts. Each holds two telemetry buffers, which makes this the largest table in most deployments.',
      kind: count('channels'),
      default: '50',
    },
    {
      name: 'TLMCHAN_NUM_TLM_HASH_SLOTS',
      title: 'Hash slots',
      about: 'Channels are found in this many chains. More slots make writing a channel faster, at two pointers each.',
      kind: count('slots'),
      default: '15',
    },
    {
      name: 'TLMCHAN_HASH_MOD_VALUE',
      title: 'Hash modulus',
      about:
        'A channel’s slot is its id modulo this, then modulo the slots. Choose a number that shares no factor with the spacing of your base ids.',
      kind: count(),
      default: '99',
    },
  ]),
  ...group('components', 'Parameter database', { file: 'PrmDbImplCfg.hpp', form: ENUMERATOR }, [
    {
      name: 'PRMDB_NUM_DB_ENTRIES',
      title: 'Saved parameters',
      about: 'How many parameters the database can hold. Each entry takes a whole parameter buffer.',
      kind: count('entries'),
      default: '25',
    },
    {
      id: 'PRMDB_ENTRY_DELIMITER',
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
        title: 'Buffer manager bins',
        about: 'How many different buffer sizes a buffer manager can offer. Unused bins cost a few bytes each.',
        file: 'BufferManagerComponentImplCfg.hpp',
        form: constant('NATIVE_UINT_TYPE'),
        kind: count('bins'),
        default: '10',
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
  ]),
  ...group('components', 'Polymorphic database', { file: 'PolyDbImplCfg.hpp', form: ENUMERATOR }, [
    {
      name: 'POLYDB_NUM_DB_ENTRIES',
      title: 'Shared values',
      about: 'How many values components can share through PolyDb. An index at or above it asserts.',
      kind: count('entries'),
      default: '25',
    },
  ]),
];
