import { isOpenError } from '../check/finding';
import { USUAL_HEADROOM, fit } from '../check/fit';
import { fixAll } from '../check/fix-all';
import type { Consent } from '../check/gate';
import { resolve } from '../configuration/resolve';
import { assign } from '../edit/assign';
import { changedFiles, describeWiring } from '../export/changed-files';
import type { Project } from '../project/project';
import { deploymentsOf } from '../sizing/deployments';
import { forewarn, report, type CheckOptions } from './commands';
import { editOnDisk } from './edit-on-disk';
import { line, type Output } from './output';
import { printDiff } from './print-diff';
import { proposalReport } from './reports/proposal';
import { refuse } from './write';

export interface EditOptions extends CheckOptions {
  readonly dryRun?: boolean;
}

/** A command's change to a project. `said` holds the lines that describe the change to the user. */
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

export interface ProposalOptions extends EditOptions {
  readonly wire?: boolean;
  readonly worstCase?: boolean;
}

export interface FitCommandOptions extends ProposalOptions {
  readonly headroom?: number;
}

const consentsOf = ({ wire, worstCase }: ProposalOptions): Consent[] => [
  ...(wire ? (['wire'] as const) : []),
  ...(worstCase ? (['worst-case'] as const) : []),
];

export const fixCommand = (path: string, options: ProposalOptions, output: Output) =>
  edit(path, options, output, (start) => {
    const proposal = fixAll(start, options.strict ? () => true : isOpenError, consentsOf(options));
    const steps = proposal.steps.map(({ finding, fix }) => `${fix.title} [${finding.rule}]`);
    const idle = options.strict ? 'No error or warning has a fix.' : 'No error has a fix. --strict fixes warnings too.';
    const said = [...steps, ...proposalReport(start, proposal)];
    return { project: proposal.project, said: said.length > 0 ? said : [idle] };
  });

export const fitCommand = (path: string, options: FitCommandOptions, output: Output) =>
  edit(path, options, output, (start) => {
    if (deploymentsOf(resolve(start)).length === 0)
      refuse('There is no deployment to fit to. Name a whole project of v3.0 or later, or give --dictionary.');
    const proposal = fit(start, {
      headroom: options.headroom ?? USUAL_HEADROOM,
      grows: options.headroom !== undefined,
      consents: consentsOf(options),
    });
    const idle = proposal.project === start ? ['Nothing to change.'] : [];
    return { project: proposal.project, said: [...idle, ...proposalReport(start, proposal)] };
  });
