import { BYTES, MAIN, group } from '../setting';

const SIZE = { ...MAIN, kind: BYTES };

/** What the com buffer leaves after the descriptor and an id. */
const afterHeader = (idType: string) => ({
  default: `(FW_COM_BUFFER_MAX_SIZE - sizeof(${idType}) - sizeof(FwPacketDescriptorType))`,
});

export const buffers = [
  ...group('buffers', 'Com buffer', SIZE, [
    {
      name: 'FW_COM_BUFFER_MAX_SIZE',
      title: 'Com buffer size',
      about:
        'The largest command, event or telemetry packet. The four buffers below follow it, so it also sizes each telemetry bucket, parameter and queue slot.',
      default: '128',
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
    },
  ]),
  ...group('buffers', 'Events', SIZE, [
    {
      name: 'FW_LOG_BUFFER_MAX_SIZE',
      title: 'Event buffer',
      about: 'All the arguments of one event together. An event with more asserts in the component that sends it.',
      ...afterHeader('FwEventIdType'),
    },
    {
      name: 'FW_LOG_STRING_MAX_SIZE',
      title: 'Event string',
      about: 'Where each string argument of an event is cut. An event with two strings needs room for both.',
      default: '100',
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
    },
  ]),
  ...group('buffers', 'Outside the com buffer', SIZE, [
    {
      name: 'FW_FILE_BUFFER_MAX_SIZE',
      title: 'File buffer',
      about: 'It does not set the size of file chunks, as its name suggests: file downlink has a size of its own.',
      default: '255',
      changes: { 'v2.0': { unused: true } },
    },
    {
      name: 'FW_INTERNAL_INTERFACE_STRING_MAX_SIZE',
      title: 'Internal port string',
      about:
        'The longest string that a component can send to itself through an internal port. It adds to the queue slots of those that do.',
      default: '256',
    },
    {
      name: 'FW_FIXED_LENGTH_STRING_SIZE',
      title: 'General string',
      about: 'The capacity of Fw::String, which holds file names and descriptions. Longer text is cut without a word.',
      default: '256',
      since: 'v2.0',
      unused: true,
      changes: { 'v2.1': { unused: false } },
    },
  ]),
];
