import { RELEASES, atLeast, rank } from '../catalog/releases';
import { isPrimary } from '../catalog/setting';
import { summarise } from '../configuration/changes';
import { isActive, uniqueName, type Configuration, type SettingState } from '../configuration/configuration';
import { defaultsOf, resolve } from '../configuration/resolve';
import type { Project } from '../project/project';
import { qualifiedName } from '../syntax/definition';
import { valueText } from '../syntax/value';
import type { Tell } from './review';

/** Reports which settings are new, which have another default, and what the ground system will notice. */
export function compareSettings(source: Configuration, project: Project, tell: Tell): void {
  const { release } = project;
  const [before, after] = [defaultsOf(source.project), resolve(project)];
  for (const now of after.settings.filter(({ role, setting }) => role === 'catalog' && isPrimary(setting))) {
    const was = source.byId.get(now.setting.id);
    const shown = (state: SettingState, other?: SettingState): string =>
      state.setting.kind.is === 'list' ? summarise(state, other) : (valueText(state.value) ?? summarise(state));
    if (!was?.definition) {
      if (!now.changed && isActive(now)) tell('added', uniqueName(after, now), shown(now));
      continue;
    }
    for (const { setting, value } of defaultsOf(project).byId.get(now.setting.id)?.members ?? []) {
      if (!after.byId.has(setting.id) && !before.byId.has(setting.id) && was.changed)
        tell(
          'dropped',
          `${setting.name} = ${valueText(value) ?? ''}`,
          `It is new in ${now.setting.name}, which keeps your entries and their numbers instead.`,
        );
    }
    if (shown(was) === shown(now) || was.setting.kind.is !== now.setting.kind.is) continue;
    const line = [uniqueName(after, now), `${shown(was, now)} → ${shown(now, was)}`] as const;
    const standard = before.byId.get(now.setting.id);
    if (!was.changed && !now.changed && !(standard?.derived && now.derived)) tell('defaults', ...line);
    if (now.setting.ground ?? /^FW_(COM_BUFFER|(CMD|LOG|TLM|PARAM)_STRING)_MAX_SIZE$/.test(now.setting.id)) {
      if (!was.setting.terminator || now.setting.terminator || !was.changed) tell('wire', ...line);
    }
  }
  for (const { id, wire } of RELEASES)
    if (wire && rank(id) > rank(source.project.release) && atLeast(release, id)) tell('wire', id, wire);
}

/** Reports the project's own definitions whose value the upgrade has changed. */
export function compareOwn(source: Configuration, project: Project, tell: Tell): void {
  const after = resolve(project);
  for (const was of source.settings.filter(
    (state) => state.role === 'own' && isActive(state) && valueText(state.value) !== undefined,
  )) {
    const name = qualifiedName(was.setting);
    const now = after.byName
      .get(was.setting.name)
      ?.find(({ role, setting }) => role === 'own' && qualifiedName(setting) === name);
    if (!now) continue;
    if (!isActive(now)) tell('changedOwn', name, 'The condition around it no longer holds.');
    else if ('reason' in now.value) tell('changedOwn', name, `It needs mending: ${now.value.reason}.`);
    else if (valueText(now.value) !== valueText(was.value))
      tell('changedOwn', name, `${valueText(was.value) ?? ''} → ${valueText(now.value) ?? ''}`);
  }
}
