import { RotateCcw, SearchX } from 'lucide-react';
import { Suspense, lazy, useLayoutEffect, useRef, useState } from 'react';
import { useShallow } from 'zustand/shallow';
import { SECTIONS, type Section, type SectionId } from '../../catalog/sections';
import { isPrimary } from '../../catalog/setting';
import type { SettingState } from '../../project/configuration';
import { resetValues } from '../../project/edit';
import { counted } from '../../rules/finding';
import { change, useEditor } from '../state/editor';
import { useDerived } from '../state/useDerived';
import { EXTRA_PAGES, search, useView, type Filter } from '../state/view';
import { Rows } from './Rows';
import { matching } from './matching';
import './settings.css';

const Packets = lazy(() => import('../sizing/Packets'));
const EXTRAS = {
  overview: lazy(() => import('../transfer/Overview')),
  memory: lazy(() => import('../sizing/MemoryPage')),
  deployment: lazy(() => import('../sizing/DeploymentPage')),
  presets: lazy(() => import('../sizing/PresetsPage')),
};

/** The rows of a section: its settings proper, or else its plumbing and what only repeats them. */
function useIds(section: SectionId, primary: boolean): string[] {
  const belongs = ({ setting, role }: SettingState): boolean =>
    setting.section === section && role !== 'member' && isPrimary(setting) === primary;
  return useDerived(({ settings }) => settings.filter(belongs).map(({ setting }) => setting.id), section) ?? [];
}

function ResetSection({ title, ids }: { readonly title: string; readonly ids: readonly string[] }) {
  const canReset = useEditor(({ configuration, drafts }) =>
    ids.some((each) => configuration?.byId.get(each)?.changed === true || each in drafts),
  );
  return (
    <button
      type="button"
      className="button small quiet"
      disabled={!canReset}
      onClick={() => change(`resetting ${title}`, (project) => resetValues(project, ids), { dropDrafts: ids })}
    >
      <RotateCcw />
      Reset section
    </button>
  );
}

function SectionPage({ section: { id, title, about } }: { readonly section: Section }) {
  const ids = useIds(id, true);
  const plumbing = useIds(id, false);
  const isLinked = useView(({ setting, pending }) => pending && plumbing.includes(setting ?? ''));
  const [isOpen, setOpen] = useState(false);
  if (isLinked && !isOpen) setOpen(true);
  return (
    <div className="page">
      <div className="page-head">
        <h2>{title}</h2>
        {id !== 'own' && <ResetSection title={title} ids={ids} />}
        <p>{about}</p>
      </div>
      {id === 'buffers' && (
        <Suspense fallback={<div className="packets-to-come" />}>
          <Packets />
        </Suspense>
      )}
      {ids.length > 0 ? <Rows ids={ids} /> : <p className="empty">This project has nothing in this section.</p>}
      {plumbing.length > 0 && (
        <details className="plumbing" open={isOpen} onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
          <summary>
            {counted(plumbing.length, 'definition')} that F´ relies on, or that the editor keeps in step
          </summary>
          {isOpen && <Rows ids={plumbing} />}
        </details>
      )}
    </div>
  );
}

const FILTER_TITLES = { changed: 'Changed settings', findings: 'Settings with findings' };

/** The rows are chosen once for each search, so that they hold still while one of them is edited. */
function Results({ query, filter }: { readonly query: string; readonly filter: Filter | undefined }) {
  const [ids] = useState(() => {
    const { configuration, findings, drafts } = useEditor.getState();
    return configuration ? matching(configuration, { query, filter, findings, drafts: Object.values(drafts) }) : [];
  });
  return (
    <div className="page">
      <div className="page-head">
        <h2>{filter ? FILTER_TITLES[filter] : 'Search'}</h2>
        <button type="button" className="button small quiet" onClick={() => search({ query: '', filter: undefined })}>
          Clear
        </button>
        <p role="status">
          {counted(ids.length, 'setting')}
          {query.trim() !== '' && ` for “${query.trim()}”`}
        </p>
      </div>
      <Rows ids={ids} mixed />
      {ids.length === 0 && (
        <p className="empty">
          <SearchX />
          {query.trim() !== ''
            ? 'Nothing matches. The search covers names, older names and descriptions in this release.'
            : filter === 'changed'
              ? 'Every setting has its default.'
              : 'No setting has a finding.'}
        </p>
      )}
    </div>
  );
}

function ExtraPage({ id }: { readonly id: keyof typeof EXTRAS }) {
  const configuration = useEditor((state) => state.configuration);
  const Content = EXTRAS[id];
  return <Suspense>{configuration && <Content configuration={configuration} />}</Suspense>;
}

/** How far each page was scrolled, for the back button. */
const scrolls = new Map<string, number>();

export function SettingsPane() {
  const { page, query, filter } = useView(useShallow(({ page, query, filter }) => ({ page, query, filter })));
  const release = useEditor(({ project }) => project?.release);
  const section = SECTIONS.find(({ id }) => id === page);
  const isListing = query !== '' || filter !== undefined;
  const key = isListing ? `${query} ${filter ?? ''} ${release ?? ''}` : page;
  const element = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    if (useView.getState().isReturn) element.current?.scrollTo(0, scrolls.get(key) ?? 0);
  }, [key]);
  // The key starts each page at its top, and a search afresh.
  return (
    <section
      className="settings"
      aria-label="Settings"
      key={key}
      ref={element}
      onScroll={({ currentTarget }) => scrolls.set(key, currentTarget.scrollTop)}
    >
      {isListing ? (
        <Results query={query} filter={filter} />
      ) : section ? (
        <SectionPage section={section} />
      ) : (
        <ExtraPage id={EXTRA_PAGES.find(({ id }) => id === page)?.id ?? 'overview'} />
      )}
    </section>
  );
}
