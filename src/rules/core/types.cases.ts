export default {
  'number-type-needed': [
    ['none', 'v2.0', ''],
    ['error', 'v2.0', 'FW_HAS_32_BIT=0'],
    ['error', 'v2.0', 'FW_HAS_16_BIT=0'],
    ['error', 'v2.0', 'FW_HAS_F64=0'],
    ['error', 'v4.1', 'FW_HAS_16_BIT=0'],
  ],
  'pointers-need-64-bit': [
    ['none', 'v2.0', ''],
    ['warning', 'v2.0', 'FW_HAS_64_BIT=0'],
    ['warning', 'v4.1', 'FW_HAS_64_BIT=0'],
  ],
  'type-switched-off': [
    ['none', 'v2.0', 'FwEventIdType=U64'],
    ['none', 'v2.0', 'FW_HAS_64_BIT=0'],
    ['error', 'v2.0', 'FwEventIdType=U64 FW_HAS_64_BIT=0'],
  ],
  'true-equals-false': [
    ['none', 'v2.0', 'FW_SERIALIZE_TRUE_VALUE=1'],
    ['error', 'v2.0', 'FW_SERIALIZE_TRUE_VALUE=0'],
  ],
  // The ground system has the widths built in before v4. Later it reads them from the dictionary.
  'ground-system-must-match': [
    ['none', 'v2.0', 'FW_COM_BUFFER_MAX_SIZE=512'],
    ['warning', 'v2.0', 'FwOpcodeType=U16'],
    ['none', 'v4.2', 'FwOpcodeType=U32'],
    ['note', 'v4.2', 'FwOpcodeType=U64'],
  ],
  'descriptor-fixed-in-link': [
    ['none', 'v2.0', 'FwOpcodeType=U16'],
    ['warning', 'v2.0', 'FwPacketDescriptorType=U16'],
    ['warning', 'v3.6', 'FwPacketDescriptorType=U16'],
    ['none', 'v4.1', 'FwPacketDescriptorType=U8'],
  ],
  // The ids of Ref go past 255. A whole model tells the real ids instead.
  'id-too-narrow': [
    ['none', 'v3.6', 'FwOpcodeType=U16 FwEventIdType=U16 FwChanIdType=U16 FwPrmIdType=U16'],
    ['warning', 'v2.0', 'FwOpcodeType=U8'],
    ['warning', 'v2.0', 'FwEventIdType=U8'],
    ['warning', 'v2.0', 'FwPrmIdType=U8'],
    ['warning', 'v3.6', 'FwChanIdType=U8'],
    ['none', 'v3.6', 'FwChanIdType=U8', { topology: [] }],
  ],
  'id-width': [
    ['none', 'v4.1', 'FwOpcodeType=U32'],
    ['warning', 'v4.1', 'FwIdType=U64'],
    ['warning', 'v4.1', 'FwDpIdType=U16'],
    ['warning', 'v4.1', 'FwOpcodeType=U16'],
    ['warning', 'v4.1', 'FwEventIdType=U16'],
    ['warning', 'v4.1', 'FwChanIdType=U16'],
    ['warning', 'v4.1', 'FwPrmIdType=U16'],
    // A whole model tells whether the real ids fit.
    ['none', 'v4.2', 'FwChanIdType=U16', { topology: [] }],
    ['warning', 'v4.2', 'FwDpPriorityType=U64'],
    ['warning', 'v4.2', 'FwDpPriorityType=U64', { topology: ['DataProducts'] }],
    ['none', 'v4.2', 'FwDpPriorityType=U64', { topology: [] }],
  ],
  'opcode-kept-in-32-bits': [
    ['none', 'v2.0', 'FwOpcodeType=U32'],
    ['note', 'v2.0', 'FwOpcodeType=U64'],
    ['none', 'v4.1', 'FwOpcodeType=U64'],
  ],
  'parameter-file-id-size': [
    ['none', 'v2.0', 'FwPrmIdType=U32'],
    ['warning', 'v2.0', 'FwPrmIdType=U16'],
    ['warning', 'v2.0', 'FwPrmIdType=U64'],
  ],
};
