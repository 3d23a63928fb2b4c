import { useRef } from 'react';
import type { Configuration, SettingState } from '../../project/configuration';
import { useConfiguration } from './editor';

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

/** Derives anew only when the source, or the key, is another. */
function useShared<S, T>(
  sourceOf: (configuration: Configuration) => S | undefined,
  derive: (source: S) => T,
  key: string | undefined,
): T | undefined {
  const last = useRef<{ source: S; key: string | undefined; result: T }>(undefined);
  return useConfiguration((configuration) => {
    const source = sourceOf(configuration);
    if (source === undefined) return undefined;
    if (last.current?.source !== source || last.current.key !== key)
      last.current = { source, key, result: sharing(last.current?.result, derive(source)) };
    return last.current.result;
  });
}

/**
 * Plain data that follows from the configuration, and from `key` if one is given. It is worked out once for each change,
 * and a part whose contents are as before is the same object as before, so that it is not drawn again.
 */
export const useDerived = <T>(derive: (configuration: Configuration) => T, key?: string): T | undefined =>
  useShared((configuration) => configuration, derive, key);

/** The same for what follows from one setting alone. Most edits leave that as it is. */
export const useSetting = <T>(id: string, derive: (state: SettingState) => T): T | undefined =>
  useShared(({ byId }) => byId.get(id), derive, id);
