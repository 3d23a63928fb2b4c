import { useRef } from 'react';

const isObject = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null;

/** For plain objects and arrays. */
function same(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (!isObject(a) || !isObject(b)) return false;
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => same(a[key], b[key]));
}

/** A selector that gives its last result again while the new one has the same contents. */
export function useStable<State, Result>(select: (state: State) => Result): (state: State) => Result {
  const last = useRef<{ result: Result }>(undefined);
  return (state) => {
    const result = select(state);
    if (!last.current || !same(last.current.result, result)) last.current = { result };
    return last.current.result;
  };
}
