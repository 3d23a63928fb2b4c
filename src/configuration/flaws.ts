import { remember } from '../syntax/remember';
import { isActive, type Configuration, type SettingState } from './configuration';
import { schemaOf, sortProblem } from './schemas';

/** What is wrong with a value taken alone. */
export type Flaw = { readonly sort: string } | { readonly range: string };

function flawOf({ setting, value, role, definition }: SettingState): Flaw | undefined {
  if (value.kind === 'unknown' || (setting.kind.is === 'text' && setting.kind.free)) return undefined;
  // A project's own macro may stand for any text, and a project's own ini key may be unused.
  if (role === 'own' && (definition?.form === 'macro' || definition?.form === 'key')) return undefined;
  if (
    definition?.language === 'fpp' &&
    setting.kind.is === 'integer' &&
    value.kind === 'integer' &&
    value.type &&
    role !== 'own'
  )
    return { sort: 'in FPP true and false are not numbers' };
  const sort = sortProblem(setting.kind, value);
  if (sort !== undefined) return { sort };
  if (role === 'own') return undefined;
  const range = schemaOf(setting.kind).safeParse(
    value.kind === 'type' ? value.type.name : value.kind === 'integer' && value.value,
  ).error?.issues[0]?.message;
  return range === undefined ? undefined : { range };
}

/** The flaw of each setting that has one, by the setting's id. */
export const flawsOf = remember(
  1,
  ({ settings }: Configuration): ReadonlyMap<string, Flaw> =>
    new Map(
      settings.filter(isActive).flatMap((state) => {
        const flaw = flawOf(state);
        return flaw ? [[state.setting.id, flaw] as const] : [];
      }),
    ),
);
