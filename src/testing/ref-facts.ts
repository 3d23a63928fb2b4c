import { table } from './facts';

/** Splits a cell at its spaces. A dash stands for an empty list. */
export const words = (cell) => (cell === '-' ? [] : cell.split(' '));

/** An argument is one type, or a struct or array given as its parts, each with a type and a count. */
function argumentOf(text) {
  if (!text.includes('*')) return { type: text };
  const parts = text.split('+').map((part) => part.split('*'));
  return { parts: parts.map(([type, count]) => ({ type, count })) };
}

const itemsOf = ({ component, sort, arguments: types, items }) =>
  words(items).map((item) => {
    const [name, numbers] = item.split('=');
    const [id, setOpcode, saveOpcode] = numbers.split(',').map(Number);
    return { component, sort, name, id, setOpcode, saveOpcode, values: words(types).map(argumentOf) };
  });

/** The tables of facts/ref/ for one release. The README of the facts explains their columns. */
export function refFacts(release) {
  const rows = (name) => table(`ref/${name}.tsv`).filter(({ releases }) => words(releases).includes(release));
  const [build] = rows('build');
  if (!build) throw new Error(`There are no facts about Ref of ${release}.`);
  const items = rows('items').flatMap(itemsOf);
  const instances = rows('instances').map((row) => ({
    ...row,
    items: items.filter(({ component }) => component === row.component),
    ports: rows('ports').filter(({ instance }) => instance === row.instance),
  }));
  const packets = rows('packets').map((row) => ({ ...row, channels: words(row.channels) }));
  const packed = new Set(packets.flatMap(({ channels }) => channels));
  const omitted = instances
    .flatMap(({ instance, items: own }) =>
      own.filter(({ sort }) => sort === 'telemetry').map(({ name }) => `${instance}.${name}`),
    )
    .filter((channel) => !packed.has(channel));
  const defaults = Object.fromEntries(words(build.defaults).map((pair) => pair.split('=')));
  return { build, defaults, instances, packets, omitted };
}
