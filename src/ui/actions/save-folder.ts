import { asSaved } from '../../export/catch-up';
import { changedFiles, unwiredFile } from '../../export/changed-files';
import { inWritingOrder } from '../../export/write-order';
import { encode } from '../../open/encoding';
import { Refusal } from '../../open/limits';
import type { Project, ProjectFile } from '../../project/project';
import { baseName, directoryOf } from '../../syntax/paths';
import { listed } from '../../syntax/prose';
import { latestState, rewriteHistory } from '../state/editor';
import { folderOf, useFolder, type Folder } from '../state/folder';
import { dismiss, notify } from '../state/notices';
import { checkNoHiddenLink } from './find-hidden-link';
import { directoryAt, fileIn, ifAbsent } from './folder-tree';
import { namesOf, rereadFolder } from './reread-folder';

const REASONS: Partial<Record<string, string>> = {
  QuotaExceededError: 'The disk is full.',
  NotAllowedError: 'The browser does not allow it.',
  NoModificationAllowedError: 'It is read-only, or in use.',
  NotFoundError: 'The folder has been moved or deleted.',
  TypeMismatchError: 'A file or folder of that name is in the way.',
};

const reasonOf = (error: unknown): string =>
  error instanceof Error ? (REASONS[error.name] ?? error.message.replace(/\.?$/, '.')) : String(error);

const placeOf = ({ sources, location }: Folder, path: string): string =>
  sources.get(path) ?? (location.is === 'project' ? '' : location.folder) + path;

/** Times and sizes can miss a change, so what is about to be overwritten is compared byte for byte. */
async function isAsRead(folder: Folder, { path, origin, original }: ProjectFile): Promise<boolean> {
  const found = await fileIn(folder.handle, placeOf(folder, path)).catch(ifAbsent);
  if (!found || origin === 'generated') return !found && origin === 'generated';
  const [there, known] = [new Uint8Array(await found.arrayBuffer()), encode(original)];
  return there.length === known.length && there.every((byte, index) => byte === known[index]);
}

/** The browser writes a temporary copy and then swaps it in, so a file is either written whole or left as it was. */
async function write(folder: Folder, file: ProjectFile): Promise<void> {
  const place = placeOf(folder, file.path);
  const directory = await directoryAt(folder.handle, directoryOf(place), true);
  const handle = await directory.getFileHandle(baseName(place), { create: true });
  try {
    const stream = await handle.createWritable();
    await stream.write(encode(file));
    await stream.close();
  } catch (error) {
    if (file.origin === 'generated') await directory.removeEntry(handle.name).catch(() => undefined);
    throw error;
  }
}

/** The open project, if it still belongs to this folder. */
function projectIn(folder: Folder): Project | undefined {
  const { project } = latestState();
  return folderOf(project)?.id === folder.id ? project : undefined;
}

function dueFiles(project: Project | undefined): ProjectFile[] {
  const unwired = project && unwiredFile(project);
  if (unwired !== undefined) throw new Refusal(`There is no sure place in the CMake files to register ${unwired}.`);
  return project ? inWritingOrder(project) : [];
}

async function areAsRead(folder: Folder, files: readonly ProjectFile[]): Promise<boolean> {
  return (await Promise.all(files.map((file) => isAsRead(folder, file)))).every(Boolean);
}

const mayHaveChanged = async (): Promise<boolean> => (await useFolder.getState().hasChanged?.()) ?? true;

const tookIn = (changed: readonly string[]): string =>
  changed.length === 0 ? '' : `Took in the changes on disk to ${namesOf(changed)}.`;

async function writeDue(folder: Folder, changed: readonly string[]): Promise<void> {
  const project = projectIn(folder);
  const files = dueFiles(project);
  if (project) await checkNoHiddenLink(folder.handle, project, files, (path) => placeOf(folder, path));
  if (!(await areAsRead(folder, files))) throw new Refusal('A file is changing on the disk. Try again.');
  const written: ProjectFile[] = [];
  const places = (some: readonly ProjectFile[]): string[] => some.map(({ path }) => placeOf(folder, path));
  try {
    for (const file of files) await write(folder, file).then(() => written.push(file));
    const saved = files.length === 0 ? 'Nothing to save.' : `Saved ${namesOf(places(files))} in ${folder.handle.name}.`;
    notify({ id: 'save', tone: 'done', message: `${tookIn(changed)} ${saved}`.trim() });
  } catch (error) {
    const [failed = '', ...rest] = places(files.slice(written.length));
    const outcome = written.length === 0 ? 'Nothing was written.' : `Written: ${listed(places(written))}.`;
    const message = `${failed} could not be written. ${reasonOf(error)} ${outcome} Not written: ${listed([failed, ...rest])}. Your edits are still here.`;
    notify({ id: 'save', tone: 'error', message });
  }
  if (written.length > 0) rewriteHistory((each) => (each.folder === folder.id ? asSaved(each, written) : each));
}

let lastVisit = Promise.resolve();

/** Queues the work on the folder, so that a save never starts while the folder is being read. */
const inTurn = (visit: () => Promise<void>, failure: string): Promise<void> =>
  (lastVisit = lastVisit
    .then(visit)
    .catch((error: unknown) => notify({ id: 'save', tone: 'error', message: `${failure} ${reasonOf(error)}` })));

export const saveInPlace = (folder: Folder): Promise<void> =>
  inTurn(async () => {
    dismiss('save');
    if ((await folder.handle.requestPermission({ mode: 'readwrite' })) !== 'granted')
      throw new Refusal(`The browser was not given permission to write in ${folder.handle.name}.`);
    const project = projectIn(folder);
    const isCurrent = !(await mayHaveChanged()) && (await areAsRead(folder, project ? changedFiles(project) : []));
    const changed = isCurrent ? [] : await rereadFolder(folder);
    if (!changed) throw new Refusal('The changes on disk are yet to be settled.');
    await writeDue(useFolder.getState().folder ?? folder, changed);
  }, 'Nothing was saved.');

/**
 * Looks for changes on disk when the user returns to the page. After a reload the browser may need permission again.
 */
export const lookForChanges = (folder: Folder): Promise<void> =>
  inTurn(async () => {
    const { handle } = folder;
    if ((await handle.queryPermission()) !== 'granted') {
      const run = () => void handle.requestPermission({ mode: 'readwrite' }).then(() => lookForChanges(folder));
      const message = `${handle.name} may have changed since your last visit. The browser needs your permission to look.`;
      return notify({ id: 'save', tone: 'warning', message, actions: [{ title: 'Look for changes', run }] });
    }
    const changed = (await mayHaveChanged()) ? await rereadFolder(folder) : [];
    if (changed?.length) notify({ id: 'save', tone: 'done', message: tookIn(changed) });
  }, `${folder.handle.name} could not be read again.`);
