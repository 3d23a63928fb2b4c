import { ALL_SUBTOPOLOGIES, type Subtopology } from '../../catalog/files';
import type { Values } from '../../configuration/values';
import { NO_MODEL, USED } from '../conditions';
import { restore } from '../fix';
import { doesNotBuild, type Problem } from '../problem';
import type { Rule } from '../rule';

/** How many blocks of 0x1000 ids a subtopology takes, one for each instance. Those not listed take at least four. */
const BLOCKS: Partial<Record<Subtopology, number>> = { CdhCore: 8, ComCcsds: 11, ComFprime: 7 };
/** Where Ref and the deployment template put the instances of their own. */
const USUAL_OWN = { from: 0x10000000, to: 0x10026000 };
/** A deployment has only one subtopology for its link, and one for its files. */
const RIVALS: readonly (readonly Subtopology[])[] = [
  ['ComCcsds', 'ComFprime'],
  ['FileHandling', 'FileHandlingCfdp'],
];

type Range = typeof USUAL_OWN;

const overlap = (a: Range, b: Range): boolean => a.from < b.to && b.from < a.to;

function clashes(values: Values): Problem[] {
  const ranges = ALL_SUBTOPOLOGIES.flatMap((name) =>
    values
      .measuring({ quantity: 'baseId', module: name })
      .map(({ id, number }) => ({ id, name, from: number, to: number + (BLOCKS[name] ?? 4) * 0x1000 })),
  );
  return ranges.flatMap(({ id, name, ...range }, index) => [
    ...ranges
      .slice(0, index)
      .filter(
        (other) => overlap(range, other) && !RIVALS.some((each) => each.includes(name) && each.includes(other.name)),
      )
      .map((other) =>
        doesNotBuild(
          [id, other.id],
          `${values.show(id)} and ${values.show(other.id)} give their components overlapping ids, which fails in a deployment with both.`,
          restore(values, id),
          restore(values, other.id),
        ),
      ),
    ...(overlap(range, USUAL_OWN)
      ? [
          doesNotBuild(
            [id],
            `${values.show(id)} takes ids from 0x10000000 on, where a topology usually has its own instances. FPP rejects an overlap.`,
            restore(values, id),
          ),
        ]
      : []),
  ]);
}

export const baseIds: readonly Rule[] = [
  {
    id: 'base-ids-overlap',
    source: 'Svc/Subtopologies',
    conditions: [USED, NO_MODEL],
    about: 'A subtopology has ids in the same range as another, or as a usual topology’s own instances.',
    since: 'v4.0',
    check: clashes,
  },
];
