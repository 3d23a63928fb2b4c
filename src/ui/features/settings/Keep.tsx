import { Pin } from 'lucide-react';
import { Suspense, lazy, useState } from 'react';
import { stopKeeping } from '../../../check/keep';
import { change } from '../../state/editor';
import type { RowView } from './row-view';

const KeepDialog = lazy(() => import('./KeepDialog'));

/** Says whether a value is kept, with the button that starts or stops that. */
export function Keep({ view }: { readonly view: RowView }) {
  const [isAsking, setAsking] = useState(false);
  const { id, name, kept, keepIn } = view;
  if (kept === undefined && keepIn === undefined) return null;
  const release = (): void => change(`no longer keeping ${name}`, (project) => stopKeeping(project, id));
  return (
    <>
      {kept !== undefined && (
        <span className="tag kept" title={kept}>
          <Pin />
          <span>kept{kept && `: ${kept}`}</span>
        </span>
      )}
      <button type="button" className="link keep" onClick={kept === undefined ? () => setAsking(true) : release}>
        {kept === undefined ? 'Keep…' : 'Stop keeping'}
      </button>
      <Suspense>{isAsking && <KeepDialog view={view} onClose={() => setAsking(false)} />}</Suspense>
    </>
  );
}
