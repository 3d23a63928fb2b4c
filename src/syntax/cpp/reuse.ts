import { sameSource, sameSources, type Source } from '../definition';
import { cachedByText } from '../remember';
import { sameValue, type Value } from '../value';
import type { Shared, Unit } from './unit';

type Found = Pick<Shared, 'definitions' | 'faults' | 'clashes' | 'assumptions'>;

/** All that compiling a unit took from outside, and all that it gave. */
interface Trace {
  readonly before: Unit;
  readonly sources: readonly Source[];
  readonly externals: readonly (readonly [name: string, Value | undefined])[];
  readonly includes: readonly (readonly [name: string, from: string, Source | undefined])[];
  readonly unit: Unit;
  readonly owned: readonly string[];
  readonly spent: number;
  readonly found: Found;
}

const slotOf = cachedByText((): { trace?: Trace | undefined } => ({}));

function holds(trace: Trace, sources: readonly Source[], shared: Shared, before: Unit): boolean {
  const isOwnedAlike = (source: Source | undefined): boolean =>
    !source || trace.owned.includes(source.path) !== shared.owners.has(source.path);
  return (
    trace.before === before &&
    trace.spent < shared.budget.left &&
    sameSources(trace.sources, sources) &&
    trace.includes.every(([name, from, was]) => sameSource(was, shared.include(name, from)) && isOwnedAlike(was)) &&
    trace.externals.every(([name, was]) => sameValue(was, shared.external(name)))
  );
}

function traced(sources: readonly Source[], shared: Shared, before: Unit, compile: Compile): Trace {
  const externals: Trace['externals'][number][] = [];
  const includes: Trace['includes'][number][] = [];
  const found: Found = { definitions: [], faults: [], clashes: [], assumptions: [] };
  const budget = { ...shared.budget };
  const watched: Shared = {
    ...shared,
    ...found,
    budget,
    external(name) {
      const value = shared.external(name);
      externals.push([name, value]);
      return value;
    },
    include(name, from) {
      const source = shared.include(name, from);
      includes.push([name, from, source]);
      return source;
    },
  };
  const unit = compile(sources, watched, before);
  const read = [...sources, ...includes.flatMap(([, , source]) => source ?? [])];
  const owned = read.map(({ path }) => path).filter((path) => unit.owns(path));
  return { before, sources, externals, includes, unit, owned, spent: shared.budget.left - budget.left, found };
}

type Compile = (sources: readonly Source[], shared: Shared, before: Unit) => Unit;

/** Compiles a unit, unless nothing that it read last time has changed. A keystroke changes one header at most. */
export function compileIfChanged(sources: readonly Source[], shared: Shared, before: Unit, compile: Compile): Unit {
  const slot = slotOf(sources.at(-1) ?? { path: '', text: '' });
  const trace =
    slot.trace && holds(slot.trace, sources, shared, before) ? slot.trace : traced(sources, shared, before, compile);
  const { unit, owned, spent, found } = trace;
  shared.budget.left -= spent;
  // Another header may be the one that used the budget up.
  slot.trace = shared.budget.left > 0 ? trace : undefined;
  for (const path of owned) shared.owners.set(path, unit);
  for (const each of found.definitions) shared.definitions.push(each);
  for (const each of found.faults) shared.faults.push(each);
  for (const each of found.clashes) shared.clashes.push(each);
  for (const each of found.assumptions) shared.assumptions.push(each);
  return unit;
}
