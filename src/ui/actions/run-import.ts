import { Refusal } from '../../open/limits';
import { Declined, useImport } from '../state/import';
import { dismiss, notify } from '../state/notices';
import type * as Intake from './open-files';

/** Runs an import and reports any failure. Whatever goes wrong, the open project stays as it was. */
export async function importing(work: (intake: typeof Intake) => Promise<void>): Promise<void> {
  dismiss('import');
  useImport.setState({ progress: 'Looking for config files', choice: undefined });
  try {
    await work(await import('./open-files'));
  } catch (error) {
    if (error instanceof Declined) return;
    const reason =
      error instanceof Refusal
        ? error.message
        : `The files could not be read: ${error instanceof Error ? error.message : String(error)}`;
    notify({ id: 'import', tone: 'error', message: `Nothing was imported. ${reason}` });
  } finally {
    useImport.setState({ progress: undefined });
  }
}
