import { edited } from '../../testing/cases';

/** The form refuses these values, so they are written into the files. */
const ports = (text) => ({
  files: edited('v2.0', 'AcConstants.ini', /(ActiveRateGroupOutputPorts = )10/, `$1${text}`),
});
const pings = (text) => ({ files: edited('v4.2', 'AcConstants.fpp', /(HealthPingPorts = )25/, `$1${text}`) });

export default {
  'invalid-value': [
    ['none', 'v2.0', '', ports('0xA')],
    ['none', 'v2.0', '', ports('6+6')],
    ['error', 'v2.0', '', ports('12.0')],
    ['error', 'v2.0', '', ports('"12"')],
    ['none', 'v4.2', '', pings('12')],
    ['error', 'v4.2', '', pings('"12"')],
    ['error', 'v4.2', '', pings('true')],
  ],
  'out-of-range': [
    // Ref failed with each value that is an error here.
    ['none', 'v2.0', 'TLMCHAN_HASH_MOD_VALUE=1'],
    ['error', 'v2.0', 'TLMCHAN_HASH_MOD_VALUE=0'],
    ['none', 'v4.1', 'SOCKET_SEND_TIMEOUT_MICROSECONDS=999999'],
    ['error', 'v4.1', 'SOCKET_SEND_TIMEOUT_MICROSECONDS=1000000'],
    ['none', 'v4.1', 'FileHandlingConfig.DownlinkConfig.fileQueueDepth=1'],
    ['error', 'v4.1', 'FileHandlingConfig.DownlinkConfig.fileQueueDepth=0'],
    ['error', 'v2.0', 'FW_OBJ_NAME_MAX_SIZE=-1'],
    ['error', 'v2.0', 'FW_SERIALIZABLE_TO_STRING=2'],
    // Ref ran with these.
    ['warning', 'v4.1', 'FW_OBJECT_NAMES=2'],
    ['warning', 'v4.1', 'FW_LOG_TEXT_BUFFER_SIZE=0'],
    ['warning', 'v4.1', 'DataProductsConfig.QueueSizes.dpBufferManager=0'],
    // The Fpy sequencer keeps this count in a U8.
    ['none', 'v4.1', 'MAX_SEQUENCE_ARG_COUNT=255'],
    ['warning', 'v4.1', 'MAX_SEQUENCE_ARG_COUNT=256'],
    // A deployment is taken to have the standard components, until its model says otherwise.
    ['error', 'v4.2', 'ComCcsdsConfig.QueueDepths.tlm=0'],
    ['error', 'v4.2', 'ComCcsdsConfig.QueueDepths.tlm=0', { topology: ['ComCcsds'] }],
    ['warning', 'v4.2', 'ComCcsdsConfig.QueueDepths.tlm=0', { topology: [] }],
    // It is not taken to have the other link.
    ['warning', 'v4.2', 'ComFprimeConfig.QueueDepths.tlm=0'],
    ['error', 'v4.2', 'ComFprimeConfig.QueueDepths.tlm=0', { topology: ['ComFprime'] }],
    ['warning', 'v4.2', 'ComFprimeConfig.QueueDepths.tlm=0', { topology: [] }],
  ],
  // The constant is an FwIndexType, which is an I16 on the stock platform.
  'value-truncated': [
    ['none', 'v4.1', 'DP_MAX_FILES=32767'],
    ['warning', 'v4.1', 'DP_MAX_FILES=32768'],
  ],
};
