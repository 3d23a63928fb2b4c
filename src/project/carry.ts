import { valueText } from '../syntax/value';
import { isActive, type SettingState } from './configuration';
import { setValue } from './edit';
import { addMember, removeMember } from './lists';
import type { Outcome, Project } from './project';
import { resolve } from './resolve';
import { unbracketed } from './spelling';

/** Gives a list the entries and numbers that it has in another project, keeping any that this release needs. */
function carryList(start: Project, from: SettingState): Outcome {
  const { id } = from.setting;
  const wanted = from.members.filter(isActive);
  const current = (project: Project): readonly SettingState[] => resolve(project).byId.get(id)?.members ?? [];
  const defaultsThen = from.setting.kind.is === 'list' ? from.setting.kind.members : [];
  let project = start;
  for (const { name } of defaultsThen.filter((member) => !wanted.some(({ setting }) => setting.name === member.name))) {
    project = removeMember(project, id, name).project ?? project;
  }
  for (const { setting, value } of wanted) {
    if (value.kind !== 'integer') return { problem: `The number of ${setting.name} is not known.` };
    const exists = current(project).some((member) => member.setting.name === setting.name);
    const outcome = exists
      ? setValue(project, setting.id, String(value.value))
      : addMember(project, id, setting.name, value.value);
    if (!outcome.project) return outcome;
    project = outcome.project;
  }
  return { project };
}

/** Gives a setting the value that it has in another project: as written there if that means the same here. */
export function carryValue(project: Project, from: SettingState): Outcome {
  const { id, kind } = from.setting;
  if (kind.is === 'list') return carryList(project, from);
  const number = valueText(from.value);
  const written = setValue(project, id, unbracketed(from.definition?.text ?? ''));
  const isFormula = /[A-Za-z_]\w{2,}/.test(from.definition?.text.replace(/\b0x\w+/gi, '') ?? '');
  const result = written.project && resolve(written.project).byId.get(id)?.value;
  return number === undefined || (result && (isFormula || valueText(result) === number))
    ? written
    : setValue(project, id, number);
}
