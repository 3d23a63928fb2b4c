import { fileAt } from '../project/project';
import { commentOn } from '../syntax/comments';
import type { Configuration, SettingState } from './configuration';

/** Our description of a setting, or the author's comment on one of the project's own. */
export function descriptionOf({ project }: Configuration, { setting, definition }: SettingState): string {
  return setting.about || (definition ? commentOn(fileAt(project, definition.file)?.text ?? '', definition) : '');
}
