import { rover } from '../../testing/dictionaries';
import { PROBE } from '../../testing/models';

export default {
  // The sizes are the least that Ref ran with.
  'buffer-lowered': [
    ['none', 'v4.1', 'FW_CMD_ARG_BUFFER_MAX_SIZE=42 FW_CMD_STRING_MAX_SIZE=16'],
    ['warning', 'v4.1', 'FW_CMD_ARG_BUFFER_MAX_SIZE=41 FW_CMD_STRING_MAX_SIZE=16'],
    ['none', 'v4.1', 'FW_LOG_BUFFER_MAX_SIZE=70 FW_LOG_STRING_MAX_SIZE=40'],
    ['warning', 'v4.1', 'FW_LOG_BUFFER_MAX_SIZE=69 FW_LOG_STRING_MAX_SIZE=40'],
    ['none', 'v4.1', 'FW_TLM_BUFFER_MAX_SIZE=52'],
    ['warning', 'v4.1', 'FW_TLM_BUFFER_MAX_SIZE=51'],
    ['none', 'v4.1', 'FW_PARAM_BUFFER_MAX_SIZE=30 FW_PARAM_STRING_MAX_SIZE=1'],
    ['warning', 'v4.1', 'FW_PARAM_BUFFER_MAX_SIZE=29 FW_PARAM_STRING_MAX_SIZE=1'],
    ['none', 'v4.1', 'FW_COM_BUFFER_MAX_SIZE=189 FW_LOG_STRING_MAX_SIZE=100'],
    ['warning', 'v4.1', 'FW_COM_BUFFER_MAX_SIZE=188 FW_LOG_STRING_MAX_SIZE=100'],
    // A model or a dictionary tells what the deployment itself needs.
    ['none', 'v4.2', 'FW_TLM_BUFFER_MAX_SIZE=51', { model: PROBE }],
    ['none', 'v4.2', 'FW_TLM_BUFFER_MAX_SIZE=51', { dictionary: rover() }],
  ],
  'capacity-lowered': [
    ['none', 'v4.2', ''],
    ['none', 'v4.2', 'CMD_DISPATCHER_DISPATCH_TABLE_SIZE=151'],
    // A table that holds Ref gets a note, and a smaller one a warning.
    ['note', 'v4.1', 'CMD_DISPATCHER_DISPATCH_TABLE_SIZE=98'],
    ['warning', 'v4.1', 'CMD_DISPATCHER_DISPATCH_TABLE_SIZE=97'],
    ['note', 'v4.2', 'CMD_DISPATCHER_DISPATCH_TABLE_SIZE=102'],
    ['warning', 'v4.2', 'CMD_DISPATCHER_DISPATCH_TABLE_SIZE=101'],
    ['note', 'v4.1', 'CMD_DISPATCHER_SEQUENCER_TABLE_SIZE=3'],
    ['warning', 'v4.1', 'CMD_DISPATCHER_SEQUENCER_TABLE_SIZE=2'],
    ['note', 'v4.1', 'TLMCHAN_HASH_BUCKETS=96'],
    ['warning', 'v4.1', 'TLMCHAN_HASH_BUCKETS=95'],
    ['note', 'v4.1', 'CmdDispatcherComponentCommandPorts=22'],
    ['warning', 'v4.1', 'CmdDispatcherComponentCommandPorts=21'],
    ['note', 'v4.1', 'CmdDispatcherSequencePorts=2'],
    ['warning', 'v4.1', 'CmdDispatcherSequencePorts=1'],
    ['note', 'v4.1', 'HealthPingPorts=14'],
    ['warning', 'v4.1', 'HealthPingPorts=13'],
    ['note', 'v4.1', 'QueueSizes.health=14'],
    ['warning', 'v4.1', 'QueueSizes.health=13'],
    ['note', 'v4.1', 'DpManagerNumPorts=2'],
    ['warning', 'v4.1', 'DpManagerNumPorts=1'],
    ['note', 'v4.1', 'ActiveRateGroupOutputPorts=8'],
    ['warning', 'v4.1', 'ActiveRateGroupOutputPorts=7'],
    ['note', 'v4.1', 'MAX_PACKETIZER_PACKETS=34'],
    ['warning', 'v4.1', 'MAX_PACKETIZER_PACKETS=33'],
    ['warning', 'v4.1', 'RateGroupDriverRateGroupPorts=2'],
    // Ref ran with these sizes, or with less.
    ['note', 'v4.1', 'PRMDB_NUM_DB_ENTRIES=1'],
    ['note', 'v4.1', 'StaticMemoryAllocations=1'],
    ['note', 'v4.1', 'TLMPACKETIZER_HASH_BUCKETS=15'],
    // Before v4 a deployment is not taken to be like Ref.
    ['note', 'v2.0', 'FW_OBJ_SIMPLE_REG_ENTRIES=499'],
    ['note', 'v2.0', 'CMD_DISPATCHER_DISPATCH_TABLE_SIZE=54'],
    // A model or a dictionary counts the commands, but not how many of them run at once.
    ['none', 'v4.2', 'CMD_DISPATCHER_DISPATCH_TABLE_SIZE=101', { model: PROBE }],
    ['none', 'v4.2', 'CMD_DISPATCHER_DISPATCH_TABLE_SIZE=101', { dictionary: rover() }],
    ['warning', 'v4.2', 'CMD_DISPATCHER_SEQUENCER_TABLE_SIZE=2', { topology: ['CdhCore'] }],
    ['none', 'v4.2', 'CMD_DISPATCHER_SEQUENCER_TABLE_SIZE=2', { topology: [] }],
  ],
};
