import { endRun, redo, undo, useEditor } from '../state/editor';

/** Undoes or redoes one step. A notice says what changed, unless the change is in sight. */
function announced(travel: () => void, verb: string, steps: 'past' | 'future'): void {
  endRun();
  const before = useEditor.getState();
  const label = before[steps].at(-1)?.label;
  if (label === undefined) return;
  travel();
  const after = useEditor.getState();
  // If the script cannot be fetched, the step has still been taken and only the notice is missing.
  import('./report-step').then(
    ({ reportStep }) => requestAnimationFrame(() => reportStep(`${verb} ${label}.`, before, after)),
    () => undefined,
  );
}

export const undoAndTell = (): void => announced(undo, 'Undid', 'past');
export const redoAndTell = (): void => announced(redo, 'Redid', 'future');
