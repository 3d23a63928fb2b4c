import { isOpenError } from '../check/finding';
import { fitted } from '../check/fit';
import { fixAll } from '../check/fix-all';
import { describeBetween } from '../configuration/changes';
import { resolve } from '../configuration/resolve';
import { assign } from '../edit/assign';
import { changedFiles, describeWiring } from '../export/changed-files';
import type { Project } from '../project/project';
import { deploymentsOf, isComplete } from '../sizing/deployments';
import { describeCost, memoryChange } from '../sizing/memory';
import { forewarn, report, type CheckOptions } from './commands';
import { editOnDisk } from './edit-on-disk';
import { line, type Output } from './output';
import { printDiff } from './print-diff';
import { refuse } from './write';

export interface EditOptions extends CheckOptions {
  readonly dryRun?: boolean;
}

/** What a command makes of a project, with the lines that say so. */
type Change = (project: Project) => { readonly project: Project; readonly said?: readonly string[] };

async function edit(path: string, options: EditOptions, output: Output, change: Change): Promise<number> {
  const { opened, project, said = [] } = await editOnDisk(path, options, output, change);
  const changed = changedFiles(project);
  // A dry run keeps the standard output for the diff alone, so that it can be piped to git apply.
  const talk: Output = options.dryRun ? { out: (text) => output.error(String(text)), error: output.error } : output;

  forewarn(project, changed, 'To start from your checkout’s copy, name its default/config with --baseline.', talk);
  if (options.dryRun) await printDiff(path, opened, changed, output);
  const written = changed.map((file) => `${options.dryRun ? 'Would write' : 'Wrote'} ${opened.locationOf(file.path)}`);
  talk.out([...said, ...written, ...describeWiring(project)].map(line).join(''));
  return report({ ...opened, project }, options, talk);
}

export const setCommand = (path: string, assignments: readonly string[], options: EditOptions, output: Output) =>
  edit(path, options, output, (start) => {
    const { project, problem } = assign(start, assignments);
    return project ? { project } : refuse(problem);
  });

export const fixCommand = (path: string, options: EditOptions, output: Output) =>
  edit(path, options, output, (start) => {
    const { project, steps } = fixAll(start, options.strict ? () => true : isOpenError);
    const said = steps.map(({ finding, fix }) => `${fix.title} [${finding.rule}]`);
    const idle = options.strict ? 'No error or warning has a fix.' : 'No error has a fix. --strict fixes warnings too.';
    return { project, said: said.length > 0 ? said : [idle] };
  });

export const fitCommand = (path: string, options: EditOptions & { readonly headroom: number }, output: Output) =>
  edit(path, options, output, (start) => {
    const deployments = deploymentsOf(resolve(start));
    if (deployments.length === 0)
      refuse('There is no deployment to fit to. Name a whole project of v3.0 or later, or give --dictionary.');
    const project = fitted(start, options.headroom);
    const changes = describeBetween(resolve(start), resolve(project));
    const cost = describeCost(memoryChange(start, project));
    const said = [
      ...changes.map(({ name, from, to }) => `${name}: ${from} -> ${to}`),
      changes.length === 0 ? 'Nothing to change.' : cost && `That ${cost}.`,
      !deployments.every(isComplete) && 'Part of the model is absent, so nothing is lowered.',
    ];
    return { project, said: said.filter((each) => typeof each === 'string') };
  });
