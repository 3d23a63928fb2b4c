import { ASSERTS, STOPS_BUILD } from '../failure';
import { BYTES, ENUMERATOR, FIXED, FPP_CONSTANT, MACRO, constant, count, group } from '../setting';

const FLAGS = { kind: count(undefined, 0), default: '0' };

const timeout = (name: string) => ({
  name,
  title: 'Send time-out, seconds',
  about: 'How long a send may block, unless the topology says otherwise. With no time-out at all it waits for ever.',
  kind: count('s', 0),
  default: '1',
});

const sendFlags = (name: string) => ({
  name,
  title: 'Send flags',
  about: 'Passed to each send as they are, such as the number of MSG_NOSIGNAL.',
  ...FLAGS,
});

const receiveFlags = (name: string) => ({
  name,
  title: 'Receive flags',
  about: 'Passed to each receive as they are. Most projects need none.',
  ...FLAGS,
});

const retry = (name: string) => ({
  name,
  title: 'Pause between connection attempts',
  about: 'How long the read task sleeps after failing to connect. With no pause it spins.',
  kind: count('ms', 0),
  default: '1000',
});

const hostName = (name: string) => ({
  name,
  title: 'Host name size',
  about: 'Room for the address, with its terminator; 16 holds any IPv4 address. A longer one is cut.',
  kind: BYTES,
  default: '256',
});

const optionMaker = (name: string, type: string, tag: string, member: string): string[] => [
  `inline IpSocketOptions ${name}(int name, int protocol, ${type} setting) {`,
  `    IpSocketOptions made = {name, protocol, ${tag}, {0}};`,
  `    made.value.${member} = setting;`,
  '    return made;',
  '}',
];

/** Drv/Ip/IpSocket.cpp reads these members. */
const SOCKET_OPTION_TYPES = [
  '#ifdef TGT_OS_TYPE_VXWORKS',
  '#include <socket.h>',
  '#else',
  '#include <sys/socket.h>',
  '#endif',
  '',
  'struct IpSocketOptions {',
  '    int option;',
  '    int level;',
  '    SocketOptionValueType type;',
  '    union { int intVal; size_t sizeVal; } value;',
  '};',
  '',
  ...optionMaker('makeIntOption', 'int', 'SOCK_OPT_INT', 'intVal'),
  '',
  ...optionMaker('makeSizeOption', 'size_t', 'SOCK_OPT_SIZE_T', 'sizeVal'),
];

const OLD_DRIVER = {
  until: 'v3.1',
  changes: { 'v3.0': { unused: true } },
  fate: 'SocketIpDriver was removed. The TCP and UDP drivers have their own settings, in IpCfg.hpp.',
} as const;

const UDP = {
  until: 'v3.6' as const,
  fate: 'The UDP port bridge was removed.',
  form: constant('NATIVE_UINT_TYPE'),
  scope: ['Svc'],
  kind: BYTES,
  default: '256',
};

