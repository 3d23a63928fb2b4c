import { ArrowUpFromLine } from 'lucide-react';
import { Suspense, lazy, useState } from 'react';
import { LATEST } from '../../catalog/releases';
import { useEditor } from '../state/editor';

const UpgradeDialog = lazy(() => import('./UpgradeDialog'));

export function UpgradeButton() {
  const [isOpen, setOpen] = useState(false);
  const isLatest = useEditor(({ project }) => project?.release === LATEST);
  if (isLatest) return null;
  return (
    <>
      <button
        type="button"
        className="button quiet upgrade"
        title="Upgrade to a later release"
        onClick={() => setOpen(true)}
      >
        <ArrowUpFromLine />
        <span className="optional">Upgrade</span>
      </button>
      <Suspense>{isOpen && <UpgradeDialog onClose={() => setOpen(false)} />}</Suspense>
    </>
  );
}
