import { useRef } from 'react';
import type { Configuration } from '../../configuration/configuration';
import { useEditor, type EditorState } from './editor';

const isObject = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null;

function isAlike(a: unknown, b: unknown): boolean {
  if (a === b || !isObject(a) || !isObject(b)) return a === b;
  return Object.keys(a).length === Object.keys(b).length && Object.keys(a).every((key) => isAlike(a[key], b[key]));
}

/** The store while a project is open. */
export type OpenState = EditorState & { readonly configuration: Configuration };

const hasProject = (state: EditorState): state is OpenState => state.configuration !== undefined;

/** Derives plain data from the store. The component is drawn again only if the data differs, at any depth. */
export function useDerived<T>(derive: (configuration: Configuration, state: OpenState) => T): T | undefined {
  const last = useRef<T>(undefined);
  return useEditor((state) => {
    const next = hasProject(state) ? derive(state.configuration, state) : undefined;
    return isAlike(last.current, next) ? last.current : (last.current = next);
  });
}
