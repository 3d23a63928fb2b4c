import { ArrowUpFromLine } from 'lucide-react';
import { Suspense, lazy, useState } from 'react';
import { LATEST } from '../../../catalog/releases';
import { useEditor } from '../../state/editor';

const UpgradeDialog = lazy(() => import('./UpgradeDialog'));

export function UpgradeButton() {
  const [isOpen, setOpen] = useState(false);
  const isLatest = useEditor(({ project }) => project?.release === LATEST);

  return (
    <>
      <button
        type="button"
        className="button quiet upgrade"
        title={isLatest ? `${LATEST} is the latest release known here` : 'Upgrade to a later release'}
        aria-disabled={isLatest}
        onClick={() => setOpen(!isLatest)}
      >
        <ArrowUpFromLine />
        <span className="optional">Upgrade</span>
      </button>
      <Suspense>{isOpen && <UpgradeDialog onClose={() => setOpen(false)} />}</Suspense>
    </>
  );
}
