import { sameItems } from '../project/same-items';
import { dependencies, referencesIn, type Configuration, type SettingState } from './configuration';

export interface Relations {
  readonly dependsOn: readonly string[];
  readonly affects: readonly string[];
}

type Graph = ReadonlyMap<string, Relations>;

const NONE: Relations = { dependsOn: [], affects: [] };

function graphOf(configuration: Configuration): Graph {
  const graph = new Map<string, { dependsOn: string[]; affects: string[] }>();
  const entry = (key: string) => graph.get(key) ?? graph.set(key, { dependsOn: [], affects: [] }).get(key);
  for (const state of configuration.settings) {
    for (const { setting } of state.setting.kind.is === 'fixed' ? [] : dependencies(configuration, state)) {
      entry(state.setting.id)?.dependsOn.push(setting.id);
      entry(setting.id)?.affects.push(state.setting.id);
    }
  }
  return graph;
}

function refersAlike({ setting, definition }: SettingState, other: SettingState | undefined): boolean {
  if (setting.id !== other?.setting.id) return false;
  const [text, otherText] = [definition?.text ?? '', other.definition?.text ?? ''];
  return (
    definition?.scope.join() === other.definition?.scope.join() &&
    (text === otherText || sameItems(referencesIn(text), referencesIn(otherText)))
  );
}

/** Most edits change a number, and leave the graph as it was. */
const sameGraph = (a: Configuration, b: Configuration): boolean =>
  a.project.release === b.project.release &&
  a.settings.length === b.settings.length &&
  a.settings.every((state, index) => state === b.settings[index] || refersAlike(state, b.settings[index]));

let last: { readonly configuration: Configuration; readonly graph: Graph } | undefined;

/** The ids of the settings that one is computed from or switched by, and of those that stand so to it. */
export function relationsOf(configuration: Configuration, id: string): Relations {
  if (last?.configuration !== configuration) {
    const graph = last && sameGraph(last.configuration, configuration) ? last.graph : graphOf(configuration);
    last = { configuration, graph };
  }
  return last.graph.get(id) ?? NONE;
}
