import { EMPTY_ARRAY } from '../failure';
import { ENUMERATOR, MAIN, MOVED, STRING_SIZE, count, group } from '../setting';
import type { Quantity } from '../subject';

const LOGGER = { file: 'ActiveLoggerImplCfg.hpp', form: ENUMERATOR };

/** Each severity that can be filtered, with the depth of its history in v1.5. */
export const SEVERITIES = [
  { severity: 'WARNING_HI', words: 'high warnings', depth: 10 },
  { severity: 'WARNING_LO', words: 'low warnings', depth: 20 },
  { severity: 'COMMAND', words: 'command events', depth: 20 },
  { severity: 'ACTIVITY_HI', words: 'high activity events', depth: 20 },
  { severity: 'ACTIVITY_LO', words: 'low activity events', depth: 20 },
  { severity: 'DIAGNOSTIC', words: 'diagnostic events', depth: 50 },
];

const filters = (prefix: string, verb: string, about: (words: string) => string, quantity?: Quantity) =>
  SEVERITIES.map(({ severity, words }) => ({
    name: `${prefix}_${severity}_DEFAULT`,
    ...(quantity && { subject: { quantity, item: severity } }),
    title: `${verb} ${words}`,
    about: about(words),
    default: String(severity !== 'DIAGNOSTIC'),
  }));

export const logging = [
  ...group('logging', 'Text logging', MAIN, [
    {
      name: 'FW_ENABLE_TEXT_LOGGING',
      title: 'Text logging',
      about:
        'Also formats each event as text for a console. With no console to read, off saves the format strings and the time to fill them in.',
      default: '1',
    },
    {
      name: 'FW_LOG_TEXT_BUFFER_SIZE',
      isSoftLimit: true,
      title: 'Event text size',
      about: 'Stack space for one event as text, arguments included. Longer text is cut.',
      default: '256',
      needs: 'FW_ENABLE_TEXT_LOGGING',
      ...STRING_SIZE,
      changes: { ...STRING_SIZE.changes, ...MOVED.changes },
    },
  ]),
  ...group(
    'logging',
    'Event filter',
    { ...LOGGER, since: 'v2.0' },
    filters(
      'FILTER',
      'Pass',
      (words) => `On lets ${words} through to the ground from start-up; off drops them. A command can change it later.`,
      'groundFilter',
    ),
  ),
  ...group(
    'logging',
    'Input filter',
    { ...LOGGER, until: 'v1.5' },
    filters(
      'INPUT',
      'Accept',
      (words) => `On lets ${words} into the logger from start-up; off drops them before its queue.`,
    ),
  ),
  ...group(
    'logging',
    'Send filter',
    { ...LOGGER, until: 'v1.5' },
    filters('SEND', 'Send', (words) => `On sends accepted ${words} to the ground; off only keeps them in the history.`),
  ),
  ...group(
    'logging',
    'Event history',
    { ...LOGGER, until: 'v1.5', kind: count('events'), fate: 'From v2.0 the logger keeps no history.' },
    [{ severity: 'FATAL', words: 'fatal events', depth: 5 }, ...SEVERITIES].map(({ severity, words, depth }) => ({
      name: `${severity}_EVENT_CB_DEPTH`,
      title: `History of ${words}`,
      about: `How many of the last ${words} are kept for the dump command. Each takes a whole com buffer.`,
      default: String(depth),
    })),
  ),
  ...Object.entries({ Active: 'active', Passive: 'console' }).flatMap(([logger, word]) =>
    group(
      'logging',
      `Filter of the ${word} text log`,
      { file: `${logger}TextLoggerCfg.hpp`, form: ENUMERATOR, since: 'v4.3' },
      filters(
        `${logger.toUpperCase()}_TEXT_LOGGER_FILTER`,
        'Print',
        (words) => `On prints ${words} in the ${word} text log from start-up; off leaves them out.`,
        logger === 'Passive' ? 'consoleFilter' : 'activeLogFilter',
      ).map((filter) => (logger === 'Passive' ? { ...filter, default: 'true' } : filter)),
    ),
  ),
  ...group('logging', 'Muting by id', LOGGER, [
    {
      name: 'TELEM_ID_FILTER_SIZE',
      tooSmall: EMPTY_ARRAY,
      title: 'Muted events',
      about:
        'How many event ids can be muted by command at one time. Despite the name it is not about telemetry. Each event is compared with all of them.',
      kind: count('ids'),
      default: '25',
    },
    ...['Active', 'Passive'].map((logger) => ({
      name: `${logger.toUpperCase()}_TEXT_LOGGER_ID_FILTER_SIZE`,
      tooSmall: EMPTY_ARRAY,
      title: `Muted in the ${logger.toLowerCase()} text log`,
      about: 'The topology can keep events out of this log by id. It must list fewer than this, or it asserts.',
      file: `${logger}TextLoggerCfg.hpp`,
      kind: count('ids'),
      default: '25',
      since: 'v4.1' as const,
    })),
  ]),
];
