import { otherNames } from '../../../catalog/catalog';
import { isPrimary, type Setting } from '../../../catalog/setting';
import type { Finding } from '../../../check/finding';
import type { Configuration, SettingState } from '../../../configuration/configuration';
import { descriptionOf } from '../../../configuration/description';
import { qualifiedName } from '../../../syntax/definition';
import type { Draft } from '../../state/editor';
import type { Filter } from '../../state/view';

/** The row that shows a setting: an entry of a list is in its list's row. */
export const rowOf = ({ byId }: Configuration, id: string): string =>
  byId.get(id)?.role === 'member' ? id.slice(0, id.lastIndexOf('.')) : id;

/** 0 for the very name, 1 for a match in the names or title, 2 for one that needs the description. */
function closeness(configuration: Configuration, state: SettingState, words: readonly string[]): number | undefined {
  const { setting, members, role } = state;
  const names = [
    qualifiedName(setting),
    setting.name,
    ...(role === 'own' ? [] : otherNames(setting)),
    ...members.map((member) => member.setting.name),
  ].map((name) => name.toLowerCase());
  if (words.length === 1 && names.includes(words[0] ?? '')) return 0;
  const head = `${names.join(' ')} ${setting.title.toLowerCase()}`;
  if (words.every((word) => head.includes(word))) return 1;
  const all = `${head} ${setting.group} ${setting.file} ${descriptionOf(configuration, state)}`.toLowerCase();
  return words.every((word) => all.includes(word)) ? 2 : undefined;
}

interface Wanted {
  readonly query: string;
  readonly filter: Filter | undefined;
  readonly findings: readonly Finding[];
  readonly drafts: readonly Draft[];
}

/** The ids of the rows for a search or filter, the closest first. */
export function matching(configuration: Configuration, { query, filter, findings, drafts }: Wanted): string[] {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  const concerned = [...findings.flatMap(({ settings }) => settings), ...drafts.map(({ setting }) => setting)];
  const flagged = new Set(concerned.map((id) => rowOf(configuration, id)));
  // What only repeats a setting under the same name would be a second row just like the first.
  const isDouble = (setting: Setting): boolean =>
    !isPrimary(setting) && setting.id !== setting.name && configuration.byId.has(setting.name);
  return configuration.settings
    .filter(({ setting }) => !isDouble(setting))
    .filter(
      ({ role, changed, setting }) =>
        role !== 'member' &&
        (filter !== 'changed' || (changed && !setting.mirrors)) &&
        (filter !== 'findings' || flagged.has(setting.id)),
    )
    .flatMap((state) => {
      const rank = words.length === 0 ? 0 : closeness(configuration, state, words);
      return rank === undefined ? [] : { id: state.setting.id, rank: rank + (isPrimary(state.setting) ? 0 : 0.5) };
    })
    .sort((a, b) => a.rank - b.rank)
    .map(({ id }) => id);
}
