import { ArrowDown, ArrowUp } from 'lucide-react';
import { memo, useId, useState, type KeyboardEvent } from 'react';
import { ALL_SUBTOPOLOGIES } from '../../../../catalog/files';
import type { Configuration } from '../../../../configuration/configuration';
import { Values, ifAvailable } from '../../../../configuration/values';
import { allocations } from '../../../../sizing/heap';
import { formatBytes } from '../../../../sizing/memory';
import { useEditor } from '../../../state/editor';
import { useDerived } from '../../../state/useDerived';
import { Message } from '../RowStatus';
import { hasNoEffect, messageOf } from '../row-view';
import { Cell } from './Cell';
import { moveBetweenCells } from './cell-keys';
import { fillColumn } from './fill-column';
import { lineOf, type Line, type Table } from './gather';
import './tables.css';

const idsOf = ({ cells }: Line): string[] => cells.flatMap((id) => id ?? []);

const lineHasNoEffect = (configuration: Configuration, line: Line): boolean =>
  idsOf(line).every((id) => hasNoEffect(configuration, id));

/** The memory that each line's settings take, including the settings whose columns a search has left out. */
function memoryOf(configuration: Configuration, { layout, lines }: Table): Record<string, number> {
  const values = new Values(configuration);
  const owners = ALL_SUBTOPOLOGIES.filter((name) => lines.some(({ owner }) => owner === name));
  const all = owners.flatMap((name) => ifAvailable(() => allocations(values, name)) ?? []);
  const memory: Record<string, number> = {};
  for (const { subject, bytes } of all) {
    const key = lineOf(layout, subject)?.key;
    if (key !== undefined) memory[key] = (memory[key] ?? 0) + bytes;
  }
  return memory;
}

interface LineProps {
  readonly line: Line;
  readonly bytes: number | undefined;
  readonly hasMemory: boolean;
}

const TableLine = memo(function TableLine({ line, bytes, hasMemory }: LineProps) {
  const { owner, name, cells } = line;
  const base = useId();
  const isUnused = useDerived((configuration) => lineHasNoEffect(configuration, line));
  const messages = useDerived((_, state) => cells.map((id) => (id === undefined ? undefined : messageOf(state, id))));
  // A finding that concerns two cells of the line is said once.
  const firstWith = (index: number): number =>
    messages?.findIndex((each) => each?.message === messages[index]?.message) ?? index;
  return (
    <>
      <tr className={isUnused ? 'line unused' : 'line'}>
        <th scope="row">
          {owner !== undefined && <span className="owner">{owner}.</span>}
          <wbr />
          {name}
          {isUnused && <span className="tag">unused</span>}
        </th>
        {cells.map((id, index) =>
          id === undefined ? (
            <td key={index} />
          ) : (
            <Cell key={id} id={id} describedBy={base + String(firstWith(index))} />
          ),
        )}
        {hasMemory && <td className="figure">{bytes !== undefined && formatBytes(bytes)}</td>}
      </tr>
      {messages?.some(Boolean) && (
        <tr>
          <td colSpan={cells.length + (hasMemory ? 2 : 1)} className="messages">
            {messages.map(
              (message, index) =>
                message &&
                firstWith(index) === index && <Message key={index} id={base + String(index)} message={message} />,
            )}
          </td>
        </tr>
      )}
    </>
  );
});

/** The order is taken when a heading is clicked, so that the lines hold still while they are edited. */
interface Order {
  readonly column: number;
  readonly direction: 'ascending' | 'descending';
  readonly keys: readonly string[];
}

export function SettingsTable({ table }: { readonly table: Table }) {
  const { title, rowTitle, columns, lines, hasMemory = false } = table;
  const heading = useId();
  const [order, setOrder] = useState<Order>();
  const memory = useDerived((configuration) => (hasMemory ? memoryOf(configuration, table) : {}));
  const unused = useDerived((configuration) => lines.map((line) => lineHasNoEffect(configuration, line))) ?? [];
  const rank = (line: Line): number =>
    Number(unused[lines.indexOf(line)]) * lines.length + (order?.keys.indexOf(line.key) ?? 0);

  function sortBy(column: number): void {
    const { configuration } = useEditor.getState();
    const was = order?.column === column ? order.direction : undefined;
    if (!configuration || was === 'ascending') return setOrder(undefined);
    const numberOf = ({ key, cells }: Line): number =>
      (column === columns.length
        ? memory?.[key]
        : ifAvailable(() => new Values(configuration).number(cells[column] ?? ''))) ?? -Number.MAX_VALUE;
    const sorted = lines.toSorted((a, b) => (was ? 1 : -1) * (numberOf(a) - numberOf(b)));
    setOrder({ column, direction: was ? 'ascending' : 'descending', keys: sorted.map(({ key }) => key) });
  }

  function press(event: KeyboardEvent<HTMLTableElement>): void {
    const id = (event.target as HTMLElement).closest<HTMLElement>('.cell')?.dataset.setting;
    if (event.key === 'Enter' && (event.ctrlKey || event.metaKey) && id !== undefined) fillColumn(table, id);
    else moveBetweenCells(event);
  }

  return (
    <>
      <h3 id={heading}>{title}</h3>
      <dl className="legend">
        {columns.map((column) => (
          <div key={column.title}>
            <dt>{column.title}:</dt> <dd>{column.about}</dd>
          </div>
        ))}
      </dl>
      <div className="sheet">
        <table aria-labelledby={heading} onKeyDown={press}>
          <thead>
            <tr>
              <th scope="col">{rowTitle}</th>
              {[...columns.map((column) => column.title), ...(hasMemory ? ['Memory'] : [])].map((each, index) => (
                <th
                  key={each}
                  scope="col"
                  data-column={each}
                  aria-sort={order?.column === index ? order.direction : undefined}
                >
                  <button type="button" title={`Sort by ${each.toLowerCase()}`} onClick={() => sortBy(index)}>
                    {each}
                    {order?.column === index && order.direction === 'ascending' ? <ArrowUp /> : <ArrowDown />}
                  </button>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {lines
              .toSorted((a, b) => rank(a) - rank(b))
              .map((line) => (
                <TableLine key={line.key} line={line} bytes={memory?.[line.key]} hasMemory={hasMemory} />
              ))}
          </tbody>
        </table>
      </div>
    </>
  );
}
