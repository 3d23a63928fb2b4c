import { DATA_FIELD } from '../catalog/framework';
import { isPrimary, type Setting } from '../catalog/setting';
import type { Project } from '../project/project';
import { qualifiedName, type Definition } from '../syntax/definition';
import type { Value } from '../syntax/value';
import type { Reading } from './read-files';

/** A setting together with what the project's files say about it. */
export interface SettingState {
  readonly setting: Setting;
  /** `catalog` for a setting of the release, `member` for an entry of a list, `own` for the project's additions. */
  readonly role: 'catalog' | 'member' | 'own';
  /** The definition that counts or, failing that, one that the preprocessor skips. Absent if there is none at all. */
  readonly definition: Definition | undefined;
  /** If no definition counts, this says why the compiler may still find one that we could not read. */
  readonly doubt?: string | undefined;
  /** Whether the definition is in a file outside the config directory, which a config file includes. */
  readonly isOutside: boolean;
  /** Its other definitions: in other arms of an `#if`, or overridden. */
  readonly others: readonly Definition[];
  readonly value: Value;
  readonly default: { readonly text: string; readonly value: Value } | undefined;
  /** Whether the default is a formula over other settings. */
  readonly derived: boolean;
  /** Whether it differs from the default. A formula that merely gives another result does not. */
  readonly changed: boolean;
  readonly members: readonly SettingState[];
}

/** Everything that follows from a project's files. */
export interface Configuration {
  readonly project: Project;
  readonly reading: Reading;
  /** The catalogue's settings that were looked for in the files. */
  readonly stated: readonly Setting[];
  /** In the order of the form. A list is followed by its entries. */
  readonly settings: readonly SettingState[];
  readonly byId: ReadonlyMap<string, SettingState>;
  /** The settings by their unqualified names. Several settings may share one. */
  readonly byName: ReadonlyMap<string, readonly SettingState[]>;
}

export const isActive = ({ definition }: SettingState): boolean =>
  definition !== undefined && definition.status !== 'skipped';

/** The switch that is off and so leaves a setting without effect, if there is one. */
export function disabledBy(configuration: Pick<Configuration, 'byId'>, { needs }: Setting): SettingState | undefined {
  const cause = needs === undefined ? undefined : configuration.byId.get(needs);
  if (!cause) return undefined;
  return (
    disabledBy(configuration, cause.setting) ??
    (cause.value.kind === 'integer' && cause.value.value === 0n ? cause : undefined)
  );
}

/** The settings that a name, qualified with dots or not, can mean. F´'s settings win over a project's of the same name. */
export function settingsNamed({ byId, byName }: Configuration, text: string): SettingState[] {
  const own = byId.get(text);
  if (own && own.setting.name !== text && /[:.]/.test(text)) return [own];
  const wanted = text.replaceAll('::', '.');
  const fullName = ({ setting, definition }: SettingState): string =>
    qualifiedName({ ...setting, scope: definition?.scope ?? setting.scope });
  const namesakes = byName.get(wanted.slice(wanted.lastIndexOf('.') + 1)) ?? [];
  const all = namesakes.filter((state) => `.${fullName(state)}`.endsWith(`.${wanted}`));
  // A setting that is written twice is one setting.
  const matches = all.some(({ role, setting }) => role === 'catalog' && isPrimary(setting))
    ? all.filter(({ setting }) => isPrimary(setting))
    : all;
  const exact = matches.filter((state) => fullName(state) === wanted);
  if (exact.length === 0) return matches;
  return exact.some(({ role }) => role !== 'own') ? exact.filter(({ role }) => role !== 'own') : exact;
}

/** The shortest name that means this setting alone. */
export function uniqueName(configuration: Configuration, { setting, definition }: SettingState): string {
  const qualified = qualifiedName({ ...setting, scope: definition?.scope ?? setting.scope });
  const isUnique = (name: string): boolean => {
    const found = settingsNamed(configuration, name);
    return found.length === 1 && found[0]?.setting.id === setting.id;
  };
  return [setting.name, qualified].find(isUnique) ?? setting.id;
}

/** The names that a text uses, qualified with dots. */
export const referencesIn = (text: string): string[] =>
  text
    .replaceAll('::', '.')
    .replaceAll('$', '')
    .replace(/"(\\.|[^"\\])*"/g, '')
    .match(/(?<![\w.])[A-Za-z_][\w.]*/g) ?? [];

/** The settings that a setting's text names, and the switch that it needs. */
export function dependencies(configuration: Configuration, state: SettingState): SettingState[] {
  const { setting, definition } = state;
  const scope = definition?.scope ?? [];
  const named = referencesIn(definition?.text ?? '').map((name) => {
    const matches = settingsNamed(configuration, name.endsWith(DATA_FIELD) ? 'TmFrameFixedSize' : name);
    return matches.find((match) => match.definition?.scope.every((part, index) => scope[index] === part)) ?? matches[0];
  });
  const storedAs = setting.kind.is === 'list' ? setting.kind.storedAs : undefined;
  const all = new Set([configuration.byId.get(setting.needs ?? storedAs ?? setting.mirrors?.id ?? ''), ...named]);
  return [...all].filter(
    (each): each is SettingState => each !== undefined && each !== state && each.setting.kind.is !== 'fixed',
  );
}
