import { Suspense, lazy } from 'react';
import { releasesInDoubt } from '../../../open/add-files';
import { useConsent } from '../../state/consent';
import { useEditor } from '../../state/editor';

const ConsentDialog = lazy(() => import('./ConsentDialog'));
const ReleaseDialog = lazy(() => import('./ReleaseDialog'));

/** The questions that a step can raise: whether work may be replaced, and which release the files are of. */
export function Questions() {
  const question = useConsent((state) => state.question);
  const project = useEditor((state) => (state.run === undefined ? state.project : undefined));
  return (
    <>
      <Suspense>{project && releasesInDoubt(project).length > 0 && <ReleaseDialog project={project} />}</Suspense>
      <Suspense>{question && <ConsentDialog {...question} />}</Suspense>
    </>
  );
}
