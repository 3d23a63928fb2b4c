import { catalogOf } from '../catalog/catalog';
import { folderOf } from '../catalog/cmake';
import { atLeast, takesOverrides } from '../catalog/releases';
import type { Configuration } from '../configuration/configuration';
import { renamed } from '../edit/copy-value';
import type { Language } from '../syntax/definition';
import { baseName } from '../syntax/paths';
import { valueText } from '../syntax/value';

/** From v4 the types are generated, and from v4.1 many constants too. C++ gets them through this header. */
export const GENERATED_NAMES = 'Fw/FPrimeBasicTypes.hpp';

/** The framework's types that v4 removed, with what they stood for. */
export const REMOVED_TYPES = new Map(
  Object.entries({
    NATIVE_INT_TYPE: 'I32',
    NATIVE_UINT_TYPE: 'U32',
    PlatformIntType: 'I32',
    PlatformUIntType: 'U32',
    PRI_PlatformIntType: 'PRI_I32',
    PRI_PlatformUIntType: 'PRI_U32',
    POINTER_CAST: 'PlatformPointerCastType',
  }),
);

/**
 * Matches a comment, an include, a string or a name. `test` holds a preceding word such as `ifdef`, which does not use
 * the name's value.
 */
const PARTS = {
  cpp: /\/\/.*|\/\*[^]*?(?:\*\/|$)|#[ \t]*include[ \t]*[<"](?<header>[^<>"\n]*)[>"]|"(?:\\.|[^"\\\n])*"|(?<test>\b(?:ifn?def|undef|defined?)\b[ \t(]*)?(?<name>\w+(?:::\w+)*)/g,
  fpp: /[#@].*|"(?:\\.|[^"\\\n])*"|(?<name>\w+(?:\.\w+)*)/g,
};

/** What the later release calls a header. Nothing if the later release has no such header. */
function headerIn(name: string, isEarly: boolean, source: Configuration, target: Configuration): string | undefined {
  const [from, to] = [source.project.release, target.project.release];
  const base = baseName(name);
  const isV4 = takesOverrides(to);
  // A file that the common header includes is read before F´'s types exist, so it cannot include their header.
  const bringsTypes =
    /^(config\/)?FpConfig\.h(pp)?$/.test(name) || (!atLeast(from, 'v3.2') && base === 'BasicTypes.hpp');
  if (bringsTypes && !isEarly && !takesOverrides(from) && atLeast(to, 'v3.2'))
    return isV4
      ? base.endsWith('.h')
        ? GENERATED_NAMES.slice(0, -2)
        : GENERATED_NAMES
      : name.replace(/.*Types/, 'FpConfig');
  if (name !== base && name !== folderOf(from) + base) return name;
  const folder = isV4 ? 'config/' : name.slice(0, -base.length);
  const id = catalogOf(from).files.find((file) => file.name === base)?.id;
  const later = id === 'FpConfig' && !isV4 ? base : catalogOf(to).files.find((file) => file.id === id)?.name;
  if (later !== undefined || base === 'FppConstantsAc.hpp') return folder + (later ?? base);
  if (target.project.files.some(({ path }) => baseName(path) === base)) return (isV4 ? folderOf(to) : folder) + base;
  return id === undefined ? name : undefined;
}

/** What stands in for a name that the later release no longer has. */
function standIn(name: string, language: Language, source: Configuration, target: Configuration): string | undefined {
  const parts = name.split(/::|\./);
  const word = parts.at(-1) ?? '';
  const namesakes = source.byName.get(word) ?? [];
  if (namesakes.some(({ role, definition }) => role === 'own' && definition?.language === language)) return undefined;
  if (REMOVED_TYPES.has(word)) return takesOverrides(target.project.release) ? REMOVED_TYPES.get(word) : undefined;
  const [gone, other] = namesakes.filter(({ role }) => role === 'catalog');
  // A short lower-case name may as well be a variable's.
  if (!gone || other || !/^[A-Z]/.test(word) || target.byName.has(word) || target.byId.has(gone.setting.id))
    return undefined;
  return valueText(gone.value)?.replace(/^-.*/, '($&)');
}

interface Rewording {
  readonly language: 'cpp' | 'fpp';
  /** Whether the text is read as a part of FpConfig.h. */
  readonly isEarly: boolean;
  /** Set for one of F´'s own files. Its settings are renamed separately, so their names are left alone here. */
  readonly keepsNames?: boolean;
}

/**
 * Rewrites the project's own C++ or FPP for the later release. Headers and settings get their new names, and a setting
 * that is gone is replaced by its old value. `onChange` is called for each part that changes.
 */
export function reworded(
  text: string,
  { language, isEarly, keepsNames }: Rewording,
  [source, target]: readonly [Configuration, Configuration],
  onChange: (was: string, now: string) => void,
): string {
  const changed = (was: string, now: string): string => {
    if (now !== was) onChange(was, now);
    return now;
  };
  return text.replace(PARTS[language], (whole, ...rest: unknown[]) => {
    const { header, test = '', name } = rest.at(-1) as Partial<Record<string, string>>;
    if (name !== undefined) {
      const gone = test ? undefined : standIn(name, language, source, target);
      return test + changed(name, gone ?? (keepsNames ? name : renamed(name, source, target)));
    }
    if (header === undefined) return whole;
    const later = headerIn(header, isEarly, source, target);
    return later === header ? whole : changed(whole, later === undefined ? `// ${whole}` : `#include <${later}>`);
  });
}
