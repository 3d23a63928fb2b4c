import { compare } from '../../../../check/compare';
import { fill, type Filled } from '../../../../check/fill';
import { resolve } from '../../../../configuration/resolve';
import { fieldText } from '../../../../edit/field';
import { groupBy } from '../../../../syntax/group-by';
import { counted, listed } from '../../../../syntax/prose';
import { commit, endRun, useEditor } from '../../../state/editor';
import { notify } from '../../../state/notices';
import { hasNoEffect } from '../row-view';
import type { Table } from './gather';

const MAX_NAMES = 3;
const MAX_REASONS = 3;

function describeRefusals({ refused }: Filled): string[] {
  const groups = [...groupBy(refused, ({ reason }) => reason)];
  const sentences = groups.slice(0, MAX_REASONS).map(([reason, cells]) => {
    const names = cells.slice(0, MAX_NAMES).map(({ name }) => name);
    const rest = cells.length > MAX_NAMES ? [`${cells.length - MAX_NAMES} more`] : [];
    return `Not ${listed([...names, ...rest])}: ${reason}`;
  });
  const unnamed = groups.slice(MAX_REASONS).flatMap(([, cells]) => cells).length;
  return unnamed > 0 ? [...sentences, `${counted(unnamed, 'more cell')} refused for other reasons.`] : sentences;
}

/** Gives a cell's value to the other cells of its column. Unused cells are skipped, since setting them would only add files. */
export function fillColumn({ lines }: Table, id: string): void {
  endRun();
  const { configuration, drafts } = useEditor.getState();
  const state = configuration?.byId.get(id);
  if (!configuration || !state) return;
  const draft = drafts[id];
  if (draft) return notify({ id: 'edit', tone: 'warning', message: `No cell was set. ${draft.problem}` });
  const column = lines.map(({ cells }) => cells.indexOf(id)).find((index) => index >= 0) ?? 0;
  const ids = lines
    .flatMap(({ cells }) => cells[column] ?? [])
    .filter((each) => each === id || !hasNoEffect(configuration, each));
  const text = fieldText(state);
  const filled = fill(configuration.project, ids, text);
  const { added } = compare(configuration, resolve(filled.project));
  commit('filling a column', filled.project, { dropDrafts: filled.set });
  const isWhole = filled.refused.length === 0;
  const sentences = [
    `Set ${isWhole ? '' : `${filled.set.length} of `}${counted(ids.length, 'cell')} to ${text}.`,
    ...describeRefusals(filled),
    ...(added.length > 0 ? [`That brings ${counted(added.length, 'new warning')}.`] : []),
  ];
  notify({ id: 'edit', tone: sentences.length > 1 ? 'warning' : 'done', message: sentences.join(' ') });
}
