import { constants } from 'node:fs';
import { access, lstat, mkdir, open, readFile, rm } from 'node:fs/promises';
import { dirname } from 'node:path';
import { Refusal } from '../open/limits';
import { describeSystemError } from './disk';

export interface Writing {
  readonly location: string;
  readonly bytes: Uint8Array;
}

const exists = (location: string): Promise<boolean> =>
  lstat(location).then(
    () => true,
    () => false,
  );

/** Into the file itself, so that it keeps its owner, mode, attributes and every link to it. */
async function overwrite(location: string, bytes: Uint8Array): Promise<void> {
  const handle = await open(location, 'r+');
  try {
    await handle.writeFile(bytes);
    await handle.truncate(bytes.length);
    await handle.sync();
  } finally {
    await handle.close();
  }
}

/** Writes all of the files or none: after a failure, what was written is put back. */
export async function writeAll(writings: readonly Writing[]): Promise<void> {
  const undoings: { location: string; undo: () => Promise<void> }[] = [];
  try {
    for (const { location } of writings) if (await exists(location)) await access(location, constants.W_OK);
    for (const { location, bytes } of writings) {
      if (await exists(location)) {
        const before = await readFile(location);
        undoings.push({
          location,
          undo: async () => (before.equals(await readFile(location)) ? undefined : overwrite(location, before)),
        });
      } else {
        const made = await mkdir(dirname(location), { recursive: true });
        undoings.push({ location, undo: () => rm(made ?? location, { recursive: true, force: true }) });
        await (await open(location, 'wx')).close();
      }
      await overwrite(location, bytes);
    }
  } catch (error) {
    const left: string[] = [];
    for (const { location, undo } of undoings.reverse()) await undo().catch(() => left.push(location));
    const outcome =
      left.length === 0 ? 'Nothing was written.' : `These could not be put back, and are changed: ${left.join(', ')}.`;
    throw new Refusal(`${describeSystemError(error) ?? String(error)} ${outcome}`);
  }
}

/** Like `writeAll`, but writes nothing if any of the files is there already. */
export async function writeNew(writings: readonly Writing[]): Promise<void> {
  for (const { location } of writings)
    if (await exists(location)) throw new Refusal(`${location} exists already, so nothing was written.`);
  await writeAll(writings);
}
