import { remember } from '../syntax/remember';
import { dependencies, type Configuration } from './configuration';

export interface Relations {
  readonly dependsOn: readonly string[];
  readonly affects: readonly string[];
}

const NONE: Relations = { dependsOn: [], affects: [] };

const graphOf = remember(1, (configuration: Configuration): ReadonlyMap<string, Relations> => {
  const graph = new Map<string, { dependsOn: string[]; affects: string[] }>();
  const entry = (key: string) => graph.get(key) ?? graph.set(key, { dependsOn: [], affects: [] }).get(key);
  for (const state of configuration.settings) {
    for (const { setting } of state.setting.kind.is === 'fixed' ? [] : dependencies(configuration, state)) {
      entry(state.setting.id)?.dependsOn.push(setting.id);
      entry(setting.id)?.affects.push(state.setting.id);
    }
  }
  return graph;
});

/** The ids of the settings that a setting depends on, through its formula or its switch, and of those that depend on it. */
export const relationsOf = (configuration: Configuration, id: string): Relations =>
  graphOf(configuration).get(id) ?? NONE;
