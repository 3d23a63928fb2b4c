import { join } from 'node:path';
import { CMAKE_LISTS } from '../catalog/files';
import { atLeast, type ReleaseId } from '../catalog/releases';
import { check } from '../check/check';
import { tally } from '../check/finding';
import { resolve } from '../configuration/resolve';
import { bundledFiles, usualExtent } from '../export/bundle-contents';
import { Refusal } from '../open/limits';
import { newProject } from '../project/default-files';
import type { Project, ProjectFile } from '../project/project';
import { reconstructedAmong, reconstructionWarning } from '../project/reconstructed';
import { registrationOf } from '../project/registration';
import { SETTINGS_INI } from '../project/settings-ini';
import { counted, listed } from '../syntax/prose';
import { upgrade } from '../upgrade/upgrade';
import { createOnDisk } from './edit-on-disk';
import { openPaths, type OpenOptions, type Opened } from './open';
import { EXIT, json, line, type Output } from './output';
import { githubReport } from './reports/github';
import { jsonReport } from './reports/json';
import { reviewReport } from './reports/review';
import { sarifReport } from './reports/sarif';
import { textReport } from './reports/text';

export interface CheckOptions extends OpenOptions {
  readonly strict?: boolean;
  readonly json?: boolean;
  readonly format?: keyof typeof FORMATS;
}

export interface UpgradeOptions extends OpenOptions {
  readonly to: ReleaseId;
  readonly out: string;
  readonly full?: boolean;
}

export const FORMATS = {
  text: textReport,
  json: (opened, findings) => json(jsonReport(opened, findings)),
  sarif: (opened, findings) => json(sarifReport(opened, findings)),
  github: githubReport,
} satisfies Record<string, typeof textReport>;

/** In a tree with several settings.ini files, says which one was read, and names the builds that were not. */
function tellOfOtherBuilds({ project, locationOf }: Opened, output: Output): void {
  if (!project.context?.otherRoots.length) return;
  const { root, otherRoots } = project.context;
  const { reached } = registrationOf(project);
  const unread = otherRoots.filter((other) => !root.startsWith(other) && !reached.has(other + CMAKE_LISTS));
  const names = listed(unread.map((other) => locationOf(other + SETTINGS_INI)));
  const rest = unread.length > 0 ? `, and not of ${names}. To read another build, name its folder` : '';
  output.error(line(`Note: This is the build of ${locationOf(root + SETTINGS_INI)}${rest}.`));
}

/** Prints the findings, and gives the exit code. */
export function report(opened: Opened, options: CheckOptions, output: Output): number {
  const { strict, format = options.json ? 'json' : 'text' } = options;
  const findings = check(resolve(opened.project));
  tellOfOtherBuilds(opened, output);
  output.out(FORMATS[format](opened, findings, output));
  const { error, warning } = tally(findings);
  return error > 0 || (strict && warning > 0) ? EXIT.findings : EXIT.clean;
}

/** Warns that files are about to be created from a reconstructed table, which may be wrong. */
export function forewarn(project: Project, files: readonly ProjectFile[], advice: string, output: Output): void {
  const guessed = reconstructedAmong(project, files);
  if (guessed.length > 0) output.out(line(`Note: ${reconstructionWarning(project, guessed)} ${advice}`));
}

export async function initCommand(directory: string, release: ReleaseId, output: Output): Promise<void> {
  const project = newProject(release);
  const files = bundledFiles(project, 'complete');
  forewarn(project, files, 'To start from your checkout’s copies, run set at your project’s root instead.', output);
  await createOnDisk(directory, files, output);
  output.out(line(`Wrote the ${files.length} default files of F´ ${release} to ${directory}`));
}

export async function checkCommand(paths: readonly string[], options: CheckOptions, output: Output): Promise<number> {
  if (options.json && (options.format ?? 'json') !== 'json') throw new Refusal('Give --json or --format, not both.');
  return report(await openPaths(paths, options), options, output);
}

export async function upgradeCommand(path: string, options: UpgradeOptions, output: Output): Promise<number> {
  const { to, out } = options;
  const opened = await openPaths([path], options);
  const from = opened.project.release;
  if (atLeast(from, to))
    throw new Refusal(`The files are of F´ ${from}, and ${to} is not later. If they are older, say so with --release.`);
  const { project, review } = upgrade(opened.project, to);
  const files = bundledFiles(project, usualExtent(project));
  forewarn(project, files, 'Check the result with --baseline and your checkout’s default/config.', output);
  await createOnDisk(out, files, output);
  output.out(
    reviewReport(review, options.full === true) +
      line(`Upgraded F´ ${from} to ${to}, and wrote ${counted(files.length, 'file')} to ${out}`),
  );
  return report({ ...opened, project, locationOf: (each) => join(out, each) }, {}, output);
}
