import { readFileSync } from 'node:fs';

export const fact = (name) => readFileSync(new URL(`./facts/${name}`, import.meta.url), 'utf8');

/** The rows of a table, by its column names. */
export function table(name) {
  const [columns, ...rows] = fact(name)
    .split('\n')
    .filter(Boolean)
    .map((line) => line.split('\t'));
  return rows.map((cells) => Object.fromEntries(columns.map((column, index) => [column, cells[index] ?? ''])));
}
