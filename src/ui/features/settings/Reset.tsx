import { RotateCcw } from 'lucide-react';
import { resetValues } from '../../../edit/set-value';
import { IconButton } from '../../controls/IconButton';
import { change } from '../../state/editor';
import type { RowView } from './row-view';

export function Reset({ view: { id, name, formula } }: { readonly view: RowView }) {
  return (
    <IconButton
      label={formula === undefined ? `Reset ${name}` : `Restore the formula of ${name}`}
      onClick={({ currentTarget }) => {
        const row = currentTarget.closest<HTMLElement>('[data-setting]');
        (row?.querySelector<HTMLElement>('[data-control]:enabled') ?? row)?.focus();
        change(`resetting ${name}`, (project) => resetValues(project, [id]), { dropDrafts: [id] });
      }}
    >
      <RotateCcw />
    </IconButton>
  );
}
