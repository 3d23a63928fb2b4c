import { Refusal } from '../../open/limits';
import { admit, admitBaseline, loadLocation, loadLoose, openZip, type Loaded, type Progress } from '../../open/load';
import { locate, type Location } from '../../open/locate';
import { tidy, type Entry } from '../../open/tree';
import { baseName } from '../../syntax/paths';
import { commit, replaceProject, useEditor } from '../state/editor';
import { useImport } from '../state/import';
import { goTo, useView } from '../state/view';
import { reportDropped } from './report-dropped';

export { takeDictionary } from './read-dictionary';

const showProgress: Progress = (done, total) => useImport.setState({ progress: { done, total } });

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
  useView.setState({ file: undefined });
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
