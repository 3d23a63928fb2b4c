import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { patchBetween } from '../export/patch';
import { originalsOf, type ProjectFile } from '../project/project';
import { realPlace, upwardsFrom } from './disk';
import type { Opened } from './open';
import { line, type Output } from './output';
import { pathFrom } from './reports/place';

const repositoryAround = (folder: string): string | undefined =>
  upwardsFrom(folder).find((each) => existsSync(join(each, '.git')));

/**
 * Prints the changes as a patch. Its paths start at the top of the git repository, as those of `git diff` do, or
 * without a repository at the current folder. If the files lie outside the current folder, the opened folder is used in
 * its place.
 */
export async function printDiff(
  path: string,
  { from, locationOf }: Opened,
  changed: readonly ProjectFile[],
  output: Output,
): Promise<void> {
  // Git does not patch through a symbolic link, so the patch names the link's target.
  const real = await Promise.all(
    changed.map(async (file) => ({ ...file, path: await realPlace(locationOf(file.path)) })),
  );
  const [current, opened] = [await realPlace('.'), await realPlace(path)];
  const folder = from === 'files' ? dirname(opened) : opened;
  const holdsAll = (each: string): boolean => real.every((file) => pathFrom(each, file.path) !== undefined);
  const nearest = [current, ...upwardsFrom(folder)].find(holdsAll) ?? folder;
  const start = repositoryAround(nearest) ?? nearest;
  const placed = real.map((file) => ({ ...file, path: pathFrom(start, file.path) ?? file.path }));
  output.out(patchBetween(originalsOf(placed), placed, 'repository'));
  if (start !== current && changed.length > 0)
    output.error(line(`The paths in the diff start at ${start}. Give it to git apply or patch -p1 in that folder.`));
}
