import { Link } from 'lucide-react';
import { Suspense, lazy, useState } from 'react';
import { IconButton } from '../../controls/IconButton';

const LinkDialog = lazy(() => import('./LinkDialog'));

export function LinkButton() {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <IconButton label="Share a link" onClick={() => setOpen(true)}>
        <Link />
      </IconButton>
      <Suspense>{isOpen && <LinkDialog onClose={() => setOpen(false)} />}</Suspense>
    </>
  );
}
