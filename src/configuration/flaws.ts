import { sameValue } from '../syntax/value';
import { isActive, type Configuration, type SettingState } from './configuration';
import { schemaOf, sortProblem } from './schemas';

/** What is wrong with a value taken alone. */
export type Flaw = { readonly sort: string } | { readonly range: string };

function flawOf({ setting, value, role, definition }: SettingState): Flaw | undefined {
  if (value.kind === 'unknown') return undefined;
  // A project's own macro may stand for any text, and nothing need use its own ini keys.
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

/** An edit moves the definitions after it, but leaves most of their values as they were. */
const isJudgedAlike = (a: SettingState, b: SettingState): boolean =>
  a.setting === b.setting &&
  a.definition?.form === b.definition?.form &&
  a.definition?.language === b.definition?.language &&
  isActive(a) === isActive(b) &&
  sameValue(a.value, b.value);

let last: { readonly configuration: Configuration; readonly flaws: ReadonlyMap<string, Flaw> } | undefined;

export function flawsOf(configuration: Configuration): ReadonlyMap<string, Flaw> {
  if (last?.configuration === configuration) return last.flaws;
  const flaws = new Map<string, Flaw>();
  configuration.settings.forEach((state, index) => {
    const was = last?.configuration.settings[index];
    const isKnown = was === state || (was !== undefined && isJudgedAlike(was, state));
    const flaw = isKnown ? last?.flaws.get(state.setting.id) : isActive(state) ? flawOf(state) : undefined;
    if (flaw) flaws.set(state.setting.id, flaw);
  });
  last = { configuration, flaws };
  return flaws;
}
