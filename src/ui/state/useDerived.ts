import { useRef } from 'react';
import type { Configuration } from '../../project/configuration';
import { useEditor } from './editor';

const isObject = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null;

/** For plain objects and arrays: the later one, with each part that is like the earlier one's replaced by that. */
function sharing<T>(earlier: unknown, later: T): T {
  if (earlier === later || !isObject(earlier) || !isObject(later)) return later;
  const keys = Object.keys(later);
  const parts = keys.map((key) => sharing(earlier[key], later[key]));
  if (keys.length === Object.keys(earlier).length && keys.every((key, index) => parts[index] === earlier[key]))
    return earlier as T;
  return (Array.isArray(later) ? parts : Object.fromEntries(keys.map((key, index) => [key, parts[index]]))) as T;
}

/**
 * Plain data that follows from the configuration, and from `key` if one is given. It is worked out once for each change,
 * and a part whose contents are as before is the same object as before, so that it is not drawn again.
 */
export function useDerived<T>(derive: (configuration: Configuration) => T, key?: string): T | undefined {
  const last = useRef<{ configuration: Configuration; key: string | undefined; result: T }>(undefined);
  return useEditor(({ configuration }) => {
    if (configuration && (last.current?.configuration !== configuration || last.current.key !== key))
      last.current = { configuration, key, result: sharing(last.current?.result, derive(configuration)) };
    return configuration && last.current?.result;
  });
}
