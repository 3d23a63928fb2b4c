import { EMPTY_ARRAY, STOPS_BUILD } from '../failure';
import type { Changes } from '../releases';
import { BYTES, FPP_CONSTANT, MOVED, STRING_SIZE, count, group, mergeChanges, type Stated } from '../setting';

const SIZE = { ...MOVED, kind: BYTES };

/** What the com buffer leaves after the descriptor and an id. The FPP of v4.1 has no sizeof. */
function afterHeader(idType: string) {
  const formula = (size: (type: string) => string): string =>
    `(FW_COM_BUFFER_MAX_SIZE - ${size(idType)} - ${size('FwPacketDescriptorType')})`;
  const usual = { default: formula((type) => `sizeof(${type})`) };
  return { ...usual, changes: { 'v4.1': { default: formula((type) => `SIZE_OF_${type}`) }, 'v4.2': usual } };
}

const stringSize = (changes: Changes<Stated> = {}) => ({
  ...STRING_SIZE,
  changes: mergeChanges(STRING_SIZE.changes, changes),
});

export const buffers = [
  ...group('buffers', 'Com buffer', SIZE, [
    {
      name: 'FW_COM_BUFFER_MAX_SIZE',
      tooSmall: STOPS_BUILD,
      title: 'Com buffer size',
      about:
        'The largest command, event or telemetry packet. The four buffers below follow it, so it also sizes each telemetry bucket, parameter and queue slot.',
      default: '128',
      changes: { 'v3.5': { default: '512' } },
    },
  ]),
  ...group('buffers', 'Commands', SIZE, [
    {
      name: 'FW_CMD_ARG_BUFFER_MAX_SIZE',
      title: 'Command buffer',
      about: 'All the arguments of one command together. A longer command is rejected as malformed.',
      ...afterHeader('FwOpcodeType'),
    },
    {
      name: 'FW_CMD_STRING_MAX_SIZE',
      title: 'Command string',
      about:
        'The longest string argument of any command, whatever its model declares. Raise it to command longer file paths.',
      default: '40',
      ...stringSize(),
    },
  ]),
  ...group('buffers', 'Events', SIZE, [
    {
      name: 'FW_LOG_BUFFER_MAX_SIZE',
      title: 'Event buffer',
      about: 'All the arguments of one event together. If they take more, the component that sends the event asserts.',
      ...afterHeader('FwEventIdType'),
    },
    {
      name: 'FW_LOG_STRING_MAX_SIZE',
      isSoftLimit: true,
      title: 'Event string',
      about: 'Where each string argument of an event is cut. An event with two strings needs room for both.',
      default: '100',
      ...stringSize({ 'v3.5': { default: '200' } }),
    },
  ]),
  ...group('buffers', 'Telemetry', SIZE, [
    {
      name: 'FW_TLM_BUFFER_MAX_SIZE',
      title: 'Telemetry buffer',
      about:
        'The value of one channel. The telemetry store keeps two for each bucket, so overriding it downwards can save much memory.',
      ...afterHeader('FwChanIdType'),
    },
    {
      name: 'FW_TLM_STRING_MAX_SIZE',
      title: 'Telemetry string',
      about: 'Where the value of a string channel is cut.',
      default: '40',
      ...stringSize(),
    },
  ]),
  ...group('buffers', 'Parameters', SIZE, [
    {
      name: 'FW_PARAM_BUFFER_MAX_SIZE',
      title: 'Parameter buffer',
      about: 'The value of one parameter. The parameter database keeps one for each entry.',
      guideNames: ['FW_PRM_BUFFER_MAX_SIZE'],
      ...afterHeader('FwPrmIdType'),
    },
    {
      name: 'FW_PARAM_STRING_MAX_SIZE',
      title: 'Parameter string',
      about: 'The longest value of a string parameter.',
      default: '40',
      guideNames: ['FW_PRM_STRING_MAX_SIZE'],
      ...stringSize(),
    },
  ]),
  ...group('buffers', 'Outside the com buffer', SIZE, [
    {
      name: 'FW_FILE_BUFFER_MAX_SIZE',
      title: 'File buffer',
      about: 'Despite its name, it does not set the size of file chunks: file downlink has a size of its own.',
      default: '255',
      changes: {
        'v2.0': { unused: true },
        'v4.0': {
          unused: false,
          default: 'FW_COM_BUFFER_MAX_SIZE',
          about:
            'The largest file packet, which file downlink follows. Larger is faster, if the frames and pools can take it.',
        },
      },
    },
    {
      name: 'FW_INTERNAL_INTERFACE_STRING_MAX_SIZE',
      title: 'Internal port string',
      about:
        'The longest string that a component can send to itself through an internal port. It adds to the queue slots of those that do.',
      default: '256',
      ...stringSize(),
    },
    {
      name: 'FW_FIXED_LENGTH_STRING_SIZE',
      title: 'General string',
      about: 'The capacity of Fw::String, which holds file names and descriptions. Longer text is cut silently.',
      default: '256',
      since: 'v2.0',
      unused: true,
      ...stringSize({ 'v2.1': { unused: false } }),
    },
    {
      name: 'FW_SM_SIGNAL_BUFFER_MAX_SIZE',
      tooSmall: EMPTY_ARRAY,
      title: 'State machine signal',
      about: 'The data of one signal. It adds to the queue slots of components that have state machines.',
      default: '128',
      since: 'v3.5',
    },
  ]),
  ...group('buffers', 'Outside the com buffer', { file: 'AcConstants.fpp', form: FPP_CONSTANT, since: 'v3.5' }, [
    {
      name: 'FileNameStringSize',
      title: 'File name string',
      about:
        'The longest path that file components keep and report. A command can give no more than the command string.',
      kind: count('chars'),
      default: '200',
      changes: { 'v4.3': { default: '240' } },
    },
  ]),
];
