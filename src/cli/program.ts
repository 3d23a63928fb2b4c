import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { version } from '../../package.json';
import { Refusal } from '../bundle/limits';
import { RELEASE_IDS, parseRelease, type ReleaseId } from '../catalog/releases';
import { flagProblem } from '../project/flags';
import { checkCommand, initCommand, setCommand, type CheckOptions } from './commands';
import { describeSystemError } from './disk';
import { EXIT, line, type Output } from './output';
import { serve } from './serve';

function release(text: string): ReleaseId {
  const id = parseRelease(text);
  if (!id) throw new InvalidArgumentError(`The known releases are ${RELEASE_IDS.join(', ')}.`);
  return id;
}

function port(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65535)
    throw new InvalidArgumentError('A port is a number from 0 to 65535.');
  return Number(text);
}

function flag(text: string, earlier: readonly string[] = []): string[] {
  const problem = flagProblem(text);
  if (problem !== undefined) throw new InvalidArgumentError(problem);
  return [...earlier, text];
}

const releaseOption = (about: string): Option => new Option('--release <release>', about).argParser(release);
const DETECTED = 'the F´ release, such as v2.0 (default: detected from the files)';

/** Runs the command line, and gives the exit code. */
export async function run(args: readonly string[], output: Output): Promise<number> {
  let exitCode: number = EXIT.clean;
  const program = new Command('fprime-config')
    .description('Edit and check the configuration of an F´ project. Without a command, serves the editor.')
    .version(version)
    .configureOutput({ writeOut: output.out, writeErr: output.error })
    .exitOverride()
    .enablePositionalOptions()
    .helpCommand(true)
    .allowExcessArguments()
    .option('--port <number>', 'the port to serve on, at 127.0.0.1', port, 4173)
    .action(async (options: { port: number }) => {
      if (program.args[0] !== undefined)
        throw new Refusal(`There is no command "${program.args[0]}". See fprime-config --help.`);
      await serve(options.port, output);
    });
  const command = (name: string, about: string): Command =>
    program.command(name).description(about).allowExcessArguments(false);

  command('init', 'Write a release’s default files into a folder. Nothing is overwritten.')
    .argument('<dir>', 'the folder, which is made if need be')
    .addOption(releaseOption('the F´ release, such as v2.0').makeOptionMandatory())
    .action((directory: string, options: { release: ReleaseId }) => initCommand(directory, options.release, output));

  command('check', 'Check a configuration. Exits with 1 if it has errors, and 2 if it cannot be read.')
    .argument('<path...>', 'a folder, a zip, or files')
    .addOption(releaseOption(DETECTED))
    .option('-D, --define <name[=value]>', 'a macro that the compiler is given; may be repeated', flag)
    .option('--strict', 'fail on warnings too')
    .option('--json', 'print settings and findings as JSON')
    .action(async (paths: string[], options: CheckOptions) => {
      exitCode = await checkCommand(paths, options, output);
    });

  command('set', 'Change values in place, as the form would, then check.')
    .argument('<path>', 'a folder or a file')
    .argument('<name=value...>', 'a name may be qualified with dots')
    .addOption(releaseOption(DETECTED))
    .option('-D, --define <name[=value]>', 'a macro that the compiler is given; may be repeated', flag)
    .action(async (path: string, assignments: string[], options: CheckOptions) => {
      exitCode = await setCommand(path, assignments, options, output);
    });

  try {
    await program.parseAsync(args, { from: 'user' });
    return exitCode;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.clean : EXIT.unusable;
    const message = error instanceof Refusal ? error.message : describeSystemError(error);
    if (message === undefined) throw error;
    output.error(line(`fprime-config: ${message}`));
    return EXIT.unusable;
  }
}
