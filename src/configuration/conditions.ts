import type { Assumption } from '../syntax/cpp/unit';
import type { Condition, Definition } from '../syntax/definition';
import type { Configuration, SettingState } from './configuration';

/** The conditions around a definition, outermost first. */
export function conditionsOf({ condition }: Definition): Condition[] {
  const all: Condition[] = [];
  for (let around = condition; around; around = around.outer) all.unshift(around);
  return all;
}

export interface OutsideMacro extends Assumption {
  readonly affects: readonly SettingState[];
}

/** The macros from outside the files that decide which definition of some setting counts. */
export function outsideMacros({ reading, settings, byId }: Configuration): OutsideMacro[] {
  const first = reading.assumptions.filter(({ name }) => !byId.has(name)).toReversed();
  const macros = new Map(
    first.map((assumption) => [assumption.name, { ...assumption, affects: [] as SettingState[] }]),
  );
  for (const state of macros.size > 0 ? settings : []) {
    if (!state.definition?.condition && state.others.length === 0) continue;
    const definitions = state.definition ? [state.definition, ...state.others] : [];
    const tested = new Set(definitions.flatMap(conditionsOf).flatMap(({ names }) => names));
    for (const name of tested) macros.get(name)?.affects.push(state);
  }
  return [...macros.values()].filter(({ affects }) => affects.length > 0).reverse();
}
