import { useEffect, useState } from 'react';
import type { Project } from '../../project/project';
import { useEditor } from './editor';

/**
 * Something too slow for a keystroke, worked out in a task of its own once the typing pauses. Until then the last result
 * is given, as not current. `work` must keep its identity for as long as it means the same.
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
