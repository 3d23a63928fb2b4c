import type { Values } from '../../configuration/values';
import {
  COM,
  DESCRIPTOR,
  PAYLOADS,
  SIZE_PREFIX,
  comRoom,
  header,
  isAmpcs,
  longestString,
  room,
  timeTag,
  total,
  type Payload,
} from '../../sizing/packets';
import { listed } from '../../syntax/prose';
import { UNSIGNED } from '../../syntax/value';
import { NO_MODEL } from '../conditions';
import { moveTo, restore, setTo, type Fix } from '../fix';
import { advice, asserts, assertsUnderLoad, doesNotBuild, losesDataUnderLoad } from '../problem';
import type { Rule } from '../rule';

const ALL = Object.values(PAYLOADS);
const GENERAL_STRING = 'FW_FIXED_LENGTH_STRING_SIZE';

/** The header bytes that a buffer's default formula subtracts from the size of the com buffer. */
const formulaHeader = (values: Values, { id }: Payload): number => values.width(DESCRIPTOR) + values.width(id);

/** The least buffer that the compile-time checks accept for a string: Fw/Cfg/ConfigCheck.cpp, Fw/Prm/PrmBuffer.hpp, Fw/FPrimeBasicTypes.hpp. */
function checkedSize(values: Values, { string, noun }: Payload): number {
  if (values.since('v4.0')) return values.number(string) + values.width(SIZE_PREFIX);
  return values.number(string) + Number(noun === 'parameter' && values.since('v3.5'));
}

/** The com buffer that a payload needs, both in its packet and through its buffer's formula. */
function comNeeded(values: Values, payload: Payload, bytes: number): number {
  return (
    bytes +
    Math.max(
      values.number(COM) - comRoom(values, payload),
      values.follows(payload.buffer) ? formulaHeader(values, payload) : 0,
    )
  );
}

/** The fix that raises the com buffer, the payload's own buffer or both, so that a payload of `bytes` fits. */
export function makeRoom(values: Values, payload: Payload, bytes: number, buffer = bytes): Fix | undefined {
  const follows = values.follows(payload.buffer);
  const com = Math.max(comNeeded(values, payload, bytes), follows ? buffer + formulaHeader(values, payload) : 0);
  const targets = [
    [COM, com] as const,
    ...(follows ? [] : [[payload.buffer, Math.max(bytes, buffer)] as const]),
  ].filter(([id, size]) => values.number(id) < size);
  const title = `Raise ${listed(targets.map(([id, size]) => `${values.name(id)} to ${size}`))}`;
  return targets.length > 0
    ? { title, set: Object.fromEntries(targets.map(([id, size]) => [id, String(size)])) }
    : undefined;
}

/** The fixes for a string that is too long. Their values work at run time, and do not merely compile. */
function stringFixes(values: Values, payload: Payload): (Fix | undefined)[] {
  const size = values.number(payload.string);
  const excess = Math.max(
    longestString(values, payload) - room(values, payload),
    checkedSize(values, payload) - values.number(payload.buffer),
  );
  return [
    makeRoom(values, payload, longestString(values, payload), checkedSize(values, payload)),
    size > excess ? moveTo(values, payload.string, size - excess) : undefined,
  ];
}

const payloadRules = (payload: Payload): Rule[] => {
  const { noun, buffer, string } = payload;
  const sized = (values: Values): string[] => (values.follows(buffer) ? [string, COM] : [string, buffer]);
  const compiles = (values: Values): boolean => checkedSize(values, payload) <= values.number(buffer);
  return [
    {
      id: 'string-fits-buffer',
      source: 'Fw/FPrimeBasicTypes.hpp, or before v4 Fw/Cfg/ConfigCheck.cpp',
      about: 'A string setting is larger than its buffer, which the framework checks when it compiles.',
      check: (values) =>
        !compiles(values) &&
        doesNotBuild(
          sized(values),
          `${values.show(string)}${checkedSize(values, payload) > values.number(string) && values.number(string) <= values.number(buffer) ? ` with its ${values.since('v4.0') ? 'size prefix' : 'terminator'}` : ''} does not fit the ${noun} buffer (${values.number(buffer)} bytes), so F´ will not compile.`,
          ...stringFixes(values, payload),
        ),
    },
    {
      id: 'string-fits-packet',
      source: 'Fw/Log/LogPacket.cpp and its kin',
      conditions: [NO_MODEL],
      about: 'A longest string compiles, but does not fit its packet once the prefix and time tag are counted.',
      check: (values) => {
        const [bytes, fits] = [longestString(values, payload), Math.max(0, room(values, payload))];
        if (!compiles(values) || bytes <= fits) return undefined;
        const outcome =
          noun === 'event' || noun === 'telemetry' ? 'sending one asserts' : 'a command with one is rejected';
        const message = `With ${values.show(string)} a full string takes ${bytes} bytes, but only ${fits} fit in a${noun === 'event' ? 'n' : ''} ${noun} packet. It compiles, and ${outcome}.`;
        return asserts(sized(values), message, ...stringFixes(values, payload));
      },
    },
    {
      id: 'general-string-holds-others',
      source: 'Fw/FPrimeBasicTypes.hpp, or before v4 Fw/Cfg/ConfigCheck.cpp',
      about: 'A command, event, telemetry or parameter string is longer than Fw::String.',
      since: 'v3.5',
      check: (values) =>
        values.number(string) > values.number(GENERAL_STRING) &&
        doesNotBuild(
          [string, GENERAL_STRING],
          `${values.show(string)} is more than ${values.show(GENERAL_STRING)}, so F´ will not compile.`,
          moveTo(values, GENERAL_STRING, values.number(string)),
          moveTo(values, string, values.number(GENERAL_STRING)),
        ),
    },
    {
      id: 'buffer-fits-com',
      source: 'Fw/Log/LogPacket.cpp and its kin',
      about: 'An overridden buffer is larger than the com buffer can carry.',
      check: (values) => {
        const size = values.number(buffer);
        if (values.follows(buffer) || size + formulaHeader(values, payload) <= values.number(COM)) return undefined;
        const outcome =
          noun === 'event' || noun === 'telemetry'
            ? 'A longer one asserts on its way out'
            : 'The rest can never be filled by a command';
        const message = `${values.show(buffer)} is more than the com buffer can carry: only ${Math.max(0, comRoom(values, payload))} bytes of a${noun === 'event' ? 'n' : ''} ${noun} payload fit. ${outcome}.`;
        return assertsUnderLoad(
          [buffer, COM],
          message,
          moveTo(values, COM, size + Math.max(total(header(values, payload)), formulaHeader(values, payload))),
          restore(values, buffer),
        );
      },
    },
  ];
};

