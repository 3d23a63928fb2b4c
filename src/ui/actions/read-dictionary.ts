import type { DictionaryOutcome } from '../../deployment/dictionary/read';
import { Refusal } from '../../open/limits';
import { change, useEditor } from '../state/editor';
import { goTo } from '../state/view';
import { askWorker } from './ask-worker';

/** Reads a dictionary in a worker, since a large XML file takes seconds. */
const readApart = (file: File): Promise<DictionaryOutcome> =>
  askWorker(new Worker(new URL('./dictionary.worker.ts', import.meta.url), { type: 'module' }), file, 'dictionaries');

/** Adds a dictionary to the project. `first` imports the files that came with it, unless the dictionary is refused. */
export async function takeDictionary(file: File, first?: () => Promise<void>): Promise<void> {
  if (!first && !useEditor.getState().project)
    throw new Refusal(`Open a project first, and then add ${file.name} as its dictionary.`);
  const { deployment, problem } = await readApart(file);
  if (!deployment) throw new Refusal(problem);
  await first?.();
  change('adding the dictionary', (project) => ({ ...project, deployment }));
  goTo('deployment');
}
