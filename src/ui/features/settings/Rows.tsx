import { Fragment, useEffect, useRef, useState } from 'react';
import { SECTIONS } from '../../../catalog/sections';
import { useEditor } from '../../state/editor';
import { useView } from '../../state/view';
import { Row } from './Row';
import { rowOf } from './search';

const PAGE = 100;

/** Rows under the headings of their groups. `mixed` ones come from several sections, which the headings then name. */
export function Rows({ ids, mixed }: { readonly ids: readonly string[]; readonly mixed?: boolean }) {
  const list = useRef<HTMLDivElement>(null);
  const wanted = useView(({ pending, setting }) => (pending ? setting : undefined));
  const { configuration } = useEditor.getState();
  const target = wanted === undefined || !configuration ? -1 : ids.indexOf(rowOf(configuration, wanted));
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

  const headings = ids.slice(0, shown).map((id) => {
    const setting = configuration?.byId.get(id)?.setting;
    return setting && (mixed ? SECTIONS.find((section) => section.id === setting.section)?.title : setting.group);
  });
  return (
    <div ref={list} className="rows">
      {ids.slice(0, shown).map((id, index) => (
        <Fragment key={id}>
          {headings[index] !== undefined && headings[index] !== headings[index - 1] && (
            <h3 className={/\.|[a-z][A-Z]/.test(headings[index]) ? 'name' : undefined}>{headings[index]}</h3>
          )}
          <Row id={id} />
        </Fragment>
      ))}
      {ids.length > shown && (
        <button type="button" className="button more" onClick={() => setShown(shown + PAGE)}>
          Show more ({ids.length - shown} left)
        </button>
      )}
    </div>
  );
}
