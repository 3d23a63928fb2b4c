import { resolve } from '../configuration/resolve';
import { Values } from '../configuration/values';
import { setValue } from '../edit/set-value';
import type { Project } from '../project/project';
import { compare } from './compare';
import { objectionsTo, standing } from './gate';

export interface Filled {
  readonly project: Project;
  /** The ids of the settings that now have the text. */
  readonly set: readonly string[];
  readonly refused: readonly { readonly name: string; readonly reason: string }[];
}

/**
 * Sets many settings to the same text. The user chose the value, so it is allowed to lower a setting whose need is
 * unknown.
 */
export function fill(start: Project, ids: readonly string[], text: string): Filled {
  let filled: Filled = { project: start, set: [], refused: [] };
  for (const id of ids) {
    const before = resolve(filled.project);
    const { project, problem } = setValue(filled.project, id, text);
    const objections = project ? objectionsTo(compare(before, resolve(project))) : [];
    const reason = problem ?? standing(objections, ['bound', 'load', 'warning'])[0]?.message;
    filled =
      project && reason === undefined
        ? { ...filled, project, set: [...filled.set, id] }
        : { ...filled, refused: [...filled.refused, { name: new Values(before).name(id), reason: reason ?? '' }] };
  }
  return filled;
}
