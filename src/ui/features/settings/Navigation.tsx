import { useEffect, useRef } from 'react';
import { SECTIONS } from '../../../catalog/sections';
import { isOpen } from '../../../check/finding';
import type { Configuration } from '../../../configuration/configuration';
import { Counts } from '../../controls/Counts';
import { PageLink } from '../../controls/Link';
import { markedFindings } from '../../state/editor';
import { useDerived, type OpenState } from '../../state/useDerived';
import { EXTRA_PAGES, search, useView, type Filter, type Page } from '../../state/view';
import './navigation.css';

interface Badge {
  changed: number;
  errors: number;
  warnings: number;
}

/** A finding counts in each section that holds one of its settings. */
function badges({ settings, byId }: Configuration, editor: OpenState): Partial<Record<Page, Badge>> {
  const all: Partial<Record<Page, Badge>> = {};
  for (const { setting, role, changed } of settings) {
    const badge = (all[setting.section] ??= { changed: 0, errors: 0, warnings: 0 });
    if (changed && role !== 'member' && !setting.mirrors) badge.changed++;
  }
  const badgesOf = (ids: readonly string[]) =>
    new Set(ids.flatMap((id) => all[byId.get(id)?.setting.section ?? 'overview'] ?? []));
  for (const { severity, settings: ids } of markedFindings(editor).filter(isOpen)) {
    if (severity !== 'note') for (const badge of badgesOf(ids)) badge[`${severity}s`]++;
  }
  for (const { setting } of Object.values(editor.drafts)) for (const badge of badgesOf([setting])) badge.errors++;
  return all;
}

function Item({
  id,
  title,
  changed = 0,
  errors = 0,
  warnings = 0,
}: { readonly id: Page; readonly title: string } & Partial<Badge>) {
  const current = useView(({ page, query, filter }) => page === id && query === '' && filter === undefined);
  const item = useRef<HTMLLIElement>(null);
  useEffect(() => {
    // On a narrow screen the list scrolls sideways.
    if (current) item.current?.scrollIntoView({ block: 'nearest', inline: 'center' });
  }, [current]);
  return (
    <li ref={item}>
      <PageLink page={id} current={current}>
        <span className="title">{title}</span>
        <Counts errors={errors} warnings={warnings} />
        {changed > 0 && (
          <span className="count changed" title={`${changed} changed`}>
            {changed}
            <span className="unseen"> changed</span>
          </span>
        )}
      </PageLink>
    </li>
  );
}

function FilterButton({ filter, title }: { readonly filter: Filter; readonly title: string }) {
  const isOn = useView((view) => view.filter === filter);
  return (
    <button
      type="button"
      className="button small"
      aria-pressed={isOn}
      onClick={() => search({ filter: isOn ? undefined : filter })}
    >
      {title}
    </button>
  );
}

export function Navigation() {
  const counts = useDerived(badges);
  if (!counts) return null;
  return (
    <nav className="navigation" aria-label="Sections">
      <ul>
        {EXTRA_PAGES.map((page) => (
          <Item key={page.id} {...page} />
        ))}
      </ul>
      <ul>
        {SECTIONS.filter(({ id }) => id in counts).map(({ id, title }) => (
          <Item key={id} id={id} title={title} {...counts[id]} />
        ))}
      </ul>
      <div className="filters" role="group" aria-label="Show only">
        <span aria-hidden>Show only</span>
        <FilterButton filter="changed" title="Changed" />
        <FilterButton filter="findings" title="With findings" />
      </div>
    </nav>
  );
}
