export default {
  // A frame takes 21 bytes around a packet: 8 of its own, the space packet's header and an idle packet.
  'frame-holds-packet': [
    ['none', 'v4.1', 'TmFrameFixedSize=533'],
    ['warning', 'v4.1', 'TmFrameFixedSize=532'],
    ['none', 'v4.1', 'FILEDOWNLINK_INTERNAL_BUFFER_SIZE=1003'],
    ['warning', 'v4.1', 'FILEDOWNLINK_INTERNAL_BUFFER_SIZE=1004'],
    ['none', 'v4.2', 'FW_COM_BUFFER_MAX_SIZE=1003'],
    ['warning', 'v4.2', 'FW_COM_BUFFER_MAX_SIZE=1004'],
    ['error', 'v4.2', 'FW_COM_BUFFER_MAX_SIZE=1004', { topology: ['ComCcsds'] }],
    ['none', 'v4.2', 'FW_COM_BUFFER_MAX_SIZE=1004', { topology: ['ComFprime'] }],
    // The static_assert of v4.1 asks for 13 bytes only. Above that, the framer asserts on a full packet.
    ['warning', 'v4.1', 'TmFrameFixedSize=525', { topology: ['ComCcsds'] }],
    ['error', 'v4.1', 'TmFrameFixedSize=524', { topology: ['ComCcsds'] }],
    ['none', 'v4.4', 'TmFrameFixedSize=533'],
    ['warning', 'v4.4', 'TmFrameFixedSize=532'],
    ['none', 'v4.4', 'TmFrameFixedSize=200 enablePacketSpanning=true'],
  ],
  'aggregate-fits': [
    // The aggregate holds a com buffer in a space packet, and goes into a frame of 1024 with an idle packet.
    ['none', 'v4.1', 'AggregationSize=518'],
    ['warning', 'v4.1', 'AggregationSize=517'],
    ['none', 'v4.1', 'AggregationSize=1009'],
    ['warning', 'v4.1', 'AggregationSize=1010'],
    ['warning', 'v4.2', 'AggregationSize=517', { topology: ['ComCcsds'] }],
    ['none', 'v4.2', 'AggregationSize=517', { topology: ['ComFprime'] }],
    // From v4.4 the aggregate fills the 1016 bytes of the data field, less 2 or 30 for link security.
    ['none', 'v4.4', 'aggregationSize=1016'],
    ['warning', 'v4.4', 'aggregationSize=1015'],
    ['note', 'v4.4', 'aggregationSize=1014'],
    ['note', 'v4.4', 'aggregationSize=986'],
    ['warning', 'v4.4', 'aggregationSize=1014 FW_COM_BUFFER_MAX_SIZE=1002'],
    // With spanning, the first header pointer counts to 2046.
    ['none', 'v4.4', 'enablePacketSpanning=true TmFrameFixedSize=2054'],
    ['warning', 'v4.4', 'enablePacketSpanning=true TmFrameFixedSize=2055'],
    // An idle packet takes 7 bytes.
    ['none', 'v4.4', 'enablePacketSpanning=true TmFrameFixedSize=16'],
    ['warning', 'v4.4', 'TmFrameFixedSize=15'],
  ],
  'apid-fixed': [
    ['none', 'v4.1', 'FW_PACKET_HAND=0x7FE'],
    ['warning', 'v4.1', 'SPP_IDLE_PACKET=0x7FE'],
    ['warning', 'v4.1', 'INVALID_UNINITIALIZED=0x801'],
    ['error', 'v4.2', 'SPP_IDLE_PACKET=0x7FE', { topology: ['ComCcsds'] }],
    ['none', 'v4.2', 'SPP_IDLE_PACKET=0x7FE', { topology: ['ComFprime'] }],
  ],
  // The two numbers between these are taken by stock entries.
  'apid-in-range': [
    ['none', 'v4.1', 'FW_PACKET_LOG=0x7FE'],
    ['warning', 'v4.1', 'FW_PACKET_LOG=0x801'],
    ['error', 'v4.2', 'FW_PACKET_LOG=0x801', { topology: ['ComCcsds'] }],
    ['none', 'v4.2', 'FW_PACKET_LOG=0x801', { topology: ['ComFprime'] }],
  ],
  // There are three queues by default.
  'queue-priority-in-range': [
    ['none', 'v4.1', 'ComCcsdsConfig.QueuePriorities.events=2 ComCcsdsConfig.QueuePriorities.file=2'],
    ['warning', 'v4.1', 'ComCcsdsConfig.QueuePriorities.events=3'],
    ['warning', 'v4.1', 'ComCcsdsConfig.QueuePriorities.tlm=3'],
    ['warning', 'v4.1', 'ComCcsdsConfig.QueuePriorities.file=3'],
    ['none', 'v4.1', 'ComFprimeConfig.QueuePriorities.events=2 ComFprimeConfig.QueuePriorities.file=2'],
    ['warning', 'v4.1', 'ComFprimeConfig.QueuePriorities.events=3'],
    ['warning', 'v4.1', 'ComFprimeConfig.QueuePriorities.tlm=3'],
    ['warning', 'v4.1', 'ComFprimeConfig.QueuePriorities.file=3'],
    ['error', 'v4.2', 'ComCcsdsConfig.QueuePriorities.events=3', { topology: ['ComCcsds'] }],
    ['none', 'v4.2', 'ComCcsdsConfig.QueuePriorities.events=3', { topology: ['ComFprime'] }],
  ],
  'com-queue-ports': [
    ['none', 'v4.1', 'ComQueueComPorts=2 ComQueueBufferPorts=1'],
    ['warning', 'v4.1', 'ComQueueComPorts=1'],
    ['warning', 'v4.1', 'ComQueueComPorts=3'],
    ['warning', 'v4.1', 'ComQueueBufferPorts=2'],
    ['error', 'v4.2', 'ComQueueComPorts=3', { topology: ['ComCcsds'] }],
    ['none', 'v4.2', 'ComQueueComPorts=3', { topology: ['Svc.ComQueue'] }],
  ],
  'framework-copy-wins': [
    ['none', 'v3.4', ''],
    ['warning', 'v3.4', 'RING_BUFFER_SIZE=2048'],
    ['warning', 'v3.4', 'POLL_BUFFER_SIZE=512'],
    ['warning', 'v3.3', 'CMD_SPLITTER_REMOTE_OPCODE_BASE=0x20000000'],
    ['none', 'v3.6', 'RING_BUFFER_SIZE=2048'],
    ['warning', 'v3.4', 'RING_BUFFER_SIZE=2048', { topology: ['Svc.Deframer'] }],
    ['none', 'v3.4', 'RING_BUFFER_SIZE=2048', { topology: [] }],
  ],
};
