import { TM_FRAMER } from '../../catalog/parts';
import type { Values } from '../../configuration/values';
import type { Deployment } from '../../deployment/deployment';
import { COM, PAYLOADS, SIZE_PREFIX, characters, room, type Payload } from '../../sizing/packets';
import { largest } from '../../sizing/tables';
import { counted } from '../../syntax/prose';
import { NO_MODEL, has } from '../conditions';
import { withDeployment } from '../deployment/fits';
import { moveTo } from '../fix';
import { advice, asserts, assertsUnderLoad, type Problem } from '../problem';
import type { Rule } from '../rule';
import { makeRoom } from './buffers';

const EVENT_STRING = PAYLOADS.event.string;
const ASSERT_PATH = 'AssertFatalAdapterEventFileSize';
const TEXT = 'FW_LOG_TEXT_BUFFER_SIZE';
const INTERNAL = 'FW_INTERNAL_INTERFACE_STRING_MAX_SIZE';
const SIGNAL = 'FW_SM_SIGNAL_BUFFER_MAX_SIZE';
/** The bytes of the status code that says why a file operation failed. */
const STATUS = 4;
/** A TC frame of 1024 bytes, less 7 for its own header and checksum and 6 for the header of a space packet. */
const LONGEST_UPLINK = 1011;

/**
 * Reports an item that declares a longer string than its setting allows. The framework's components declare long paths
 * whatever the settings are, so their items are skipped when the model tells which they are.
 */
function declaredLonger(values: Values, deployment: Deployment, { noun, string }: Payload): Problem | undefined {
  const stock = deployment.topology?.instances.filter(({ component }) => /^(Svc|Drv)\./.test(component)) ?? [];
  const longer = deployment[noun]
    .map(({ name, strings }) => ({ name, length: Math.max(0, ...strings) }))
    .filter(({ name, length }) => length > characters(values, string) && !/_(PRM|PARAM)_SET$/.test(name))
    .filter(({ name }) => !stock.some((instance) => name.startsWith(`${instance.name}.`)));
  const worst = largest(longer, ({ length }) => length);
  if (!worst) return undefined;
  const others = longer.length > 1 ? ` The same goes for ${counted(longer.length - 1, 'other')}.` : '';
  return advice(
    [string],
    `${worst.name} declares a string of ${worst.length} characters, but one above ${values.show(string)} is ${noun === 'telemetry' ? 'cut' : 'rejected'}.${others}`,
  );
}

/** The rules for a size that one setting allows, but that another part of F´ cuts short or refuses. */
export const limitsElsewhere: readonly Rule[] = [
  {
    id: 'assert-path-cut',
    source: 'Svc/AssertFatalAdapter/AssertFatalAdapterComponentImpl.cpp',
    conditions: [has('Svc.AssertFatalAdapter')],
    about: 'The path in an assert’s event is made longer than an event string.',
    setting: ASSERT_PATH,
    check: (values) =>
      values.state(ASSERT_PATH).changed &&
      values.number(ASSERT_PATH) > values.number(EVENT_STRING) &&
      advice(
        [ASSERT_PATH, EVENT_STRING],
        `An assert’s path is cut to ${values.show(EVENT_STRING)} first, so ${values.show(ASSERT_PATH)} does not take full effect.`,
        moveTo(values, EVENT_STRING, values.number(ASSERT_PATH)),
      ),
  },
  {
    id: 'event-echoes-command',
    source: 'Svc/FileManager/Events.fppi',
    conditions: [NO_MODEL],
    about: 'The two paths of a command come back in an event that has no room for them.',
    check: (values) => {
      const { command, event } = PAYLOADS;
      const path = Math.min(characters(values, command.string), characters(values, EVENT_STRING));
      const bytes = 2 * (path + values.width(SIZE_PREFIX)) + STATUS;
      return (
        values.number(command.string) > values.default(command.string) &&
        bytes > room(values, event) &&
        asserts(
          [command.string, COM],
          `The file manager reports both paths of a command in one event. With ${values.show(command.string)} that takes ${bytes} bytes, but only ${Math.max(0, room(values, event))} fit, so long paths assert.`,
          makeRoom(values, event, bytes),
        )
      );
    },
  },
  {
    id: 'text-log-cut',
    source: 'Svc/ActiveTextLogger/ActiveTextLogger.cpp',
    conditions: [has('Svc.ActiveTextLogger')],
    about: 'The active text logger copies each line into a string that is shorter than the text log buffer.',
    since: 'v3.0',
    check: (values) =>
      values.number(TEXT) > Math.max(values.default(TEXT), values.number(INTERNAL)) &&
      advice(
        [TEXT, INTERNAL],
        `ActiveTextLogger cuts each line to ${values.show(INTERNAL)} in spite of ${values.show(TEXT)}.`,
        moveTo(values, INTERNAL, values.number(TEXT)),
      ),
  },
  {
    id: 'signal-fits-queue',
    source: 'Fw/Sm/SmSignalBuffer.hpp',
    about: 'The data of a state machine’s signal can be longer than the queue message made for it.',
    setting: SIGNAL,
    check: (values) =>
      values.number(SIGNAL) > values.number(COM) &&
      values.state(SIGNAL).changed &&
      assertsUnderLoad(
        [SIGNAL, COM],
        `A signal is queued in a message made for ${values.show(COM)}, so a longer one, which ${values.show(SIGNAL)} allows, asserts.`,
        moveTo(values, SIGNAL, values.number(COM)),
      ),
  },
  {
    id: 'link-holds-packet',
    source: 'Svc/Ccsds/TcDeframer/TcDeframer.cpp',
    conditions: [has(TM_FRAMER)],
    since: 'v4.0',
    check: (values) =>
      values.number(COM) > LONGEST_UPLINK &&
      advice(
        [COM],
        `A CCSDS uplink frame has room for a command of ${LONGEST_UPLINK} bytes in spite of ${values.show(COM)}.`,
      ),
  },
  ...[PAYLOADS.command, PAYLOADS.parameter, PAYLOADS.telemetry].map((payload): Rule => ({
    id: 'declared-string-cut',
    source: 'Fw/Types/StringBase.cpp',
    about: 'A command, parameter or channel of a deployment declares a longer string than its setting allows.',
    check: withDeployment((values, it) => declaredLonger(values, it, payload)),
  })),
];
