import type { Assumption } from '../syntax/cpp/unit';
import type { Condition, Definition } from '../syntax/definition';
import { baseName } from '../syntax/paths';
import type { Configuration, SettingState } from './configuration';
import { defaultsOf } from './resolve';

/** The conditions around a definition, outermost first. */
export function conditionsOf({ condition }: Definition): Condition[] {
  const all: Condition[] = [];
  for (let around = condition; around; around = around.outer) all.unshift(around);
  return all;
}

export interface OutsideMacro extends Assumption {
  readonly affects: readonly SettingState[];
}

/**
 * The macros that no file defines and that decide which definition of a setting counts. Macros that the framework's
 * default files test too, such as BUILD_UT, are left out.
 */
export function outsideMacros({ project, reading, settings, byId }: Configuration): OutsideMacro[] {
  const isStock = ({ name, file }: Assumption): boolean =>
    defaultsOf(project).reading.assumptions.some(
      (stock) =>
        stock.name === name && baseName(stock.file) === baseName(file) && /^(BUILD_UT|TGT_OS_TYPE_|CLOCK_)/.test(name),
    );
  const first = reading.assumptions.filter((each) => !byId.has(each.name) && !isStock(each)).toReversed();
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
