import { otherNames } from '../catalog/catalog';
import { settingsNamed, type Configuration, type SettingState } from '../configuration/configuration';
import { resolve } from '../configuration/resolve';
import { layerOf } from '../project/layers';
import { fileAt, type Project } from '../project/project';
import { SETTINGS_INI } from '../project/settings-ini';
import { remember } from '../syntax/remember';
import { commentsOf, namesInComments, removeComment, writeComment, type Comment } from './comments';

/** `keep SETTING: REASON`. A value is kept even if the reason is left out, since that errs on the safe side. */
const KEEP = /keep[ \t]+(?<name>(?:[\w.]|::)+)[ \t]*:?/;

/** A comment that reserves a value for the user: no change that we propose may alter it. */
export interface Keep extends Comment {
  readonly name: string;
  /** The ids of the settings that the name can mean. */
  readonly settings: readonly string[];
}

/** A comment outlives an upgrade, so it may use a name that the setting had in another release. */
function settingsMeant(configuration: Configuration, name: string): SettingState[] {
  const named = settingsNamed(configuration, name);
  return named.length > 0 ? named : configuration.settings.filter(({ setting }) => otherNames(setting).includes(name));
}

export const keepsOf = remember(2, (configuration: Configuration): readonly Keep[] =>
  commentsOf(configuration.project, KEEP).map(({ words: { name = '' }, ...comment }) => ({
    ...comment,
    name,
    settings: settingsMeant(configuration, name).map(({ setting }) => setting.id),
  })),
);

export const keepOf = (keeps: readonly Keep[], id: string): Keep | undefined =>
  keeps.find(({ settings }) => settings.includes(id));

/**
 * Where the comment for a setting goes: above its definition. In a whole project, a value that comes from the framework
 * or a library is kept in settings.ini, so that a comment alone does not make the project override a file.
 */
export function placeOfKeep(
  project: Project,
  { definition }: SettingState,
): { file: string; offset?: number } | undefined {
  const file = definition && fileAt(project, definition.file);
  const settingsFile = project.context && fileAt(project, project.context.root + SETTINGS_INI);
  if (settingsFile && (!file || layerOf(project, file).is !== 'project')) return { file: settingsFile.path };
  return file && { file: file.path, offset: definition.nameSpan.offset };
}

export function keep(project: Project, id: string, reason: string): Project {
  const configuration = resolve(project);
  const state = configuration.byId.get(id);
  const place = state && placeOfKeep(project, state);
  return place
    ? writeComment(project, place, `keep ${namesInComments(configuration, state)[0] ?? id}`, reason)
    : project;
}

export function stopKeeping(project: Project, id: string): Project {
  const comment = keepOf(keepsOf(resolve(project)), id);
  return comment ? stopKeeping(removeComment(project, comment), id) : project;
}
