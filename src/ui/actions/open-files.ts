import { check } from '../../check/check';
import { resolve } from '../../configuration/resolve';
import type { Candidates } from '../../deployment/model/build-model';
import type { Model } from '../../deployment/model/model';
import type { Joined } from '../../open/add-files';
import { treeOf } from '../../open/entry-tree';
import { Refusal } from '../../open/limits';
import { admit, admitBaseline, loadLoose, openZip, type Loaded } from '../../open/load';
import { isFrameworks, locate, locateDefaults, type Location } from '../../open/locate';
import { loadDefaults, loadLocation, readerOf } from '../../open/open-location';
import { Reader } from '../../open/reader';
import type { Entry, Tree } from '../../open/tree';
import { isConfigFile } from '../../project/file-names';
import { fileAt, type Project } from '../../project/project';
import { deploymentsOf } from '../../sizing/deployments';
import { baseName } from '../../syntax/paths';
import { counted } from '../../syntax/prose';
import { agreesTo, mayReplaceWith } from '../state/consent';
import { commit, endRun, latestState, replaceProject } from '../state/editor';
import { folderOf, keepFolder, useFolder, type Folder } from '../state/folder';
import { Declined, useImport } from '../state/import';
import { notify } from '../state/notices';
import { goTo, useView } from '../state/view';
import { askWorker } from './ask-worker';
import { folderTree, hidesIni, isFolderTree } from './folder-tree';
import { swapDefaults } from './swap-defaults';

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

/** Waits for the user's answer with the progress bar out of the way, and ends the import on a no. */
async function requireConsent(asking: Promise<boolean>): Promise<void> {
  useImport.setState({ progress: undefined });
  if (!(await asking)) throw new Declined();
}

/** Does the slow work on a project before it is shown, a step at a time, so that the page stays alive. */
async function prepare(project: Project): Promise<void> {
  await showProgress('Sizing the deployments');
  deploymentsOf(resolve(project));
  await showProgress('Checking');
  check(resolve(project));
  await showProgress('Drawing');
}

function showReport({ files, sources, whole }: Loaded, { project, ...outcome }: Joined, before?: Project): void {
  const taken = files.filter(({ origin, path }) => origin === 'imported' && !outcome.strays?.includes(path));
  const renamed = [...sources]
    .map(([to, from]) => ({ from: baseName(from), to: baseName(to) }))
    .filter(({ from, to }) => from !== to);
  const earlierRelease = before?.release === project.release ? undefined : before?.release;
  const added = project.files
    .map(({ path }) => path)
    .filter((path) => before && !fileAt(before, path) && sources.has(baseName(path)) && !isConfigFile(path));
  const report = { ...outcome, added, count: taken.length, renamed, earlierRelease, files: project.files };
  // A whole project gets no import report, since the Overview page already describes it.
  useImport.setState({ report: whole ? undefined : report });
  useView.setState({ file: undefined });
  goTo('overview');
}

/** Opens the files as a new project. `name` is what the user knows them by, and `folder` the id of their folder. */
async function replaceWith(name: string, loaded: Loaded, folder?: string): Promise<void> {
  await showProgress('Working out the values');
  const opened = admit(loaded);
  const project = { ...opened.project, folder };
  await prepare(project);
  await requireConsent(mayReplaceWith(name));
  replaceProject(`opening ${name}`, project);
  showReport(loaded, opened);
}

/** Adds loose files to the open project, or makes a project of them if none is open. */
async function join(loaded: Loaded): Promise<void> {
  const [first, second] = loaded.sources.keys();
  const name = first !== undefined && second === undefined ? first : counted(loaded.sources.size, 'file');
  await showProgress('Working out the values');
  endRun();
  const { project: before } = latestState();
  if (!before) return replaceWith(name, loaded);
  const joined = admit(loaded, before);
  const { overwritten, dropped } = joined;
  // In a whole project loose files are edits. In a config directory they take the place of what the folder holds.
  const after = { ...joined.project, folder: before.context && before.folder };
  await prepare(after);
  if (overwritten.length > 0) await requireConsent(agreesTo({ is: 'files', paths: overwritten, before, after }));
  if (dropped.length > 0) await requireConsent(agreesTo({ is: 'settings', dropped, before, after }));
  // A keystroke or a change on disk that came in meanwhile must not be lost.
  if (latestState().project !== before) return join(loaded);
  commit(`importing ${name}`, after);
  if (folderOf(before) && after.folder === undefined)
    notify({
      id: 'save',
      tone: 'warning',
      message:
        'The project now has files from elsewhere, so it cannot be saved in the folder that you opened. Download it, or undo the import.',
    });
  showReport(loaded, joined, before);
}

const buildModel = (candidates: Candidates): Promise<Model | undefined> =>
  askWorker(new Worker(new URL('./model.worker.ts', import.meta.url), { type: 'module' }), candidates, 'FPP models');

export const readLocation = (reader: Reader, location: Location, toolchain?: string): Promise<Loaded> =>
  loadLocation(reader, location, { toolchain, buildModel });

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
  await replaceWith(reader.tree.name + (toolchain === undefined ? '' : ` for ${toolchain}`), loaded, kept?.id);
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

/**
 * `readOnly` is a read-only view of the same folder, if the browser gave one. It is used if the handle hides ini files.
 */
export async function takeFolder(handle: FileSystemDirectoryHandle, readOnly?: Tree): Promise<void> {
  const tree = (await hidesIni(handle)) ? readOnly : folderTree(handle);
  if (!tree)
    throw new Refusal(
      'This browser hides settings.ini in a folder that the page may write to. Use Import a folder instead.',
    );
  await takeTree(tree);
}

export const takeEntries = (name: string, entries: readonly Entry[]): Promise<void> =>
  takeTree({ ...treeOf(name, entries), hidesLinks: true });

/** The framework's own config directory, or a checkout that holds it, becomes the source of defaults. */
export async function takeBaseline(name: string, entries: readonly Entry[]): Promise<void> {
  const reader = new Reader(treeOf(name, entries), showProgress);
  const [location, second] = await locateDefaults(reader);
  const defaults = location && !second && (await loadDefaults(reader, location));
  const { project: open } = latestState();
  if (!defaults || !open)
    throw new Refusal(
      `${name} holds ${location ? 'several config directories' : 'no F´ config files'}. Choose the framework’s default/config.`,
    );
  const switched = admitBaseline(defaults, open);
  useImport.setState({ progress: undefined });
  await swapDefaults('taking the baseline', switched);
}

/** Loose files join the project. */
export async function takeFiles(entries: readonly Entry[]): Promise<void> {
  const zip = entries.find(({ path }) => /\.zip$/i.test(path));
  if (zip && entries.length > 1) throw new Refusal(`Import ${zip.path} on its own: a zip replaces the project.`);
  await (zip ? takeTree(await openZip(zip)) : join(await loadLoose(entries, showProgress)));
}
