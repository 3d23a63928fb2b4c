import type { SectionId } from '../catalog/sections';
import { uniform, type Kind, type Member, type Setting } from '../catalog/setting';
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

/** A file of the framework's is known by its name alone, since an override of it may lie in any folder. */
export const ownId = (definition: Definition, isStandard: boolean): string =>
  `${isStandard ? baseName(definition.file) : definition.file}:${qualifiedName(definition)}`;

/** Describes a definition that the catalogue lacks as the catalogue would. */
export function ownSetting(definition: Definition, id: string, section: SectionId): Setting {
  const { name, scope, file } = definition;
  const kind = kindOf(definition);
  return uniform({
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
  });
}

const members = new WeakMap<Setting, Map<string, Setting>>();

/** Describes an entry of a list: for one of F´'s own, with the same object each time. */
export function memberSetting(list: Setting, name: string): Setting {
  if (!members.has(list) && list.kind.is === 'list')
    members.set(list, new Map(list.kind.members.map((member) => [member.name, describeMember(list, member)])));
  return members.get(list)?.get(name) ?? describeMember(list, { name });
}

function describeMember(list: Setting, { name, about = '', default: standard = '' }: Member): Setting {
  return {
    ...list,
    id: `${list.id}.${name}`,
    name,
    scope: [...list.scope, list.name],
    title: name,
    about,
    kind: ANY_INTEGER,
    default: standard,
    ground: undefined,
  };
}
