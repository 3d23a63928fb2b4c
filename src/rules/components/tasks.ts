import { isActive, type SettingState } from '../../configuration/configuration';
import type { Values } from '../../configuration/values';
import { targetOf } from '../../project/context';
import { LEAST_STACK, PAGE, stackBytes } from '../../sizing/heap';
import { needsOf } from '../../sizing/needs';
import { stackUse } from '../../sizing/stacks';
import { isUnused } from '../../sizing/usage';
import { listed } from '../../syntax/prose';
import { atLeastNeed } from '../bounds';
import { moveTo, note, restore, turn, warning, type Problem, type Rule } from '../rule';

const PRIORITY = 'FwTaskPriorityType';
/** What Ref and the deployment template give the tasks of their own. */
const USUAL_STACK = 65536;
const LINUX_PRIORITIES = { least: 1, most: 99 };

/** The constants of one module in all the stock subtopologies. */
const constantsOf = ({ configuration }: Values, module: string): SettingState[] =>
  configuration.settings.filter(
    (state) =>
      state.role === 'catalog' &&
      state.setting.scope[1] === module &&
      state.value.kind === 'integer' &&
      isActive(state) &&
      !state.setting.unused &&
      !isUnused(configuration, state),
  );

const numberOf = ({ value }: SettingState): number => (value.kind === 'integer' ? Number(value.value) : 0);

function shortStack(values: Values, state: SettingState): Problem | [] {
  const { id, name } = state.setting;
  const use = stackUse(values, name);
  const size = numberOf(state);
  if (!use || size < 1) return [];
  const fix = moveTo(values, id, Math.ceil(use.bytes / PAGE) * PAGE);
  const stated = `The task uses about ${use.bytes} bytes on 64-bit Linux${use.from[0] ? ` with ${values.show(use.from[0])}` : ''}`;
  if (stackBytes(values, size) < use.bytes)
    return warning([id, ...use.from], `${stated}, and overflows ${values.show(id)}.`, fix);
  return size < use.bytes && targetOf(values.configuration.project) === undefined
    ? note(
        [id],
        `${stated}, which raises ${values.show(id)} to ${LEAST_STACK}. Another target does not, so measure it there.`,
        fix,
      )
    : [];
}

function ownStacks(values: Values): Problem | undefined {
  const { bytes = 0, from = [] } = stackUse(values, 'rateGroup') ?? {};
  const [first] = from;
  if (bytes <= USUAL_STACK || first === undefined) return undefined;
  return warning(
    from,
    `With ${values.show(first)} a rate group uses about ${bytes} bytes of stack on 64-bit Linux. A topology usually gives its own tasks ${USUAL_STACK}, which they overflow.`,
    ...from.map((id) => restore(values, id)),
  );
}

const queue = (id: string, size: number, what: string, outcome: string, isBurst = false): Rule => ({
  id: 'queue-too-short',
  source: 'Svc/Subtopologies',
  about: 'A queue of a stock subtopology is shorter than what arrives in one cycle, or on Linux at start-up.',
  subject: id,
  // A system that runs by strict priority drains these as they fill.
  posix: isBurst,
  check: (values) => atLeastNeed(values, id, { size, what }, warning, outcome),
});

const EVENT_QUEUE = 'CdhCoreConfig.QueueSizes.events';
const DIAGNOSTICS = 'FILTER_DIAGNOSTIC_DEFAULT';
const START_UP_EVENTS = 8;

/** The dispatcher reports each command as it is registered, before any task runs. */
function diagnosticFlood(values: Values): Problem | undefined {
  const { configuration } = values;
  if (!values.on(DIAGNOSTICS)) return undefined;
  const table = 'CMD_DISPATCHER_DISPATCH_TABLE_SIZE';
  const commands = needsOf(configuration).get(table)?.least ?? Math.min(values.number(table), values.default(table));
  const burst = Number(commands) + START_UP_EVENTS + 2;
  const short = ['ComCcsds', 'ComFprime']
    .flatMap((link) => [`${link}Config.QueueSizes.comQueue`, `${link}Config.QueueDepths.events`])
    .concat(EVENT_QUEUE)
    .filter((id) => values.number(id) < burst && !isUnused(configuration, values.state(id)));
  if (short.length === 0) return undefined;
  return warning(
    [DIAGNOSTICS, ...short],
    `With diagnostic events on, about ${burst} events come at start-up, one for each command. That overflows ${listed(short.map((id) => values.show(id)))}: events are dropped, and the com queue can assert.`,
    turn(values, DIAGNOSTICS, false),
    { title: `Raise those queues to ${burst}`, set: Object.fromEntries(short.map((id) => [id, String(burst)])) },
  );
}

