import { useDerived } from '../../state/useDerived';
import { useView } from '../../state/view';
import { Caption } from './Control';
import { Keep } from './Keep';
import { Explanation } from './Row';
import { NeedLine, Relations } from './RowStatus';
import { rowView } from './row-view';
import { fillColumn } from './tables/fill-column';
import type { Table } from './tables/gather';

interface Props {
  readonly ids: readonly string[];
  readonly tables: readonly Table[];
  readonly isCompact: boolean;
}

/** Shows the details that the focused cell or compact row has no room for. Its place is fixed, so the rows hold still. */
export function Detail({ ids, tables, isCompact }: Props) {
  const id = useView(({ setting }) => ids.find((each) => each === setting)) ?? '';
  const table = tables.find((each) => each.ids.includes(id));
  const view = useDerived((_, state) => ((table ?? isCompact) ? rowView(state, id) : undefined));
  return (
    <div className="detail" role="group" aria-label="About the current setting" tabIndex={0}>
      {view ? (
        <>
          <div className="cluster">
            <code>{view.scope + view.name}</code>
            <Caption view={view} />
            {view.unused && <span className="tag">no effect in this release</span>}
            {view.layer && <span className="tag layer">from {view.layer.name}</span>}
            {table && <Keep key={id} view={view} />}
            {table && (
              <button type="button" className="link" title="Ctrl+Enter in a cell" onClick={() => fillColumn(table, id)}>
                Fill the column
              </button>
            )}
          </div>
          {view.need && <NeedLine need={view.need} />}
          {!table && <Explanation view={view} />}
          <Relations {...view} />
        </>
      ) : (
        <p>
          {isCompact && 'The description of the setting that you are in shows here. '}
          {tables.length > 0 && 'In a table, the arrow keys and Enter move between cells; Ctrl+Enter fills a column.'}
        </p>
      )}
    </div>
  );
}
