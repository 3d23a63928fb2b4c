export default {
  // A telemetry or parameter value takes up to 504 bytes in v4.0, and 506 later.
  'sequencer-holds-value': [
    ['none', 'v4.0', 'FW_COM_BUFFER_MAX_SIZE=512'],
    ['warning', 'v4.0', 'FW_COM_BUFFER_MAX_SIZE=513'],
    ['none', 'v4.2', 'MAX_STACK_SIZE=506'],
    ['warning', 'v4.2', 'MAX_STACK_SIZE=505'],
    ['error', 'v4.2', 'MAX_STACK_SIZE=505', { topology: ['Svc.FpySequencer'] }],
    ['none', 'v4.2', 'MAX_STACK_SIZE=505', { topology: [] }],
  ],
  // FPP 3.3.0 took 258 and refused 257.
  'sequence-arguments-fit': [
    ['none', 'v4.3', 'FW_COM_BUFFER_MAX_SIZE=258'],
    // The default length of a file name is reconstructed. A checkout tells it for certain.
    ['warning', 'v4.3', 'FW_COM_BUFFER_MAX_SIZE=257'],
    ['error', 'v4.3', 'FW_COM_BUFFER_MAX_SIZE=257', { project: {} }],
    ['none', 'v4.4', 'FW_COM_BUFFER_MAX_SIZE=257'],
  ],
  'wasm-heap': [
    ['none', 'v4.4', 'WASM_SEQ_SPACEWASM_PAGE_SIZE=512 WASM_SEQ_SPACEWASM_MAX_PAGES=8'],
    ['warning', 'v4.4', 'WASM_SEQ_SPACEWASM_PAGE_SIZE=511'],
    ['warning', 'v4.4', 'SPACEWASM_PAGE_SIZE=4096'],
    ['warning', 'v4.4', 'SPACEWASM_MAX_PAGES=8'],
    ['warning', 'v4.4', 'WASM_SEQ_SPACEWASM_PAGE_SIZE=511', { topology: ['Svc.WasmSequencer'] }],
    ['none', 'v4.4', 'WASM_SEQ_SPACEWASM_PAGE_SIZE=511', { topology: [] }],
  ],
  'packetizer-tables': [
    // The default tables have two sections of four groups, and send on two ports.
    ['none', 'v4.2', 'TELEMETRY_SEND_PORTS=3'],
    ['warning', 'v4.2', 'TELEMETRY_SEND_PORTS=1'],
    ['warning', 'v4.2', 'MAX_CONFIGURABLE_TLMPACKETIZER_GROUP=4'],
    ['error', 'v4.2', 'MAX_CONFIGURABLE_TLMPACKETIZER_GROUP=4', { topology: ['Svc.TlmPacketizer'] }],
    ['none', 'v4.2', 'MAX_CONFIGURABLE_TLMPACKETIZER_GROUP=4', { topology: [] }],
    ['none', 'v4.3', 'DEFAULT_GROUP_CONFIG={min=1}'],
    ['warning', 'v4.3', 'DEFAULT_GROUP_CONFIG={least=1}'],
  ],
  // There are 15 slots by default.
  'packetizer-buckets-cover-slots': [
    ['none', 'v4.1', 'TLMPACKETIZER_HASH_BUCKETS=15'],
    ['warning', 'v4.1', 'TLMPACKETIZER_HASH_BUCKETS=14'],
    ['none', 'v4.1', 'TLMPACKETIZER_HASH_BUCKETS=14 TLMPACKETIZER_HASH_MOD_VALUE=14'],
    ['warning', 'v4.1', 'TLMPACKETIZER_HASH_BUCKETS=14', { topology: ['Svc.TlmPacketizer'] }],
    ['none', 'v4.1', 'TLMPACKETIZER_HASH_BUCKETS=14', { topology: [] }],
  ],
  // The highest group is 3 by default.
  'packetizer-groups': [
    ['none', 'v4.2', 'NUM_CONFIGURABLE_TLMPACKETIZER_GROUPS=4'],
    ['warning', 'v4.2', 'NUM_CONFIGURABLE_TLMPACKETIZER_GROUPS=5'],
    ['warning', 'v4.2', 'NUM_CONFIGURABLE_TLMPACKETIZER_GROUPS=3'],
    ['warning', 'v4.2', 'REALTIME=2 NUM_SECTIONS=0'],
    ['error', 'v4.2', 'NUM_CONFIGURABLE_TLMPACKETIZER_GROUPS=5', { topology: ['Svc.TlmPacketizer'] }],
    ['none', 'v4.2', 'NUM_CONFIGURABLE_TLMPACKETIZER_GROUPS=5', { topology: [] }],
  ],
};
