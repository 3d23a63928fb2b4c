import { useEditor } from '../state/editor';
import { folderOf, recallFolder, useFolder } from '../state/folder';

async function look(): Promise<void> {
  await recallFolder();
  const folder = folderOf(useEditor.getState().project);
  const isBusy = useFolder.getState().question !== undefined || document.hidden;
  if (folder && !isBusy) await (await import('../actions/save-folder')).lookForChanges(folder);
}

/** Looks for changes on disk now, and whenever the user comes back to the page. */
export function watchFolder(): void {
  let isLooking = false;
  function lookOnce(): void {
    if (isLooking) return;
    isLooking = true;
    void look().finally(() => (isLooking = false));
  }
  addEventListener('focus', lookOnce);
  document.addEventListener('visibilitychange', lookOnce);
  // A project that is reopened, or loaded from another tab, may belong to another folder than the current one.
  useEditor.subscribe((now, before) => now.project?.folder !== before.project?.folder && void recallFolder());
  lookOnce();
}
