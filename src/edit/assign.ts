import { settingsNamed, uniqueName } from '../configuration/configuration';
import { nearMisses } from '../configuration/near-miss';
import { resolve } from '../configuration/resolve';
import type { Outcome, Project } from '../project/project';
import { quoted } from '../syntax/spelling';
import { excerpt } from '../syntax/text';
import { setValue } from './set-value';

function assignOne(project: Project, assignment: string): Outcome {
  const [, name, text] = /^\s*([^=]+?)\s*=(.*)$/s.exec(assignment) ?? [];
  if (name === undefined || text === undefined)
    return { problem: `"${excerpt(assignment)}" is not of the form NAME=VALUE.` };
  const configuration = resolve(project);
  const [state, ...more] = settingsNamed(configuration, name);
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
  const outcome = setValue(project, state.setting.id, isBareString ? quoted(text) : text);
  return outcome.project ? outcome : { problem: `Cannot set ${name} to "${excerpt(text)}". ${outcome.problem}` };
}

/** Applies every `NAME=VALUE`, or none. */
export function assign(project: Project, assignments: readonly string[]): Outcome {
  let outcome: Outcome = { project };
  for (const assignment of assignments) outcome = outcome.project ? assignOne(outcome.project, assignment) : outcome;
  return outcome;
}
