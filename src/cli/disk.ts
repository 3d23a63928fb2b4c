import { randomUUID } from 'node:crypto';
import {
  access,
  chmod,
  constants,
  lstat,
  mkdir,
  open,
  readFile,
  readdir,
  realpath,
  rename,
  rm,
  stat,
} from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { Refusal } from '../open/limits';
import { checkTreeSize, isIgnoredFolder, type Entry } from '../open/tree';

const SYSTEM_ERRORS: Partial<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  ENOTDIR: 'part of the path is a file, not a folder',
  EEXIST: 'a file of that name is in the way',
  EISDIR: 'it is a folder',
  ENOSPC: 'the disk is full',
  EROFS: 'the disk is read-only',
};

/** A plain message for a failure of the file system. */
export function describeSystemError(error: unknown): string | undefined {
  const { code, path, syscall, message } = error as NodeJS.ErrnoException;
  if (syscall === undefined) return undefined;
  return path === undefined ? message : `${path}: ${SYSTEM_ERRORS[code ?? ''] ?? message}.`;
}

export const diskEntry = (path: string, location: string): Entry => ({
  path,
  size: async () => (await stat(location)).size,
  read: () => readFile(location),
});

/** The files below a folder. A link is followed unless it leads to a folder that was seen already. */
export async function listFolder(root: string): Promise<Entry[]> {
  const entries: Entry[] = [];
  const seen = new Set<string>();
  const folders = [''];
  for (const prefix of folders) {
    const real = await realpath(join(root, prefix));
    if (seen.has(real)) continue;
    seen.add(real);
    for (const item of await readdir(real, { withFileTypes: true })) {
      const path = prefix + item.name;
      const target = item.isSymbolicLink() ? await stat(join(root, path)).catch(() => undefined) : item;
      if (target?.isFile()) checkTreeSize(entries.push(diskEntry(path, join(root, path))));
      else if (target?.isDirectory() && !isIgnoredFolder(item.name)) folders.push(`${path}/`);
    }
  }
  return entries;
}

export interface Writing {
  readonly location: string;
  readonly bytes: Uint8Array;
}

const exists = (location: string): Promise<boolean> =>
  lstat(location).then(
    () => true,
    () => false,
  );

/**
 * Writes every file beside its place, and only then renames each into it. A failure on the way changes nothing,
 * and no reader sees half a file. Links and permissions are kept.
 */
export async function writeAll(writings: readonly Writing[]): Promise<void> {
  const staged: { draft: string; target: string }[] = [];
  try {
    for (const { location, bytes } of writings) {
      const existing = await exists(location);
      const target = existing ? await realpath(location) : location;
      if (existing) await access(target, constants.W_OK);
      await mkdir(dirname(target), { recursive: true });
      const draft = join(dirname(target), `.${basename(target)}.${randomUUID()}`);
      const handle = await open(draft, 'wx');
      staged.push({ draft, target });
      await handle
        .writeFile(bytes)
        .then(() => handle.sync())
        .finally(() => handle.close());
      if (existing) await chmod(draft, (await stat(target)).mode);
    }
    for (const { draft, target } of staged) await rename(draft, target);
  } finally {
    await Promise.all(staged.map(({ draft }) => rm(draft, { force: true })));
  }
}

/** Like `writeAll`, but writes nothing if any of the files is there already. */
export async function writeNew(writings: readonly Writing[]): Promise<void> {
  for (const { location } of writings) {
    if (await exists(location)) throw new Refusal(`${location} exists already, so nothing was written.`);
  }
  await writeAll(writings);
}
