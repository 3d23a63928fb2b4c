import { rover } from '../../testing/dictionaries';
import { PROBE, probeWith } from '../../testing/models';

const probe = { model: PROBE };
const withRover = { dictionary: rover() };

/** The probe with a packet set of two packets, which name its six channels. */
const PACKETS = `telemetry packets Set {
  packet Levels group 1 { sensor1.Level, sensor2.Level, sensor3.Level }
  packet Counts group 3 { sensor1.Count, sensor2.Count, sensor3.Count }
}`;
const withPackets = { model: probeWith('connections Rates', `${PACKETS}\n$&`) };

const PACKETIZER = { 'lib/fprime/Svc/Packetizer.fpp': 'module Svc { passive component TlmPacketizer {} }\n' };
const PACKETIZER_LINES = `instance packetizer: Svc.TlmPacketizer base id 0x9000\n$&\ninstance packetizer\n${PACKETS}`;
const withPacketizer = { model: probeWith('topology Flight {', PACKETIZER_LINES), project: PACKETIZER };

export default {
  'deployment-fits-table': [
    // The probe has three sensors, each with four commands and two channels. One is at port 7 of the rate group.
    ['none', 'v4.2', 'ActiveRateGroupOutputPorts=8 HealthPingPorts=3 CmdDispatcherComponentCommandPorts=3', probe],
    ['error', 'v4.2', 'ActiveRateGroupOutputPorts=7', probe],
    ['error', 'v4.2', 'HealthPingPorts=2', probe],
    ['error', 'v4.2', 'CmdDispatcherComponentCommandPorts=2', probe],
    ['none', 'v4.2', 'CMD_DISPATCHER_DISPATCH_TABLE_SIZE=12 QueueSizes.health=3 TLMCHAN_HASH_BUCKETS=6', probe],
    ['error', 'v4.2', 'CMD_DISPATCHER_DISPATCH_TABLE_SIZE=11', probe],
    ['error', 'v4.2', 'QueueSizes.health=2', probe],
    // A channel takes a bucket only once it is written.
    ['warning', 'v4.2', 'TLMCHAN_HASH_BUCKETS=5', probe],
    // The probe has three parameters, but no parameter database.
    ['none', 'v4.2', 'PRMDB_NUM_DB_ENTRIES=2', probe],
    // A packet set must compile even where no packetizer takes it.
    ['none', 'v4.2', 'MAX_PACKETIZER_PACKETS=2 MAX_PACKETIZER_CHANNELS=5', withPackets],
    ['error', 'v4.2', 'MAX_PACKETIZER_PACKETS=1', withPackets],
    ['none', 'v4.2', 'MAX_PACKETIZER_CHANNELS=6 MAX_CONFIGURABLE_TLMPACKETIZER_GROUP=3', withPacketizer],
    ['error', 'v4.2', 'MAX_PACKETIZER_CHANNELS=5', withPacketizer],
    ['error', 'v4.2', 'MAX_CONFIGURABLE_TLMPACKETIZER_GROUP=2', withPacketizer],
    // The rover has three commands in two components.
    ['none', 'v4.2', 'CMD_DISPATCHER_DISPATCH_TABLE_SIZE=3 CmdDispatcherComponentCommandPorts=2', withRover],
    ['error', 'v4.2', 'CMD_DISPATCHER_DISPATCH_TABLE_SIZE=2', withRover],
    ['error', 'v4.2', 'CmdDispatcherComponentCommandPorts=1', withRover],
    ['none', 'v4.2', 'CMD_DISPATCHER_DISPATCH_TABLE_SIZE=2'],
  ],
  // The rover's ids go up to 0x200, and each further channel is 0x100 higher.
  'deployment-fits-id': [
    ['none', 'v3.6', 'FwOpcodeType=U16 FwEventIdType=U16 FwPrmIdType=U16', withRover],
    ['error', 'v3.6', 'FwOpcodeType=U8', withRover],
    ['error', 'v3.6', 'FwEventIdType=U8', withRover],
    ['none', 'v3.6', 'FwChanIdType=U16', { dictionary: rover(254) }],
    ['error', 'v3.6', 'FwChanIdType=U16', { dictionary: rover(255) }],
    // A parameter's id that is cut does harm only where it becomes that of another, as the ids of the sensors do.
    ['warning', 'v3.6', 'FwPrmIdType=U8', withRover],
    ['error', 'v4.2', 'FwPrmIdType=U8', probe],
  ],
  // FOLLOW takes three stops of 11 bytes, each with a label of up to 10 characters.
  'deployment-fits-command': [
    ['none', 'v4.2', 'FW_CMD_ARG_BUFFER_MAX_SIZE=63', withRover],
    ['warning', 'v4.2', 'FW_CMD_ARG_BUFFER_MAX_SIZE=62', withRover],
    ['warning', 'v4.2', 'FW_CMD_ARG_BUFFER_MAX_SIZE=33 FW_CMD_STRING_MAX_SIZE=20', withRover],
    ['error', 'v4.2', 'FW_CMD_ARG_BUFFER_MAX_SIZE=32 FW_CMD_STRING_MAX_SIZE=20', withRover],
  ],
  // Moved takes 8 bytes and strings of up to 200 and 60 characters, after a header of 17.
  'deployment-fits-event': [
    ['none', 'v4.2', 'FW_COM_BUFFER_MAX_SIZE=285', withRover],
    ['warning', 'v4.2', 'FW_COM_BUFFER_MAX_SIZE=284', withRover],
    ['warning', 'v4.2', 'FW_LOG_BUFFER_MAX_SIZE=8 FW_LOG_STRING_MAX_SIZE=6', withRover],
    ['error', 'v4.2', 'FW_LOG_BUFFER_MAX_SIZE=7 FW_LOG_STRING_MAX_SIZE=5', withRover],
  ],
  // Next is one stop.
  'deployment-fits-telemetry': [
    ['none', 'v4.2', 'FW_TLM_STRING_MAX_SIZE=4 FW_TLM_BUFFER_MAX_SIZE=21', withRover],
    ['warning', 'v4.2', 'FW_TLM_STRING_MAX_SIZE=4 FW_TLM_BUFFER_MAX_SIZE=20', withRover],
    ['warning', 'v4.2', 'FW_TLM_STRING_MAX_SIZE=4 FW_TLM_BUFFER_MAX_SIZE=11', withRover],
    ['error', 'v4.2', 'FW_TLM_STRING_MAX_SIZE=4 FW_TLM_BUFFER_MAX_SIZE=10', withRover],
  ],
  // GAIN is an F32.
  'deployment-fits-parameter': [
    ['none', 'v4.2', 'FW_PARAM_STRING_MAX_SIZE=1 FW_PARAM_BUFFER_MAX_SIZE=4', probe],
    ['error', 'v4.2', 'FW_PARAM_STRING_MAX_SIZE=1 FW_PARAM_BUFFER_MAX_SIZE=3', probe],
  ],
  // Levels has three F64 after a descriptor of 2 bytes, an id of 2 and a time tag of 11.
  'deployment-fits-packet': [
    ['none', 'v4.2', 'FW_COM_BUFFER_MAX_SIZE=39', withPackets],
    ['error', 'v4.2', 'FW_COM_BUFFER_MAX_SIZE=38', withPackets],
    ['none', 'v4.2', 'FW_COM_BUFFER_MAX_SIZE=38', probe],
  ],
};
