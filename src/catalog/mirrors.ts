import { PRIMITIVES } from '../syntax/value';
import { INI } from './files';
import { formatMacro } from './framework';
import { existsIn, type ReleaseId } from './releases';
import { FPP_CONSTANT, MACRO, count, type Setting, type SettingEntry } from './setting';

/** The types whose sizes the formulas of v4.1 need. Its FPP has no sizeof. */
const SIZED = ['FwIdType', 'FwChanIdType', 'FwEventIdType', 'FwOpcodeType', 'FwPrmIdType', 'FwPacketDescriptorType'];

/** The format macro for a type as it is written. */
export function formatFor(typeName: string): string {
  const primitive = PRIMITIVES.get(typeName);
  return primitive ? formatMacro(primitive) : `PRI_${typeName}`;
}

/** The second definition that some releases want beside a setting, and that has to agree with it. */
export function mirrorOf(setting: Setting, entry: SettingEntry, release: ReleaseId): Setting | undefined {
  const { id, name, title, section, group, file, default: text } = setting;
  const shared = { scope: [], section, group, file };
  if (entry.form.as === 'key' && existsIn({ since: 'v3.0', until: 'v3.4.1' }, release)) {
    const about = 'Only XML models read the ini file. F´’s own components read the FPP constant.';
    return {
      ...setting,
      id: `ini.${id}`,
      title: `${title}, for XML models`,
      about,
      file: INI,
      form: entry.form,
      optional: true,
      mirrors: { id, as: 'number' },
    };
  }
  if (setting.form.as === 'typedef') {
    const about = `How printf is to print a ${name}.`;
    return {
      ...shared,
      id: `PRI_${id}`,
      name: `PRI_${name}`,
      title: `${title}, format`,
      about,
      kind: { is: 'text' },
      form: MACRO,
      default: formatFor(text),
      mirrors: { id, as: 'format' },
    };
  }
  if (release === 'v4.1' && SIZED.includes(name)) {
    const about = `The width of ${name}, for the formulas of the buffers. Nothing in F´ checks that it is right.`;
    const size = String(PRIMITIVES.get(text)?.bytes ?? `SIZE_OF_${text}`);
    return {
      ...shared,
      id: `SIZE_OF_${id}`,
      name: `SIZE_OF_${name}`,
      title: `${title}, size`,
      about,
      kind: count('bytes', 1, 8),
      form: FPP_CONSTANT,
      default: size,
      mirrors: { id, as: 'size' },
    };
  }
  return undefined;
}
