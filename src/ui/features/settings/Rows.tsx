import { Fragment, useEffect, useMemo, useRef, useState } from 'react';
import { SECTIONS } from '../../../catalog/sections';
import { useDisplay } from '../../state/display';
import { useEditor } from '../../state/editor';
import { useView } from '../../state/view';
import { Detail } from './Detail';
import { Row } from './Row';
import { rowOf } from './search';
import { SettingsTable } from './tables/SettingsTable';
import { gathered, type Table } from './tables/gather';
import { TASKS } from './tables/layouts';

const PAGE = 100;

type Item = string | Table;

const holds = (item: Item, id: string): boolean => (typeof item === 'string' ? item === id : item.ids.includes(id));

/** The table of tasks comes first in its section, since most people open the section for that table. */
const tasksFirst = (items: readonly Item[]): Item[] =>
  [true, false].flatMap((wanted) =>
    items.filter((item) => (typeof item !== 'string' && item.layout === TASKS) === wanted),
  );

/** Rows and tables under their headings. With `mixed` they come from several sections, and the headings name those sections. */
export function Rows({ ids, mixed }: { readonly ids: readonly string[]; readonly mixed?: boolean }) {
  const list = useRef<HTMLDivElement>(null);
  // A setting keeps its subject through any edit, so the tables change only when the ids do.
  const items = useMemo(() => {
    const { configuration } = useEditor.getState();
    const all = configuration ? gathered(configuration, ids) : [];
    return mixed ? all : tasksFirst(all);
  }, [ids, mixed]);
  const isCompact = useDisplay(({ compact }) => compact);
  const wanted = useView(({ pending, setting }) => (pending ? setting : undefined));
  const { configuration } = useEditor.getState();
  const target =
    wanted === undefined || !configuration ? -1 : items.findIndex((item) => holds(item, rowOf(configuration, wanted)));
  const [shown, setShown] = useState(mixed ? PAGE / 4 : PAGE);
  if (target >= shown) setShown(target + PAGE);

  useEffect(() => {
    if (wanted === undefined || target < 0) return;
    const row = list.current?.querySelector<HTMLElement>(`[data-setting="${CSS.escape(wanted)}"]`);
    const { file, spot } = useView.getState();
    row?.scrollIntoView({ block: 'center' });
    (row?.querySelector<HTMLElement>('[data-control]:enabled') ?? row)?.focus({ preventScroll: true });
    useView.setState({ pending: false, file, spot });
  }, [wanted, target]);

  const visible = items.slice(0, shown);
  const tables = visible.filter((item) => typeof item !== 'string');
  const headings = visible.map((item) => {
    const setting = typeof item === 'string' ? configuration?.byId.get(item)?.setting : undefined;
    return setting && (mixed ? SECTIONS.find((section) => section.id === setting.section)?.title : setting.group);
  });
  return (
    <div ref={list} className={isCompact ? 'rows compact' : 'rows'}>
      {visible.map((item, index) =>
        typeof item === 'string' ? (
          <Fragment key={item}>
            {headings[index] !== undefined && headings[index] !== headings[index - 1] && (
              <h3 className={/\.|[a-z][A-Z]/.test(headings[index]) ? 'name' : undefined}>{headings[index]}</h3>
            )}
            <Row id={item} />
          </Fragment>
        ) : (
          <SettingsTable key={item.title} table={item} />
        ),
      )}
      {items.length > shown && (
        <button type="button" className="button more" onClick={() => setShown(shown + PAGE)}>
          Show more ({items.length - shown} left)
        </button>
      )}
      {(isCompact || tables.length > 0) && ids.length > 0 && <Detail ids={ids} tables={tables} isCompact={isCompact} />}
    </div>
  );
}
