import { useRef } from 'react';

/** A selector that gives its last result again while the new one has the same contents. */
export function useStable<State, Result>(select: (state: State) => Result): (state: State) => Result {
  const last = useRef<{ json: string; result: Result }>(undefined);
  return (state) => {
    const result = select(state);
    const json = JSON.stringify([result], (_, value: unknown) => (typeof value === 'bigint' ? String(value) : value));
    if (last.current?.json !== json) last.current = { json, result };
    return last.current.result;
  };
}
