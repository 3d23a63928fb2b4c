import { edited } from '../../testing/cases';

const NO_TEXT = 'FW_ENABLE_TEXT_LOGGING=0 FW_SERIALIZABLE_TO_STRING=0';

/** Turns off the filters that are on by default, but for the filter of commands. */
const onlyCommands = (prefix) =>
  ['WARNING_HI', 'WARNING_LO', 'ACTIVITY_HI', 'ACTIVITY_LO'].map((name) => `${prefix}_${name}_DEFAULT=0`).join(' ');

/** The stock header turns the descriptions off together with the names. This one does not. */
const ALWAYS_TO_STRING = edited('v2.0', 'FpConfig.hpp', /(define FW_OBJECT_TO_STRING +)0/, '$11');
const BARE_METAL = edited('v2.0', 'FpConfig.hpp', /(define FW_BAREMETAL_SCHEDULER +)0/, '$11');
const ALWAYS_DIRECT = edited('v4.3', 'FpConfig.h', /#ifdef BUILD_UT[^]*?#endif/, '#define FW_DIRECT_PORT_CALLS 1');

export default {
  'object-names-needed': [
    ['none', 'v3.5', ''],
    ['warning', 'v3.5', 'FW_OBJECT_NAMES=0'],
    ['warning', 'v3.5', 'FW_OBJECT_NAMES=0', { target: 'posix' }],
    ['none', 'v3.5', 'FW_OBJECT_NAMES=0', { target: 'other' }],
    ['warning', 'v3.5', 'FW_OBJECT_NAMES=0', { topology: ['Drv.LinuxGpioDriver'] }],
    ['none', 'v3.5', 'FW_OBJECT_NAMES=0', { topology: [] }],
    ['warning', 'v2.0', 'FW_OBJECT_NAMES=0'],
    ['none', 'v4.1', 'FW_OBJECT_NAMES=0'],
  ],
  'to-string-needs-names': [
    ['none', 'v2.0', 'FW_OBJECT_NAMES=0'],
    ['none', 'v2.0', '', { files: ALWAYS_TO_STRING }],
    ['error', 'v2.0', 'FW_OBJECT_NAMES=0', { files: ALWAYS_TO_STRING }],
  ],
  'text-logging-needs-to-string': [
    ['none', 'v2.0', NO_TEXT],
    ['error', 'v2.0', 'FW_SERIALIZABLE_TO_STRING=0'],
    ['error', 'v4.1', 'FW_SERIALIZABLE_TO_STRING=0'],
    ['error', 'v1.5', NO_TEXT],
  ],
  'array-to-string-needs-structs': [
    ['none', 'v2.0', `${NO_TEXT} FW_ARRAY_TO_STRING=0`],
    ['none', 'v2.0', 'FW_ENABLE_TEXT_LOGGING=0'],
    ['warning', 'v2.0', NO_TEXT],
  ],
  'text-logging-needed': [
    ['none', 'v4.2', ''],
    ['warning', 'v4.2', 'FW_ENABLE_TEXT_LOGGING=0'],
    ['error', 'v4.2', 'FW_ENABLE_TEXT_LOGGING=0', { topology: ['CdhCore'] }],
    ['error', 'v4.2', 'FW_ENABLE_TEXT_LOGGING=0', { topology: ['Svc.ActiveTextLogger'] }],
    ['none', 'v4.2', 'FW_ENABLE_TEXT_LOGGING=0', { topology: [] }],
    ['warning', 'v2.0', 'FW_ENABLE_TEXT_LOGGING=0'],
    ['error', 'v1.5', 'FW_ENABLE_TEXT_LOGGING=0'],
  ],
  'asserts-needed': [
    ['none', 'v2.0', 'FW_ASSERT_LEVEL=FW_FILEID_ASSERT'],
    ['error', 'v2.0', 'FW_ASSERT_LEVEL=FW_NO_ASSERT'],
    ['none', 'v3.4', 'FW_ASSERT_LEVEL=FW_NO_ASSERT'],
    ['none', 'v4.1', 'FW_ASSERT_LEVEL=FW_FILEID_ASSERT'],
    ['warning', 'v4.1', 'FW_ASSERT_LEVEL=FW_NO_ASSERT'],
  ],
  'queue-registry-needed': [
    ['none', 'v3.6', ''],
    ['warning', 'v3.6', 'FW_QUEUE_REGISTRATION=0'],
    ['none', 'v3.4', 'FW_QUEUE_REGISTRATION=0'],
    ['none', 'v4.1', 'FW_QUEUE_REGISTRATION=0'],
  ],
  'unit-tests-need-to-string': [
    ['none', 'v3.5', 'FW_ENABLE_TEXT_LOGGING=0'],
    ['warning', 'v3.5', NO_TEXT],
    ['none', 'v3.4', NO_TEXT],
  ],
  'ampcs-does-not-build': [
    ['none', 'v3.4', ''],
    ['error', 'v3.4', 'FW_AMPCS_COMPATIBLE=1'],
    ['none', 'v2.0', 'FW_AMPCS_COMPATIBLE=1'],
    ['none', 'v3.5', 'FW_AMPCS_COMPATIBLE=1'],
  ],
  'port-serialization-needed': [
    ['none', 'v4.2', ''],
    ['warning', 'v4.2', 'FW_PORT_SERIALIZATION=0'],
    ['error', 'v4.2', 'FW_PORT_SERIALIZATION=0', { topology: ['Svc.GenericHub'] }],
    ['none', 'v4.2', 'FW_PORT_SERIALIZATION=0', { topology: [] }],
    ['warning', 'v2.0', 'FW_PORT_SERIALIZATION=0'],
  ],
  'direct-calls-in-tests': [
    ['none', 'v4.3', ''],
    ['note', 'v4.3', '', { files: ALWAYS_DIRECT }],
    ['none', 'v4.3', 'FW_DIRECT_PORT_CALLS=0', { files: ALWAYS_DIRECT }],
  ],
  'type-id-unfinished': [
    ['none', 'v4.1', ''],
    ['error', 'v4.1', 'FW_SERIALIZATION_TYPE_ID=1'],
    ['error', 'v2.0', 'FW_SERIALIZATION_TYPE_ID=1'],
  ],
  'ampcs-strings': [
    ['none', 'v2.0', ''],
    ['warning', 'v2.0', 'FW_AMPCS_COMPATIBLE=1'],
    ['none', 'v4.1', 'FW_AMPCS_COMPATIBLE=1'],
  ],
  'scheduler-set-by-build': [
    ['none', 'v2.0', ''],
    ['note', 'v2.0', '', { files: BARE_METAL }],
  ],
  'all-events-dropped': [
    ['none', 'v2.0', onlyCommands('FILTER')],
    ['warning', 'v2.0', `${onlyCommands('FILTER')} FILTER_COMMAND_DEFAULT=0`],
    ['none', 'v1.5', `${onlyCommands('INPUT')} ${onlyCommands('SEND')}`],
    ['warning', 'v1.5', `${onlyCommands('INPUT')} INPUT_COMMAND_DEFAULT=0`],
    ['warning', 'v1.5', `${onlyCommands('SEND')} SEND_COMMAND_DEFAULT=0`],
  ],
};
