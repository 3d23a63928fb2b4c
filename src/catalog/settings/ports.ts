import { STOPS_BUILD } from '../failure';
import { FREE_TEXT, MACRO, MAIN, count, group } from '../setting';

export const ports = [
  ...group('ports', 'Port calls', { ...MAIN, default: '1' }, [
    {
      name: 'FW_PORT_TRACING',
      tooLarge: STOPS_BUILD,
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
      changes: {
        'v4.3': {
          about:
            'Calls the connected handler with no port objects in between, which saves their memory and some time. Unit tests need it off.',
          form: { as: 'guarded-macro', inTests: '0' },
          default: '1',
          unused: false,
        },
      },
    },
    {
      name: 'FW_SERIALIZE_FORCE_INLINE_LBB',
      title: 'Inlining of serialization',
      about:
        'Goes before each function that serializes into a buffer. It is empty, or your compiler’s attribute for inlining.',
      form: MACRO,
      kind: FREE_TEXT,
      default: '',
      since: 'v4.3',
    },
  ]),
  ...group('ports', 'Type id', { ...MAIN, until: 'v4.2', fate: 'Type ids were never finished, and are gone.' }, [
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
