import type { Subject } from '../../../../catalog/subject';
import type { Configuration } from '../../../../configuration/configuration';
import { LAYOUTS, type TableLayout } from './layouts';

export interface Line {
  readonly key: string;
  /** The module before the name, where the name alone could be ambiguous. */
  readonly owner: string | undefined;
  readonly name: string;
  /** The id of the setting in each column, where there is one. */
  readonly cells: readonly (string | undefined)[];
}

export interface Table extends TableLayout {
  readonly layout: TableLayout;
  readonly ids: readonly string[];
  readonly lines: readonly Line[];
}

/** Fewer settings than this are better shown as rows, with their descriptions. */
const LEAST_CELLS = 3;

/** The line of a table that a subject belongs in. Nothing if the table has no column for it. */
export function lineOf({ columns, rowOf }: TableLayout, subject: Subject): Omit<Line, 'cells'> | undefined {
  const name = subject[rowOf];
  if (name === undefined || !columns.some(({ quantity }) => quantity === subject.quantity)) return undefined;
  const owner = rowOf === 'module' ? undefined : subject.module;
  return { key: `${owner ?? ''}.${name}`, owner, name };
}

function tableOf(layout: TableLayout, { byId }: Configuration, all: readonly string[]): Table | [] {
  const placed = all.flatMap((id) => {
    const subject = byId.get(id)?.setting.subject;
    const line = subject && lineOf(layout, subject);
    return line ? { id, line, quantity: subject.quantity } : [];
  });
  if (placed.length < LEAST_CELLS) return [];
  const columns = layout.columns.filter((column) => placed.some(({ quantity }) => quantity === column.quantity));
  const lines = [...new Map(placed.map(({ line }) => [line.key, line])).values()].map((line) => ({
    ...line,
    cells: columns.map(
      (column) => placed.find((each) => each.line.key === line.key && each.quantity === column.quantity)?.id,
    ),
  }));
  return { ...layout, layout, columns, ids: placed.map(({ id }) => id), lines };
}

/** The ids in their order, with those that share a table gathered where the first of them stood. */
export function gathered(configuration: Configuration, ids: readonly string[]): (string | Table)[] {
  const tables = LAYOUTS.flatMap((layout) => tableOf(layout, configuration, ids));
  return [...new Set(ids.map((id) => tables.find((table) => table.ids.includes(id)) ?? id))];
}
