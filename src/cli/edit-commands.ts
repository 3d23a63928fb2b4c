import { dirname } from 'node:path';
import { isOpenError } from '../check/finding';
import { fitted } from '../check/fit';
import { fixAll } from '../check/fix-all';
import { describeBetween } from '../configuration/changes';
import { resolve } from '../configuration/resolve';
import { assign } from '../edit/assign';
import { changedFiles, describeWiring, unwiredFile } from '../export/changed-files';
import { patchBetween } from '../export/patch';
import { releasesInDoubt } from '../open/add-files';
import { encode } from '../open/encoding';
import { Refusal } from '../open/limits';
import { originalsOf, type Project, type ProjectFile } from '../project/project';
import { deploymentsOf, isComplete } from '../sizing/deployments';
import { describeCost, memoryChange } from '../sizing/memory';
import { listed } from '../syntax/prose';
import { forewarn, report, type CheckOptions } from './commands';
import { openPaths, type Opened } from './open';
import { line, type Output } from './output';
import { checkOwn } from './ownership';
import { pathFrom } from './reports/place';
import { writeAll } from './write';

export interface EditOptions extends CheckOptions {
  readonly dryRun?: boolean;
}

/** What a command makes of a project, with the lines that say so. */
type Change = (project: Project) => { readonly project: Project; readonly said?: readonly string[] };

function refuse(why: string): never {
  throw new Refusal(`${why} Nothing was written.`);
}

async function checkWritable(path: string, opened: Opened, project: Project): Promise<void> {
  const changed = changedFiles(project);
  const elsewhere = changed.find(({ origin }) => origin === 'generated' && opened.from === 'files');
  if (elsewhere) refuse(`That changes ${elsewhere.path}, not ${path}. Name the config directory instead.`);
  if (opened.from === 'checkout')
    refuse(
      `${path} holds only the framework’s own defaults. Run this in a project, or name the config directory of your fork.`,
    );
  const doubted = releasesInDoubt(project);
  if (doubted.length > 0)
    refuse(
      `That creates a file which differs among ${listed(doubted)}, and any of them fits. Say which with --release.`,
    );
  const unwired = unwiredFile(project);
  if (unwired !== undefined) refuse(`There is no sure place in the project’s CMake files to register ${unwired}.`);
  for (const file of changed) await checkOwn(opened.locationOf(file.path), path);
}

/** With paths from the current folder, or for files outside that from the one that was opened. */
function diffOf(path: string, { from, locationOf }: Opened, changed: readonly ProjectFile[]): Uint8Array {
  const placed = changed.map((file) => {
    const location = locationOf(file.path);
    const inner = pathFrom('.', location) ?? pathFrom(from === 'files' ? dirname(path) : path, location);
    return { ...file, path: inner ?? file.path };
  });
  return patchBetween(originalsOf(placed), placed);
}

async function edit(path: string, options: EditOptions, output: Output, change: Change): Promise<number> {
  const opened = await openPaths([path], options);
  if (opened.from === 'zip') throw new Refusal('This command does not change a zip. Unzip it first.');
  const { project, said = [] } = change(opened.project);
  await checkWritable(path, opened, project);
  const changed = changedFiles(project);
  // A dry run keeps the standard output for the diff alone, so that it can be piped to git apply.
  const talk: Output = options.dryRun ? { out: (text) => output.error(String(text)), error: output.error } : output;

  forewarn(project, changed, 'To start from your checkout’s copy, name its default/config with --baseline.', talk);
  if (options.dryRun) output.out(diffOf(path, opened, changed));
  else await writeAll(changed.map((file) => ({ location: opened.locationOf(file.path), bytes: encode(file) })));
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
