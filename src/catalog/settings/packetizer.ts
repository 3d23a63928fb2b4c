import { ASSERTS, EMPTY_ARRAY } from '../failure';
import { PACKETIZER, PACKET_SET } from '../parts';
import { FIXED, FPP_CONSTANT, constant, count, group, type Option } from '../setting';

const MODES: readonly Option[] = [
  { text: 'PACKET_UPDATE_ALWAYS', value: 0, label: 'Always' },
  { text: 'PACKET_UPDATE_ON_CHANGE', value: 1, label: 'When written' },
  { text: 'PACKET_UPDATE_AFTER_FIRST_CHANGE', value: 2, label: 'Once ever written' },
];

const HEADER = { file: 'TlmPacketizerCfg.hpp', scope: ['Svc'], since: 'v3.2' } as const;
const HASH = { until: 'v4.1', kind: count(), fate: 'The packetizer no longer uses a hash table.' } as const;

const four = (item: string): string => `[${Array<string>(4).fill(item).join(', ')}]`;

export const packetizer = [
  ...group(
    'components',
    'Telemetry packetizer',
    { ...HEADER, form: constant('NATIVE_UINT_TYPE'), changes: { 'v4.0': { form: constant('FwChanIdType') } } },
    [
      {
        name: 'MAX_PACKETIZER_PACKETS',
        tooSmall: { ...EMPTY_ARRAY, in: [PACKETIZER, PACKET_SET] },
        title: 'Packets',
        about:
          'How many packets the deployment can define. Each costs com buffers, and a few bytes for every channel, so lowering it saves much memory.',
        kind: count('packets'),
        default: '200',
        // One copy of the files from about v4.4 defines this setting in the FPP file instead.
        changes: { 'v4.2': { default: '50' }, 'v4.4': { inferred: true } },
      },
      {
        name: 'TLMPACKETIZER_HASH_BUCKETS',
        tooSmall: ASSERTS,
        isExtra: true,
        title: 'Packetizer channels',
        about: 'One for each channel that is in a packet or is listed as omitted. With too few it asserts at start-up.',
        kind: count('channels'),
        default: '1000',
        changes: {
          'v4.2': { name: 'MAX_PACKETIZER_CHANNELS', formerly: 'TLMPACKETIZER_HASH_BUCKETS', default: '200' },
        },
      },
      {
        ...HASH,
        name: 'TLMPACKETIZER_NUM_TLM_HASH_SLOTS',
        tooSmall: ASSERTS,
        isExtra: true,
        title: 'Packetizer hash slots',
        about: 'Channels are found in this many chains. More slots make writing a channel faster.',
        default: '15',
      },
      {
        ...HASH,
        name: 'TLMPACKETIZER_HASH_MOD_VALUE',
        tooSmall: ASSERTS,
        isExtra: true,
        title: 'Packetizer hash modulus',
        about: 'A channel’s slot is its id modulo this, then modulo the slots.',
        default: '99',
      },
      {
        name: 'TLMPACKETIZER_MAX_MISSING_TLM_CHECK',
        title: 'Unknown channels reported',
        about: 'How many channels that are in no packet get a warning, once each.',
        kind: count('channels', 0),
        default: '25',
      },
    ],
  ),
  ...group(
    'components',
    'Telemetry packetizer',
    {
      ...HEADER,
      form: { as: 'enumerator', of: 'PacketUpdateMode' },
      until: 'v4.1',
      fate: 'Each group of packets now has its own rate logic, in TELEMETRY_SECTION_DEFAULTS.',
    },
    [
      ...MODES.map(({ text, value, label }) => ({
        name: text,
        title: label,
        about: 'One choice for PACKET_UPDATE_MODE.',
        kind: FIXED,
        default: String(value),
      })),
      {
        name: 'PACKET_UPDATE_MODE',
        title: 'When a packet is sent',
        about:
          'When a packet is sent: every cycle, only in a cycle in which one of its channels was written, or every cycle after the first such write.',
        form: constant('PacketUpdateMode'),
        kind: { is: 'choice', options: MODES },
        default: 'PACKET_UPDATE_ON_CHANGE',
      },
    ],
  ),
  ...group(
    'components',
    'Packetizer sections',
    { file: 'TlmPacketizerCfg.fpp', form: FPP_CONSTANT, scope: ['Svc'], since: 'v4.2', kind: { is: 'text' } },
    [
      {
        name: 'TelemetrySection',
        title: 'Sections',
        about: 'The destinations of telemetry. Each has its own switch and rates for every group of packets.',
        form: { as: 'fpp-enum' },
        kind: {
          is: 'list',
          numbering: 'index',
          counter: 'NUM_SECTIONS',
          members: [
            { name: 'REALTIME' },
            { name: 'RECORDED' },
            { name: 'NUM_SECTIONS', about: 'Counts the others', required: true },
          ],
        },
      },
      {
        name: 'MAX_CONFIGURABLE_TLMPACKETIZER_GROUP',
        title: 'Highest packet group',
        about: 'Groups are numbered from 0. A packet in a higher one asserts.',
        kind: count(undefined, 0),
        default: '3',
      },
      {
        name: 'NUM_CONFIGURABLE_TLMPACKETIZER_GROUPS',
        title: 'Packet groups',
        about: 'Must be one more than the highest group.',
        kind: count('groups'),
        default: 'MAX_CONFIGURABLE_TLMPACKETIZER_GROUP + 1',
      },
      {
        name: 'TELEMETRY_SEND_PORTS',
        title: 'Output ports',
        about: 'How many ports the packets can leave by.',
        kind: count('ports'),
        default: 'TelemetrySection.NUM_SECTIONS',
      },
      {
        name: 'TELEMETRY_SEND_PORT_MAPPING',
        title: 'Port of each group',
        about: 'A row for each section, and in it the output port of each group.',
        default: `[${four('0')}, ${four('1')}]`,
      },
      // The files from just before v4.2 lack these three.
      {
        name: 'TELEMETRY_SECTION_ENABLED_DEFAULTS',
        title: 'Sections on at start-up',
        about: 'One entry for each section.',
        default: '[Fw.Enabled.ENABLED, Fw.Enabled.ENABLED]',
        optional: true,
      },
      {
        name: 'DEFAULT_GROUP_CONFIG',
        title: 'Usual group setting',
        about: 'When and how often a group is sent, unless the table below says otherwise.',
        default:
          '{ enabled = Fw.Enabled.ENABLED, forceEnabled = Fw.Enabled.DISABLED, rateLogic = RateLogic.ON_CHANGE_MIN, min = 0, max = 0 }',
        optional: true,
      },
      {
        name: 'TELEMETRY_SECTION_DEFAULTS',
        title: 'Group settings at start-up',
        about: 'A row for each section, and in it the setting of each group.',
        default: `[${four('DEFAULT_GROUP_CONFIG')}, ${four('DEFAULT_GROUP_CONFIG')}]`,
        optional: true,
      },
    ],
  ),
];
