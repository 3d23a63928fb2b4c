import { create } from 'zustand';

/** Keys that are less than this far apart belong to one burst. */
export const PAUSE_MS = 250;
/** Work that lasts longer than this, with its painting, holds up a quick typist's next key. */
const LONG_TASK_MS = 80;
/** This many long tasks in a row show a slow machine. The first keys of a visit are slow on any machine. */
const SLOW_AFTER = 4;

/** Keys that a field or Monaco already shows, but that the project does not have yet. */
interface WaitingKeys {
  /** The field or file that they were typed into. */
  readonly run: string;
  /** Puts the keys into the project, and checks it. */
  readonly takeIn: () => void;
}

/** This is a store of its own, because a change of the editor's store makes every row work out what it shows. */
export const useWaitingKeys = create<{ keys: WaitingKeys | undefined }>(() => ({ keys: undefined }));

/** How many times in a row taking keys in has been a long task. */
let longTasks = 0;

/** Takes in the waiting keys now, if there are any. */
export function takeInKeys(): void {
  const { keys } = useWaitingKeys.getState();
  if (!keys) return;
  useWaitingKeys.setState({ keys: undefined });
  keys.takeIn();
}

const afterPainting = (work: () => void): void => void requestAnimationFrame(() => setTimeout(work));

function takeInAndMeasure(keys: WaitingKeys): void {
  if (useWaitingKeys.getState().keys !== keys) return;
  const start = performance.now();
  takeInKeys();
  afterPainting(() => (longTasks = performance.now() - start > LONG_TASK_MS ? longTasks + 1 : 0));
}

/**
 * Lets keys wait until they have been drawn. Where taking keys in is so slow that it would hold up the next key, they
 * wait until the typing pauses. They replace the waiting keys of the same run, so `takeIn` must cover those too.
 */
export function holdKeys(keys: WaitingKeys): void {
  if (useWaitingKeys.getState().keys?.run !== keys.run) takeInKeys();
  useWaitingKeys.setState({ keys });
  const takeIn = (): void => takeInAndMeasure(keys);
  if (longTasks < SLOW_AFTER) afterPainting(takeIn);
  else setTimeout(takeIn, PAUSE_MS);
}
