import type { Values } from '../../configuration/values';
import { COM, PAYLOADS } from '../../sizing/packets';
import { listed } from '../../syntax/prose';
import { itemsOf, type Value } from '../../syntax/value';
import { belowBound, greatest } from '../bounds';
import { UNTRIED } from '../conditions';
import { moveTo, restore, type Fix } from '../fix';
import { asserts, assertsUnderLoad, doesNotBuild, misleads, when, type Problem } from '../problem';
import type { Rule } from '../rule';
import { FILE_NAME } from './file-transfer';

const SECTIONS = 'TelemetrySection.NUM_SECTIONS';
const GROUPS = 'NUM_CONFIGURABLE_TLMPACKETIZER_GROUPS';
const HIGHEST_GROUP = 'MAX_CONFIGURABLE_TLMPACKETIZER_GROUP';
const MAPPING = 'TELEMETRY_SEND_PORT_MAPPING';

/** Svc/FpySequencer/FpySequencer.hpp */
const holdsValues = (id: string): Rule => ({
  id: 'sequencer-holds-value',
  source: 'Svc/FpySequencer/FpySequencer.hpp',
  about: 'The Fpy sequencer has no room for a telemetry or parameter value.',
  since: 'v4.0',
  setting: id,
  check: (values) => {
    const need = ({ noun, buffer }: (typeof PAYLOADS)['telemetry' | 'parameter']) => ({
      size: values.number(buffer),
      what: `the ${noun} buffer`,
      from: [buffer],
    });
    return belowBound(
      values,
      id,
      greatest([need(PAYLOADS.telemetry), need(PAYLOADS.parameter)]),
      doesNotBuild,
      'the Fpy sequencer will not compile',
    );
  },
});

const arrayOf = (length: number, item: (index: number) => string): string =>
  `[${Array.from({ length: Math.min(length, 256) }, (_, index) => item(index)).join(', ')}]`;

/**
 * Checks that a table has a row for each section. `cell` gives the text of a cell for the fix that rewrites the table.
 */
function shape(values: Values, id: string, hasColumns: boolean, cell: (row: number) => string): Problem | undefined {
  const [rows, sections, groups] = [itemsOf(values.state(id).value), values.number(SECTIONS), values.number(GROUPS)];
  if (
    !rows ||
    (rows.length === sections && (!hasColumns || rows.every((row) => (itemsOf(row)?.length ?? groups) === groups)))
  )
    return undefined;
  const fix: Fix = {
    title: `Write ${id} afresh in that shape`,
    set: { [id]: arrayOf(sections, (row) => (hasColumns ? arrayOf(groups, () => cell(row)) : cell(row))) },
  };
  return doesNotBuild(
    [id],
    `${id} must have ${sections} ${hasColumns ? `rows of ${groups}, for the sections and groups` : 'entries, one for each section'}, or the packetizer will not build.`,
    fix,
  );
}

const GROUP_MEMBERS = ['enabled', 'forceEnabled', 'rateLogic', 'min', 'max'];

/** Svc/Types/TlmPacketizerTypes.fpp. A group's struct may leave members out, but may not have unknown members. */
function strangeMembers(values: Values): Problem[] {
  const [usual, table] = ['DEFAULT_GROUP_CONFIG', 'TELEMETRY_SECTION_DEFAULTS'];
  const strange = (value: Value): string[] =>
    value.kind !== 'other'
      ? []
      : (value.items?.flatMap(strange) ??
        [...(value.members?.keys() ?? [])].filter((name) => !GROUP_MEMBERS.includes(name)));
  const [name] = strange(values.state(table).value);
  if (name === undefined) return [];
  const id = strange(values.state(usual).value).includes(name) ? usual : table;
  return strange(values.state(id).default?.value ?? values.state(id).value).includes(name)
    ? []
    : [
        doesNotBuild(
          [id],
          `${id} has a member ${name}, so the packetizer will not build. A group’s setting has ${listed(GROUP_MEMBERS)}.`,
          restore(values, id),
        ),
      ];
}

const WASM_PAGE = 'WASM_SEQ_SPACEWASM_PAGE_SIZE';
const SEQUENCE_ARGUMENTS = 'SequenceArgumentsMaxSize';

/** Svc/WasmSequencer. Its Rust part reads the macro, and its C++ part the constant. */
const sameAsMacro = (id: string, macro: string): Rule => ({
  id: 'wasm-heap',
  source: 'Svc/WasmSequencer',
  about: 'The heap of the WebAssembly sequencer has too small a page, or its Rust and C++ parts disagree on the pages.',
  setting: id,
  check: (values) =>
    values.number(id) !== values.number(macro) &&
    misleads(
      [id, macro],
      `${values.show(id)} differs from ${values.show(macro)}, which the interpreter goes by.`,
      restore(values, id),
    ),
});

