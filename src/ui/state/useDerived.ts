import { useRef } from 'react';
import type { Configuration, SettingState } from '../../configuration/configuration';
import { useEditor, type EditorState } from './editor';

const isObject = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null;

/** For plain objects and arrays: the later one, with each part that is like the earlier one's replaced by that. */
function sharing<T>(earlier: unknown, later: T): T {
  if (earlier === later || !isObject(earlier) || !isObject(later)) return later;
  const keys = Object.keys(later);
  let isAlike = keys.length === Object.keys(earlier).length;
  let result: Record<string, unknown> = later;
  for (const key of keys) {
    const part = sharing(earlier[key], later[key]);
    isAlike &&= part === earlier[key];
    if (part === later[key]) continue;
    if (result === later) result = (Array.isArray(later) ? [...later] : { ...later }) as typeof result;
    result[key] = part;
  }
  return (isAlike ? earlier : result) as T;
}

/** The store while a project is open. */
export type OpenState = EditorState & { readonly configuration: Configuration };

const isOpen = (state: EditorState): state is OpenState => state.configuration !== undefined;

/** Derives anew only when the source, or the key, is another. */
function useShared<S, T>(
  sourceOf: (state: OpenState) => S | undefined,
  derive: (source: S, state: OpenState) => T,
  key: string | undefined,
): T | undefined {
  const last = useRef<{ source: S; key: string | undefined; result: T }>(undefined);
  return useEditor((state) => {
    if (!isOpen(state)) return undefined;
    const source = sourceOf(state);
    if (source === undefined) return undefined;
    if (last.current?.source !== source || last.current.key !== key)
      last.current = { source, key, result: sharing(last.current?.result, derive(source, state)) };
    return last.current.result;
  });
}

/**
 * Plain data that follows from the configuration, and from `key` if one is given. It is worked out once for each change,
 * and a part whose contents are as before is the same object as before, so that it is not drawn again.
 */
export const useDerived = <T>(derive: (configuration: Configuration) => T, key?: string): T | undefined =>
  useShared(({ configuration }) => configuration, derive, key);

/** The same for what follows from the findings, the drafts or the typing too. */
export const useSelected = <T>(derive: (state: OpenState) => T, key?: string): T | undefined =>
  useShared((state) => state, derive, key);

/** The same for what follows from one setting and the files that define it. Most edits leave those as they are. */
export const useSetting = <T>(
  id: string,
  derive: (configuration: Configuration, state: SettingState) => T,
): T | undefined =>
  useShared(
    ({ configuration }) => configuration.byId.get(id),
    (state, { configuration }) => derive(configuration, state),
    id,
  );
