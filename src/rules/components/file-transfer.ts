import { PEDANTIC } from '../../catalog/failure';
import type { Values } from '../../configuration/values';
import { COM, FILE_PACKET, PAYLOADS, characters, fileHeader, total } from '../../sizing/packets';
import { belowBound } from '../bounds';
import { compiledWith, has } from '../conditions';
import { moveTo } from '../fix';
import { advice, assertsUnderLoad, doesNotBuild, losesDataUnderLoad, when } from '../problem';
import type { Rule } from '../rule';

const DOWNLINK = 'Svc/FileDownlink/FileDownlink.cpp';
const [COMMAND, EVENT] = [PAYLOADS.command.string, PAYLOADS.event.string];
export const FILE_NAME = 'FileNameStringSize';
/** The length of a path, as the commands and the port of file downlink declare it. */
export const DOWNLINK_PATH = 100;

const SHORT_PATH = 16;

export const longestPath = (values: Values): number => Math.min(DOWNLINK_PATH, characters(values, COMMAND));

/** The rules for the paths and packets of files. */
export const fileTransfer: readonly Rule[] = [
  {
    source: DOWNLINK,
    id: 'file-packet-holds-paths',
    about: 'The first packet of a file cannot hold two paths as long as a command can give.',
    since: 'v2.0',
    check: (values) => {
      const paths = 2 * longestPath(values);
      const room = values.number(FILE_PACKET) - total(fileHeader(values));
      if (room >= paths) return undefined;
      const message = `${values.show(FILE_PACKET)} leaves ${Math.max(0, room)} characters for a file’s two paths together, but a command can give ${paths}. File downlink asserts on longer ones.`;
      const source =
        [FILE_PACKET, ...(values.since('v4.0') ? ['FW_FILE_BUFFER_MAX_SIZE'] : [])].find((id) => !values.follows(id)) ??
        COM;
      const raise = moveTo(values, source, values.number(source) + paths - room);
      // From v4 file downlink declares an array of `room` bytes, and -pedantic rejects an empty array.
      const report =
        room <= 0 && values.since('v4.0') ? when(compiledWith(...PEDANTIC), doesNotBuild) : assertsUnderLoad;
      return report([FILE_PACKET, COMMAND], message, raise);
    },
  },
  {
    id: 'file-chunk-too-long',
    source: DOWNLINK,
    about: 'A file chunk is longer than its 16-bit length field can count.',
    since: 'v2.0',
    check: (values) => {
      const limit = 0xffff + total(fileHeader(values));
      return (
        values.number(FILE_PACKET) > limit &&
        losesDataUnderLoad(
          [FILE_PACKET],
          `A file chunk’s length is 16 bits, so with ${values.show(FILE_PACKET)} large files arrive with holes.`,
          moveTo(values, FILE_PACKET, limit),
        )
      );
    },
  },

  {
    id: 'downlink-path-limit',
    source: DOWNLINK,
    conditions: [has('Svc.FileDownlink')],
    about: 'File downlink keeps a path in less room than a command can give it.',
    since: 'v2.0',
    until: 'v4.1',
    check: (values) =>
      characters(values, COMMAND) > DOWNLINK_PATH &&
      advice(
        [COMMAND],
        `${values.show(COMMAND)} lets in longer paths than the ${DOWNLINK_PATH} characters that file downlink has room for. File downlink asserts on such a path.`,
      ),
  },
  ...[EVENT, FILE_NAME].map((id): Rule => ({
    id: 'downlink-path-limit',
    source: 'Svc/FileDownlink/FileDownlink.hpp',
    conditions: [has('Svc.FileDownlink')],
    since: id === EVENT ? 'v2.0' : 'v4.2',
    check: (values) => {
      const lack = longestPath(values) - characters(values, id);
      return (
        lack > 0 &&
        losesDataUnderLoad(
          [id, COMMAND],
          `File downlink keeps a path in a string of ${values.show(id)}, but a command can give ${longestPath(values)} characters. A longer one is cut, and the file ${id === EVENT ? 'arrives under another name' : 'is not sent'}.`,
          moveTo(values, id, values.number(id) + lack),
        )
      );
    },
  })),
  {
    id: 'command-holds-path',
    source: 'Fw/Cmd/CmdString.hpp',
    about: 'A command’s string is too short for a path, or for the name of a task.',
    check: (values) =>
      belowBound(
        values,
        COMMAND,
        { size: SHORT_PATH, what: 'a short path or the name of a task' },
        losesDataUnderLoad,
        'the commands for files, sequences and health are rejected',
      ),
  },
  {
    id: 'event-holds-text',
    source: 'Fw/Log/LogString.hpp',
    about: 'An event’s string is too short for a path, or for the text of a command.',
    check: (values) =>
      belowBound(
        values,
        EVENT,
        { size: SHORT_PATH, what: 'a short path or text' },
        losesDataUnderLoad,
        'events cut what they report',
      ),
  },
  {
    id: 'file-name-cut',
    source: 'Svc/CmdSequencer/CmdSequencerImpl.hpp',
    about: 'File names are made longer, but those that come by command are still cut to a command string.',
    since: 'v3.5',
    check: (values) =>
      values.number(FILE_NAME) > Math.max(values.default(FILE_NAME), values.number(COMMAND)) &&
      advice(
        [FILE_NAME, COMMAND],
        `${values.show(FILE_NAME)} does not lengthen the paths in commands or the names of sequences: ${values.show(COMMAND)} limits those.`,
      ),
  },
];
