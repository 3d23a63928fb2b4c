import { del, get, promisifyRequest, set } from 'idb-keyval';
import { database } from './database';
import { endBurst, replaceProject, restore, useEditor } from './editor';
import { folderOf, keepFolder } from './folder';
import { dismiss, notify } from './notices';
import { saveAs } from './save-as';
import { parseSaved, toSaved } from './saved';

const PROJECT = 'project';
const UNREADABLE = 'unreadable';
/**
 * The key of a token that identifies the last save by any tab. The token is in localStorage, which can be read without
 * waiting. So a save can compare it and start writing in one go, even while the page is being closed.
 */
const REVISION = 'fprime-config.revision';
const PATIENCE_MS = 3000;

/** The token of the save that this tab last made or loaded. */
let seen: string | null = null;
/** Set while the user has yet to choose between this tab's version and another tab's. */
let paused = false;
/** Whether there are changes that could not be saved. */
let unsaved = false;

function reportFailure(error: unknown): void {
  unsaved = true;
  const cause =
    error instanceof DOMException && error.name === 'QuotaExceededError' ? 'is full' : 'is blocked or broken';
  notify({
    id: 'storage',
    tone: 'warning',
    message: `The browser’s storage ${cause}, so your work is not being saved. You can go on; download the bundle before you leave.`,
  });
}

async function save(): Promise<void> {
  if (paused || localStorage.getItem(REVISION) !== seen) {
    unsaved = true;
    if (!paused) reportOtherTab();
    return;
  }
  const data = toSaved(useEditor.getState());
  const revision = `${Date.now()}-${Math.random()}`;
  await database('readwrite', (store) => {
    store.put(data, PROJECT);
    const done = promisifyRequest(store.transaction);
    store.transaction.commit();
    localStorage.setItem(REVISION, revision);
    seen = revision;
    return done;
  });
  unsaved = false;
  dismiss('storage');
}

let lastSave = Promise.resolve();

function trySaving(): void {
  lastSave = save().catch(reportFailure);
}

/** Waits for any running save, and tells whether the page can be reloaded without losing work. */
export function isSaved(): Promise<boolean> {
  endBurst();
  return lastSave.then(() => !unsaved);
}

async function loadOtherTabsVersion(): Promise<void> {
  const revision = localStorage.getItem(REVISION);
  const { project, drafts } = parseSaved(await get(PROJECT, database));
  replaceProject('loading the other tab’s version', project, drafts);
  seen = revision;
  paused = unsaved = false;
}

function reportOtherTab(): void {
  paused = true;
  const keepThis = (): void => {
    seen = localStorage.getItem(REVISION);
    paused = false;
    trySaving();
    // The other tab may have stored a folder of its own in place of this project's.
    const folder = folderOf(useEditor.getState().project);
    if (folder) keepFolder(folder);
  };
  notify({
    id: 'other-tab',
    tone: 'warning',
    message: 'The saved project was changed in another tab. This tab saves nothing until you choose.',
    insistent: true,
    actions: [
      { title: 'Load the other tab’s version', run: () => void loadOtherTabsVersion().catch(reportOtherTab) },
      { title: 'Keep this tab’s version', run: keepThis },
    ],
  });
}

function offerUnreadable(data: readonly unknown[]): void {
  const json = JSON.stringify(
    data,
    (_, value: unknown) => (typeof value === 'bigint' ? String(value) : value instanceof Map ? [...value] : value),
    2,
  );
  const download = (): void => {
    saveAs('fprime-config-saved-data.json', new TextEncoder().encode(json));
    offerUnreadable(data);
  };
  notify({
    id: 'unreadable',
    tone: 'warning',
    message:
      'A saved project could not be read: it is damaged, or from a newer version of this editor. It is kept until you discard it.',
    actions: [
      { title: 'Download the saved data', run: download },
      { title: 'Discard it', run: () => void del(UNREADABLE, database).catch(reportFailure) },
    ],
  });
}

async function load(): Promise<void> {
  seen = localStorage.getItem(REVISION);
  const [data, kept = []] = await Promise.all([get<unknown>(PROJECT, database), get<unknown[]>(UNREADABLE, database)]);
  if (kept.length > 0) offerUnreadable(kept);
  if (data === undefined) return;
  try {
    const saved = parseSaved(data);
    // If storage was slow to answer, the user may have started a project meanwhile. That must not be replaced.
    if (useEditor.getState().project) return reportOtherTab();
    restore(saved, saved.closed);
  } catch {
    offerUnreadable([...kept, data]);
    await set(UNREADABLE, [...kept, data], database);
    await del(PROJECT, database);
  }
}

/** Opens the saved project, and from then on saves every change. Saved data that cannot be read is set aside first. */
export async function startSaving(): Promise<void> {
  const loading = load().then(() => {
    let isDue = false;
    useEditor.subscribe((now, before) => {
      isDue ||= now.project !== before.project || now.drafts !== before.drafts;
      // The first change of a burst is saved at once, since it may be the only one, as with a paste. Later ones are
      // saved at the pause.
      if (!isDue || (now.burst && before.burst)) return;
      isDue = false;
      trySaving();
    });
    addEventListener('storage', ({ key, newValue }) => {
      if (key === REVISION && newValue !== seen) reportOtherTab();
    });
    dismiss('storage');
  });
  document.addEventListener('visibilitychange', endBurst);
  addEventListener('beforeunload', (event) => {
    endBurst();
    if (unsaved && useEditor.getState().past.length > 0) event.preventDefault();
  });
  const timeout = new Promise((_, reject) => setTimeout(reject, PATIENCE_MS));
  await Promise.race([loading, timeout]).catch(reportFailure);
}