export const drivers = [
  ...group(
    'components',
    'TCP and UDP drivers',
    { file: 'IpCfg.hpp', form: { as: 'enumerator', of: 'IpCfg' }, since: 'v2.0' },
    [
      timeout('SOCKET_SEND_TIMEOUT_SECONDS'),
      {
        name: 'SOCKET_SEND_TIMEOUT_MICROSECONDS',
        tooLarge: ASSERTS,
        title: 'Send time-out, microseconds',
        about: 'Added to the seconds. A whole second or more asserts when the driver is configured.',
        kind: count('µs', 0, 999_999),
        default: '0',
      },
      sendFlags('SOCKET_IP_SEND_FLAGS'),
      receiveFlags('SOCKET_IP_RECV_FLAGS'),
      {
        name: 'SOCKET_MAX_ITERATIONS',
        tooSmall: { consequence: 'loses-data' },
        title: 'Attempts for each transfer',
        about: 'How often a partial or interrupted send or receive is continued before the driver gives up.',
        kind: count('attempts'),
        default: '0xFFFF',
      },
      {
        ...hostName('SOCKET_MAX_HOSTNAME_SIZE'),
        tooSmall: { consequence: 'loses-data' },
        changes: {
          'v4.3': {
            name: 'SOCKET_MAX_IPV4_ADDRESS_SIZE',
            title: 'Address size',
            about: 'Room for the numeric address, with its terminator; 16 holds any. A longer one asserts.',
          },
        },
      },
      {
        ...hostName('SOCKET_MAX_HOSTNAME_SIZE'),
        id: 'alias.SOCKET_MAX_HOSTNAME_SIZE',
        title: 'Address size, older name',
        about: 'For code of your own that still uses this name.',
        default: 'SOCKET_MAX_IPV4_ADDRESS_SIZE',
        since: 'v4.3',
        unused: true,
      },
      {
        ...retry('SOCKET_RETRY_INTERVAL_MS'),
        changes: {
          'v3.5': {
            name: 'SOCKET_RETRY_INTERVAL',
            form: constant('Fw::TimeInterval'),
            kind: { is: 'interval' },
            default: 'Fw::TimeInterval(1, 0)',
          },
        },
      },
      ...['INT', 'SIZE_T'].map((type, index) => ({
        name: `SOCK_OPT_${type}`,
        title: 'Type of a socket option',
        about: 'Says which member of an option’s value is set.',
        form: { as: 'enumerator', of: 'SocketOptionValueType' } as const,
        kind: FIXED,
        default: String(index),
        since: 'v4.1' as const,
      })),
      {
        name: 'IP_SOCKET_OPTIONS',
        title: 'Socket options',
        about:
          'Each is set on every socket, and one that the system refuses fails the connection. Make them with makeIntOption or makeSizeOption.',
        form: constant('IpSocketOptions[]'),
        preamble: SOCKET_OPTION_TYPES,
        kind: { is: 'text' },
        default: '{ makeIntOption(SO_REUSEADDR, SOL_SOCKET, 0) }',
        changes: { 'v4.3': { default: '{ makeIntOption(SO_REUSEADDR, SOL_SOCKET, 1) }' } },
        since: 'v4.1',
      },
    ],
  ),
  ...group(
    'components',
    'SocketIpDriver',
    { ...OLD_DRIVER, file: 'SocketIpDriverCfg.hpp', form: { as: 'enumerator', of: 'SocketIpCfg' } },
    [
      {
        name: 'KEEPALIVE_DATA',
        wire: true,
        title: 'Keep-alive text',
        about:
          'Uplink data that starts with this is thrown away. It must be what the ground sends to keep the connection open.',
        form: MACRO,
        kind: { is: 'string' },
        default: '"sitting well"',
      },
      timeout('SOCKET_TIMEOUT_SECONDS'),
      {
        name: 'SOCKET_TIMEOUT_MICROSECONDS',
        title: 'Send time-out, microseconds',
        about: 'It has no effect: the driver is handed it, and then drops it.',
        kind: count('µs', 0),
        default: '0',
      },
      {
        name: 'SOCKET_SEND_UDP',
        title: 'Downlink by UDP',
        about: 'On sends to the same host and port by UDP; off uses the TCP connection. Uplink is always TCP.',
        default: '1',
      },
      sendFlags('SOCKET_SEND_FLAGS'),
      receiveFlags('SOCKET_RECV_FLAGS'),
      {
        name: 'RECONNECT_AUTOMATICALLY',
        title: 'Reconnect',
        about: 'Off ends the read task, and so all uplink, at the first lost connection.',
        default: '1',
      },
      {
        name: 'MAX_SEND_ITERATIONS',
        title: 'Attempts for each send',
        about: 'How often a partial send is continued. What is left after that is dropped silently.',
        kind: count('attempts'),
        default: '0xFFFF',
      },
      {
        name: 'MAX_RECV_BUFFER_SIZE',
        title: 'Receive buffer',
        about: 'The most that one read can bring in. The driver holds one buffer of this size.',
        kind: BYTES,
        default: '2048',
      },
      retry('PRE_CONNECTION_RETRY_INTERVAL_MS'),
      hostName('MAX_HOSTNAME_SIZE'),
    ],
  ),
  ...group(
    'components',
    'I2C driver',
    { file: 'AsyncI2cCfg.fpp', form: FPP_CONSTANT, scope: ['Drv', 'AsyncI2cCfg'], since: 'v4.3' },
    [
      {
        name: 'I2cDriverPorts',
        tooSmall: STOPS_BUILD,
        title: 'I2C clients',
        about: 'How many components can share one asynchronous I2C driver.',
        kind: count('ports'),
        default: '10',
      },
    ],
  ),
  ...group('components', 'Serial driver', { file: 'LinuxSerialDriverComponentImplCfg.hpp', form: ENUMERATOR }, [
    {
      name: 'DR_MAX_NUM_BUFFERS',
      title: 'Serial read buffers',
      about: 'How many empty buffers the Linux serial driver can hold ready. Handing it one more asserts.',
      kind: count('buffers'),
      default: '20',
      until: 'v3.1',
      fate: 'The UART driver that replaced it asks an allocator for its buffers.',
    },
  ]),
  ...group('components', 'UDP port bridge', { ...UDP, file: 'UdpSenderComponentImplCfg.hpp' }, [
    {
      name: 'UDP_SENDER_MSG_SIZE',
      title: 'Sent datagram',
      about:
        'Room for one serialized port call and its small header. A larger call asserts. The standard build leaves this component out.',
    },
    {
      name: 'UDP_RECEIVER_MSG_SIZE',
      title: 'Received datagram',
      about:
        'Room for one datagram. It must match the sender at the far end. The standard build leaves this component out.',
      file: 'UdpReceiverComponentImplCfg.hpp',
    },
  ]),
];
