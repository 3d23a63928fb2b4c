import { readFileSync, readdirSync, statSync, type Dirent } from 'node:fs';
import { readFile, realpath, stat } from 'node:fs/promises';
import { basename, dirname, join, resolve as absolutePath, sep } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { Refusal } from '../open/limits';
import type { Entry, Tree } from '../open/tree';

const SYSTEM_ERRORS: Partial<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  ENOTDIR: 'part of the path is a file, not a folder',
  EEXIST: 'a file of that name is in the way',
  EISDIR: 'it is a folder',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the file would be too large',
  EPIPE: 'the pipe was closed',
  EIO: 'the disk reported a fault',
  EBUSY: 'the file is in use',
  ELOOP: 'a link leads in a circle',
  ENAMETOOLONG: 'the name is too long',
  EMFILE: 'too many files are open',
  ENFILE: 'too many files are open',
  ESTALE: 'the network drive has lost the file',
  EROFS: 'the disk is read-only',
};

export const systemReason = ({ code, message }: NodeJS.ErrnoException): string => SYSTEM_ERRORS[code ?? ''] ?? message;

/** A plain message for a failure of the file system. */
export function describeSystemError(error: unknown): string | undefined {
  const failure = error as NodeJS.ErrnoException;
  if (failure.syscall === undefined) return undefined;
  return `${failure.path ?? 'A file could not be used'}: ${systemReason(failure)}.`;
}

/** The absolute path of a file that may not exist yet, with every symbolic link resolved. */
export const realPlace = (path: string): Promise<string> =>
  realpath(path).catch(async () => join(await realPlace(dirname(absolutePath(path))), basename(path)));

/** An absolute path and each folder above it, the nearest first. */
export const upwardsFrom = (path: string): string[] =>
  dirname(path) === path ? [path] : [path, ...upwardsFrom(dirname(path))];

export const diskEntry = (path: string, location: string): Entry => ({
  path,
  size: async () => (await stat(location)).size,
  read: () => readFile(location),
});

/** Reading a tree uses blocking calls, since they take less processor time than Node's thread pool. */
const promised = <T>(call: () => T): Promise<T> => new Promise((resolve) => resolve(call()));

function itemsIn(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch (error) {
    const { code = '' } = error as NodeJS.ErrnoException;
    if (['ENOENT', 'ENOTDIR', 'ELOOP', 'ENAMETOOLONG', 'ERR_INVALID_ARG_VALUE'].includes(code)) return [];
    throw new Refusal(SYSTEM_ERRORS[code] ?? code);
  }
}

/** A folder's name ends in a slash. A socket or a device is left out. */
const nameOf = (item: Dirent): string | undefined =>
  item.isDirectory() ? `${item.name}/` : item.isFile() ? item.name : undefined;

/** A folder on the disk. Links are followed, unless they lead back to a folder above them. */
export function diskTree(root: string, name: string): Tree {
  const [brokenLinks, aliases] = [new Map<string, string>(), new Set<string>()];
  async function linked(folder: string, item: string): Promise<string | undefined> {
    const path = folder + item;
    const target = await stat(join(root, path)).catch(() => undefined);
    if (target?.isFile()) return item;
    const above = folder.split('/').map((_, depth, parts) => join(root, ...parts.slice(0, depth)));
    const [real = '', ...reals] = target?.isDirectory()
      ? await Promise.all([join(root, path), ...above].map(async (each) => (await realpath(each)) + sep))
      : [];
    if (real === '' || reals.some((each) => each.startsWith(real))) {
      brokenLinks.set(path, 'it is a link that loops, or leads nowhere');
      return undefined;
    }
    if (real.startsWith(reals[0] ?? '')) aliases.add(`${path}/`);
    return `${item}/`;
  }
  async function list(folder: string): Promise<string[]> {
    // Lets timers run between the blocking calls, so that the lock is renewed on a slow disk too.
    await nextTurn();
    const names: string[] = [];
    for (const item of itemsIn(join(root, folder))) {
      const name = item.isSymbolicLink() ? await linked(folder, item.name) : nameOf(item);
      if (name !== undefined) names.push(name);
    }
    return names;
  }
  return {
    name,
    list,
    size: (path) => promised(() => statSync(join(root, path)).size),
    read: (path) => promised(() => readFileSync(join(root, path))),
    brokenLinks,
    aliases,
  };
}
