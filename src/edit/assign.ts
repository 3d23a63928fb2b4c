import { settingsNamed, uniqueName, type Configuration } from '../configuration/configuration';
import { nearMisses } from '../configuration/near-miss';
import { resolve } from '../configuration/resolve';
import type { Outcome, Project } from '../project/project';
import { withFileRead } from '../project/wiring';
import { quoted } from '../syntax/spelling';
import { excerpt } from '../syntax/text';
import { isCompound } from '../syntax/value';
import { allOrNone } from './plan';
import { setPart } from './set-part';
import { setValue } from './set-value';

/** The array or struct that a name such as `TABLE[1].min` leads into. */
function wholeOf(configuration: Configuration, name: string): { id: string; keys: string } | undefined {
  for (const { index } of name.matchAll(/[.[]/g)) {
    const [state, other] = settingsNamed(configuration, name.slice(0, index));
    if (state && !other && isCompound(state.value)) return { id: state.setting.id, keys: name.slice(index) };
  }
  return undefined;
}

const explained = (outcome: Outcome, name: string, text: string): Outcome =>
  outcome.project ? outcome : { problem: `Cannot set ${name} to "${excerpt(text)}". ${outcome.problem}` };

function assignOne(project: Project, assignment: string): Outcome {
  const [, name, text] = /^\s*([^=]+?)\s*=(.*)$/s.exec(assignment) ?? [];
  if (name === undefined || text === undefined)
    return { problem: `"${excerpt(assignment)}" is not of the form NAME=VALUE.` };
  const configuration = resolve(project);
  const [state, ...more] = settingsNamed(configuration, name);
  const whole = state ? undefined : wholeOf(configuration, name);
  if (whole) return explained(setPart(project, whole.id, whole.keys, text), name, text);
  if (!state) {
    const meant = nearMisses(configuration)(name);
    return {
      problem: `F´ ${project.release} has no setting ${name}.${meant ? ` Did you mean ${meant.setting.name}?` : ''}`,
    };
  }
  if (more.length > 0) {
    return {
      problem: `${name} is ambiguous. Use one of ${[state, ...more].map((each) => uniqueName(configuration, each)).join(', ')}.`,
    };
  }
  const isBareString = state.setting.kind.is === 'string' && !/^".*"$/.test(text);
  const outcome = explained(setValue(project, state.setting.id, isBareString ? quoted(text) : text), name, text);
  // An interrupted command may have written the value but not registered its file. So the file is registered in any case.
  return outcome.project ? { project: withFileRead(outcome.project, state.definition?.file ?? '') } : outcome;
}

/** Applies every `NAME=VALUE`, or none. */
export function assign(project: Project, assignments: readonly string[]): Outcome {
  return allOrNone(project, assignments, assignOne);
}
