import { listed } from '../../syntax/prose';
import { FIXED, MAIN, group } from '../setting';

const setByCMake = (...options: string[]) => ({
  cmakeOptions: options,
  locked: `The build sets it: give CMake ${listed(options.map((option) => `-D${option}`))}.`,
});

export const misc = [
  ...group('misc', 'Ground system', MAIN, [
    {
      name: 'FW_CMD_CHECK_RESIDUAL',
      title: 'Reject commands with extra bytes',
      about: 'Treats bytes after the last argument as a sign of damage. Turn it off if your uplink pads its commands.',
      default: '1',
    },
    {
      name: 'FW_AMPCS_COMPATIBLE',
      title: 'AMPCS packets',
      about:
        'Lays out events and telemetry for the AMPCS ground system: a size before each event argument, and no descriptor or time on a channel.',
      default: '0',
      ground: 'built-in',
      changes: {
        'v3.5': {
          about: 'Lays out events for the AMPCS ground system: a count of their arguments, and a size before each.',
        },
      },
    },
  ]),
  ...group('misc', 'Owned by the build', MAIN, [
    {
      name: 'FW_BAREMETAL_SCHEDULER',
      title: 'Bare-metal scheduler',
      about: 'Runs active components in turn from one loop, for targets without threads.',
      default: '0',
      // Fw/Cfg/CMakeLists.txt defines the macro and Os/CMakeLists.txt picks the task code. In v2.0 they test different spellings.
      ...setByCMake('BAREMETAL_SCHEDULER=ON'),
      changes: {
        'v2.0': setByCMake('FPRIME_USE_BAREMETAL_SCHEDULER=ON', 'FPRIME_USE_BAREMETAL_SCHEDULE=ON'),
        'v2.1': setByCMake('FPRIME_USE_BAREMETAL_SCHEDULER=ON'),
        'v3.5': { unused: true },
      },
      until: 'v3.6',
      fate: 'From v4 the platform chooses its task implementation.',
    },
    {
      name: 'FW_CONFIG_ERROR',
      title: 'Compile-time check macro',
      about:
        'The framework checks these settings with it. A false test gives an array a negative size, which stops the compiler.',
      kind: FIXED,
      form: {
        as: 'lines',
        lines: ['#define FW_CONFIG_ERROR(test, label) extern char config_error_##label[(test) ? 1 : -1];'],
      },
      until: 'v2.1',
    },
  ]),
];
