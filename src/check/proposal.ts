import type { Project } from '../project/project';
import { groupBy } from '../syntax/group-by';
import type { Held, Objection } from './gate';

/** Many changes at once: the project that they lead to, and what the gate held back. */
export interface Proposal {
  readonly project: Project;
  readonly held: readonly Held[];
}

/** What was held back, with the subjects that share a reason together. */
export const heldByReason = ({ held }: Proposal): { subjects: string[]; objection: Objection }[] =>
  [...groupBy(held, ({ objection }) => objection.message).values()].flatMap((same) =>
    same[0] ? { subjects: [...new Set(same.map(({ subject }) => subject))], objection: same[0].objection } : [],
  );
