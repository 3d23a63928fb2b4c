import { catchUp, type Collision } from '../../export/catch-up';
import type { Side } from '../../export/merge-text';
import { Refusal } from '../../open/limits';
import { admit } from '../../open/load';
import { locate } from '../../open/locate';
import { Reader } from '../../open/reader';
import type { Project } from '../../project/project';
import { counted, listed } from '../../syntax/prose';
import { amend, commit, endRun, latestState } from '../state/editor';
import { folderOf, useFolder, type Folder } from '../state/folder';
import { folderTree } from './folder-tree';
import { keepSource, readLocation } from './open-files';

const MAX_NAMED = 4;

export const namesOf = (paths: readonly string[]): string =>
  paths.length > MAX_NAMED ? counted(paths.length, 'file') : listed(paths);

/** All that was read besides the project's own files. */
const surroundings = ({ context, included = [] }: Project): string =>
  JSON.stringify([
    [...(context?.scripts ?? [])],
    [context?.checkout, context?.overlays, context?.model?.files, included].map((files) =>
      files?.map(({ path, text }) => [path, text]),
    ),
  ]);

const ask = (collisions: readonly Collision[]): Promise<readonly Side[] | undefined> =>
  new Promise<readonly Side[] | undefined>((answer) =>
    useFolder.setState({ question: { collisions, answer } }),
  ).finally(() => useFolder.setState({ question: undefined }));

/**
 * Reads the folder again, and merges the changes on disk with the unsaved edits. Returns the files that had changed.
 * Returns nothing if the user left a collision unsettled or has opened another project.
 */
export async function rereadFolder(folder: Folder): Promise<readonly string[] | undefined> {
  const reader = new Reader(folderTree(folder.handle));
  const { is, folder: place } = folder.location;
  const found = await locate(reader);
  // On the Overview page the user can choose any settings.ini of the tree, even one that `locate` does not return.
  const survey = found[0]?.survey;
  const location =
    is === 'project' && survey?.roots.includes(place)
      ? { is, folder: place, survey }
      : found.find((each) => each.is === is && each.folder === place);
  if (!location) throw new Refusal(`The configuration is no longer where it was in ${folder.handle.name}.`);
  const loaded = await readLocation(reader, location, latestState().project?.context?.toolchain);
  const disk = admit(loaded).project;
  endRun();
  const { project: mine } = latestState();
  if (!mine || folderOf(mine)?.id !== folder.id) return undefined;

  const first = catchUp(mine, disk);
  const sides = first.collisions.length > 0 ? await ask(first.collisions) : [];
  if (!sides) return undefined;
  const { project, changed } = sides.length > 0 ? catchUp(mine, disk, sides) : first;
  if (changed.length > 0) commit('taking in the changes on disk', project);
  else if (surroundings(project) !== surroundings(mine)) amend(project);
  const context = latestState().project?.context;
  keepSource(
    reader,
    location,
    { ...loaded, whole: loaded.whole && context && { ...loaded.whole, context } },
    folderOf(mine),
  );
  return changed;
}
