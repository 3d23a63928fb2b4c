import type { Values } from '../configuration/values';
import type { Wish } from '../edit/wish';
import { sameSpelling, unbracketed } from '../syntax/spelling';
import { excerpt } from '../syntax/text';
import { valueText } from '../syntax/value';

/** A change that a rule suggests. Most fixes only set values, and give the new texts by the ids of their settings. */
export type Fix = {
  readonly title: string;
  /** Set if the fix gives up the project's own value for the default. */
  readonly restoresDefault?: boolean;
} & ({ readonly set: Readonly<Record<string, string>> } | { readonly wishes: readonly Wish[] });

export const fixBy = (title: string, ...wishes: Wish[]): Fix => ({ title, wishes });

export const wishesOf = (fix: Fix): readonly Wish[] => ('set' in fix ? [{ to: 'set', values: fix.set }] : fix.wishes);

/** A fix that moves one number. */
export function moveTo(values: Values, id: string, target: number): Fix {
  const { value } = values.state(id);
  const verb = value.kind !== 'integer' ? 'Set' : target > value.value ? 'Raise' : 'Lower';
  return { title: `${verb} ${values.name(id)} to ${target}`, set: { [id]: String(target) } };
}

export const setTo = (values: Values, id: string, text: string): Fix => ({
  title: `Set ${values.name(id)} to ${text}`,
  set: { [id]: text },
});

export const turn = (values: Values, id: string, on: boolean): Fix => ({
  title: `Turn ${values.name(id)} ${on ? 'on' : 'off'}`,
  set: { [id]: on ? '1' : '0' },
});

/** A fix that puts the default in place of the project's own value, and says so. */
export function restore(values: Values, id: string): Fix | undefined {
  const { default: standard, derived, setting, definition } = values.state(id);
  if (!standard) return undefined;
  if (setting.kind.is === 'list')
    return {
      title: `Restore the default entries of ${setting.name}`,
      restoresDefault: true,
      wishes: [{ to: 'reset', ids: [id] }],
    };
  const text = standard.text.replace(/^\((\w+)\)$/, '$1') || (valueText(standard.value) ?? '');
  const title =
    derived && setting.kind.is === 'integer'
      ? `Restore the formula of ${setting.name}`
      : `Set ${values.name(id)} to its default, ${text},`;
  // A value that is written as its default is wrong only through something that it names.
  if (definition?.text && definition.status !== 'skipped' && sameSpelling(definition.text, text)) return undefined;
  const own = excerpt(unbracketed(definition?.text ?? ''));
  return {
    title: own === '' ? title.replace(/,$/, '') : `${title} in place of ${own}`,
    restoresDefault: true,
    set: { [id]: text },
  };
}
