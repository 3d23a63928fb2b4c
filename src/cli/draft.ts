import { randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';

/** The new content of a file, ready to replace the old. */
export interface Draft {
  readonly commit: () => void;
  /** Removes whatever is left of the draft, committed or not. */
  readonly discard: () => void;
}

const DRAFT_NAME = /^\.fprime-config-(\d+)-[\da-f-]+\.tmp$/;

const hasCode = (error: unknown, ...codes: string[]): boolean =>
  codes.includes((error as NodeJS.ErrnoException).code ?? '');

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return !hasCode(error, 'ESRCH');
  }
}

/** Removes the drafts of commands that were killed before they could do so themselves. */
function removeAbandonedDrafts(folder: string): void {
  for (const name of fs.readdirSync(folder)) {
    const pid = DRAFT_NAME.exec(name)?.[1];
    if (pid !== undefined && !isRunning(Number(pid))) fs.rmSync(join(folder, name), { force: true });
  }
}

function withFile(path: string, flags: string, use: (file: number) => void): void {
  const file = fs.openSync(path, flags);
  try {
    use(file);
    fs.fsyncSync(file);
  } finally {
    fs.closeSync(file);
  }
}

/** Line breaks pad a shorter text to the old length, so that no piece of the old text is left if the command is killed before it truncates. */
function overwrite(path: string, bytes: Uint8Array): void {
  withFile(path, 'r+', (file) => {
    const padding = Buffer.alloc(Math.max(0, fs.fstatSync(file).size - bytes.length), '\n');
    fs.writeFileSync(file, Buffer.concat([bytes, padding]));
    fs.ftruncateSync(file, bytes.length);
  });
}

/**
 * Writes the bytes beside a file, to be renamed over it in one step. Where a renamed file would lose the owner or the
 * other hard links, or where the folder cannot be written, committing writes into the file itself instead.
 */
export function draftOf(realPath: string, bytes: Uint8Array): Draft {
  const old = fs.statSync(realPath, { throwIfNoEntry: false });
  const inPlace: Draft = { commit: () => overwrite(realPath, bytes), discard: () => undefined };
  if (old) fs.accessSync(realPath, fs.constants.W_OK);
  if (old && old.nlink > 1) return inPlace;

  const path = join(dirname(realPath), `.fprime-config-${process.pid}-${randomUUID()}.tmp`);
  const discard = (): void => (fs.existsSync(path) ? fs.rmSync(path) : undefined);
  try {
    removeAbandonedDrafts(dirname(realPath));
    withFile(path, 'wx', (file) => {
      const { uid, gid } = fs.fstatSync(file);
      if (old && (old.uid !== uid || old.gid !== gid)) fs.fchownSync(file, old.uid, old.gid);
      if (old) fs.fchmodSync(file, old.mode);
      fs.writeFileSync(file, bytes);
    });
  } catch (error) {
    discard();
    if (old && hasCode(error, 'EACCES', 'EPERM', 'EROFS', 'EINVAL', 'ENOTSUP')) return inPlace;
    throw error;
  }
  function commit(): void {
    try {
      fs.renameSync(path, realPath);
    } catch (error) {
      // A file that is mounted into a container cannot be replaced, and on Windows nor can one that is open.
      if (old && hasCode(error, 'EBUSY', 'EPERM')) inPlace.commit();
      else throw error;
    }
  }
  return { commit, discard };
}
