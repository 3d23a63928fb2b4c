import { registerSW } from 'virtual:pwa-register';
import { notify } from '../state/notices';
import { isSaved } from '../state/storage';

/** Stores the whole site for use offline. A new version waits until the user asks for it, or has closed every tab. */
export function workOffline(): void {
  let isWanted = false;
  const offer = (run: () => void): void => {
    const update = async (): Promise<void> => {
      isWanted = await isSaved();
      if (isWanted) run();
      else
        notify({
          id: 'update',
          tone: 'warning',
          message: 'Your work is not saved in this browser, so updating would lose it. Download the bundle first.',
        });
    };
    notify({
      id: 'update',
      tone: 'done',
      message: 'A new version of the editor is ready. Updating keeps your project, but not its undo steps.',
      actions: [{ title: 'Update', run: () => void update() }],
    });
  };
  const activate = registerSW({
    onNeedRefresh: () => offer(() => void activate()),
    // If the update was asked for in another tab, this tab must ask its own user before it reloads.
    onNeedReload: () => (isWanted ? location.reload() : offer(() => location.reload())),
  });
}
