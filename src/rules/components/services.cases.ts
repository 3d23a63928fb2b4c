import { defaultFiles } from '../../project/default-files';
import { edited } from '../../testing/cases';
import { defaultText } from '../../testing/projects';

const DISPATCHER = 'CommandDispatcherImplCfg.hpp';
const dispatcherOf = (release) => ({ [DISPATCHER]: defaultText(DISPATCHER, release) });
const ELEVEN_VERSIONS = edited('v4.2', 'VersionCfg.fpp', /.*PROJECT_VERSION_09.*\n/, '$&PROJECT_VERSION_10\n');

export default {
  // A channel's slot is its id modulo 99, and then modulo the number of slots.
  'hash-slots-wasted': [
    ['none', 'v4.1', 'TLMCHAN_NUM_TLM_HASH_SLOTS=99 TLMPACKETIZER_NUM_TLM_HASH_SLOTS=99'],
    ['note', 'v4.1', 'TLMCHAN_NUM_TLM_HASH_SLOTS=100'],
    ['note', 'v4.1', 'TLMPACKETIZER_NUM_TLM_HASH_SLOTS=100'],
    ['note', 'v4.2', 'TLMCHAN_NUM_TLM_HASH_SLOTS=100', { topology: ['CdhCore'] }],
    ['none', 'v4.2', 'TLMCHAN_NUM_TLM_HASH_SLOTS=100', { topology: [] }],
    // From v4.3 the modulus counts only for ids of 8 bits.
    ['none', 'v4.3', 'TLMCHAN_NUM_TLM_HASH_SLOTS=100'],
    ['note', 'v4.3', 'TLMCHAN_NUM_TLM_HASH_SLOTS=100 FwChanIdType=U8'],
  ],
  // There are 500 buckets by default.
  'telemetry-cap': [
    ['none', 'v4.3', 'TLMCHAN_MAX_ENTRIES_PER_RUN=500'],
    ['error', 'v4.3', 'TLMCHAN_MAX_ENTRIES_PER_RUN=501'],
  ],
  'channel-id-hashable': [
    ['none', 'v4.3', 'FwChanIdType=U32'],
    ['error', 'v4.3', 'FwChanIdType=U64'],
    ['error', 'v4.3', 'FwChanIdType=I32'],
    ['none', 'v4.2', 'FwChanIdType=U64'],
  ],
  'event-opcode-needed': [
    ['none', 'v4.3', '', { files: dispatcherOf('v4.3') }],
    // The tables of v4.3 are a reconstruction, so only the framework's own files make it certain.
    ['warning', 'v4.3', '', { files: dispatcherOf('v4.2') }],
    ['error', 'v4.3', '', { files: dispatcherOf('v4.2'), baseline: defaultFiles('v4.3') }],
    ['none', 'v4.2', '', { files: dispatcherOf('v4.2') }],
  ],
  // 255.255.255.255 has 15 characters and a terminator.
  'address-fits': [
    ['none', 'v4.2', 'SOCKET_MAX_HOSTNAME_SIZE=16'],
    ['warning', 'v4.2', 'SOCKET_MAX_HOSTNAME_SIZE=15'],
    ['warning', 'v4.2', 'SOCKET_MAX_HOSTNAME_SIZE=15', { topology: ['Drv.TcpClient'] }],
    ['none', 'v4.2', 'SOCKET_MAX_HOSTNAME_SIZE=15', { topology: [] }],
    ['none', 'v4.3', 'SOCKET_MAX_IPV4_ADDRESS_SIZE=16'],
    ['warning', 'v4.3', 'SOCKET_MAX_IPV4_ADDRESS_SIZE=15'],
  ],
  // Ref ran with MSG_NOSIGNAL and MSG_DONTWAIT, and failed with MSG_OOB and MSG_PEEK.
  'socket-flags': [
    ['none', 'v4.1', 'SOCKET_IP_SEND_FLAGS=16384 SOCKET_IP_RECV_FLAGS=64'],
    ['warning', 'v4.1', 'SOCKET_IP_SEND_FLAGS=1'],
    ['warning', 'v4.1', 'SOCKET_IP_RECV_FLAGS=2'],
    ['warning', 'v4.2', 'SOCKET_IP_RECV_FLAGS=2', { target: 'posix' }],
    ['none', 'v4.2', 'SOCKET_IP_RECV_FLAGS=2', { target: 'other' }],
    ['error', 'v4.2', 'SOCKET_IP_RECV_FLAGS=2', { topology: ['Drv.TcpClient'] }],
    ['none', 'v4.2', 'SOCKET_IP_RECV_FLAGS=2', { topology: [] }],
  ],
  // The default list has ten entries, one for each channel of Svc/Version.
  'version-channels': [
    ['none', 'v4.2', ''],
    ['warning', 'v4.2', '', { files: ELEVEN_VERSIONS }],
  ],
  // The context arrays of Ref have ten entries.
  'rate-group-contexts': [
    ['none', 'v2.0', 'ActiveRateGroupOutputPorts=10'],
    ['warning', 'v2.0', 'ActiveRateGroupOutputPorts=11'],
    ['warning', 'v2.0', 'ActiveRateGroupOutputPorts=9'],
    ['none', 'v4.1', 'ActiveRateGroupOutputPorts=11'],
  ],
  // Ref has three dividers.
  'rate-group-dividers': [
    ['none', 'v2.0', 'RateGroupDriverRateGroupPorts=3'],
    ['warning', 'v2.0', 'RateGroupDriverRateGroupPorts=2'],
  ],
  'keep-alive-empty': [
    ['none', 'v2.0', 'KEEPALIVE_DATA="k"'],
    ['warning', 'v2.0', 'KEEPALIVE_DATA=""'],
  ],
};
