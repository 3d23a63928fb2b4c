import type { Values } from '../configuration/values';
import { largestPacket } from '../sizing/packets';
import { moveTo, restore, type Fix } from './fix';
import type { Problem, Report } from './problem';

/** A lower bound on a setting: the `size`, `what` needs that size, and the settings that the size comes `from`. */
export interface Bound {
  readonly size: number;
  readonly what: string;
  readonly from?: readonly string[];
}

export const greatest = (needs: readonly [Bound, ...Bound[]]): Bound =>
  needs.reduce((a, b) => (b.size > a.size ? b : a));

/** Reports a setting that is below what it must hold, with the fix that raises it. */
export function belowBound(
  values: Values,
  id: string,
  { size, what, from = [] }: Bound,
  report: Report,
  outcome: string,
  ...fixes: (Fix | false | undefined)[]
): Problem | undefined {
  if (values.number(id) >= size) return undefined;
  return report(
    [id, ...from],
    `${values.show(id)} is less than the ${size} that ${what} needs, so ${outcome}.`,
    ...fixes,
    moveTo(values, id, size),
  );
}

/** Reports a count that the framework compares with the largest value of a type when it compiles. */
export function withinType(
  values: Values,
  ids: readonly [string, ...string[]],
  type: string,
  report: Report,
  part: string,
  spare = 0,
): Problem | undefined {
  const sum = ids.reduce((total, id) => total + values.number(id), spare);
  const excess = sum - Number(values.type(type).max);
  if (excess <= 0) return undefined;
  const message = `${ids.map((id) => values.show(id)).join(' plus ')}${spare > 0 ? ` plus ${spare}` : ''} does not fit ${values.show(type)}, so ${part} will not compile.`;
  return report([...ids, type], message, moveTo(values, ids[0], values.number(ids[0]) - excess), restore(values, type));
}

/** The bound that the largest packet sets once `around` bytes of framing are added to it. */
export function framed(values: Values, around: number, what: string): Bound {
  const { size, setting } = largestPacket(values);
  return { size: size + around, what: `${what} around a ${size}-byte packet`, from: [setting] };
}
