import type { SectionId } from '../catalog/sections';
import type { Kind, Setting } from '../catalog/setting';
import { qualifiedName, type Definition } from '../syntax/definition';
import { baseName } from '../syntax/paths';
import { SIGNED, UNSIGNED } from '../syntax/value';

const ANY_INTEGER: Kind = { is: 'integer', min: -Infinity, max: Infinity };

function kindOf({ value, text, form }: Definition): Kind {
  if (form === 'function') return { is: 'text' };
  if (value.kind === 'string' && /^"(\\.|[^"\\])*"$/.test(text)) return { is: 'string' };
  if (value.kind === 'type' && value.type.category === 'integer')
    return { is: 'type', choices: [...UNSIGNED, ...SIGNED] };
  if (value.kind === 'integer') return text === 'true' || text === 'false' ? { is: 'switch' } : ANY_INTEGER;
  return form === 'enumerator' || form === 'key' ? ANY_INTEGER : { is: 'text' };
}

/** An id names one of the framework's files without its folder, since an override of the file may lie in any folder. */
export const ownId = (definition: Definition, isStandard: boolean): string =>
  `${isStandard ? baseName(definition.file) : definition.file}:${qualifiedName(definition)}`;

/** Makes a setting of a definition that the catalogue lacks. */
export function ownSetting(definition: Definition, id: string, section: SectionId): Setting {
  const { name, scope, file } = definition;
  const kind = kindOf(definition);
  return {
    id,
    name,
    scope,
    title: name,
    about: '',
    section,
    group: file,
    kind,
    default: '',
    file,
    form: { as: 'lines', lines: [] },
  };
}

/** Makes a setting of an entry of a list. */
export function memberSetting(list: Setting, name: string): Setting {
  const known = list.kind.is === 'list' ? list.kind.members.find((member) => member.name === name) : undefined;
  return {
    ...list,
    id: `${list.id}.${name}`,
    name,
    scope: [...list.scope, list.name],
    title: name,
    about: known?.about ?? '',
    kind: ANY_INTEGER,
    default: known?.default ?? '',
    ground: undefined,
  };
}
