import type { Tree } from '../../open/tree';
import { baseName, directoryOf } from '../../syntax/paths';

/** A folder that the browser lets us read again, and write. */
export interface FolderTree extends Tree {
  readonly handle: FileSystemDirectoryHandle;
  /** Whether a file that was read has changed, or the names in one folder have. */
  readonly hasChanged: (folder: string) => Promise<boolean>;
}

export async function directoryAt(
  root: FileSystemDirectoryHandle,
  folder: string,
  create = false,
): Promise<FileSystemDirectoryHandle> {
  let directory = root;
  for (const name of folder.split('/').filter(Boolean))
    directory = await directory.getDirectoryHandle(name, { create });
  return directory;
}

export function ifAbsent(error: unknown): undefined {
  if (error instanceof DOMException && error.name === 'NotFoundError') return undefined;
  throw error;
}

export const fileIn = async (root: FileSystemDirectoryHandle, path: string): Promise<File> =>
  (await (await directoryAt(root, directoryOf(path))).getFileHandle(baseName(path))).getFile();

async function namesIn(directory: FileSystemDirectoryHandle | undefined): Promise<string[]> {
  const names: string[] = [];
  for await (const { name, kind } of directory?.values() ?? []) names.push(kind === 'directory' ? `${name}/` : name);
  return names.sort();
}

const stampOf = (file: File | undefined): string => `${file?.lastModified ?? ''} ${file?.size ?? ''}`;

export function folderTree(handle: FileSystemDirectoryHandle): FolderTree {
  const directories = new Map([['', Promise.resolve(handle)]]);
  const [stamps, listings] = [new Map<string, string>(), new Map<string, string>()];
  function directory(folder: string): Promise<FileSystemDirectoryHandle> {
    const path = folder.slice(0, -1);
    const found =
      directories.get(folder) ?? directory(directoryOf(path)).then((above) => above.getDirectoryHandle(baseName(path)));
    directories.set(folder, found);
    return found;
  }
  const file = async (path: string): Promise<File> => fileIn(await directory(directoryOf(path)), baseName(path));

  return {
    name: handle.name,
    handle,
    hidesLinks: true,
    async list(folder) {
      const names = await namesIn(await directory(folder).catch(() => undefined));
      listings.set(folder, names.join('/'));
      return names;
    },
    size: async (path) => (await file(path)).size,
    async read(path) {
      const opened = await file(path);
      stamps.set(path, stampOf(opened));
      return new Uint8Array(await opened.arrayBuffer());
    },
    async hasChanged(folder) {
      const names = await namesIn(await directoryAt(handle, folder).catch(ifAbsent));
      const now = await Promise.all([...stamps.keys()].map((path) => file(path).then(stampOf, () => '')));
      return names.join('/') !== (listings.get(folder) ?? '') || now.join() !== [...stamps.values()].join();
    },
  };
}

export const isFolderTree = (tree: Tree): tree is FolderTree => 'handle' in tree;

/** Chrome on Windows counts ini files as dangerous, and leaves them out of a folder that a page may write. */
export const hidesIni = (handle: FileSystemDirectoryHandle): Promise<boolean> =>
  handle.getFileHandle('settings.ini').then(
    () => false,
    (error: unknown) => error instanceof TypeError,
  );
