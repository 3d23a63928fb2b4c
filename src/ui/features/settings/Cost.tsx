import { useCallback } from 'react';
import type { Project } from '../../../project/project';
import { costOf, describeCost } from '../../../sizing/memory';
import { useAtPause } from '../../state/useAtPause';

export function Cost({ id }: { readonly id: string }) {
  // Each cost reads the project once more.
  const text = useAtPause(useCallback((project: Project) => describeCost(costOf(project, id)), [id])).result;
  return (
    text && (
      <span className="tag cost" title="Memory, against this setting’s default">
        {text}
      </span>
    )
  );
}