/** The rules for the sequencers and the telemetry packetizer. */
export const sequencing: readonly Rule[] = [
  holdsValues('MAX_SERIALIZABLE_REGISTER_SIZE'),
  holdsValues('MAX_STACK_SIZE'),
  {
    // Svc/Seq/Seq.fpp makes an array of this size.
    id: 'sequence-arguments-fit',
    source: 'Svc/Seq/Seq.fpp',
    about: 'The command buffer leaves no room for the arguments of a sequence.',
    setting: SEQUENCE_ARGUMENTS,
    check: (values) => {
      const { value } = values.state(SEQUENCE_ARGUMENTS);
      if (value.kind !== 'integer' || value.value > 0n || !values.follows(SEQUENCE_ARGUMENTS)) return undefined;
      const lacking = 1 - Number(value.value);
      const buffer = values.follows(PAYLOADS.command.buffer) ? COM : PAYLOADS.command.buffer;
      const name = values.number(FILE_NAME) - lacking;
      return doesNotBuild(
        [SEQUENCE_ARGUMENTS, buffer, FILE_NAME],
        `${SEQUENCE_ARGUMENTS} comes to ${value.value}: ${values.show(buffer)} leaves nothing after ${values.show(FILE_NAME)}. FPP rejects an array of that size, so no sequencer builds.`,
        name >= values.number(PAYLOADS.command.string) && moveTo(values, FILE_NAME, name),
        moveTo(values, buffer, values.number(buffer) + lacking),
      );
    },
  },
  sameAsMacro('SPACEWASM_PAGE_SIZE', WASM_PAGE),
  sameAsMacro('SPACEWASM_MAX_PAGES', 'WASM_SEQ_SPACEWASM_MAX_PAGES'),
  {
    id: 'wasm-heap',
    setting: WASM_PAGE,
    check: (values) =>
      belowBound(
        values,
        WASM_PAGE,
        { size: 512, what: 'the interpreter' },
        when(UNTRIED, doesNotBuild),
        'the WebAssembly sequencer will not compile',
      ),
  },
  {
    id: 'packetizer-tables',
    source: 'Svc/Types/TlmPacketizerTypes.fpp',
    since: 'v4.2',
    check: strangeMembers,
  },
  {
    // Svc/TlmPacketizer/TlmPacketizer.cpp asserts the slot against the number of buckets.
    id: 'packetizer-buckets-cover-slots',
    source: 'Svc/TlmPacketizer/TlmPacketizer.cpp',
    about: 'The packetizer has fewer buckets than hash slots.',
    since: 'v3.2',
    until: 'v4.1',
    check: (values) => {
      const size = Math.min(
        values.number('TLMPACKETIZER_NUM_TLM_HASH_SLOTS'),
        values.number('TLMPACKETIZER_HASH_MOD_VALUE'),
      );
      return belowBound(
        values,
        'TLMPACKETIZER_HASH_BUCKETS',
        { size, what: 'its hash table', from: ['TLMPACKETIZER_NUM_TLM_HASH_SLOTS'] },
        assertsUnderLoad,
        'the packetizer asserts on a channel in a higher slot',
      );
    },
  },
  {
    id: 'packetizer-groups',
    source: 'Svc/TlmPacketizer/TlmPacketizer.cpp',
    about: 'The packetizer’s counts of groups and sections do not add up.',
    since: 'v4.2',
    check: (values) => {
      if (values.number(SECTIONS) < 1)
        return doesNotBuild(
          [SECTIONS],
          'The packetizer needs one section at least, or it will not compile.',
          restore(values, 'TelemetrySection'),
        );
      return (
        values.number(GROUPS) !== values.number(HIGHEST_GROUP) + 1 &&
        doesNotBuild(
          [GROUPS, HIGHEST_GROUP],
          `${values.show(GROUPS)} must be one more than ${values.show(HIGHEST_GROUP)}, or the packetizer will not compile.`,
          restore(values, GROUPS),
        )
      );
    },
  },
  {
    id: 'packetizer-tables',
    about: 'A table of the packetizer has the wrong shape, or names a port that is not there.',
    since: 'v4.2',
    check: (values) => {
      const ports = values.number('TELEMETRY_SEND_PORTS');
      const cells = itemsOf(values.state(MAPPING).value)?.flatMap((row) => itemsOf(row) ?? []) ?? [];
      const highest = cells.reduce(
        (most, cell) => (cell.kind === 'integer' ? Math.max(most, Number(cell.value)) : most),
        0,
      );
      return [
        shape(values, MAPPING, true, (row) => String(Math.min(row, ports - 1))) ??
          belowBound(
            values,
            'TELEMETRY_SEND_PORTS',
            { size: highest + 1, what: MAPPING, from: [MAPPING] },
            asserts,
            'the packetizer asserts',
          ),
        shape(values, 'TELEMETRY_SECTION_ENABLED_DEFAULTS', false, () => 'Fw.Enabled.ENABLED'),
        shape(values, 'TELEMETRY_SECTION_DEFAULTS', true, () => 'DEFAULT_GROUP_CONFIG'),
      ].filter((problem) => problem !== undefined);
    },
  },
];
