import { Suspense, lazy, useEffect, useState } from 'react';
import { addressOf } from '../../state/view';

const LinkOffer = lazy(() => import('./LinkOffer'));

/** Takes a link to a configuration out of the address, so that a reload does not bring it up again. */
export function LinkArrival() {
  const [fragment, setFragment] = useState<string>();
  useEffect(() => {
    function take(): void {
      if (!location.hash.startsWith('#link')) return;
      setFragment(location.hash);
      history.replaceState(null, '', addressOf({ page: 'overview' }));
    }
    take();
    addEventListener('popstate', take);
    return () => removeEventListener('popstate', take);
  }, []);
  return (
    <Suspense>
      {fragment !== undefined && <LinkOffer key={fragment} fragment={fragment} onDone={setFragment} />}
    </Suspense>
  );
}
