import { join } from 'node:path';
import { changedFiles, unwiredFile } from '../export/changed-files';
import { inWritingOrder } from '../export/write-order';
import { releasesInDoubt } from '../open/add-files';
import { encode } from '../open/encoding';
import { Refusal } from '../open/limits';
import type { Project, ProjectFile } from '../project/project';
import { listed } from '../syntax/prose';
import { whileLocked } from './lock';
import { openPaths, type OpenOptions, type Opened } from './open';
import type { Output } from './output';
import { checkOwn } from './ownership';
import { refuse, writeAll } from './write';

async function checkWritable(path: string, opened: Opened, project: Project): Promise<void> {
  const changed = changedFiles(project);
  const elsewhere = changed.find(({ origin }) => origin === 'generated' && opened.from === 'files');
  if (elsewhere) refuse(`This change belongs in ${elsewhere.path}, not ${path}. Name the config directory instead.`);
  if (opened.from === 'checkout')
    refuse(
      `${path} holds only the framework’s own defaults. Run this in a project, or name the config directory of your fork.`,
    );
  const doubted = releasesInDoubt(project);
  if (doubted.length > 0)
    refuse(
      `This change creates a file that differs among ${listed(doubted)}, and the project fits all of those releases. Name yours with --release.`,
    );
  const unwired = unwiredFile(project);
  if (unwired !== undefined) refuse(`There is no sure place in the project’s CMake files to register ${unwired}.`);
  for (const file of changed) await checkOwn(opened.locationOf(file.path), path);
}

/** Reads a configuration, changes it and writes it back, while other commands wait. A dry run only reads and changes. */
export function editOnDisk<Changed extends { readonly project: Project }>(
  path: string,
  options: OpenOptions & { readonly dryRun?: boolean },
  output: Output,
  change: (project: Project) => Changed,
): Promise<Changed & { readonly opened: Opened }> {
  async function edit(): Promise<Changed & { readonly opened: Opened }> {
    const opened = await openPaths([path], options);
    if (opened.from === 'zip') throw new Refusal('This command does not change a zip. Unzip it first.');
    const changed = change(opened.project);
    await checkWritable(path, opened, changed.project);
    if (!options.dryRun)
      writeAll(
        inWritingOrder(changed.project).map((file) => ({
          location: opened.locationOf(file.path),
          before: file.origin === 'imported' ? encode(file.original) : undefined,
          bytes: encode(file),
        })),
      );
    return { ...changed, opened };
  }
  return options.dryRun ? edit() : whileLocked(path, output, edit);
}

/** Writes new files into a folder, or none of them if any is there already. */
export const createOnDisk = (directory: string, files: readonly ProjectFile[], output: Output): Promise<void> =>
  whileLocked(directory, output, () =>
    writeAll(files.map((file) => ({ location: join(directory, file.path), before: undefined, bytes: encode(file) }))),
  );
