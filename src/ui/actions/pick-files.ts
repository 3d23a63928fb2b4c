import type { Entry, Tree } from '../../open/tree';
import { baseName, directoryOf } from '../../syntax/paths';
import { canKeepFolders } from '../state/folder';
import { importing } from './run-import';

const fileEntry = (file: File): Entry => ({
  path: file.webkitRelativePath || file.name,
  size: () => Promise.resolve(file.size),
  read: async () => new Uint8Array(await file.arrayBuffer()),
});

const pickedName = (files: readonly File[]): string => files[0]?.webkitRelativePath.split('/')[0] || 'That';

/** F´ has no JSON or XML config file, so one on its own is meant as a dictionary. */
const isDictionary = ({ name }: File, _: number, all: readonly File[]): boolean =>
  /\.(json|xml)$/i.test(name) && (all.length === 1 || /dictionary/i.test(name));

export const importFiles = (files: readonly File[]): Promise<void> =>
  importing(async ({ takeFiles, takeDictionary }) => {
    const dictionary = files.find(isDictionary);
    const rest = files.filter((file) => file !== dictionary);
    const takeRest = rest.length > 0 ? () => takeFiles(rest.map(fileEntry)) : undefined;
    await (dictionary ? takeDictionary(dictionary, takeRest) : takeRest?.());
  });

export const importDictionary = ([file]: readonly File[]): Promise<void> =>
  importing(async ({ takeDictionary }) => file && takeDictionary(file));

export const importFolder = (files: readonly File[]): Promise<void> =>
  importing(({ takeEntries }) => takeEntries(pickedName(files), files.map(fileEntry)));

export async function openFolder(): Promise<void> {
  const picking = showDirectoryPicker({ id: 'project' });
  const isCancelled = await picking.then(
    () => false,
    (error: unknown) => error instanceof DOMException && error.name === 'AbortError',
  );
  if (!isCancelled) await importing(async ({ takeFolder }) => takeFolder(await picking));
}

export const importBaseline = (files: readonly File[]): Promise<void> =>
  importing(({ takeBaseline }) => takeBaseline(pickedName(files), files.map(fileEntry)));

/** A reader gives a folder's contents a batch at a time. */
async function contentsOf(folder: FileSystemDirectoryEntry): Promise<FileSystemEntry[]> {
  const reader = folder.createReader();
  const nextBatch = () => new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
  const all: FileSystemEntry[] = [];
  for (let batch = await nextBatch(); batch.length > 0; batch = await nextBatch()) all.push(...batch);
  return all;
}

/** A tree of the dropped files. Each folder is listed only when it is first asked for. */
function droppedTree(name: string, top: readonly FileSystemEntry[]): Tree {
  const listed = new Map([['', Promise.resolve(top)]]);
  const entryAt = async (path: string) =>
    (await inside(directoryOf(path))).find((entry) => entry.name === baseName(path));
  function inside(folder: string): Promise<readonly FileSystemEntry[]> {
    const contents =
      listed.get(folder) ??
      entryAt(folder.slice(0, -1)).then((entry) =>
        entry?.isDirectory ? contentsOf(entry as FileSystemDirectoryEntry) : [],
      );
    listed.set(folder, contents);
    return contents;
  }
  const open = async (path: string): Promise<File> => {
    const entry = (await entryAt(path)) as FileSystemFileEntry;
    return new Promise((resolve, reject) => entry.file(resolve, reject));
  };
  return {
    name,
    list: async (folder) => (await inside(folder)).map((entry) => entry.name + (entry.isDirectory ? '/' : '')),
    size: async (path) => (await open(path)).size,
    read: async (path) => new Uint8Array(await (await open(path)).arrayBuffer()),
  };
}

/** Must be called during the drop event: afterwards the browser empties the transfer. */
export function importDropped({ items, files }: DataTransfer): Promise<void> {
  const dropped = [...items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  const folder = dropped.find(({ isDirectory }) => isDirectory);
  if (!folder) return importFiles([...files]);
  const kept = dropped.length === 1 && canKeepFolders() && items[0]?.getAsFileSystemHandle().catch(() => null);
  return importing(async ({ takeTree, takeFolder }) => {
    const [handle, tree] = [await kept, droppedTree(folder.name, dropped)];
    await (handle && handle instanceof FileSystemDirectoryHandle ? takeFolder(handle, tree) : takeTree(tree));
  });
}