export const buffers: readonly Rule[] = [
  {
    id: 'com-buffer-holds-header',
    source: 'Fw/Cmd/CmdArgBuffer.hpp and its kin',
    about:
      'The com buffer is no larger than a packet’s header, so the formulas for the other buffers give nothing or wrap around.',
    check: (values) => {
      const size = values.number(COM);
      const least = Math.max(
        0,
        ...ALL.filter(({ buffer }) => values.follows(buffer)).map((payload) => formulaHeader(values, payload)),
      );
      if (size > least) return undefined;
      const outcome =
        size === least
          ? 'That leaves no byte for a payload'
          : values.since('v4.1')
            ? 'The buffer formulas give a negative size'
            : 'The unsigned subtraction in the buffer formulas wraps around to a huge size';
      const needed = Math.max(
        ...ALL.map((payload) =>
          comNeeded(values, payload, Math.max(longestString(values, payload), checkedSize(values, payload))),
        ),
      );
      return doesNotBuild(
        [COM],
        `${values.show(COM)} is no more than the descriptor and id alone (${least} bytes). ${outcome}, so F´ will not compile.`,
        moveTo(values, COM, needed),
      );
    },
  },
  ...ALL.flatMap(payloadRules),
  {
    id: 'time-tag-gap',
    source: 'Fw/Log/LogPacket.cpp',
    about: 'An overridden event or telemetry buffer leaves out the time tag, so its last bytes cannot be sent.',
    check: (values) => {
      const short = [PAYLOADS.event, PAYLOADS.telemetry].filter(
        (payload) =>
          !values.follows(payload.buffer) &&
          comRoom(values, payload) < values.number(payload.buffer) &&
          values.number(payload.buffer) + formulaHeader(values, payload) <= values.number(COM),
      );
      const limits = short.map(
        (payload) =>
          `${Math.max(0, comRoom(values, payload))} of the ${payload.noun} buffer’s ${values.number(payload.buffer)}`,
      );
      const message = `The ${timeTag(values).bytes}-byte time tag also goes in the com buffer, so only ${listed(limits)} bytes can be sent. A longer payload asserts.`;
      return (
        short.length > 0 &&
        advice(
          short.map(({ buffer }) => buffer),
          message,
        )
      );
    },
  },
  {
    // Fw/Types/Serializable.cpp casts a buffer's length to the prefix type without a check.
    id: 'size-prefix-holds-buffer',
    source: 'Fw/Types/Serializable.cpp',
    about: 'A buffer or string can be longer than the size prefix can count.',
    check: (values) => {
      const { max } = values.type(SIZE_PREFIX);
      const largest = [COM, ...ALL.map(({ buffer }) => buffer)].reduce((a, b) =>
        values.number(b) > values.number(a) ? b : a,
      );
      const size = values.number(largest);
      if (size <= max) return undefined;
      const wider = UNSIGNED.find((type) => type.max >= size);
      const message = `${values.show(largest)} is more than ${values.show(SIZE_PREFIX)} can count. A full buffer is cut to ${size % Number(max + 1n)} bytes when it goes through a queue, with no error.`;
      return losesDataUnderLoad(
        [largest, SIZE_PREFIX],
        message,
        wider && setTo(values, SIZE_PREFIX, wider.name),
        restore(values, largest),
      );
    },
  },
  {
    id: 'ampcs-string-size',
    source: 'Fw/Log/LogString.cpp',
    until: 'v2.1',
    about: 'In AMPCS mode the size of an event argument is one byte.',
    check: (values) =>
      isAmpcs(values) &&
      values.number(PAYLOADS.event.string) > 256 &&
      losesDataUnderLoad(
        [PAYLOADS.event.string, 'FW_AMPCS_COMPATIBLE'],
        `AMPCS gives each event argument a one-byte size, which cannot count a string of ${values.show(PAYLOADS.event.string)}.`,
        moveTo(values, PAYLOADS.event.string, 255),
      ),
  },
  {
    // Svc/GroundInterface/GroundInterface.cpp frames into 1024 bytes; the Deframer's ring is as large.
    id: 'link-holds-packet',
    source: 'Svc/GroundInterface/GroundInterface.cpp',
    until: 'v3.0',
    about: 'The com buffer is larger than the standard link components can carry.',
    check: (values) => {
      const limit = 1012;
      if (values.number(COM) <= limit) return undefined;
      return values.since('v2.0')
        ? advice(
            [COM],
            `The Deframer collects uplink in a fixed 1024 bytes, so commands are limited to about ${limit} bytes in spite of ${values.show(COM)}.`,
          )
        : assertsUnderLoad(
            [COM],
            `GroundInterface frames packets in a fixed 1024 bytes, so it asserts on one above ${limit}, which ${values.show(COM)} allows.`,
            moveTo(values, COM, limit),
          );
    },
  },
];
