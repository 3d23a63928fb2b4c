import { ASSERTS, STOPS_BUILD } from '../failure';
import { AGGREGATOR, TM_FRAMER } from '../parts';
import { BYTES, FIXED, FPP_CONSTANT, constant, constexpr, count, group, type Member } from '../setting';

const COM_CFG = { file: 'ComCfg.fpp', form: FPP_CONSTANT, scope: ['ComCfg'], since: 'v4.0', kind: BYTES } as const;

const LEARNED = { ground: 'built-in', changes: { 'v4.1': { ground: 'learned', exported: true } } } as const;

const apid = (name: string, number: number, about: string, required = true): Member => ({
  name,
  default: `0x${number.toString(16).toUpperCase().padStart(4, '0')}`,
  about,
  required,
});

const APIDS = [
  apid('FW_PACKET_COMMAND', 0, 'Commands'),
  apid('FW_PACKET_TELEM', 1, 'Telemetry channels'),
  apid('FW_PACKET_LOG', 2, 'Events'),
  apid('FW_PACKET_FILE', 3, 'Files'),
  apid('FW_PACKET_PACKETIZED_TLM', 4, 'Telemetry packets'),
  apid('FW_PACKET_DP', 5, 'Data products'),
  apid('FW_PACKET_IDLE', 6, 'Filler', false),
  apid('FW_PACKET_HAND', 0xfe, 'Handshakes; the ground system names it', false),
  apid('FW_PACKET_UNKNOWN', 0xff, 'Not set yet'),
  apid('SPP_IDLE_PACKET', 0x7ff, 'Fixed by CCSDS'),
  apid('INVALID_UNINITIALIZED', 0x800, 'One past the last APID'),
];

const LATER_APIDS = APIDS.toSpliced(7, 0, apid('FW_PACKET_PARAM', 7, 'Parameters', false));

const member = (name: string, type: string) => ({
  name,
  form: { as: 'fpp-member', of: 'FrameContext', type } as const,
});

