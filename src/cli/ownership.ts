import { readFile } from 'node:fs/promises';
import { dirname, join, resolve as absolutePath, sep } from 'node:path';
import { SETTINGS_INI, SettingsIni } from '../project/settings-ini';
import { realPlace, upwardsFrom } from './disk';
import { refuse } from './write';

const isBelow = (folder: string, path: string): boolean => path.startsWith(folder + sep);

/** The framework and the libraries that a folder's settings.ini names, except those that contain the folder itself. */
async function borrowedBy(folder: string): Promise<string[]> {
  const text = await readFile(join(folder, SETTINGS_INI), 'utf8').catch(() => '');
  const settings = new SettingsIni({ path: SETTINGS_INI, text });
  const named = ['framework_path', 'library_locations']
    .flatMap((key) => settings.paths(key))
    .map(({ written }) => absolutePath(folder, written));
  const [here, ...all] = await Promise.all([folder, ...named].map(realPlace));
  return all.filter((each) => !isBelow(each, `${here ?? ''}${sep}`));
}

/**
 * Refuses to write a file of the framework or a library, even through a symbolic link. Every settings.ini above the
 * file or above the opened folder is consulted.
 */
export async function checkOwn(location: string, opened: string): Promise<void> {
  const real = await realPlace(absolutePath(location));
  const around = new Set([dirname(real), dirname(absolutePath(location)), absolutePath(opened)].flatMap(upwardsFrom));
  const lender = (await Promise.all([...around].map(borrowedBy))).flat().find((folder) => isBelow(folder, real));
  if (lender !== undefined)
    refuse(
      `${location} belongs to the framework or library in ${lender}. Run this at the project’s root, and it makes an override.`,
    );
}
