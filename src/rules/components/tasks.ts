import { type Quantity, type Subject } from '../../catalog/subject';
import type { Measure, Values } from '../../configuration/values';
import { targetOf } from '../../project/project';
import { LEAST_STACK, PAGE, stackBytes } from '../../sizing/heap';
import { needsOf } from '../../sizing/needs';
import { stackUse } from '../../sizing/stacks';
import { isUnused } from '../../sizing/usage';
import { listed } from '../../syntax/prose';
import { belowBound } from '../bounds';
import { LINUX, USED, has } from '../conditions';
import { moveTo, restore, turn } from '../fix';
import { advice, assertsUnderLoad, losesDataUnderLoad, misleads, type Problem } from '../problem';
import type { Rule } from '../rule';

const PRIORITY = 'FwTaskPriorityType';
/** The stack size that Ref and the deployment template give their own tasks. */
const USUAL_STACK = 65536;
const LINUX_PRIORITIES = { least: 1, most: 99 };

/** The settings for one quantity, such as the stack, of every task that a deployment may have. */
const ofTasks = (values: Values, quantity: Quantity): Measure[] =>
  values
    .measuring({ quantity })
    .filter(({ id }) => !values.state(id).setting.unused && !isUnused(values.configuration, values.state(id)));

function shortStack(values: Values, { id, subject, number: size }: Measure): Problem | [] {
  const use = stackUse(values, subject.instance ?? '');
  if (!use || size < 1) return [];
  const fix = moveTo(values, id, Math.ceil(use.bytes / PAGE) * PAGE);
  const stated = `The task uses about ${use.bytes} bytes on 64-bit Linux${use.from[0] ? ` with ${values.show(use.from[0])}` : ''}`;
  if (stackBytes(values, size) < use.bytes)
    return assertsUnderLoad([id, ...use.from], `${stated}, and overflows ${values.show(id)}.`, fix);
  return size < use.bytes && targetOf(values.configuration.project) === undefined
    ? advice(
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
  return assertsUnderLoad(
    from,
    `With ${values.show(first)} a rate group uses about ${bytes} bytes of stack on 64-bit Linux. A topology usually gives its own tasks ${USUAL_STACK}, which they overflow.`,
    ...from.map((id) => restore(values, id)),
  );
}

const DIAGNOSTICS = 'FILTER_DIAGNOSTIC_DEFAULT';
const START_UP_EVENTS = 8;

const EVENT_QUEUE = { quantity: 'queue', instance: 'events' } as const;
const COM_QUEUE = { quantity: 'queue', instance: 'comQueue' } as const;
const EVENT_BACKLOG = { quantity: 'depth', item: 'events' } as const;
const ON_THE_WAY_OF_EVENTS = [COM_QUEUE, EVENT_BACKLOG, EVENT_QUEUE];

/** The dispatcher reports each command as it is registered, before any task runs. */
function diagnosticFlood(values: Values): Problem | undefined {
  const { configuration } = values;
  if (!values.on(DIAGNOSTICS)) return undefined;
  const table = 'CMD_DISPATCHER_DISPATCH_TABLE_SIZE';
  const commands = needsOf(configuration).get(table)?.least ?? Math.min(values.number(table), values.default(table));
  const burst = Number(commands) + START_UP_EVENTS + 2;
  const short = ON_THE_WAY_OF_EVENTS.flatMap((subject) => values.measuring(subject))
    .filter(({ id, number }) => number < burst && !isUnused(configuration, values.state(id)))
    .map(({ id }) => id);
  if (short.length === 0) return undefined;
  return assertsUnderLoad(
    [DIAGNOSTICS, ...short],
    `With diagnostic events on, about ${burst} events come at start-up, one for each command. That overflows ${listed(short.map((id) => values.show(id)))}: events are dropped, and the com queue can assert.`,
    turn(values, DIAGNOSTICS, false),
    { title: `Raise those queues to ${burst}`, set: Object.fromEntries(short.map((id) => [id, String(burst)])) },
  );
}

/** The least depth of a queue or backlog, what needs that depth, and what happens if the queue is shorter. */
type Demand = readonly [subject: Subject, size: number, what: string, outcome: string];

/** How many senders can reach each task before it has run: the rate group's tick, the health ping and its own work. */
const SENDERS = {
  CdhCore: { cmdDisp: 3, tlmSend: 2 },
  ComCcsds: { aggregator: 2 },
  FileHandling: { fileUplink: 2, fileDownlink: 2, fileManager: 2, prmDb: 2 },
  DataProducts: { dpCat: 2, dpMgr: 2, dpWriter: 2 },
};

const IN_ONE_CYCLE = Object.entries(SENDERS).flatMap(([module, each]) =>
  Object.entries(each).map(([instance, size]): Demand => [
    { quantity: 'queue', module, instance },
    size,
    'one message from each of its senders',
    'a sender asserts when the messages arrive together',
  ]),
);

const IN_BURSTS: readonly Demand[] = [
  [
    EVENT_QUEUE,
    START_UP_EVENTS,
    'the burst of events at start-up',
    'events are dropped, and a ping that finds it full asserts',
  ],
  [
    COM_QUEUE,
    10,
    'a burst of events or telemetry',
    'packets are dropped, and a status from the link that finds it full asserts',
  ],
  [EVENT_BACKLOG, 10, 'the burst of events before the link is up', 'some never reach the ground'],
  [{ quantity: 'depth', item: 'tlm' }, 4, 'one cycle of telemetry', 'some never reaches the ground'],
];

const shortQueues = (demands: readonly Demand[]) => (values: Values) =>
  demands.flatMap(([subject, size, what, outcome]) =>
    values
      .measuring(subject)
      .flatMap(
        ({ id }) =>
          belowBound(
            values,
            id,
            { size, what },
            subject.quantity === 'queue' ? assertsUnderLoad : losesDataUnderLoad,
            outcome,
          ) ?? [],
      ),
  );

/** The rules for the queues, stacks and priorities of the stock subtopologies' tasks. */
export const tasks: readonly Rule[] = [
  {
    id: 'queue-too-short',
    source: 'Svc/Subtopologies',
    about: 'A queue of a stock subtopology is shorter than what arrives in one cycle, or on Linux at start-up.',
    since: 'v4.0',
    check: shortQueues(IN_ONE_CYCLE),
  },
  // A system that runs by strict priority drains these queues as they fill.
  { id: 'queue-too-short', since: 'v4.0', conditions: [USED, LINUX], check: shortQueues(IN_BURSTS) },
  {
    id: 'queue-too-short',
    source: 'Svc/CmdDispatcher/CommandDispatcherImpl.cpp',
    conditions: [has('CdhCore.events')],
    since: 'v4.0',
    check: diagnosticFlood,
  },
  {
    id: 'stack-too-small',
    source: 'Os/Posix/Task.cpp',
    about: 'A task’s stack is less than it was measured to use with buffers and strings of this size.',
    since: 'v4.0',
    conditions: [USED, LINUX],
    check: (values) => ofTasks(values, 'stack').flatMap((stack) => shortStack(values, stack)),
  },
  { id: 'stack-too-small', since: 'v3.5', conditions: [LINUX, has('Svc.ActiveRateGroup')], check: ownStacks },
  {
    id: 'priority-fits-type',
    source: 'Os/Task.hpp',
    about: 'A task priority does not fit its type.',
    since: 'v4.0',
    check: (values) => {
      const { max } = values.type(PRIORITY);
      return ofTasks(values, 'priority')
        .filter(({ number }) => number > max)
        .map(({ id }) =>
          misleads(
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
    conditions: [USED, LINUX],
    check: (values) =>
      ofTasks(values, 'priority').flatMap(({ id, number }) => {
        const { least, most } = LINUX_PRIORITIES;
        const clamped = Math.min(most, Math.max(least, number));
        // The largest number of the type asks for the system's default.
        return !values.state(id).changed || clamped === number || number < 0 || number >= values.type(PRIORITY).max
          ? []
          : misleads(
              [id],
              `Linux has priorities from ${least} to ${most}, so ${values.show(id)} becomes ${clamped}, like any other beyond that.`,
              moveTo(values, id, clamped),
            );
      }),
  },
];
