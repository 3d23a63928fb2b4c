import { otherNames } from '../catalog/catalog';
import { isPrimary } from '../catalog/setting';
import { isOneSlipAway } from '../syntax/slips';
import type { Configuration, SettingState } from './configuration';

const MIN_LENGTH = 8;

/** Gives a function that finds the setting which a name was probably meant to be: by its name in the guide or in another release, or by a slip. */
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
