import type { KeyboardEvent } from 'react';

const STEPS: Partial<Record<string, readonly [rows: number, columns: number]>> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  Enter: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

/** Left and right move the caret while there is text that way, unless all of it is selected. */
function keepsKey({ type, selectionStart: start, selectionEnd: end, value }: HTMLInputElement, step: number): boolean {
  if (type !== 'text' || step === 0 || (start === 0 && end === value.length)) return false;
  return start !== end || start !== (step < 0 ? 0 : value.length);
}

/** The arrow keys and Enter move between the cells of a table, as in a spreadsheet, and select what is there. */
export function moveBetweenCells(event: KeyboardEvent<HTMLTableElement>): void {
  const { target, key, shiftKey, ctrlKey, metaKey, altKey } = event;
  const [down, right] = STEPS[key] ?? [];
  if (down === undefined || right === undefined || !(target instanceof HTMLInputElement)) return;
  if (ctrlKey || metaKey || altKey || (shiftKey && key !== 'Enter') || keepsKey(target, right)) return;
  event.preventDefault();
  const rows = [...event.currentTarget.querySelectorAll<HTMLTableRowElement>('tr.line')];
  let row = rows.findIndex((each) => each.contains(target));
  let column = target.closest('td')?.cellIndex ?? 0;
  for (let cell: HTMLElement | undefined = target; cell;) {
    row += shiftKey ? -down : down;
    column += right;
    cell = rows[row]?.cells[column];
    const next = cell?.querySelector<HTMLInputElement>('[data-control]:enabled');
    next?.focus();
    if (next) return next.select();
  }
}
