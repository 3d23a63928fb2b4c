import { otherNames } from '../catalog/catalog';
import { isPrimary } from '../catalog/setting';
import type { Configuration, SettingState } from './configuration';

const MIN_LENGTH = 8;

/** Whether one added, dropped or changed character, or one swap of neighbours, turns one name into the other. */
function isOneSlipAway(a: string, b: string): boolean {
  if (Math.abs(a.length - b.length) > 1) return false;
  let start = 0;
  while (start < a.length && a[start] === b[start]) start++;
  const rest = (text: string, skip: number): string => text.slice(start + skip);
  const swapped = a[start] === b[start + 1] && a[start + 1] === b[start] && rest(a, 2) === rest(b, 2);
  return swapped || rest(a, 1) === rest(b, 1) || rest(a, 1) === rest(b, 0) || rest(a, 0) === rest(b, 1);
}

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
