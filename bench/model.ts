// The command on a generated model, beside the FPP tools that give the same answers.
import { spawnSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { forCompiler, largeProject } from '../src/testing/models';
import { onDisk } from './disk';
import { median, report, timed } from './figures';

const PEAK = 'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';

function check(root) {
  let result;
  const time = timed(
    () =>
      (result = spawnSync('node', ['--import', PEAK, resolve('dist/cli/main.js'), 'check', root], {
        encoding: 'utf8',
      })),
  );
  if (!result.stdout.includes('F´ v4.2') || result.stdout.includes('model-incomplete'))
    throw new Error(result.stdout + result.stderr);
  return { time, megabytes: Number(result.stderr) / 1000 };
}

function compile(command, root, paths) {
  const top = 'Flight/Top/topology.fpp';
  function run(tool, ...args) {
    const { status, stdout, stderr } = spawnSync(command.replace('to-cpp', tool), args, {
      cwd: root,
      encoding: 'utf8',
      maxBuffer: 2 ** 28,
    });
    if (status !== 0) throw new Error(`fpp-${tool}: ${stdout}${stderr}`);
    return stdout;
  }
  return timed(() => {
    writeFileSync(join(root, 'locs.fpp'), run('locate-defs', ...paths));
    run('to-dict', '-i', run('depend', 'locs.fpp', top).trim().split('\n').join(), top);
  });
}

export function model(_, { FPP }) {
  const files = largeProject(1);
  const sources = forCompiler(files);
  const [small, large] = [onDisk({ ...files, ...sources }), onDisk(largeProject(10))];
  const paths = Object.keys(sources).filter((path) => path.endsWith('.fpp'));
  const runs = Array.from({ length: 3 }, () => ({
    ...check(small),
    theirs: compile(FPP['v4.0'].command, small, paths),
  }));
  const [time, theirs] = [median(runs.map((run) => run.time)), median(runs.map((run) => run.theirs))];
  const kilobytes = Object.keys(sources).reduce((sum, path) => sum + readFileSync(join(small, path)).length, 0) / 1000;
  report(`Checking a model of ${Object.keys(sources).length} files and ${Math.round(kilobytes)} kB`, time, 'ms');
  report('  fpp-locate-defs, fpp-depend and fpp-to-dict, over that', theirs / time, '×', { least: 5 });
  report('  its peak memory', median(runs.map(({ megabytes }) => megabytes)), 'MB', { most: 200 });
  report('  ten times the model, over that', check(large).time / time, '×', { most: 12 });
  for (const root of [small, large]) rmSync(root, { recursive: true });
}
