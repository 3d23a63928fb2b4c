import { SIGNED, UNSIGNED } from '../../syntax/value';
import { BYTE_VALUE, MAIN, group, oneOf } from '../setting';

/** A name for an unsigned type. */
export const ALIAS = { ...MAIN, kind: oneOf(UNSIGNED) };

export const types = [
  ...group('types', 'Packet fields', { ...ALIAS, ground: true, default: 'U32' }, [
    {
      name: 'FwPacketDescriptorType',
      title: 'Packet descriptor',
      about: 'The first field of every packet, which says what kind it is. A narrower one saves bytes in each packet.',
    },
    {
      name: 'FwOpcodeType',
      title: 'Command opcode',
      about:
        'Identifies a command. It must hold the highest base id in the topology plus that component’s highest opcode.',
    },
    {
      name: 'FwEventIdType',
      title: 'Event id',
      about:
        'Identifies an event. If it is too narrow for the topology’s ids, different events look the same on the ground.',
    },
    {
      name: 'FwChanIdType',
      title: 'Channel id',
      about:
        'Identifies a telemetry channel. If it is too narrow for the topology’s ids, channels overwrite each other.',
    },
    {
      name: 'FwPrmIdType',
      title: 'Parameter id',
      about:
        'Identifies a parameter, in the database and in its file. Files saved with another width cannot be loaded.',
    },
    {
      name: 'FwTlmPacketizeIdType',
      title: 'Telemetry packet id',
      about: 'Identifies a packet of the telemetry packetizer. Without that component it does not matter.',
      default: 'U16',
      since: 'v2.1',
    },
    {
      name: 'FwBuffSizeType',
      title: 'Size prefix',
      about:
        'The length written before each string and each nested buffer. Its largest value caps every buffer that goes through a queue.',
      default: 'U16',
    },
    {
      name: 'FwEnumStoreType',
      title: 'Enum value',
      about:
        'How an enum without a type of its own is serialized. A narrower one saves bytes, but must hold every enumerator.',
      kind: oneOf(SIGNED),
      default: 'I32',
    },
  ]),
  ...group('types', 'Booleans in packets', { ...MAIN, kind: BYTE_VALUE, ground: true }, [
    {
      name: 'FW_SERIALIZE_TRUE_VALUE',
      title: 'Byte for true',
      about:
        'What a serialized true looks like. Change it only to suit a ground system; any third byte is rejected when read.',
      default: '(0xFF)',
    },
    {
      name: 'FW_SERIALIZE_FALSE_VALUE',
      title: 'Byte for false',
      about: 'What a serialized false looks like. It must differ from the byte for true.',
      default: '(0x00)',
    },
  ]),
  ...group('types', 'Processor support', { ...MAIN, default: '1' }, [
    {
      name: 'FW_HAS_64_BIT',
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
    },
  ]),
];
