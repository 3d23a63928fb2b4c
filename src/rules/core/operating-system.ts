import { LINUX, UNREAD_CODE, USED } from '../conditions';
import { restore } from '../fix';
import { asserts, doesNotBuild, when } from '../problem';
import type { Rule } from '../rule';

/** CPU_SETSIZE on Linux. */
const PROCESSORS = 1024;
const ALIGNMENT = 'LOCKLESS_QUEUE_SLOT_ALIGNMENT';
const PAIR = ['Mutex', 'ConditionVariable'];

const WHERE_BUILT = 'the lockless queue will not compile';

/** The rules for what the operating system layer lets a project choose from v4.3 on. */
export const operatingSystem: readonly Rule[] = [
  {
    id: 'processor-in-range',
    source: 'Os/Posix/Task.cpp',
    about: 'A task is pinned to a processor that Linux cannot have.',
    setting: 'CdhCoreConfig.CpuAffinities.cmdDisp',
    conditions: [USED, LINUX],
    check: (values) =>
      values.configuration.settings
        .filter(
          ({ setting, value, role }) =>
            role === 'catalog' &&
            setting.subject?.quantity === 'cpu' &&
            value.kind === 'integer' &&
            (value.value < -1 || value.value >= PROCESSORS),
        )
        .map(({ setting: { id } }) =>
          asserts(
            [id],
            `${values.show(id)} must be Os.TASK_DEFAULT, or from 0 to ${PROCESSORS - 1}. On Linux the task asserts as it starts.`,
            restore(values, id),
          ),
        ),
  },
  // Os/Generic/LocklessPriorityQueue.hpp
  ...['LOCKLESS_QUEUE_MAX_RETRY_PASSES', 'LOCKLESS_QUEUE_BLOCKING_BACKOFF_US'].map((id): Rule => ({
    id: 'lockless-queue',
    source: 'Os/Generic/LocklessPriorityQueue.hpp',
    about: 'The lockless queue has no retries, no pause, or an alignment that is no power of two.',
    setting: id,
    check: (values) =>
      values.number(id) < 1 &&
      when(UNREAD_CODE, doesNotBuild)(
        [id],
        `${values.show(id)} must be 1 at least, or ${WHERE_BUILT}.`,
        restore(values, id),
      ),
  })),
  {
    id: 'lockless-queue',
    setting: ALIGNMENT,
    check: (values) =>
      !Number.isInteger(Math.log2(values.number(ALIGNMENT))) &&
      when(UNREAD_CODE, doesNotBuild)(
        [ALIGNMENT],
        `${values.show(ALIGNMENT)} is not a power of two, so ${WHERE_BUILT}.`,
        restore(values, ALIGNMENT),
      ),
  },
  {
    id: 'mutex-with-condition',
    source: 'Os/ConditionVariableInterface.hpp',
    about: 'Only one of the mutex and the condition variable names the platform’s own class.',
    setting: 'Mutex',
    check: (values) => {
      const [mutex, condition] = PAIR.map((id) => values.state(id).definition?.text.endsWith(`Delegate${id}`));
      return (
        mutex !== undefined &&
        condition !== undefined &&
        mutex !== condition &&
        doesNotBuild(
          PAIR,
          'A condition variable works on the handle of its mutex, so both must be delegates or neither, or F´ will not compile.',
          restore(values, mutex ? 'ConditionVariable' : 'Mutex'),
        )
      );
    },
  },
];