export const communications = [
  ...group('communications', 'Frames', COM_CFG, [
    {
      name: 'SpacecraftId',
      tooLarge: { ...ASSERTS, in: ['Svc.Ccsds.TcDeframer'] },
      title: 'Spacecraft id',
      about: 'Goes in the header of every frame. Uplink frames with another id are ignored.',
      kind: count(undefined, 0, 1023),
      default: '0x0044',
      ...LEARNED,
    },
    {
      name: 'TmFrameFixedSize',
      usedBy: [TM_FRAMER, AGGREGATOR],
      title: 'TM frame size',
      about:
        'Every downlink frame is this long, padded if need be. It must hold the largest packet and 21 bytes more. Match it to your radio.',
      kind: count('bytes', 9, 0xffff),
      default: '1024',
      ...LEARNED,
    },
    {
      name: 'AggregationSize',
      usedBy: [AGGREGATOR],
      title: 'Packets in a frame',
      about:
        'Space packets are gathered up to this many bytes, then framed. The formula leaves room for the frame’s header, padding and checksum.',
      default: 'TmFrameFixedSize - 6 - 6 - 1 - 2',
      since: 'v4.1',
      until: 'v4.3',
    },
    {
      name: 'AosMaxFrameFixedSize',
      usedBy: ['Svc.Ccsds.AosFramer', 'Svc.Ccsds.AosDeframer'],
      wire: true,
      title: 'AOS frame size',
      about: 'The largest frame of the AOS framer, which no stock subtopology uses.',
      kind: count('bytes', 11),
      default: '1536',
      since: 'v4.2',
    },
  ]),
  ...group('communications', 'Packet kinds', COM_CFG, [
    {
      id: 'Apid',
      name: 'APID',
      title: 'APIDs',
      about:
        'The kinds of packet. Each number is both the packet’s descriptor and its CCSDS application id. Add one for each stream of your own.',
      form: { as: 'fpp-enum', type: 'U16' },
      kind: { is: 'list', members: APIDS },
      default: 'INVALID_UNINITIALIZED',
      ground: 'built-in',
      changes: {
        'v4.1': {
          ...LEARNED.changes['v4.1'],
          name: 'Apid',
          form: { as: 'fpp-enum', type: 'FwPacketDescriptorType' },
          kind: { is: 'list', members: APIDS, storedAs: 'FwPacketDescriptorType' },
        },
        'v4.3': { kind: { is: 'list', members: LATER_APIDS, storedAs: 'FwPacketDescriptorType' } },
      },
    },
    {
      name: 'Pvn',
      wire: true,
      title: 'Packet versions',
      about: 'The first three bits of a packet, by which the AOS deframer tells its protocol. CCSDS fixes the numbers.',
      form: { as: 'fpp-enum', type: 'U8' },
      kind: {
        is: 'list',
        members: [
          { name: 'SPACE_PACKET_PROTOCOL', default: '0x0', required: true },
          { name: 'ENCAPSULATION_PACKET_PROTOCOL', default: '0x7', required: true },
          { name: 'INVALID_UNINITIALIZED', default: '0x8', about: 'One past the last version', required: true },
        ],
      },
      default: 'INVALID_UNINITIALIZED',
      exported: true,
      since: 'v4.3',
    },
  ]),
  ...group('communications', 'Frame context', { ...COM_CFG, kind: count(undefined, 0), default: '0' }, [
    {
      name: 'SaIndexUnset',
      title: 'No security association',
      about: 'The index that marks a packet with no security association yet.',
      kind: count(undefined, 0, 0xffff),
      default: '0xFFFF',
      since: 'v4.3',
    },
    {
      name: 'FrameContext',
      title: 'Frame context',
      about: 'What travels beside a packet through the framers. A project may add members.',
      form: { as: 'fpp-struct' },
      kind: FIXED,
      default: '',
    },
    {
      ...member('comQueueIndex', 'FwIndexType'),
      title: 'Starting queue index',
      about: 'The com queue overwrites it with the queue that a packet came from.',
    },
    {
      ...member('apid', 'APID'),
      title: 'Starting APID',
      about: 'The APID of a packet until something sets it.',
      kind: { is: 'text' },
      default: 'APID.FW_PACKET_UNKNOWN',
      changes: { 'v4.1': { ...member('apid', 'Apid'), default: 'Apid.FW_PACKET_UNKNOWN' } },
    },
    {
      ...member('sequenceCount', 'U16'),
      title: 'Starting sequence count',
      about: 'The framer replaces it with the count of the packet’s APID.',
    },
    {
      ...member('vcId', 'U8'),
      title: 'Virtual channel',
      about: 'The virtual channel of TM frames. The header has three bits for it.',
      kind: count(undefined, 0, 7),
      default: '1',
      ground: 'built-in',
    },
    {
      ...member('sendNow', 'bool'),
      title: 'Send at once',
      about: 'Whether a packet has its frame sent without waiting for it to fill.',
      kind: { is: 'switch' },
      default: 'false',
      since: 'v4.2',
    },
    {
      ...member('hasSecHdr', 'bool'),
      wire: true,
      title: 'Secondary header flag',
      about: 'Whether a space packet says that it has a secondary header.',
      kind: { is: 'switch' },
      default: 'false',
      since: 'v4.3',
    },
    {
      ...member('sequenceFlags', 'U8'),
      wire: true,
      title: 'Sequence flags',
      about: 'The two bits of a space packet that tell of segments. 3 means that it is whole.',
      kind: count(undefined, 0, 3),
      default: '0x3',
      since: 'v4.3',
    },
    {
      ...member('pvn', 'Pvn'),
      wire: true,
      title: 'Starting packet version',
      about: 'The version of a packet until a deframer has read it.',
      kind: { is: 'text' },
      default: 'Pvn.INVALID_UNINITIALIZED',
      since: 'v4.3',
    },
    {
      ...member('saIndex', 'U16'),
      title: 'Starting security association',
      about: 'The association that protects a frame, until something chooses one.',
      kind: count(undefined, 0, 0xffff),
      default: 'SaIndexUnset',
      since: 'v4.3',
    },
    {
      ...member('firstHeaderPointer', 'U16'),
      title: 'Starting first header pointer',
      about: 'Where the first packet of a frame begins. The aggregator sets it when packets span frames.',
      since: 'v4.4',
    },
  ]),
  ...group('communications', 'Router and rings', { file: 'FprimeRouterCfg.fpp', form: FPP_CONSTANT, since: 'v4.3' }, [
    {
      name: 'BufferContextTableSize',
      title: 'Buffers lent by the router',
      about:
        'How many uplinked buffers can be out with other components at once. As many as the uplink pool has is always enough.',
      scope: ['Svc', 'FprimeRouterCfg'],
      kind: count('buffers'),
      default: '50',
    },
    {
      name: 'STAGING_BUFFER_SIZE',
      title: 'Ring staging buffer',
      about:
        'Stack space for an object that wraps round the end of a ring buffer. F´ asserts on a larger object. The stock queues never wrap an object.',
      file: 'CircularBufferCfg.hpp',
      form: constexpr('FwSizeType'),
      scope: ['Types', 'CircularBufferCfg'],
      kind: count('bytes', 0),
      default: '0',
      inferred: true,
    },
  ]),
  ...group(
    'communications',
    'Com queue',
    { file: 'AcConstants.fpp', form: FPP_CONSTANT, kind: count('ports'), since: 'v3.2' },
    [
      {
        name: 'ComQueueComPorts',
        tooSmall: STOPS_BUILD,
        title: 'Packet queues',
        about: 'One queue for each source of com buffers, usually events and telemetry.',
        default: '2',
      },
      {
        name: 'ComQueueBufferPorts',
        tooSmall: STOPS_BUILD,
        title: 'Buffer queues',
        about: 'One queue for each source of larger buffers, usually file downlink.',
        default: '1',
      },
    ],
  ),
  ...group(
    'communications',
    'Deframer',
    {
      file: 'DeframerCfg.hpp',
      form: constant('U32'),
      scope: ['Svc', 'DeframerCfg'],
      kind: BYTES,
      default: '1024',
      since: 'v3.1',
      until: 'v3.6',
      fate: 'The frame accumulator took over, and its size is a constant of the Com subtopology.',
    },
    [
      {
        name: 'RING_BUFFER_SIZE',
        title: 'Uplink ring',
        about: 'Collects uplink until a frame is whole. A frame that does not fit is dropped.',
      },
      {
        name: 'POLL_BUFFER_SIZE',
        tooSmall: { ...STOPS_BUILD, in: ['Svc.Deframer'] },
        title: 'Poll buffer',
        about: 'The most that one poll of the driver brings in. It matters only if the deframer is on a rate group.',
      },
    ],
  ),
];
