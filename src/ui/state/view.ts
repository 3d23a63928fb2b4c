import { create } from 'zustand';
import { SECTIONS, type SectionId } from '../../catalog/sections';
import { settingsNamed } from '../../configuration/configuration';
import type { Span } from '../../syntax/text';
import { setDisplay } from './display';
import { endRun, useEditor } from './editor';

export const EXTRA_PAGES = [
  { id: 'overview', title: 'Overview' },
  { id: 'memory', title: 'Memory' },
  { id: 'deployment', title: 'Deployment' },
  { id: 'presets', title: 'Presets' },
] as const;

export type Page = SectionId | (typeof EXTRA_PAGES)[number]['id'];
export type Filter = 'changed' | 'findings';
export type Pane = 'settings' | 'files' | 'findings';

/** What the address holds: `#/page/setting?q=words&show=filter`. */
interface Route {
  readonly page: Page;
  readonly setting: string | undefined;
  readonly query: string;
  readonly filter: Filter | undefined;
}

interface ViewState extends Route {
  /** Set until the route's setting has been scrolled to and given the focus. */
  readonly pending: boolean;
  /** Set if the user came to this route with the back or forward button. */
  readonly isReturn: boolean;
  /** On a narrow screen, the one pane that shows. */
  readonly pane: Pane;
  readonly file: string | undefined;
  /** A place in the file to show, instead of the setting's line. */
  readonly spot: Span | undefined;
  readonly comparing: boolean;
}

const PAGES = [...EXTRA_PAGES, ...SECTIONS];
const START: Route = { page: 'overview', setting: undefined, query: '', filter: undefined };

export const useView = create<ViewState>(() => ({
  ...START,
  pending: false,
  isReturn: false,
  pane: 'settings',
  file: undefined,
  spot: undefined,
  comparing: false,
}));

export function addressOf({ page, setting, query = '', filter }: Pick<Route, 'page'> & Partial<Route>): string {
  const search = new URLSearchParams({ ...(query !== '' && { q: query }), ...(filter && { show: filter }) }).toString();
  return `#/${page}${setting === undefined ? '' : `/${encodeURIComponent(setting)}`}${search && `?${search}`}`;
}

function routeOf(hash: string): Route {
  const [, page, setting, search] = /^#\/([^/?]*)(?:\/([^?]+))?(?:\?(.*))?$/.exec(hash) ?? [];
  const parameters = new URLSearchParams(search);
  return {
    page: PAGES.find(({ id }) => id === page)?.id ?? START.page,
    // Unlike decodeURIComponent, this takes a broken escape without throwing.
    setting: setting && (new URLSearchParams(`id=${setting}`).get('id') ?? undefined),
    query: parameters.get('q') ?? '',
    filter: (['changed', 'findings'] as const).find((filter) => filter === parameters.get('show')),
  };
}

const fileOf = (id: string | undefined): string | undefined =>
  useEditor.getState().configuration?.byId.get(id ?? '')?.definition?.file;

/** A link may give a setting's id, or its name in the open release. */
function idOf(name: string | undefined): string | undefined {
  const { configuration } = useEditor.getState();
  if (name === undefined || !configuration || configuration.byId.has(name)) return name;
  return settingsNamed(configuration, name)[0]?.setting.id ?? name;
}

function arrive(linked: Route, isReturn = false): void {
  // The back button removes the focused field without a blur event, so the field cannot end its own run.
  endRun();
  const route = { ...linked, setting: idOf(linked.setting) };
  const isListing = route.query !== '' || route.filter !== undefined;
  const first = useEditor
    .getState()
    .configuration?.settings.find(({ setting }) => setting.section === route.page && !isListing);
  const file = fileOf(route.setting ?? first?.setting.id) ?? useView.getState().file;
  useView.setState({
    ...route,
    isReturn,
    pending: route.setting !== undefined,
    pane: 'settings',
    file,
    spot: undefined,
  });
}

export function followAddress(): void {
  arrive(routeOf(location.hash));
  addEventListener('popstate', () => arrive(routeOf(location.hash), true));
}

/** Puts a route in the address bar. Browsers throw if that happens too often, and the page works without it. */
function record(route: Route, how: 'pushState' | 'replaceState'): void {
  try {
    if (addressOf(route) !== location.hash) history[how](null, '', addressOf(route));
  } catch {
    // The next change of route will update the address.
  }
}

export function goTo(page: Page, setting?: string): void {
  const route = { ...START, page, setting };
  record(route, 'pushState');
  arrive(route);
}

export function goToSetting(id: string): void {
  const section = useEditor.getState().configuration?.byId.get(id)?.setting.section;
  if (section) goTo(section, id);
}

/** Starting a search adds an entry to the browser's history. Refining the search replaces that entry. */
export function search(change: Partial<Pick<Route, 'query' | 'filter'>>): void {
  const { page, query, filter } = useView.getState();
  const route = { page, setting: undefined, query, filter, ...change };
  record(route, query === '' && filter === undefined ? 'pushState' : 'replaceState');
  useView.setState({ ...route, pending: false, isReturn: false, pane: 'settings' });
}

/** Makes the preview follow the setting that has the focus. */
export function focusOn(id: string): void {
  const { setting, file, spot } = useView.getState();
  const home = fileOf(id) ?? file;
  if (setting !== id || file !== home || spot) useView.setState({ setting: id, file: home, spot: undefined });
}

export function showInFile(file: string, spot?: Span): void {
  setDisplay('folds-files', false);
  useView.setState({ file, spot, pane: 'files', ...(spot && { comparing: false }) });
}

/** Shows a setting's line in the preview, without making that setting the current one. */
export function lookAt(id: string): void {
  const definition = useEditor.getState().configuration?.byId.get(id)?.definition;
  if (definition) useView.setState({ file: definition.file, spot: definition.nameSpan });
}
