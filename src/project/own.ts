import type { SectionId } from '../catalog/sections';
import type { Kind, Setting } from '../catalog/setting';
import { baseName, qualifiedName, type Definition } from '../syntax/definition';
import { SIGNED, UNSIGNED } from '../syntax/value';

export const ANY_INTEGER: Kind = { is: 'integer', min: -Infinity, max: Infinity };

function kindOf({ value, text, form }: Definition): Kind {
  if (form === 'function') return { is: 'text' };
  if (value.kind === 'string' && /^"(\\.|[^"\\])*"$/.test(text)) return { is: 'string' };
  if (value.kind === 'type' && value.type.category === 'integer')
    return { is: 'type', choices: [...UNSIGNED, ...SIGNED] };
  if (value.kind === 'integer') return text === 'true' || text === 'false' ? { is: 'switch' } : ANY_INTEGER;
  return form === 'enumerator' || form === 'key' ? ANY_INTEGER : { is: 'text' };
}

/** A file of the framework's is known by its name alone, since an override of it may lie in any folder. */
export const ownId = (definition: Definition, isStandard: boolean): string =>
  `${isStandard ? baseName(definition.file) : definition.file}:${qualifiedName(definition)}`;

/** Describes a definition that the catalogue lacks as the catalogue would. */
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
