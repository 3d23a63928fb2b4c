import { entryOf } from '../catalog/catalog';
import type { Setting } from '../catalog/setting';
import type { Configuration, SettingState } from '../configuration/configuration';
import { resolve } from '../configuration/resolve';
import { Values, ifAvailable } from '../configuration/values';
import { carryValue } from '../edit/copy-value';
import { grantIfPossible } from '../edit/grant';
import { setValue } from '../edit/set-value';
import type { Outcome, Project } from '../project/project';
import { AGGREGATE, FRAME_DATA, IDLE_PACKET, SECURITY_BYTES, TM_FRAME, TM_OVERHEAD } from '../sizing/packets';
import { integerType } from '../syntax/value';

/** Where a changed value goes in a later release. */
export interface Passage {
  readonly target: Setting;
  /** How the value's meaning differs in the later release, if it does. */
  readonly note?: string;
  readonly apply: (project: Project) => Outcome;
}

const MAX_LIST = 2000;

/** The id of the setting that took over from one that is gone. For any other setting, its own id. */
function successorOf(id: string): string {
  if (id === AGGREGATE) return FRAME_DATA;
  if (/^(INPUT|SEND)_\w+_DEFAULT$/.test(id)) return id.replace(/^[A-Z]+/, 'FILTER');
  if (id === 'FW_ASSERT_DFL_MSG_LEN' || id === 'macro.FW_ASSERT_TEXT_SIZE') return 'FW_ASSERT_TEXT_SIZE';
  return id === 'POLYDB_NUM_DB_ENTRIES' ? 'PolyDbEntry' : id;
}

function changeOfMeaning(
  values: Values,
  { setting, definition }: SettingState,
  target: Setting,
): Omit<Passage, 'target'> | string | undefined {
  const { id } = setting;
  const to = (value: number | string, note: string) => ({
    note,
    apply: (project: Project) => setValue(project, target.id, String(value)),
  });
  if (target.id.startsWith('FILTER_') && id !== target.id) {
    const passes = ['INPUT', 'SEND'].every((stage) => values.on(target.id.replace('FILTER', stage)));
    return to(Number(passes), 'the two filter stages became one, which lets an event through only if both stages did');
  }
  if (target.id === 'PolyDbEntry' && id !== target.id) {
    const members = Array.from({ length: Math.min(MAX_LIST, values.number(id)) }, (_, index) => ({
      name: `POLYDB_ENTRY_${String(index).padStart(2, '0')}`,
    }));
    return {
      note: 'the size is now the number of entries',
      apply: (project) => ({ project: grantIfPossible(project, { to: 'replace-entries', list: target.id, members }) }),
    };
  }
  if (target.name === 'FwAssertTextSize' && setting.name !== target.name) {
    const changed = ['FW_ASSERT_TEXT_SIZE', 'FW_ASSERT_DFL_MSG_LEN', 'macro.FW_ASSERT_TEXT_SIZE'].filter(
      (each) => values.has(each) && values.state(each).changed,
    );
    return to(Math.max(...changed.map((each) => values.number(each))), 'one size now serves every assert text');
  }
  if (id === AGGREGATE && target.id !== id) {
    const spare = values.number(TM_FRAME) - TM_OVERHEAD - values.number(id);
    if (!SECURITY_BYTES.includes(spare))
      return `Its successor, ${target.name}, must fill the frame’s data field, so it keeps its formula. For shorter frames, lower ${TM_FRAME}.`;
    return to(
      spare === 0 ? target.default : values.number(id) + IDLE_PACKET,
      'it now counts the 7 bytes of the idle packet',
    );
  }
  if (setting.terminator && !target.terminator)
    return to(Math.max(1, values.number(id) - 1), 'the number no longer counts the terminator');
  if (target.kind.is === 'interval' && setting.kind.is !== 'interval')
    return to(values.number(id), 'milliseconds became an interval');
  const [, point] = /^(?:Fw::)?Time ?[({](.*)[)}]$/.exec(definition?.text ?? '') ?? [];
  // A point in time may start with its base and context.
  if (target.kind.is === 'interval' && point !== undefined)
    return to(`Fw::TimeInterval(${point.split(/, ?/).slice(-2).join(', ')})`, 'a time became an interval');
  if (setting.name === 'AssertArg' && target.name !== setting.name)
    return to(integerType(values.width(id), true).name, 'it is now signed');
  return undefined;
}

/** How a changed setting is carried into a later release, or why it cannot be. */
export function passageOf(source: Configuration, from: SettingState, later: Project): Passage | string {
  const { byId } = resolve(later);
  const { id, unused } = from.setting;
  const target = (byId.get(id) ?? byId.get(successorOf(id)))?.setting;
  if (!target) return entryOf(id)?.fate ?? `${later.release} has no such setting.`;
  const converted = ifAvailable(() => changeOfMeaning(new Values(source), from, target) ?? false);
  if (typeof converted === 'string') return converted;
  if (converted) return { target, ...converted };
  if (converted === undefined && !from.setting.terminator)
    return 'Its meaning changed, and its value is not known, so it cannot be converted.';
  const note =
    converted === undefined
      ? 'it no longer counts the terminator, so it holds one character more'
      : unused && !target.unused && 'it had no effect before, and has now';
  return { target, ...(note && { note }), apply: (project) => carryValue(project, source, from) };
}
