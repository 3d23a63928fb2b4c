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

/** Gives one text to many settings. The user chose the value, so it may be lower than a need that we cannot tell. */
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