const ASSERTS = 'the sender asserts when they meet';

/** How many senders can reach each task before it has run: the rate group's tick, the health ping and its own work. */
const SENDERS = {
  CdhCore: { cmdDisp: 3, tlmSend: 2 },
  ComCcsds: { aggregator: 2 },
  FileHandling: { fileUplink: 2, fileDownlink: 2, fileManager: 2, prmDb: 2 },
  DataProducts: { dpCat: 2, dpMgr: 2, dpWriter: 2 },
};

/** The rules for the queues, stacks and priorities of the stock subtopologies' tasks. */
export const tasks: readonly Rule[] = [
  ...Object.entries(SENDERS).flatMap(([name, each]) =>
    Object.entries(each).map(([task, size]) =>
      queue(`${name}Config.QueueSizes.${task}`, size, 'one message from each of its senders', ASSERTS),
    ),
  ),
  queue(
    EVENT_QUEUE,
    START_UP_EVENTS,
    'the burst of events at start-up',
    'events are dropped, and a ping that finds it full asserts',
    true,
  ),
  {
    id: 'queue-too-short',
    source: 'Svc/CmdDispatcher/CommandDispatcherImpl.cpp',
    concerns: ['CdhCore.events'],
    subject: EVENT_QUEUE,
    check: diagnosticFlood,
  },
  ...['ComCcsds', 'ComFprime'].flatMap((link) => [
    queue(
      `${link}Config.QueueSizes.comQueue`,
      10,
      'a burst of events or telemetry',
      'packets are dropped, and a status from the link that finds it full asserts',
      true,
    ),
    queue(
      `${link}Config.QueueDepths.events`,
      10,
      'the burst of events before the link is up',
      'some never reach the ground',
      true,
    ),
    queue(`${link}Config.QueueDepths.tlm`, 4, 'one cycle of telemetry', 'some never reaches the ground', true),
  ]),
  {
    id: 'stack-too-small',
    source: 'Os/Posix/Task.cpp',
    about: 'A task’s stack is less than it was measured to use with buffers and strings of this size.',
    since: 'v4.0',
    posix: true,
    check: (values) => constantsOf(values, 'StackSizes').flatMap((state) => shortStack(values, state)),
  },
  { id: 'stack-too-small', since: 'v3.5', posix: true, concerns: ['Svc.ActiveRateGroup'], check: ownStacks },
  {
    id: 'priority-fits-type',
    source: 'Os/Task.hpp',
    about: 'A task priority does not fit its type.',
    since: 'v4.0',
    check: (values) => {
      const { max } = values.type(PRIORITY);
      return constantsOf(values, 'Priorities')
        .filter((state) => numberOf(state) > max)
        .map(({ setting: { id } }) =>
          warning(
            [id, PRIORITY],
            `${values.show(id)} does not fit ${values.show(PRIORITY)}, so the task gets another priority.`,
            restore(values, id),
            moveTo(values, id, LINUX_PRIORITIES.most),
          ),
        );
    },
  },
  {
    id: 'priority-clamped',
    source: 'Os/Posix/Task.cpp',
    about: 'A task is given a priority that Linux does not have.',
    since: 'v4.0',
    posix: true,
    check: (values) =>
      constantsOf(values, 'Priorities').flatMap((state) => {
        const [{ id }, number, { least, most }] = [state.setting, numberOf(state), LINUX_PRIORITIES];
        const clamped = Math.min(most, Math.max(least, number));
        // The largest number of the type asks for the system's default.
        return !state.changed || clamped === number || number < 0 || number >= values.type(PRIORITY).max
          ? []
          : warning(
              [id],
              `Linux has priorities from ${least} to ${most}, so ${values.show(id)} becomes ${clamped}, like any other beyond that.`,
              moveTo(values, id, clamped),
            );
      }),
  },
];
