import { create } from 'zustand';
import { Refusal } from '../../bundle/limits';
import { admit, admitBaseline, loadLocation, loadLoose, openZip, type Loaded, type Progress } from '../../bundle/load';
import { locate, type Location } from '../../bundle/locate';
import { tidy, type Entry } from '../../bundle/tree';
import type { Joined } from '../../project/join';
import type { Content } from '../../project/project';
import { baseName } from '../../syntax/definition';
import { commit, replaceProject, useEditor } from '../state/editor';
import { reportDropped } from '../state/dropped';
import { dismiss, notify } from '../state/notices';
import { goTo } from '../state/view';

/** What only the last import can tell. The rest of its summary follows from the project. */
export interface ImportReport extends Pick<Joined, 'overwritten' | 'dropped'> {
  readonly count: number;
  readonly renamed: readonly { readonly from: string; readonly to: string }[];
  /** What its first file held. Once no file of the project has that, the import was undone or replaced. */
  readonly witness: Content | undefined;
}

interface ImportState {
  readonly progress: { readonly done: number; readonly total: number } | undefined;
  readonly choice: { readonly entries: readonly Entry[]; readonly locations: readonly Location[] } | undefined;
  readonly report: ImportReport | undefined;
}

export const useImport = create<ImportState>(() => ({ progress: undefined, choice: undefined, report: undefined }));

const showProgress: Progress = (done, total) => useImport.setState({ progress: { done, total } });

/** Whatever goes wrong, the open project stays as it was. */
export async function importing(work: () => Promise<void>): Promise<void> {
  dismiss('import');
  useImport.setState({ progress: { done: 0, total: 0 }, choice: undefined });
  try {
    await work();
  } catch (error) {
    const reason =
      error instanceof Refusal
        ? error.message
        : `The files could not be read: ${error instanceof Error ? error.message : String(error)}`;
    notify({ id: 'import', tone: 'error', message: `Nothing was imported. ${reason}` });
  } finally {
    useImport.setState({ progress: undefined });
  }
}

async function finish(loaded: Loaded, how: 'join' | 'replace'): Promise<void> {
  // Lets the progress bar be drawn before the reading holds the page.
  await new Promise((done) => setTimeout(done));
  const open = how === 'join' ? useEditor.getState().project : undefined;
  const { project, overwritten, dropped } = admit(loaded, open);
  (open ? commit : replaceProject)('import', project);
  const renamed = [...loaded.sources]
    .map(([to, from]) => ({ from: baseName(from), to: baseName(to) }))
    .filter(({ from, to }) => from !== to);
  useImport.setState({
    report: { count: loaded.files.length, renamed, overwritten, dropped, witness: loaded.files[0]?.original },
  });
  goTo('overview');
}

export async function takeLocation(entries: readonly Entry[], location: Location): Promise<void> {
  await finish(await loadLocation(entries, location, showProgress), 'replace');
}

/** A folder or zip replaces the project. */
export async function takeTree(name: string, all: readonly Entry[]): Promise<void> {
  const entries = tidy(all);
  const locations = await locate(entries);
  if (!locations[0]) throw new Refusal(`${name} holds no F´ config files.`);
  if (locations.length > 1) useImport.setState({ choice: { entries, locations } });
  else await takeLocation(entries, locations[0]);
}

/** The framework's own config directory, or a checkout that holds it, becomes the source of defaults. */
export async function takeBaseline(name: string, all: readonly Entry[]): Promise<void> {
  const [first] = all;
  const entries = first && all.length === 1 && /\.zip$/i.test(first.path) ? await openZip(first) : tidy(all);
  const [location, second] = await locate(entries, 'framework');
  const { project: open } = useEditor.getState();
  if (!location || second || !open)
    throw new Refusal(
      `${name} holds ${location ? 'several config directories' : 'no F´ config files'}. Choose the framework’s default/config.`,
    );
  const { project, dropped } = admitBaseline(await loadLocation(entries, location, showProgress), open);
  commit('taking the baseline', project);
  reportDropped(project.release, dropped);
}

/** Loose files join the project. */
export async function takeFiles(entries: readonly Entry[]): Promise<void> {
  const zip = entries.find(({ path }) => /\.zip$/i.test(path));
  if (zip && entries.length > 1) throw new Refusal(`Import ${zip.path} on its own: a zip replaces the project.`);
  await (zip ? takeTree(zip.path, await openZip(zip)) : finish(await loadLoose(entries, showProgress), 'join'));
}
