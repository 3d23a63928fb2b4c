import { MAX_NESTING } from '../syntax/limits';
import { excerpt } from '../syntax/text';
import type { Item, Shape } from './deployment';

/** A dictionary that cannot be read. The message completes "The file cannot be used: …". */
export class BadDictionary extends Error {}

const NOTHING: Shape = { bytes: 0, typed: {}, strings: [], innerStrings: 0, innerCharacters: 0 };

export const plain = (bytes: number): Shape => ({ ...NOTHING, bytes });
export const text = (length: number): Shape => ({ ...NOTHING, strings: [length] });
export const configurable = (name: string, bytes: number): Shape => ({ ...NOTHING, bytes, typed: { [name]: 1 } });

export function joined(shapes: readonly Shape[]): Shape {
  const sum = (of: (shape: Shape) => number): number => shapes.reduce((total, shape) => total + of(shape), 0);
  const typed: Record<string, number> = {};
  for (const [name, count] of shapes.flatMap((shape) => Object.entries(shape.typed)))
    typed[name] = (typed[name] ?? 0) + count;
  return {
    bytes: sum(({ bytes }) => bytes),
    typed,
    strings: shapes.flatMap(({ strings }) => strings),
    innerStrings: sum(({ innerStrings }) => innerStrings),
    innerCharacters: sum(({ innerCharacters }) => innerCharacters),
  };
}

/** The shape of a number of equal values inside a struct or an array. */
export const inside = ({ bytes, typed, strings, innerStrings, innerCharacters }: Shape, count = 1): Shape => ({
  bytes: count * bytes,
  typed: Object.fromEntries(Object.entries(typed).map(([name, each]) => [name, count * each])),
  strings: [],
  innerStrings: count * (innerStrings + strings.length),
  innerCharacters: count * strings.reduce((total, length) => total + length, innerCharacters),
});

export function item(name: string, id: number, values: readonly Shape[]): Item {
  const shape = joined(values);
  if (shape.bytes + shape.innerStrings + shape.innerCharacters > 2 ** 40)
    throw new BadDictionary(`${excerpt(name)} is too large to be real`);
  return { name, id, arguments: values.length, ...shape };
}

/** Gives a function that works out each named type once, in whatever order they are defined. */
export function namedShapes<T>(
  definitions: ReadonlyMap<string, T>,
  shapeOf: (definition: T) => Shape,
): (name: string) => Shape {
  const known = new Map<string, Shape>();
  const open = new Set<string>();
  return (name) => {
    const [shape, definition] = [known.get(name), definitions.get(name)];
    if (shape) return shape;
    if (!definition) throw new BadDictionary(`it uses the type ${excerpt(name)}, but does not define it`);
    if (open.has(name)) throw new BadDictionary(`the type ${excerpt(name)} contains itself`);
    if (open.size > MAX_NESTING) throw new BadDictionary(`its types nest more than ${MAX_NESTING} deep`);
    open.add(name);
    const result = shapeOf(definition);
    open.delete(name);
    known.set(name, result);
    return result;
  };
}
