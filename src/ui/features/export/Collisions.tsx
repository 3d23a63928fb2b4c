import { Suspense, lazy } from 'react';
import { useFolder } from '../../state/folder';

const CollisionDialog = lazy(() => import('./CollisionDialog'));

export function Collisions() {
  const question = useFolder((state) => state.question);
  return <Suspense>{question && <CollisionDialog {...question} />}</Suspense>;
}
