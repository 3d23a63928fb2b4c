import type { Instance } from './deployment';

export const hex = (id: number): string => `0x${id.toString(16).toUpperCase()}`;

const startOf = ({ baseId }: Instance): number => baseId?.value ?? 0;

/** The first id after those that an instance takes. */
export const idAfter = (instance: Instance): number => startOf(instance) + instance.ids;

/** An instance whose base id lies among the ids of another, which FPP rejects. */
export interface Overlap {
  readonly instance: Instance;
  /** The config constants that one of the two base ids depends on and the other does not. Changing any other moves both alike. */
  readonly constants: readonly string[];
  /** A sentence without its full stop. */
  readonly fact: string;
}

export function overlapsAmong(instances: readonly Instance[]): Overlap[] {
  const sorted = instances.filter(({ baseId }) => baseId).sort((a, b) => startOf(a) - startOf(b) || b.ids - a.ids);
  const overlaps: Overlap[] = [];
  let reach: Instance | undefined;
  for (const instance of sorted) {
    if (reach && startOf(instance) < idAfter(reach)) {
      const [own = [], other = []] = [instance.baseId?.constants, reach.baseId?.constants];
      overlaps.push({
        instance,
        constants: [...own, ...other].filter((constant) => own.includes(constant) !== other.includes(constant)),
        fact: `The ids of ${reach.name}, ${hex(startOf(reach))} to ${hex(idAfter(reach) - 1)}, take in the base id of ${instance.name}, ${hex(startOf(instance))}`,
      });
    }
    if (!reach || idAfter(instance) > idAfter(reach)) reach = instance;
  }
  return overlaps;
}
