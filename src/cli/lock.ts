import { createHash } from 'node:crypto';
import { existsSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { lock } from 'proper-lockfile';
import { CMAKE_LISTS } from '../catalog/files';
import { SETTINGS_INI } from '../project/settings-ini';
import { realPlace, upwardsFrom } from './disk';
import { line, type Output } from './output';
import { refuse } from './write';

/** A lock that has not been renewed for so long was left by a command that was killed. */
const STALE_MS = 10_000;
const RENEWAL_MS = 1000;
const RETRY_MS = 100;
const PATIENCE_MS = 120_000;

/** One folder stands for a whole project, whether a command names its root, its config directory or one of its files. */
async function lockedFolder(path: string): Promise<string> {
  const real = await realPlace(path);
  const folder = existsSync(real) && statSync(real).isFile() ? dirname(real) : real;
  const isOfProject = (each: string): boolean =>
    ['.git', SETTINGS_INI, CMAKE_LISTS].some((name) => existsSync(join(each, name)));
  return upwardsFrom(folder).findLast(isOfProject) ?? folder;
}

/** Gives the function that releases the lock, or nothing where the temporary folder can hold no lock. */
async function acquire(folder: string, output: Output): Promise<(() => Promise<void>) | undefined> {
  // The lock lies outside the project, so that a killed command leaves nothing there. It is this user's alone, since
  // nobody can remove another user's abandoned lock from a shared temporary folder.
  const key = createHash('sha256').update(`${process.getuid?.() ?? ''} ${folder}`);
  const name = join(tmpdir(), `fprime-config-${key.digest('hex').slice(0, 32)}`);
  for (let waited = 0; waited < PATIENCE_MS; waited += RETRY_MS) {
    try {
      return await lock(name, { realpath: false, stale: STALE_MS, update: RENEWAL_MS, onCompromised: () => undefined });
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ELOCKED') return undefined;
    }
    if (waited === 0) output.error(line(`Waiting for another fprime-config command to finish in ${folder}`));
    await sleep(RETRY_MS);
  }
  refuse(`Another fprime-config command has been running in ${folder} for two minutes.`);
}

/**
 * Does some work while no other command writes in the project around a path. If the lock cannot be had or is lost, the
 * work goes on: `writeAll` still refuses to replace a file that has changed since it was read.
 */
export async function whileLocked<Result>(
  path: string,
  output: Output,
  work: () => Promise<Result> | Result,
): Promise<Result> {
  const release = await acquire(await lockedFolder(path), output);
  try {
    return await work();
  } finally {
    await release?.().catch(() => undefined);
  }
}
