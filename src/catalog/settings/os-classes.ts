import { UNSIGNED } from '../../syntax/value';
import { BYTES, FIXED, FREE_TEXT, MACRO, constexpr, count, group, oneOf } from '../setting';

const CLASSES = [
  { name: 'RawTime', macro: 'RAW_TIME', words: 'timer readings', since: 'v4.3' },
  { name: 'Mutex', macro: 'MUTEX', words: 'mutexes', since: 'v4.4' },
  { name: 'ConditionVariable', macro: 'CONDITION_VARIABLE', words: 'condition variables', since: 'v4.4' },
] as const;

const CLOCKS = ['REALTIME', 'MONOTONIC', 'BOOTTIME'];

export const osClasses = [
  ...group(
    'platform',
    'Classes of the operating system',
    { file: 'OsDelegateRawTime.hpp', form: MACRO, kind: FREE_TEXT, inferred: true },
    [
      ...CLASSES.map(({ name, words, since }) => ({
        name,
        title: `Class for ${words}`,
        about:
          'The delegate lets the linker choose. Naming your platform’s class saves a virtual call; declare it in this file, and include nothing of Os.',
        form: { as: 'using' } as const,
        scope: ['Os'],
        preamble: [`class Delegate${name};`],
        default: `Delegate${name}`,
        since,
      })),
      ...CLASSES.map(({ name, macro, words, since }) => ({
        name: `OS_${macro}_HEADER`,
        title: `Header for ${words}`,
        about: 'The header that defines that class, in brackets or quotes.',
        default: `<Os/Delegate${name}.hpp>`,
        since,
      })),
    ],
  ),
  ...group(
    'platform',
    'Classes of the operating system',
    { file: 'RawTimeSource.hpp', form: { as: 'enumerator', of: 'RawTimeSource' }, scope: ['Os'], inferred: true },
    [
      {
        name: 'RAWTIME_DEFAULT',
        title: 'Clock of timers',
        about: 'The source that a timer reads unless it is given another. The numbers are the platform’s.',
        kind: count(undefined, 0),
        default: '0',
        since: 'v4.3',
        changes: {
          'v4.4': {
            about:
              'The clock that a timer reads unless it is given another. On Linux, CLOCK_MONOTONIC does not jump when the time is set.',
            default: 'CLOCK_REALTIME',
          },
        },
      },
      ...CLOCKS.map((clock) => ({
        name: `RAWTIME_${clock}`,
        title: `CLOCK_${clock} for timers`,
        about: 'Names that clock of POSIX.',
        kind: FIXED,
        default: `CLOCK_${clock}`,
        since: 'v4.4' as const,
        optional: true,
      })),
    ],
  ),
  ...group(
    'platform',
    'Lockless queue',
    { file: 'LocklessQueueCfg.hpp', form: constexpr('FwSizeType'), scope: ['Os', 'Generic'], since: 'v4.4' },
    [
      {
        name: 'LocklessStateTagType',
        title: 'Tag of a slot',
        about:
          'The processor must change it atomically with no lock. A narrower one wraps sooner, which risks the order of messages.',
        form: { as: 'using' },
        kind: oneOf(UNSIGNED),
        default: 'U64',
      },
      {
        name: 'LOCKLESS_QUEUE_BLOCKING_BACKOFF_US',
        title: 'Pause while blocked',
        about:
          'How long a waiting task sleeps between looks at the queue. Shorter answers sooner, and costs processor time.',
        form: constexpr('U32'),
        kind: count('µs', 0),
        default: '100',
      },
      {
        name: 'LOCKLESS_QUEUE_SLOT_ALIGNMENT',
        title: 'Slot alignment',
        about: 'A power of two. A cache line keeps processors out of each other’s way; less saves memory.',
        kind: BYTES,
        default: '64',
      },
      {
        name: 'LOCKLESS_QUEUE_MAX_RETRY_PASSES',
        title: 'Passes before giving up',
        about: 'How often a call that may not block goes through the slots before it reports a full or empty queue.',
        kind: count('passes', 0),
        default: '4',
      },
    ],
  ),
];
