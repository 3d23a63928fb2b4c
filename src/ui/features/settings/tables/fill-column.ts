import { fieldText, setValue } from '../../../../edit/set-value';
import { counted } from '../../../../syntax/prose';
import { change, endRun, useEditor } from '../../../state/editor';
import { notify } from '../../../state/notices';
import { isIdle } from '../row-view';
import type { Table } from './families';

/** Gives a cell's value to the others of its column. Those that nothing uses would only add files to the project. */
export function fillColumn({ lines }: Table, id: string): void {
  endRun();
  const { configuration, drafts } = useEditor.getState();
  const state = configuration?.byId.get(id);
  if (!configuration || !state || id in drafts) return;
  const column = lines.map(({ cells }) => cells.indexOf(id)).find((index) => index >= 0) ?? 0;
  const ids = lines.flatMap(({ cells }) => cells[column] ?? []).filter((each) => !isIdle(configuration, each));
  const text = fieldText(state);
  change(
    'filling a column',
    (start) => ids.reduce((project, each) => setValue(project, each, text).project ?? project, start),
    { dropDrafts: ids },
  );
  notify({ id: 'edit', tone: 'done', message: `Set ${counted(ids.length, 'cell')} to ${text}.` });
}
