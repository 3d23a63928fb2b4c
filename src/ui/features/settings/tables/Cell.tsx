import { memo } from 'react';
import { useDerived } from '../../../state/useDerived';
import { focusOn } from '../../../state/view';
import { Control } from '../Control';
import { Reset } from '../Reset';
import { rowView } from '../row-view';

export const Cell = memo(function Cell({ id, describedBy }: { readonly id: string; readonly describedBy: string }) {
  const view = useDerived((_, state) => rowView(state, id));
  if (!view) return <td />;
  const { changed, hasDraft, readOnly, message, unused } = view;
  const classes = ['cell', changed && 'changed', unused && 'unused', message?.severity];
  return (
    <td className={classes.filter(Boolean).join(' ')} data-setting={id} onFocus={() => focusOn(id)}>
      <div>
        <Control view={view} describedBy={describedBy} isBare />
        {(changed || hasDraft) && readOnly === undefined && <Reset view={view} />}
      </div>
    </td>
  );
});
