import type { Values } from '../configuration/values';
import { PAYLOADS } from '../sizing/packets';
import type { Value } from '../syntax/value';
import { atLeastNeed, greatest } from './bounds';
import { restore, warning, type Fix, type Problem, type Rule } from './rule';

const SECTIONS = 'TelemetrySection.NUM_SECTIONS';
const GROUPS = 'NUM_CONFIGURABLE_TLMPACKETIZER_GROUPS';
const HIGHEST_GROUP = 'MAX_CONFIGURABLE_TLMPACKETIZER_GROUP';
const MAPPING = 'TELEMETRY_SEND_PORT_MAPPING';

/** Svc/FpySequencer/FpySequencer.hpp */
const holdsValues = (id: string): Rule => ({
  id: 'sequencer-holds-value',
  about: 'The Fpy sequencer has no room for a telemetry or parameter value.',
  since: 'v4.0',
  subject: id,
  check: (values) => {
    const need = ({ noun, buffer }: (typeof PAYLOADS)['telemetry' | 'parameter']) => ({
      size: values.number(buffer),
      what: `the ${noun} buffer`,
      from: [buffer],
    });
    return atLeastNeed(
      values,
      id,
      greatest([need(PAYLOADS.telemetry), need(PAYLOADS.parameter)]),
      warning,
      'the Fpy sequencer will not compile',
    );
  },
});

const itemsOf = (value: Value | undefined): readonly Value[] | undefined =>
  value?.kind === 'other' ? value.items : undefined;

const arrayOf = (length: number, item: (index: number) => string): string =>
  `[${Array.from({ length: Math.min(length, 50) }, (_, index) => item(index)).join(', ')}]`;

/** A table with a row for each section. `cell` gives what a new one should hold. */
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
  return warning(
    [id],
    `${id} must have ${sections} ${hasColumns ? `rows of ${groups}, for the sections and groups` : 'entries, one for each section'}, or the packetizer will not build.`,
    fix,
  );
}

/** The rules for the Fpy sequencer and the telemetry packetizer. */
export const sequencing: readonly Rule[] = [
  holdsValues('MAX_SERIALIZABLE_REGISTER_SIZE'),
  holdsValues('MAX_STACK_SIZE'),
  {
    // Svc/TlmPacketizer/TlmPacketizer.cpp asserts the slot against the number of buckets.
    id: 'packetizer-buckets-cover-slots',
    about: 'The packetizer has fewer buckets than hash slots.',
    since: 'v3.2',
    until: 'v4.1',
    check: (values) => {
      const size = Math.min(
        values.number('TLMPACKETIZER_NUM_TLM_HASH_SLOTS'),
        values.number('TLMPACKETIZER_HASH_MOD_VALUE'),
      );
      return atLeastNeed(
        values,
        'TLMPACKETIZER_HASH_BUCKETS',
        { size, what: 'its hash table', from: ['TLMPACKETIZER_NUM_TLM_HASH_SLOTS'] },
        warning,
        'the packetizer asserts on a channel in a higher slot',
      );
    },
  },
  {
    id: 'packetizer-groups',
    about: 'The packetizer’s counts of groups and sections do not add up.',
    since: 'v4.2',
    check: (values) => {
      if (values.number(SECTIONS) < 1)
        return warning(
          [SECTIONS],
          'The packetizer needs one section at least, or it will not compile.',
          restore(values, 'TelemetrySection'),
        );
      return (
        values.number(GROUPS) !== values.number(HIGHEST_GROUP) + 1 &&
        warning(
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
          atLeastNeed(
            values,
            'TELEMETRY_SEND_PORTS',
            { size: highest + 1, what: MAPPING, from: [MAPPING] },
            warning,
            'the packetizer asserts',
          ),
        shape(values, 'TELEMETRY_SECTION_ENABLED_DEFAULTS', false, () => 'Fw.Enabled.ENABLED'),
        shape(values, 'TELEMETRY_SECTION_DEFAULTS', true, () => 'DEFAULT_GROUP_CONFIG'),
      ].filter((problem) => problem !== undefined);
    },
  },
];
