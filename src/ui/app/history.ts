import { endRun, redo, undo, useEditor } from '../state/editor';

/** Takes one step through the history, and says what changed unless the user can see that. */
function announced(travel: () => void, verb: string, steps: 'past' | 'future'): void {
  endRun();
  const before = useEditor.getState();
  const label = before[steps].at(-1)?.label;
  if (label === undefined) return;
  travel();
  const after = useEditor.getState();
  // The step itself is done, so a script that cannot be fetched costs only the notice.
  import('./report-step').then(
    ({ reportStep }) => requestAnimationFrame(() => reportStep(`${verb} ${label}.`, before, after)),
    () => undefined,
  );
}

export const undoAndTell = (): void => announced(undo, 'Undid', 'past');
export const redoAndTell = (): void => announced(redo, 'Redid', 'future');
