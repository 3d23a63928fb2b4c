import { CMAKE_LISTS } from '../../catalog/files';
import { takesOverrides } from '../../catalog/releases';
import { Refusal } from '../../open/limits';
import { shadowFolder } from '../../project/context';
import { isWiring } from '../../project/file-names';
import { namedByBuild } from '../../project/hidden-links';
import { unedited, type Project, type ProjectFile } from '../../project/project';
import { registrationOf } from '../../project/registration';
import { settingsOf } from '../../project/wiring';

const nameOf = (error: unknown): string => (error instanceof Error ? error.name : '');

/**
 * The part of a path that is a symbolic link, if any is. Chrome answers "not found" for a link as for a name that is
 * free, and tells them apart only on creating: it refuses the link's name. So this makes an empty folder, and removes it.
 */
async function linkIn(root: FileSystemDirectoryHandle, path: string): Promise<string | undefined> {
  const names = path.split('/').filter(Boolean);
  let directory = root;
  for (const [index, name] of names.entries()) {
    const found = await directory.getDirectoryHandle(name).catch(nameOf);
    if (typeof found !== 'string') directory = found;
    else if (found !== 'NotFoundError') return undefined;
    else {
      const made = await directory.getDirectoryHandle(name, { create: true }).catch(nameOf);
      if (typeof made !== 'string') await directory.removeEntry(name);
      return made === 'NotFoundError' ? names.slice(0, index + 1).join('/') : undefined;
    }
  }
  return undefined;
}

/** The paths whose contents decide what text a new file starts with, and what the CMake files must list. */
function placesRead(project: Project): string[] {
  const { context, baseline, release } = project;
  const build = registrationOf(unedited(project));
  if (!context) return build.listings.map(({ path }) => path);
  const settings = settingsOf(unedited(project), context);
  return [
    ...(baseline ? [] : [context.framework ?? `${context.root}fprime/`]),
    ...context.libraries,
    ...namedByBuild(context, build, settings),
    settings.source.path,
    context.root + CMAKE_LISTS,
    ...(takesOverrides(release) ? [shadowFolder(context)] : []),
  ];
}

/**
 * Refuses a save that adds files or CMake lines while the browser hides a symbolic link in the project. A new override
 * would start from our defaults
 * in place of the linked files' values, and so undo those values. A change to a config file that was read is always safe.
 */
export async function checkNoHiddenLink(
  root: FileSystemDirectoryHandle,
  project: Project,
  files: readonly ProjectFile[],
  placeOf: (path: string) => string,
): Promise<void> {
  const added = files.filter(({ origin, path }) => origin === 'generated' || isWiring(path));
  if (added.length === 0) return;
  for (const path of new Set([...added.map((file) => file.path), ...placesRead(project)])) {
    const link = await linkIn(root, placeOf(path));
    if (link === undefined) continue;
    const isFramework = project.context?.framework?.startsWith(`${link}/`) && !project.baseline;
    const otherWay = isFramework ? ', or choose your checkout as the baseline on Overview and save again' : '';
    throw new Refusal(
      `${link} is a symbolic link, which the browser hides, so this save could undo the values behind that link. Make the change with the fprime-config command, which follows links${otherWay}. Your edits are still here.`,
    );
  }
}
