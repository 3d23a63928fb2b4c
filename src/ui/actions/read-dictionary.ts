import type { DictionaryOutcome } from '../../deployment/dictionary/read';
import { Refusal } from '../../open/limits';
import { change, useEditor } from '../state/editor';
import { goTo } from '../state/view';

/** In a worker, since a large XML file takes seconds. */
function readApart(file: File): Promise<DictionaryOutcome> {
  const worker = new Worker(new URL('./dictionary.worker.ts', import.meta.url), { type: 'module' });
  return new Promise<DictionaryOutcome>((resolve, reject) => {
    worker.onmessage = ({ data }: MessageEvent<DictionaryOutcome>) => resolve(data);
    worker.onerror = () => reject(new Error('the reader of dictionaries did not start'));
    worker.postMessage(file);
  }).finally(() => worker.terminate());
}

/** `first` is the rest of the same import. It does not run if the dictionary is refused. */
export async function takeDictionary(file: File, first?: () => Promise<void>): Promise<void> {
  if (!first && !useEditor.getState().project)
    throw new Refusal(`Open a project first, and then add ${file.name} as its dictionary.`);
  const { deployment, problem } = await readApart(file);
  if (!deployment) throw new Refusal(problem);
  await first?.();
  change('adding the dictionary', (project) => ({ ...project, deployment }));
  goTo('deployment');
}
