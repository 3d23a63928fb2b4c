import { isActive, type SettingState } from '../../configuration/configuration';
import type { Values } from '../../configuration/values';
import { nextNumber } from '../../edit/lists';
import { fits } from '../../syntax/value';
import { moveTo, restore } from '../fix';
import { assertsUnderLoad, doesNotBuild, misleads, type Problem } from '../problem';
import type { Rule } from '../rule';

function misfits(values: Values, list: SettingState): Problem[] {
  const { kind } = list.setting;
  const stored = kind.is === 'list' ? kind.storedAs : undefined;
  if (stored === undefined) return [];
  const type = values.type(stored);
  // TB_DONT_CARE has a rule of its own, which says what becomes of sequences.
  const members = list.members.filter((member) => isActive(member) && member.setting.name !== 'TB_DONT_CARE');
  return members
    .filter(({ value }) => value.kind === 'integer' && !fits(value.value, type))
    .map(({ setting: { id } }) =>
      misleads(
        [id, stored],
        `${values.show(id)} does not fit ${values.show(stored)}, so it is sent as another number.`,
        restore(values, stored),
        moveTo(values, id, Number(nextNumber(list))),
      ),
    );
}

function collisions(values: Values, list: SettingState): Problem[] {
  const holders = new Map<bigint, SettingState>();
  return list.members.filter(isActive).flatMap((member) => {
    const { value } = member;
    if (value.kind !== 'integer') return [];
    const other = holders.get(value.value);
    holders.set(value.value, other ?? member);
    if (!other) return [];
    const [newer, older] =
      member.default && !member.changed ? [other.setting, member.setting] : [member.setting, other.setting];
    const message = `${newer.name} and ${older.name} are both ${value.value}, ${list.definition?.language === 'fpp' ? 'which FPP rejects' : 'so nothing can tell them apart'}.`;
    return (list.definition?.language === 'fpp' ? doesNotBuild : misleads)(
      [newer.id, older.id],
      message,
      moveTo(values, newer.id, Number(nextNumber(list))),
      restore(values, newer.id),
      restore(values, older.id),
    );
  });
}

function gaps(_: Values, { setting: { id, name, kind }, members }: SettingState): Problem[] {
  if (kind.is !== 'list' || kind.numbering !== 'index') return [];
  const isPlaced = ({ setting, value }: SettingState): boolean =>
    value.kind !== 'integer' ||
    (setting.name === kind.counter
      ? Number(value.value) === members.length - 1
      : value.value >= 0n && value.value < members.length);
  if (members.every(isPlaced)) return [];
  const ordered = members.toSorted(
    (a, b) => Number(a.setting.name === kind.counter) - Number(b.setting.name === kind.counter),
  );
  const fix = {
    title: 'Number them in order',
    set: Object.fromEntries(ordered.map(({ setting }, index) => [setting.id, String(index)])),
  };
  return [
    assertsUnderLoad(
      [id],
      `The entries of ${name} index an array, so they must run from 0 to ${members.length - 1}${kind.counter ? `, with ${kind.counter} last` : ''}. A number outside it asserts.`,
      fix,
    ),
  ];
}

const eachList = (test: typeof misfits) => (values: Values) =>
  values.configuration.settings.filter(({ members }) => members.length > 0).flatMap((list) => test(values, list));

/** The rules for any enum that a project may edit. */
export const lists: readonly Rule[] = [
  {
    id: 'entry-fits-type',
    source: 'Fw/Types/Serializable.cpp',
    about: 'An entry of a list does not fit the type that the list is stored in.',
    check: eachList(misfits),
  },
  {
    id: 'entries-index-array',
    source: 'Svc/PolyDb and Svc/Version',
    about: 'The entries of a list that indexes an array leave a gap, or its counter is not last.',
    check: eachList(gaps),
  },
  {
    id: 'entries-share-number',
    source: 'the FPP compiler',
    about: 'Two entries of a list have the same number.',
    check: eachList(collisions),
  },
];
