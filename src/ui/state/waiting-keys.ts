import { create } from 'zustand';

/** Keys that are less than this far apart belong to one burst. */
export const PAUSE_MS = 250;
/** Enough time for the browser to draw the key. */
const FRAME_MS = 20;
/** Browsers call a task of this length long: with its painting, it lasts until a quick typist's next key. */
const LONG_TASK_MS = 50;
/** This many long tasks in a row show a slow machine. The first keys of a visit are slow on any machine. */
const SLOW_AFTER = 3;

/** Keys that a field or Monaco already shows, but that the project does not have yet. */
interface WaitingKeys {
  /** The field or file that they were typed into. */
  readonly run: string;
  /** Puts the keys into the project, and checks it. */
  readonly takeIn: () => void;
}

/** This is a store of its own, because a change of the editor's store makes every row work out what it shows. */
export const useWaitingKeys = create<{ keys: WaitingKeys | undefined }>(() => ({ keys: undefined }));

let timer: ReturnType<typeof setTimeout> | undefined;
/** How many times in a row taking keys in has been a long task. */
let longTasks = 0;

/** Takes in the waiting keys now, if there are any. */
export function takeInKeys(): void {
  const { keys } = useWaitingKeys.getState();
  if (!keys) return;
  clearTimeout(timer);
  useWaitingKeys.setState({ keys: undefined });
  keys.takeIn();
}

function takeInAndMeasure(): void {
  const start = performance.now();
  takeInKeys();
  // React and Monaco follow the store in microtasks, which run before this one.
  queueMicrotask(() => (longTasks = performance.now() - start > LONG_TASK_MS ? longTasks + 1 : 0));
}

/**
 * Lets keys wait until they have been drawn. Where taking keys in is so slow that it would hold up the next key, they
 * wait until the typing pauses. They replace the waiting keys of the same run, so `takeIn` must cover those too.
 */
export function holdKeys(keys: WaitingKeys): void {
  if (useWaitingKeys.getState().keys?.run !== keys.run) takeInKeys();
  useWaitingKeys.setState({ keys });
  clearTimeout(timer);
  timer = setTimeout(takeInAndMeasure, longTasks < SLOW_AFTER ? FRAME_MS : PAUSE_MS);
}
