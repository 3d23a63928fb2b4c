import { rover } from '../../testing/dictionaries';

const string = (size) => ({ name: 'string', kind: 'string', size });
const nothing = { ...rover(), commands: [], events: [], telemetryChannels: [], parameters: [] };
const channelOf = (type) => ({ dictionary: { ...nothing, telemetryChannels: [{ name: 'a.Word', id: 1, type }] } });
const parameterOf = (type) => ({ dictionary: { ...nothing, parameters: [{ name: 'a.Word', id: 1, type }] } });

export default {
  // An event string holds 200 characters by default.
  'assert-path-cut': [
    ['none', 'v4.2', 'AssertFatalAdapterEventFileSize=200'],
    ['note', 'v4.2', 'AssertFatalAdapterEventFileSize=201'],
    ['note', 'v4.2', 'AssertFatalAdapterEventFileSize=201', { topology: ['CdhCore'] }],
    ['none', 'v4.2', 'AssertFatalAdapterEventFileSize=201', { topology: [] }],
  ],
  // Two paths with their size prefixes and a 4-byte status must fit the 109 bytes of an event in v2.0.
  'event-echoes-command': [
    ['none', 'v2.0', 'FW_CMD_STRING_MAX_SIZE=51'],
    ['warning', 'v2.0', 'FW_CMD_STRING_MAX_SIZE=52'],
    // In v4.2 the header takes 17 bytes. A whole model tells the size of every event instead.
    ['none', 'v4.2', 'FW_CMD_STRING_MAX_SIZE=200 FW_COM_BUFFER_MAX_SIZE=425'],
    ['warning', 'v4.2', 'FW_CMD_STRING_MAX_SIZE=200 FW_COM_BUFFER_MAX_SIZE=424'],
    ['none', 'v4.2', 'FW_CMD_STRING_MAX_SIZE=200 FW_COM_BUFFER_MAX_SIZE=424', { topology: [] }],
  ],
  'text-log-cut': [
    ['none', 'v4.2', 'FW_LOG_TEXT_BUFFER_SIZE=257 FW_INTERNAL_INTERFACE_STRING_MAX_SIZE=257'],
    ['note', 'v4.2', 'FW_LOG_TEXT_BUFFER_SIZE=257'],
    ['note', 'v4.2', 'FW_LOG_TEXT_BUFFER_SIZE=257', { topology: ['Svc.ActiveTextLogger'] }],
    ['none', 'v4.2', 'FW_LOG_TEXT_BUFFER_SIZE=257', { topology: [] }],
  ],
  'signal-fits-queue': [
    ['none', 'v4.2', 'FW_SM_SIGNAL_BUFFER_MAX_SIZE=512'],
    ['warning', 'v4.2', 'FW_SM_SIGNAL_BUFFER_MAX_SIZE=513'],
  ],
  // A TC frame has 1024 bytes at most. It takes 7 for itself, and the space packet takes 6.
  'link-holds-packet': [
    ['none', 'v4.2', 'FW_COM_BUFFER_MAX_SIZE=1011'],
    ['note', 'v4.2', 'FW_COM_BUFFER_MAX_SIZE=1012'],
    ['note', 'v4.2', 'FW_COM_BUFFER_MAX_SIZE=1012', { topology: ['ComCcsds'] }],
    ['none', 'v4.2', 'FW_COM_BUFFER_MAX_SIZE=1012', { topology: ['ComFprime'] }],
  ],
  'declared-string-cut': [
    // The rover has a command with a string of 200.
    ['none', 'v4.2', 'FW_CMD_STRING_MAX_SIZE=200', { dictionary: rover() }],
    ['note', 'v4.2', 'FW_CMD_STRING_MAX_SIZE=199', { dictionary: rover() }],
    // The strings of channels and parameters hold 40 characters by default.
    ['none', 'v4.2', '', channelOf(string(40))],
    ['note', 'v4.2', '', channelOf(string(41))],
    ['none', 'v4.2', '', parameterOf(string(40))],
    ['note', 'v4.2', '', parameterOf(string(41))],
  ],
};
