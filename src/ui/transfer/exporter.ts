import { notify } from '../state/notices';
import type * as Exporting from './exporting';

/** What writes files is fetched apart from the form. `main.tsx` asks for it early, so that it is there if the network goes. */
export function exporting(work: (exports: typeof Exporting) => unknown): void {
  import('./exporting').then(work).catch((error: unknown) => {
    notify({
      id: 'export',
      tone: 'error',
      message: `Nothing was exported: ${String(error)}. Your work is saved; reload to try again.`,
    });
  });
}
