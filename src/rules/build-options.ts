import { ifAvailable, type Values } from '../configuration/values';

export interface BuildOption {
  /** As CMake takes it after `-D`. */
  readonly option: string;
  readonly setting: string;
  readonly why: string;
}

/** The CMake options that the values call for. */
export function buildOptions(values: Values): BuildOption[] {
  const is = (setting: string, on: boolean): boolean => ifAvailable(() => values.on(setting)) === on;
  const options: BuildOption[] = [];
  if (values.since('v2.1') && is('FW_ENABLE_TEXT_LOGGING', false)) {
    options.push({
      option: 'FPRIME_ENABLE_TEXT_LOGGERS=OFF',
      setting: 'FW_ENABLE_TEXT_LOGGING',
      why: 'the text loggers do not compile without text logging',
    });
  }
  const setting = 'FW_BAREMETAL_SCHEDULER';
  for (const option of is(setting, true) ? (values.state(setting).setting.cmakeOptions ?? []) : []) {
    options.push({ option, setting, why: 'the header alone does not select the bare-metal scheduler' });
  }
  return options;
}
