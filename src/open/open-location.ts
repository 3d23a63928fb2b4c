import { newFile } from '../project/project';
import { readCheckout } from './checkout';
import { unwrapped } from './entry-tree';
import { loadDirectory, type Loaded } from './load';
import { locate, type Location } from './locate';
import { Reader, type Progress } from './reader';
import type { Tree } from './tree';
import { loadProject, type Choices } from './whole-project';

export const loadLocation = (reader: Reader, location: Location, choices?: Choices): Promise<Loaded> =>
  location.is === 'project' ? loadProject(reader, location, choices) : loadDirectory(reader, location.folder);

/** A whole project is read from inside the folder that a zip has put around it. */
export async function readerOf(tree: Tree, progress?: Progress): Promise<Reader> {
  const inner = new Reader(await unwrapped(tree), progress);
  return inner.tree === tree || (await locate(inner))[0]?.is === 'project' ? inner : new Reader(tree, progress);
}

/** The framework's defaults. From a whole checkout they include its components' and subtopologies'. */
export async function loadDefaults(reader: Reader, { folder, survey }: Location): Promise<Loaded> {
  const loaded = await loadDirectory(reader, folder);
  const checkout = survey.checkouts.find((each) => folder.startsWith(each));
  const others = (checkout === undefined ? [] : ((await readCheckout(reader, checkout)) ?? [])).filter(
    ({ source }) => !source.startsWith(folder),
  );
  return { ...loaded, files: [...loaded.files, ...others.map((file) => newFile(file.path, 'imported', file))] };
}
