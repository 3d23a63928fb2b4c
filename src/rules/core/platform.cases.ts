/** A project that overrides the platform's types. */
const platform = (size, signedSize, index) => ({
  files: {
    'PlatformTypes.fpp': `type PlatformSizeType = ${size}\ntype PlatformSignedSizeType = ${signedSize}\ntype PlatformIndexType = ${index}\n`,
  },
});

const queueParts = (mutex, condition, alignment) =>
  `FW_MUTEX_HANDLE_MAX_SIZE=${mutex} FW_CONDITION_VARIABLE_HANDLE_MAX_SIZE=${condition} FW_HANDLE_ALIGNMENT=${alignment}`;

export default {
  // The static_asserts of Fw/FPrimeBasicTypes.hpp, and before v4 of Fw/Cfg/ConfigCheck.cpp and Fw/Types.
  'native-type': [
    ['none', 'v3.5', 'FwSizeType=U32'],
    ['error', 'v3.5', 'FwSizeType=I64'],
    ['none', 'v3.6', 'FwSizeType=U32'],
    ['error', 'v3.6', 'FwSizeType=U16'],
    ['none', 'v3.5', 'FwSizeStoreType=U32'],
    ['error', 'v3.5', 'FwBuffSizeType=U32'],
    ['none', 'v4.1', 'FwSizeStoreType=U32'],
    ['error', 'v4.1', 'FwSizeStoreType=I32'],
    ['none', 'v4.0', 'FwSizeType=U32 FwSignedSizeType=I32'],
    ['error', 'v4.0', 'FwSignedSizeType=U64'],
    ['error', 'v4.0', 'FwSignedSizeType=I32'],
    ['none', 'v4.1', 'FwIndexType=I32'],
    ['error', 'v4.1', 'FwIndexType=U32'],
    ['none', 'v4.1', '', platform('U32', 'I32', 'I8')],
    ['error', 'v4.1', '', platform('U16', 'I16', 'I8')],
    ['error', 'v4.1', '', platform('U32', 'I64', 'I8')],
    ['error', 'v4.1', '', platform('U32', 'I32', 'U8')],
  ],
  // Ref did not build with FwIndexType = I8, and did with the assert argument changed.
  'platform-alias-needed': [
    ['none', 'v4.1', 'FwAssertArgType=I64'],
    ['error', 'v4.1', 'FwIndexType=I8'],
    ['error', 'v4.1', 'FwSizeType=U64'],
    ['error', 'v4.0', 'FwSignedSizeType=I64'],
    ['none', 'v3.6', 'FwIndexType=I16'],
  ],
  'posix-type-width': [
    ['none', 'v3.5', 'FwSizeType=U64 FwSignedSizeType=I64'],
    ['warning', 'v3.5', 'FwSizeType=U32'],
    ['warning', 'v3.5', 'FwSignedSizeType=I32'],
    ['none', 'v3.5', 'FwSizeType=U32 FwSignedSizeType=I32', { wordSize: 32 }],
    ['error', 'v3.5', 'FwSignedSizeType=I32', { target: 'posix' }],
    ['none', 'v3.5', 'FwSignedSizeType=I32', { target: 'other' }],
  ],
  // The bounds are the sizes of the classes for x86-64 Linux, from g++.
  'handle-too-small': [
    // The other handles are at their bounds by default.
    ['none', 'v4.1', 'FW_CONSOLE_HANDLE_MAX_SIZE=16 FW_MUTEX_HANDLE_MAX_SIZE=48'],
    ['warning', 'v4.1', 'FW_CONSOLE_HANDLE_MAX_SIZE=15'],
    ['warning', 'v4.1', 'FW_MUTEX_HANDLE_MAX_SIZE=47'],
    ['warning', 'v4.1', 'FW_FILE_HANDLE_MAX_SIZE=15'],
    ['warning', 'v4.1', 'FW_DIRECTORY_HANDLE_MAX_SIZE=15'],
    ['warning', 'v4.1', 'FW_FILESYSTEM_HANDLE_MAX_SIZE=15'],
    ['warning', 'v4.1', 'FW_CONDITION_VARIABLE_HANDLE_MAX_SIZE=55'],
    ['warning', 'v4.1', 'FW_CPU_HANDLE_MAX_SIZE=15'],
    ['warning', 'v4.1', 'FW_MEMORY_HANDLE_MAX_SIZE=15'],
    ['warning', 'v4.1', 'FW_TASK_HANDLE_MAX_SIZE=39'],
    ['none', 'v4.0', 'FW_TASK_HANDLE_MAX_SIZE=24'],
    ['warning', 'v4.0', 'FW_TASK_HANDLE_MAX_SIZE=23'],
    ['none', 'v4.3', 'FW_COUNTING_SEMAPHORE_HANDLE_MAX_SIZE=40'],
    ['warning', 'v4.3', 'FW_COUNTING_SEMAPHORE_HANDLE_MAX_SIZE=39'],
    // From v4 a tester that the framework builds needs 56 bytes for a raw time.
    ['none', 'v3.6', 'FW_RAW_TIME_HANDLE_MAX_SIZE=24'],
    ['warning', 'v3.6', 'FW_RAW_TIME_HANDLE_MAX_SIZE=23'],
    ['none', 'v4.1', 'FW_RAW_TIME_HANDLE_MAX_SIZE=56'],
    ['warning', 'v4.1', 'FW_RAW_TIME_HANDLE_MAX_SIZE=55'],
    // Os::Generic::PriorityQueue holds a mutex and two condition variables.
    ['none', 'v4.1', 'FW_QUEUE_HANDLE_MAX_SIZE=368'],
    ['warning', 'v4.1', 'FW_QUEUE_HANDLE_MAX_SIZE=367'],
    ['none', 'v3.5', `${queueParts(73, 56, 8)} FW_QUEUE_HANDLE_MAX_SIZE=360`],
    ['warning', 'v3.5', `${queueParts(73, 56, 8)} FW_QUEUE_HANDLE_MAX_SIZE=359`],
    ['none', 'v3.6', `${queueParts(100, 70, 32)} FW_QUEUE_HANDLE_MAX_SIZE=544`],
    ['warning', 'v3.6', `${queueParts(100, 70, 32)} FW_QUEUE_HANDLE_MAX_SIZE=543`],
    ['none', 'v4.1', `${queueParts(48, 56, 8)} FW_QUEUE_HANDLE_MAX_SIZE=344`],
    ['warning', 'v4.1', `${queueParts(48, 56, 8)} FW_QUEUE_HANDLE_MAX_SIZE=343`],
    ['none', 'v4.1', `${queueParts(72, 64, 8)} FW_QUEUE_HANDLE_MAX_SIZE=384`],
    ['warning', 'v4.1', `${queueParts(72, 64, 8)} FW_QUEUE_HANDLE_MAX_SIZE=383`],
    ['none', 'v4.1', `${queueParts(72, 56, 16)} FW_QUEUE_HANDLE_MAX_SIZE=400`],
    ['warning', 'v4.1', `${queueParts(72, 56, 16)} FW_QUEUE_HANDLE_MAX_SIZE=399`],
    // Other systems have other classes.
    ['error', 'v4.1', 'FW_MUTEX_HANDLE_MAX_SIZE=47', { target: 'posix' }],
    ['none', 'v4.1', 'FW_MUTEX_HANDLE_MAX_SIZE=47 FW_QUEUE_HANDLE_MAX_SIZE=100', { target: 'other' }],
  ],
  'handle-alignment': [
    ['none', 'v4.1', 'FW_HANDLE_ALIGNMENT=8'],
    ['warning', 'v4.1', 'FW_HANDLE_ALIGNMENT=4'],
    ['error', 'v4.1', 'FW_HANDLE_ALIGNMENT=4', { target: 'posix' }],
    ['none', 'v4.1', 'FW_HANDLE_ALIGNMENT=4', { target: 'other' }],
    ['error', 'v4.1', 'FW_HANDLE_ALIGNMENT=12', { target: 'other' }],
  ],
  'raw-time-too-small': [
    ['none', 'v4.1', 'FW_RAW_TIME_SERIALIZATION_MAX_SIZE=8'],
    ['warning', 'v4.1', 'FW_RAW_TIME_SERIALIZATION_MAX_SIZE=7'],
    ['error', 'v4.1', 'FW_RAW_TIME_SERIALIZATION_MAX_SIZE=7', { target: 'posix' }],
    ['none', 'v4.1', 'FW_RAW_TIME_SERIALIZATION_MAX_SIZE=7', { target: 'other' }],
  ],
  'printf-needed': [
    ['none', 'v3.6', ''],
    ['warning', 'v3.6', 'FW_USE_PRINTF_FAMILY_FUNCTIONS_IN_STRING_FORMATTING=0'],
  ],
  'count-fits-type': [
    ['none', 'v4.1', 'FwOpcodeType=U8 CMD_DISPATCHER_DISPATCH_TABLE_SIZE=255 CMD_DISPATCHER_SEQUENCER_TABLE_SIZE=255'],
    ['warning', 'v4.1', 'FwOpcodeType=U8 CMD_DISPATCHER_DISPATCH_TABLE_SIZE=256'],
    ['warning', 'v4.1', 'FwOpcodeType=U8 CMD_DISPATCHER_SEQUENCER_TABLE_SIZE=256'],
    ['none', 'v4.1', 'FwChanIdType=U8 TLMCHAN_HASH_BUCKETS=254 TLMCHAN_NUM_TLM_HASH_SLOTS=255'],
    ['warning', 'v4.1', 'FwChanIdType=U8 TLMCHAN_HASH_BUCKETS=256'],
    ['warning', 'v4.1', 'FwChanIdType=U8 TLMCHAN_HASH_BUCKETS=254 TLMCHAN_NUM_TLM_HASH_SLOTS=256'],
    // A port number is an FwIndexType, which is an I16 on the stock platform.
    ['none', 'v4.1', 'HealthPingPorts=32767 StaticMemoryAllocations=32767 ComQueueComPorts=32766'],
    ['warning', 'v4.1', 'HealthPingPorts=32768'],
    ['warning', 'v4.1', 'StaticMemoryAllocations=32768'],
    ['warning', 'v4.1', 'ComQueueComPorts=32767'],
    ['none', 'v4.1', 'CmdDispatcherComponentCommandPorts=32767 CmdDispatcherSequencePorts=32767'],
    ['warning', 'v4.1', 'CmdDispatcherComponentCommandPorts=32768'],
    ['warning', 'v4.1', 'CmdDispatcherSequencePorts=32768'],
    ['none', 'v4.1', 'ActiveRateGroupOutputPorts=32767 RateGroupDriverRateGroupPorts=32767'],
    ['warning', 'v4.1', 'ActiveRateGroupOutputPorts=32768'],
    ['warning', 'v4.1', 'RateGroupDriverRateGroupPorts=32768'],
    ['none', 'v4.1', 'DpManagerNumPorts=32767 DpWriterNumProcPorts=32767 FileDownCompletePorts=32767'],
    ['warning', 'v4.1', 'DpManagerNumPorts=32768'],
    ['warning', 'v4.1', 'DpWriterNumProcPorts=32768'],
    ['warning', 'v4.1', 'FileDownCompletePorts=32768'],
    // These are compared with FwSizeType, and only a size type that is itself too narrow cannot hold them.
    ['none', 'v4.0', 'FwSizeType=U16 TELEM_ID_FILTER_SIZE=65535 PRMDB_NUM_DB_ENTRIES=65535'],
    ['warning', 'v4.0', 'FwSizeType=U16 TELEM_ID_FILTER_SIZE=65536'],
    ['warning', 'v4.0', 'FwSizeType=U16 PRMDB_NUM_DB_ENTRIES=65536'],
    ['none', 'v4.0', 'FwSizeType=U16 MAX_SERIALIZABLE_REGISTER_SIZE=65535'],
    ['warning', 'v4.0', 'FwSizeType=U16 MAX_SERIALIZABLE_REGISTER_SIZE=65536'],
    ['none', 'v4.1', 'FwSizeType=U16 ACTIVE_TEXT_LOGGER_ID_FILTER_SIZE=65535 PASSIVE_TEXT_LOGGER_ID_FILTER_SIZE=65535'],
    ['warning', 'v4.1', 'FwSizeType=U16 ACTIVE_TEXT_LOGGER_ID_FILTER_SIZE=65536'],
    ['warning', 'v4.1', 'FwSizeType=U16 PASSIVE_TEXT_LOGGER_ID_FILTER_SIZE=65536'],
    // The static_assert is in the component.
    ['error', 'v4.2', 'FwOpcodeType=U8 CMD_DISPATCHER_DISPATCH_TABLE_SIZE=256', { topology: ['CdhCore'] }],
    ['none', 'v4.2', 'FwOpcodeType=U8 CMD_DISPATCHER_DISPATCH_TABLE_SIZE=256', { topology: [] }],
  ],
};
