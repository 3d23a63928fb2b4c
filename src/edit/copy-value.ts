import type { Member } from '../catalog/setting';
import { isActive, type Configuration, type SettingState } from '../configuration/configuration';
import { resolve } from '../configuration/resolve';
import { fileAt, type Outcome, type Project } from '../project/project';
import { commentOn } from '../syntax/comments';
import { unbracketed } from '../syntax/spelling';
import { valueText } from '../syntax/value';
import { grantIfPossible } from './grant';
import { setValue } from './set-value';

/** Gives a list the entries and numbers that it has in another project, and keeps the entries that are new in this release. */
function carryList(project: Project, source: Configuration, from: SettingState): Outcome {
  const members = from.members.filter(isActive);
  const unknown = members.find(({ value }) => value.kind !== 'integer');
  if (unknown) return { problem: `The number of ${unknown.setting.name} is not known.` };
  const isImplicit = members.every(
    ({ definition }, index) => definition?.text === '' && valueText(definition.value) === String(index),
  );
  const entryOf =
    (configuration: Configuration) =>
    ({ setting, definition, value }: SettingState): Member => ({
      name: setting.name,
      about:
        setting.about ||
        (definition
          ? commentOn(fileAt(configuration.project, definition.file)?.text ?? '', definition).replace(/\\$/, '')
          : ''),
      ...(!isImplicit && {
        default: /^0x[\da-f]+$/i.test(definition?.text ?? '') ? definition?.text : valueText(value),
      }),
    });
  const known = from.setting.kind.is === 'list' ? from.setting.kind.members : [];
  const isNew = ({ setting, value }: SettingState): boolean =>
    !known.some(({ name }) => name === setting.name) &&
    !members.some((member) => member.setting.name === setting.name || valueText(member.value) === valueText(value));
  const target = resolve(project);
  const added = isImplicit ? [] : (target.byId.get(from.setting.id)?.members ?? []).filter(isNew);
  return {
    project: grantIfPossible(project, {
      to: 'replace-entries',
      list: from.setting.id,
      members: [...members.map(entryOf(source)), ...added.map(entryOf(target))],
    }),
  };
}

/** Replaces each setting's name in a text with the name that the setting has in the target's release. */
export const renamed = (text: string, source: Configuration, target: Configuration): string =>
  text.replace(/"(?:\\.|[^"\\])*"|\w+/g, (word) => {
    const id = source.byName.get(word)?.find(({ role }) => role === 'catalog')?.setting.id;
    return target.byId.get(id ?? '')?.setting.name ?? word;
  });

/** Renames the settings in a text, and writes the size of a type as the target's release does. */
function translated(text: string, source: Configuration, target: Configuration): string {
  const sized = target.byId.has('SIZE_OF_FwIdType')
    ? text.replace(/sizeof ?\( ?(\w+) ?\)/g, 'SIZE_OF_$1')
    : text.replace(/SIZE_OF_(\w+)/g, 'sizeof($1)');
  return renamed(sized, source, target);
}

/** Gives a setting the value that it has in another project. The text is copied as written, if it still gives that value. */
export function carryValue(project: Project, source: Configuration, from: SettingState): Outcome {
  const { id, kind } = from.setting;
  if (kind.is === 'list') return carryList(project, source, from);
  const target = resolve(project);
  const text = translated(unbracketed(from.definition?.text ?? ''), source, target);
  const plain = valueText(from.value);
  // We cannot evaluate a name from a header outside the project, but it means the same in the new file.
  const isForeign =
    from.value.kind === 'unknown' && from.definition?.language === target.byId.get(id)?.definition?.language;
  const written = setValue(project, id, text, { unchecked: isForeign });
  const result = written.project && resolve(written.project).byId.get(id)?.value;
  const followsOthers =
    text.match(/\w+/g)?.some((word) => target.byName.get(word)?.some(({ role }) => role === 'catalog')) ?? false;
  return plain === undefined || (result && (followsOthers || valueText(result) === plain))
    ? written
    : setValue(project, id, plain);
}
