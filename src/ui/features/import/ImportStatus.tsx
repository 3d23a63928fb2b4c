import { Suspense, lazy } from 'react';
import { useImport } from '../../state/import';

const DirectoryDialog = lazy(() => import('./DirectoryDialog'));

/** An import that is under way, or that waits for a choice of directory. */
export function ImportStatus() {
  const { progress, choice } = useImport();
  if (progress) {
    const { done, total } = progress;
    return (
      <aside className="import-progress" aria-label="Import">
        <label>
          {total === 0
            ? 'Looking for config files…'
            : done < total
              ? `Reading file ${done + 1} of ${total}…`
              : 'Working out the values…'}
          <progress max={total || 1} value={done > 0 && done < total ? done : undefined} />
        </label>
      </aside>
    );
  }
  return <Suspense>{choice && <DirectoryDialog {...choice} />}</Suspense>;
}
