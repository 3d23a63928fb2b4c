import { SIGNED, UNSIGNED } from '../../syntax/value';
import { OVERFLOWS, STOPS_BUILD } from '../failure';
import { BYTE_VALUE, FPP_TYPE, MACRO, MAIN, MOVED, group, mergeChanges, oneOf } from '../setting';

const IN_FPP = { 'v4.0': { file: 'FpConfig.fpp', form: FPP_TYPE } };

/** A name for a type, which is a typedef until v4. */
export const TYPEDEF = { ...MAIN, form: { as: 'typedef' }, kind: oneOf(UNSIGNED), changes: IN_FPP } as const;

/** An older name for a type, which was a macro before v3.2 made it a typedef. */
export const ALIAS = { ...TYPEDEF, ...MAIN, changes: { 'v3.2': { form: TYPEDEF.form }, ...IN_FPP } };

export const ID = { 'v4.0': { default: 'FwIdType' } };

/** From v4.1 the dictionary tells the ground system. */
export const LEARNED = { 'v4.1': { ground: 'learned', exported: true } } as const;

const PACKET_ID = { 'v4.0': { ...ID['v4.0'], ground: 'learned' }, ...LEARNED } as const;

const IN_PLATFORM = { 'v3.2': { absent: true } };
const BACK = { 'v4.0': { absent: false, file: 'FPrimeNumericalConfig.h', form: MACRO } };

export const types = [
  ...group('types', 'Packet fields', { ...ALIAS, ground: 'built-in', default: 'U32' }, [
    {
      name: 'FwPacketDescriptorType',
      title: 'Packet descriptor',
      about: 'The first field of every packet, which says what kind it is. A narrower one saves bytes in each packet.',
      changes: { ...ID, 'v4.1': { ...LEARNED['v4.1'], file: 'ComCfg.fpp', default: 'U16' } },
    },
    {
      name: 'FwIdType',
      title: 'Ids in general',
      about: 'The type of a component’s base id, which the other id types follow unless they are given their own.',
      since: 'v4.0',
      ground: 'learned',
    },
    {
      name: 'FwOpcodeType',
      title: 'Command opcode',
      about:
        'Identifies a command. It must hold the highest base id in the topology plus that component’s highest opcode.',
      changes: mergeChanges(PACKET_ID, { 'v4.0': { tooSmall: { ...STOPS_BUILD, options: ['-Werror', '-Wall'] } } }),
    },
    {
      name: 'FwEventIdType',
      title: 'Event id',
      about:
        'Identifies an event. If it is too narrow for the topology’s ids, different events look the same on the ground.',
      changes: PACKET_ID,
    },
    {
      name: 'FwChanIdType',
      title: 'Channel id',
      about:
        'Identifies a telemetry channel. If it is too narrow for the topology’s ids, channels overwrite each other.',
      changes: PACKET_ID,
    },
    {
      name: 'FwPrmIdType',
      title: 'Parameter id',
      about:
        'Identifies a parameter, in the database and in its file. Files saved with another width cannot be loaded.',
      changes: { 'v4.0': PACKET_ID['v4.0'] },
    },
    {
      name: 'FwTlmPacketizeIdType',
      title: 'Telemetry packet id',
      about: 'Identifies a packet of the telemetry packetizer. Without that component it does not matter.',
      default: 'U16',
      since: 'v2.1',
      changes: { 'v4.0': { ground: 'learned' } },
    },
    {
      id: 'FwSizeStoreType',
      name: 'FwBuffSizeType',
      title: 'Size prefix',
      about:
        'The length written before each string and each nested buffer. Its largest value caps every buffer that goes through a queue.',
      default: 'U16',
      changes: {
        'v3.5': { name: 'FwSizeStoreType' },
        ...LEARNED,
        'v4.4': {
          default: 'FwSizeType',
          about:
            'The length written before each string and each nested buffer. U16 saves six bytes on each, but caps every buffer and data product at 64 KiB.',
        },
      },
    },
    {
      name: 'FwEnumStoreType',
      title: 'Enum value',
      about:
        'How an enum without a type of its own is serialized. A narrower one saves bytes, but must hold every enumerator.',
      kind: oneOf(SIGNED),
      default: 'I32',
    },
    {
      name: 'FwTraceIdType',
      title: 'Trace id',
      about: 'Reserved for trace points.',
      since: 'v3.5',
      unused: true,
      ground: undefined,
    },
    {
      name: 'FwBuffSizeType',
      title: 'Size prefix, older name',
      about: 'For code that still uses this name. It must be the same type as FwSizeStoreType.',
      default: 'FwSizeStoreType',
      since: 'v3.5',
      until: 'v3.6',
      ground: undefined,
      fate: 'The framework now defines it as FwSizeStoreType.',
    },
  ]),
  ...group(
    'types',
    'Booleans in packets',
    { ...MAIN, kind: BYTE_VALUE, ground: 'built-in', changes: mergeChanges(MOVED.changes, LEARNED) },
    [
      {
        name: 'FW_SERIALIZE_TRUE_VALUE',
        tooLarge: OVERFLOWS,
        title: 'Byte for true',
        about:
          'What a serialized true looks like. Change it only to suit a ground system; any third byte is rejected when read.',
        default: '(0xFF)',
      },
      {
        name: 'FW_SERIALIZE_FALSE_VALUE',
        tooLarge: OVERFLOWS,
        title: 'Byte for false',
        about: 'What a serialized false looks like. It must differ from the byte for true.',
        default: '(0x00)',
      },
    ],
  ),
  ...group(
    'types',
    'Processor support',
    {
      ...MAIN,
      default: '1',
      changes: { ...IN_PLATFORM, ...BACK },
      fate: 'From v3.2 to v3.6 it is in the platform’s PlatformTypes.h, outside the config directory.',
    },
    [
      {
        name: 'FW_HAS_64_BIT',
        tooLarge: STOPS_BUILD,
        title: '64-bit integers',
        about:
          'Defines U64 and I64. Turn it off only for a compiler that lacks them; a target with 64-bit pointers needs them.',
      },
      {
        name: 'FW_HAS_32_BIT',
        title: '32-bit integers',
        about: 'Defines U32 and I32. The framework uses them everywhere, so in practice it stays on.',
      },
      {
        name: 'FW_HAS_16_BIT',
        title: '16-bit integers',
        about: 'Defines U16 and I16. File packets use them, so in practice it stays on.',
      },
      {
        name: 'FW_HAS_F64',
        title: 'Double-precision floats',
        about: 'Defines F64. It is meant for processors without doubles, but the framework does not build with it off.',
        until: 'v3.1',
        fate: 'It moved to the platform’s PlatformTypes.h in v3.2, and is gone from v4.',
      },
    ],
  ),
];
