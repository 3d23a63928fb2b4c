import { Suspense, lazy } from 'react';
import { useImport } from '../../state/import';

const DirectoryDialog = lazy(() => import('./DirectoryDialog'));

/** An import that is under way, or that waits for a choice of directory. */
export function ImportStatus() {
  const { progress, choice } = useImport();
  if (progress) {
    return (
      <aside className="import-progress" aria-label="Import">
        <label>
          <span>{progress}…</span>
          <progress />
        </label>
      </aside>
    );
  }
  return <Suspense>{choice && <DirectoryDialog {...choice} />}</Suspense>;
}
