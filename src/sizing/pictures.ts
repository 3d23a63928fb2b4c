import { ifAvailable, type Values } from '../configuration/values';
import {
  COM,
  FILE_PACKET,
  FRAME_DATA,
  IDLE_PACKET,
  PAYLOADS,
  SPACE_PACKET_HEADER,
  SPANNING,
  TM_FRAME,
  comRoom,
  fileHeader,
  header,
  largestPacket,
  longestString,
  room,
  timeTag,
  total,
  type Part,
  type Payload,
} from './packets';

export interface Piece extends Part {
  readonly sort: 'fixed' | 'string' | 'payload' | 'spare' | 'overflow';
}

/** A packet from its first byte to its last, inside what holds it. */
export interface Picture {
  readonly title: string;
  readonly pieces: readonly Piece[];
  readonly capacity: number;
}

const asFixed = (parts: readonly Part[]): Piece[] => parts.map((part) => ({ ...part, sort: 'fixed' }));

const picture = (title: string, capacity: number, pieces: readonly Piece[]): Picture => ({
  title,
  capacity,
  pieces: pieces.filter(({ bytes }) => bytes > 0),
});

function payloadPicture(values: Values, title: string, payload: Payload): Picture {
  const [string, fits] = [longestString(values, payload), Math.max(0, room(values, payload))];
  const limit = values.follows(payload.buffer) || comRoom(values, payload) === fits ? COM : payload.buffer;
  const front = header(values, payload);
  return picture(title, values.number(COM), [
    ...asFixed(front),
    { sort: 'string', label: 'longest string', bytes: Math.min(string, fits), setting: payload.string },
    { sort: 'overflow', label: 'of the string that do not fit', bytes: string - fits, setting: payload.string },
    { sort: 'payload', label: 'more payload', bytes: fits - string, setting: limit },
    {
      sort: 'spare',
      label: 'unused',
      bytes: values.number(COM) - total(front) - Math.max(fits, string),
      setting: payload.buffer,
    },
  ]);
}

const filePicture = (values: Values): Picture =>
  picture('File', values.number(FILE_PACKET), [
    ...asFixed(fileHeader(values)),
    {
      sort: 'payload',
      label: 'file data',
      bytes: values.number(FILE_PACKET) - total(fileHeader(values)),
      setting: FILE_PACKET,
    },
  ]);

/** The largest packet in a space packet in a TM frame: Svc/Ccsds/TmFramer. */
function framePicture(values: Values): Picture {
  const { size, setting } = largestPacket(values);
  const [frameHeader, checksum] = [6, 2];
  const field = values.number(TM_FRAME) - frameHeader - checksum;
  const data = values.has(FRAME_DATA) ? Math.min(field, values.number(FRAME_DATA)) : field;
  const spans = values.has(SPANNING) && values.on(SPANNING);
  const fits = Math.max(0, data - SPACE_PACKET_HEADER - (spans ? 0 : IDLE_PACKET));
  return picture('TM frame', values.number(TM_FRAME), [
    ...asFixed([
      { label: 'frame header', bytes: frameHeader },
      { label: 'left for link security', bytes: field - data, setting: FRAME_DATA },
      { label: 'space packet header', bytes: SPACE_PACKET_HEADER },
    ]),
    {
      sort: 'payload',
      label: spans && size > fits ? 'start of the largest packet' : 'largest packet',
      bytes: Math.min(size, fits),
      setting,
    },
    { sort: 'overflow', label: 'of the packet that do not fit', bytes: spans ? 0 : size - fits, setting: TM_FRAME },
    {
      sort: 'spare',
      label: 'idle packet',
      bytes: (spans ? 0 : IDLE_PACKET) + Math.max(0, fits - size),
      setting: TM_FRAME,
    },
    ...asFixed([{ label: 'checksum', bytes: checksum }]),
  ]);
}

/**
 * One picture for each sort of packet that the release has. A picture is empty while a value that it needs is unusable.
 */
export function pictures(values: Values): Picture[] {
  const drawn = (title: string, draw: () => Picture): Picture => ifAvailable(draw) ?? picture(title, 0, []);
  const payloads = Object.entries({ Command: PAYLOADS.command, Event: PAYLOADS.event, Telemetry: PAYLOADS.telemetry });
  return [
    ...payloads.map(([title, payload]) => drawn(title, () => payloadPicture(values, title, payload))),
    ...(values.has(FILE_PACKET) ? [drawn('File', () => filePicture(values))] : []),
    ...(values.has(TM_FRAME) ? [drawn('TM frame', () => framePicture(values))] : []),
  ];
}

/** Explains that the buffer formulas leave out the time tag. That is true of every release, so it is not a finding. */
export function timeTagHint(values: Values): string {
  const { event, telemetry } = PAYLOADS;
  const [tag, fits] = [timeTag(values).bytes, (payload: Payload): number => Math.max(0, room(values, payload))];
  return `The buffers’ formulas leave out the ${tag}-byte time tag: an event’s arguments have ${fits(event)} bytes, and a channel’s value ${fits(telemetry)}. F´ asserts if an event or a channel is larger than that.`;
}
