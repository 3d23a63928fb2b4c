import { useEffect, useState } from 'react';
import type { Project } from '../../project/project';
import { useEditor } from './editor';

/**
 * Runs slow work on the project once the typing pauses, in a task of its own. Until then it returns the previous result,
 * with `isCurrent` false. A new `work` function starts the work again, so wrap it in `useCallback`.
 */
export function useAtPause<T>(work: (project: Project) => T): { result: T | undefined; isCurrent: boolean } {
  const project = useEditor((state) => (state.burst ? undefined : state.project));
  const [last, setLast] = useState<{ project: Project; work: typeof work; result: T }>();
  useEffect(() => {
    if (!project) return undefined;
    const timer = setTimeout(() => setLast({ project, work, result: work(project) }));
    return () => clearTimeout(timer);
  }, [project, work]);
  return { result: last?.result, isCurrent: last?.work === work && last.project === project };
}
