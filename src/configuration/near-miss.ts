import { otherNames } from '../catalog/catalog';
import { isPrimary } from '../catalog/setting';
import { CONFIG_FILE_NAMES } from '../project/file-names';
import type { Definition } from '../syntax/definition';
import { baseName } from '../syntax/paths';
import { remember } from '../syntax/remember';
import { isOneSlipAway } from '../syntax/slips';
import { isActive, type Configuration, type SettingState } from './configuration';

const MIN_LENGTH = 8;

/**
 * Gives a function that finds the setting which a name was probably meant to be. The name may be misspelt, or be the
 * one that the user guide or another release has for the setting.
 */
export function nearMisses({ settings, byId }: Configuration): (name: string) => SettingState | undefined {
  const all = settings
    .filter(({ role, setting }) => role === 'catalog' && isPrimary(setting))
    .map(({ setting }) => setting);
  const ids = new Map(
    all.flatMap((setting) =>
      [...otherNames(setting), setting.name].map((each) => [each.toLowerCase(), setting.id] as const),
    ),
  );
  const real = all.map((setting) => setting.name.toLowerCase());
  return (name) => {
    const wanted = name.toLowerCase();
    const near =
      ids.has(wanted) || wanted.length < MIN_LENGTH ? wanted : real.find((each) => isOneSlipAway(each, wanted));
    return byId.get(ids.get(near ?? '') ?? '');
  };
}

/** A definition that F´ does not read, since its name is misspelt or of another release. */
export interface StaleName {
  readonly own: SettingState;
  readonly definition: Definition;
  readonly meant: SettingState;
}

/** A name that another definition uses is no mistake, however much it looks like one of F´'s. */
export const isUsedByOthers = ({ reading }: Configuration, { name }: Definition): boolean =>
  reading.definitions.some(({ text }) => text.includes(name) && text.split(/\W+/).includes(name));

function isStale(configuration: Configuration, { own, definition, meant }: StaleName): boolean {
  const file = baseName(definition.file);
  if (!isActive(own) || own.default || !CONFIG_FILE_NAMES.includes(file)) return false;
  if ((configuration.reading.isNewer && own.setting.section !== 'own') || meant.setting.name === definition.name)
    return false;
  // Another release's name for a setting may be in the file that held the setting then.
  const isInPlace = file === meant.setting.file || otherNames(meant.setting).includes(definition.name);
  return isInPlace && !isUsedByOthers(configuration, definition);
}

/** Each missing setting asks for these, so the last answer is remembered. */
export const staleNames = remember(1, (configuration: Configuration): readonly StaleName[] => {
  const meantBy = nearMisses(configuration);
  return configuration.settings
    .flatMap((own) => {
      const meant = own.role === 'own' ? meantBy(own.setting.name) : undefined;
      return meant && own.definition ? { own, definition: own.definition, meant } : [];
    })
    .filter((each) => isStale(configuration, each));
});
