import { check } from '../../check/check';
import { resolve } from '../../configuration/resolve';
import type { Model } from '../../deployment/model/model';
import type { Candidates } from '../../deployment/model/select';
import { treeOf } from '../../open/entry-tree';
import { Refusal } from '../../open/limits';
import { admit, admitBaseline, loadLoose, openZip, type Loaded } from '../../open/load';
import { isFrameworks, locate, locateDefaults, type Location } from '../../open/locate';
import { loadDefaults, loadLocation, readerOf } from '../../open/open-location';
import { Reader } from '../../open/reader';
import type { Entry, Tree } from '../../open/tree';
import { deploymentsOf } from '../../sizing/deployments';
import { baseName } from '../../syntax/paths';
import { commit, replaceProject, useEditor } from '../state/editor';
import { folderOf, keepFolder, useFolder, type Folder } from '../state/folder';
import { useImport } from '../state/import';
import { notify } from '../state/notices';
import { goTo, useView } from '../state/view';
import { askWorker } from './ask-worker';
import { folderTree, hidesIni, isFolderTree } from './folder-tree';
import { reportDropped } from './report-dropped';

export { takeDictionary } from './read-dictionary';

const SLICE_MS = 30;
let sliceStart = 0;

/** Shows the step, and lets the page draw and take input every so often. */
async function showProgress(step: string): Promise<void> {
  if (performance.now() - sliceStart < SLICE_MS) return;
  useImport.setState({ progress: step });
  await new Promise((done) => setTimeout(done));
  sliceStart = performance.now();
}

async function finish(loaded: Loaded, how: 'join' | 'replace', folder?: string): Promise<void> {
  const open = how === 'join' ? useEditor.getState().project : undefined;
  await showProgress('Working out the values');
  const { project: admitted, overwritten, dropped } = admit(loaded, open);
  // In a whole project loose files are edits. In a config directory they take the place of what the folder holds.
  const project = { ...admitted, folder: open?.context ? open.folder : folder };
  await showProgress('Sizing the deployments');
  deploymentsOf(resolve(project));
  await showProgress('Checking');
  check(resolve(project));
  await showProgress('Drawing');
  (open ? commit : replaceProject)('import', project);
  if (folderOf(open) && project.folder === undefined)
    notify({
      id: 'save',
      tone: 'warning',
      message:
        'With files from elsewhere this is no longer the folder that you opened. Download it, or undo the import.',
    });
  const renamed = [...loaded.sources]
    .map(([to, from]) => ({ from: baseName(from), to: baseName(to) }))
    .filter(({ from, to }) => from !== to);
  useImport.setState({
    report: {
      count: loaded.files.filter(({ origin }) => origin === 'imported').length,
      renamed,
      overwritten,
      dropped,
      witness: loaded.files[0]?.original,
    },
  });
  useView.setState({ file: undefined });
  goTo('overview');
}

const select = (candidates: Candidates): Promise<Model | undefined> =>
  askWorker(new Worker(new URL('./model.worker.ts', import.meta.url), { type: 'module' }), candidates, 'FPP models');

export const readLocation = (reader: Reader, location: Location, toolchain?: string): Promise<Loaded> =>
  loadLocation(reader, location, { toolchain, select });

/** Keeps what a project was read from, to read it again. */
export function keepSource(reader: Reader, location: Location, { whole, sources }: Loaded, known?: Folder): void {
  useImport.setState({ source: whole && { reader, location, context: whole.context } });
  const { tree } = reader;
  if (!known || !isFolderTree(tree)) return;
  keepFolder({ ...known, sources });
  useFolder.setState({ hasChanged: () => tree.hasChanged(whole?.context.home ?? location.folder) });
}

export async function takeLocation(reader: Reader, location: Location, toolchain?: string): Promise<void> {
  const loaded = await readLocation(reader, location, toolchain);
  const { is, folder } = location;
  const kept: Folder | undefined =
    isFolderTree(reader.tree) && !isFrameworks(location)
      ? {
          format: 1,
          id: `${Date.now()}-${Math.random()}`,
          handle: reader.tree.handle,
          location: { is, folder },
          sources: loaded.sources,
          isReviewed: false,
        }
      : undefined;
  await finish(loaded, 'replace', kept?.id);
  keepSource(reader, location, loaded, kept);
}

/** A folder or zip replaces the project. */
export async function takeTree(tree: Tree): Promise<void> {
  const reader = isFolderTree(tree) ? new Reader(tree, showProgress) : await readerOf(tree, showProgress);
  const locations = await locate(reader);
  if (!locations[0]) throw new Refusal(`${tree.name} holds no F´ config files.`);
  if (locations.length > 1) useImport.setState({ choice: { reader, locations } });
  else await takeLocation(reader, locations[0]);
}

/** `readOnly` is the same folder without the means to write it, where the browser gave that too. */
export async function takeFolder(handle: FileSystemDirectoryHandle, readOnly?: Tree): Promise<void> {
  const tree = (await hidesIni(handle)) ? readOnly : folderTree(handle);
  if (!tree)
    throw new Refusal(
      'This browser hides settings.ini in a folder that it lets us write. Use Import a folder instead.',
    );
  await takeTree(tree);
}

export const takeEntries = (name: string, entries: readonly Entry[]): Promise<void> =>
  takeTree({ ...treeOf(name, entries), hidesLinks: true });

/** The framework's own config directory, or a checkout that holds it, becomes the source of defaults. */
export async function takeBaseline(name: string, entries: readonly Entry[]): Promise<void> {
  const reader = new Reader(treeOf(name, entries), showProgress);
  const [location, second] = await locateDefaults(reader);
  const { project: open } = useEditor.getState();
  if (!location || second || !open)
    throw new Refusal(
      `${name} holds ${location ? 'several config directories' : 'no F´ config files'}. Choose the framework’s default/config.`,
    );
  const { project, dropped } = admitBaseline(await loadDefaults(reader, location), open);
  commit('taking the baseline', project);
  reportDropped(project.release, dropped);
}

/** Loose files join the project. */
export async function takeFiles(entries: readonly Entry[]): Promise<void> {
  const zip = entries.find(({ path }) => /\.zip$/i.test(path));
  if (zip && entries.length > 1) throw new Refusal(`Import ${zip.path} on its own: a zip replaces the project.`);
  await (zip ? takeTree(await openZip(zip)) : finish(await loadLoose(entries, showProgress), 'join'));
}
