import { join } from 'node:path';
import { atLeast, type ReleaseId } from '../catalog/releases';
import { check } from '../check/check';
import { tally } from '../check/finding';
import { resolve } from '../configuration/resolve';
import { assign } from '../edit/assign';
import { bundledFiles, usualExtent } from '../export/bundle-contents';
import { changedFiles, describeWiring, unwiredFile } from '../export/changed-files';
import { releasesInDoubt } from '../open/add-files';
import { encode } from '../open/encoding';
import { Refusal } from '../open/limits';
import { newProject } from '../project/default-files';
import type { Project, ProjectFile } from '../project/project';
import { reconstructedAmong, reconstructionWarning } from '../project/reconstructed';
import { counted, listed } from '../syntax/prose';
import { upgrade } from '../upgrade/upgrade';
import { openPaths, type OpenOptions, type Opened } from './open';
import { EXIT, line, type Output } from './output';
import { checkOwn } from './ownership';
import { jsonReport, reviewReport, textReport } from './report';
import { writeAll, writeNew } from './write';

export interface CheckOptions extends OpenOptions {
  readonly strict?: boolean;
  readonly json?: boolean;
}

export interface UpgradeOptions extends OpenOptions {
  readonly to: ReleaseId;
  readonly out: string;
  readonly full?: boolean;
}

function report(opened: Opened, { strict, json }: CheckOptions, output: Output): number {
  const findings = check(resolve(opened.project));
  output.out(json ? `${JSON.stringify(jsonReport(opened, findings), null, 2)}\n` : textReport(opened, findings));
  const { error, warning } = tally(findings);
  return error > 0 || (strict && warning > 0) ? EXIT.findings : EXIT.clean;
}

const writeInto = (directory: string, files: readonly ProjectFile[]): Promise<void> =>
  writeNew(files.map((file) => ({ location: join(directory, file.path), bytes: encode(file) })));

/** Before files are made from tables that may be wrong. */
function forewarn(project: Project, files: readonly ProjectFile[], advice: string, output: Output): void {
  const guessed = reconstructedAmong(project, files);
  if (guessed.length > 0) output.out(line(`Note: ${reconstructionWarning(project, guessed)} ${advice}`));
}

export async function initCommand(directory: string, release: ReleaseId, output: Output): Promise<void> {
  const project = newProject(release);
  const files = bundledFiles(project, 'complete');
  forewarn(project, files, 'To start from your checkout’s copies, run set at your project’s root instead.', output);
  await writeInto(directory, files);
  output.out(line(`Wrote the ${files.length} default files of F´ ${release} to ${directory}`));
}

export async function checkCommand(paths: readonly string[], options: CheckOptions, output: Output): Promise<number> {
  return report(await openPaths(paths, options), options, output);
}

export async function setCommand(
  path: string,
  assignments: readonly string[],
  options: CheckOptions,
  output: Output,
): Promise<number> {
  const opened = await openPaths([path], options);
  if (opened.from === 'zip') throw new Refusal('set does not change a zip. Unzip it first.');
  const { project, problem } = assign(opened.project, assignments);
  if (!project) throw new Refusal(`${problem} Nothing was written.`);

  const changed = changedFiles(project);
  const refuse = (why: string): never => {
    throw new Refusal(`${why} Nothing was written.`);
  };
  const elsewhere = changed.find(({ origin }) => origin === 'generated' && opened.from === 'files');
  if (elsewhere) refuse(`That changes ${elsewhere.path}, not ${path}. Name the config directory instead.`);
  if (opened.from === 'checkout')
    refuse(
      `${path} holds only the framework’s own defaults. Run set in a project, or name the config directory of your fork.`,
    );
  const doubted = releasesInDoubt(project);
  if (doubted.length > 0)
    refuse(
      `That creates a file which differs among ${listed(doubted)}, and any of them fits. Say which with --release.`,
    );
  const unwired = unwiredFile(project);
  if (unwired !== undefined) refuse(`There is no sure place in the project’s CMake files to register ${unwired}.`);
  for (const file of changed) await checkOwn(opened.locationOf(file.path), path);

  forewarn(project, changed, 'To start from your checkout’s copy, name its default/config with --baseline.', output);
  await writeAll(changed.map((file) => ({ location: opened.locationOf(file.path), bytes: encode(file) })));
  for (const file of changed) output.out(line(`Wrote ${opened.locationOf(file.path)}`));
  for (const sentence of describeWiring(project)) output.out(line(sentence));
  return report({ ...opened, project }, options, output);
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
  await writeInto(out, files);
  output.out(
    reviewReport(review, options.full === true) +
      line(`Upgraded F´ ${from} to ${to}, and wrote ${counted(files.length, 'file')} to ${out}`),
  );
  return report({ ...opened, project, locationOf: (each) => join(out, each) }, {}, output);
}
