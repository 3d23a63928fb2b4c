import { MAIN, count, group } from '../setting';

export const ports = [
  ...group('ports', 'Port calls', { ...MAIN, default: '1' }, [
    {
      name: 'FW_PORT_TRACING',
      title: 'Port tracing',
      about:
        'Lets port calls be logged once tracing is switched on at run time. It costs a test in each call and a few bytes in each port.',
    },
    {
      name: 'FW_PORT_SERIALIZATION',
      title: 'Port serialization',
      about:
        'Lets a typed port connect to a serial one, as hubs need. A deployment on one processor can turn it off to save code.',
    },
    {
      name: 'FW_DIRECT_PORT_CALLS',
      title: 'Direct port calls',
      about: 'Reserved for calling ports without port objects in between.',
      default: '0',
      since: 'v4.2',
      unused: true,
    },
  ]),
  ...group('ports', 'Type id', MAIN, [
    {
      name: 'FW_SERIALIZATION_TYPE_ID',
      title: 'Serialize type ids',
      about:
        'Writes a 4-byte id before each generated struct, to catch one that is read as another. The feature is unfinished.',
      default: '0',
      ground: 'built-in',
    },
    {
      name: 'FW_SERIALIZATION_TYPE_ID_BYTES',
      title: 'Type id size',
      about: 'Meant as the width of that id, which is always 4 bytes.',
      kind: count('bytes', 1, 4),
      default: '4',
      needs: 'FW_SERIALIZATION_TYPE_ID',
      whenOff: 'absent',
      unused: true,
    },
  ]),
];
