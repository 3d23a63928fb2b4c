import type { Outcome, Project } from '../project/project';
import { editFile } from '../project/update-file';
import { groupBy } from '../syntax/group-by';
import type { Edit } from '../syntax/text';

export interface FileEdit extends Edit {
  readonly file: string;
}

/** The edits that fulfil a wish, or the reason why there are none. Making a plan changes nothing. */
export type Plan = readonly FileEdit[] | { readonly problem: string };

export const inFile = (file: string, edits: readonly Edit[]): FileEdit[] => edits.map((edit) => ({ ...edit, file }));

/** Makes the edits of a plan. A default file that gets its first change is registered with the build. */
export function applyPlan(start: Project, plan: Plan): Outcome {
  if ('problem' in plan) return plan;
  let project = start;
  for (const [file, edits] of groupBy(plan, (edit) => edit.file)) project = editFile(project, file, edits);
  return { project };
}

/** Takes one step for each item, each on the result of the one before. The first refusal refuses them all. */
export function allOrNone<T>(
  project: Project,
  items: readonly T[],
  step: (project: Project, item: T) => Outcome,
): Outcome {
  return items.reduce<Outcome>((last, item) => (last.project ? step(last.project, item) : last), { project });
}
