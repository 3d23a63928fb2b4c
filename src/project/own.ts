import type { Kind, Setting } from '../catalog/setting';
import { qualifiedName, type Definition } from '../syntax/definition';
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

export const ownId = (definition: Definition): string => `${definition.file}:${qualifiedName(definition)}`;

/** Describes one of the project's own definitions as the catalogue describes a setting. */
export function ownSetting(definition: Definition): Setting {
  const { name, scope, file } = definition;
  const kind = kindOf(definition);
  return {
    id: ownId(definition),
    name,
    scope,
    title: name,
    about: '',
    section: 'own',
    group: file,
    kind,
    default: '',
    file,
    form: { as: 'lines', lines: [] },
  };
}
