import { Suspense, lazy, useLayoutEffect, useRef } from 'react';
import { useShallow } from 'zustand/shallow';
import { SECTIONS } from '../../catalog/sections';
import { SearchResults } from '../features/settings/SearchResults';
import { SectionPage } from '../features/settings/SectionPage';
import { Packets } from '../features/sizing/Packets';
import { useEditor } from '../state/editor';
import { EXTRA_PAGES, useView } from '../state/view';
import { followRows } from './follow-rows';

const EXTRAS = {
  overview: lazy(() => import('../features/overview/Overview')),
  memory: lazy(() => import('../features/sizing/MemoryPage')),
  deployment: lazy(() => import('../features/sizing/DeploymentPage')),
  presets: lazy(() => import('../features/sizing/PresetsPage')),
};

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
    return element.current ? followRows(element.current) : undefined;
  }, [key]);
  // A new key makes React build the pane anew, so a page starts at its top and a search picks its rows again.
  return (
    <section
      className="settings"
      aria-label="Settings"
      key={key}
      ref={element}
      onScroll={({ currentTarget }) => scrolls.set(key, currentTarget.scrollTop)}
    >
      {isListing ? (
        <SearchResults query={query} filter={filter} />
      ) : section ? (
        <SectionPage section={section}>{page === 'buffers' && <Packets />}</SectionPage>
      ) : (
        <ExtraPage id={EXTRA_PAGES.find(({ id }) => id === page)?.id ?? 'overview'} />
      )}
    </section>
  );
}
