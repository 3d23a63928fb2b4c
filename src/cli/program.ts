import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { version } from '../../package.json';
import { RELEASE_IDS, isLaterRelease, parseRelease, type ReleaseId } from '../catalog/releases';
import { USUAL_HEADROOM } from '../check/fit';
import { Refusal } from '../open/limits';
import { flagProblem } from '../project/flags';
import type { WordSize } from '../syntax/value';
import { FORMATS, checkCommand, initCommand, upgradeCommand, type CheckOptions, type UpgradeOptions } from './commands';
import { describeSystemError } from './disk';
import {
  fitCommand,
  fixCommand,
  setCommand,
  type EditOptions,
  type FitCommandOptions,
  type ProposalOptions,
} from './edit-commands';
import { memoryCommand, type MemoryOptions } from './memory-command';
import { EXIT, line, type Output } from './output';
import { serve } from './serve';

function release(text: string): ReleaseId {
  const id = parseRelease(text);
  if (!id) throw new InvalidArgumentError(`The known releases are ${RELEASE_IDS.join(', ')}.`);
  return id;
}

/** When files are only read, a release later than any known is treated as the latest known one. */
const releaseToRead = (text: string): ReleaseId | 'newer' => (isLaterRelease(text) ? 'newer' : release(text));

function port(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65535)
    throw new InvalidArgumentError('A port is a number from 0 to 65535.');
  return Number(text);
}

function wordSize(text: string): WordSize {
  if (text !== '32' && text !== '64') throw new InvalidArgumentError('The word size is 32 or 64.');
  return text === '32' ? 32 : 64;
}

function percent(text: string): number {
  if (!/^\d{1,4}(\.\d+)?%?$/.test(text)) throw new InvalidArgumentError('The headroom is a percentage, such as 25.');
  return parseFloat(text);
}

function bytes(text: string): number {
  const [, number, prefix = ''] = /^(\d{1,15}(?:\.\d+)?|0x[\da-f]{1,12}) ?(?:([kmg])(?:ib)?|b)?$/i.exec(text) ?? [];
  if (number === undefined) throw new InvalidArgumentError('Give a number of bytes, or one with KiB or MiB.');
  return Math.floor(Number(number) * 1024 ** ['', 'k', 'm', 'g'].indexOf(prefix.toLowerCase()));
}

function flag(text: string, earlier: readonly string[] = []): string[] {
  const problem = flagProblem(text);
  if (problem !== undefined) throw new InvalidArgumentError(problem);
  return [...earlier, text];
}

/** The options that say how files are to be read. */
const reading = (command: Command): Command =>
  command
    .option('--release <release>', 'the F´ release, such as v2.0 (default: detected from the files)', releaseToRead)
    .option('--baseline <path>', 'the framework’s own default config directory, to take defaults from')
    .option('-D, --define <name[=value]>', 'a macro that the compiler is given; may be repeated', flag)
    .option('--deployment <name>', 'the one topology of a whole project to check for (default: all of them)')
    .option('--toolchain <name>', 'the toolchain to read a whole project for (default: that of settings.ini)')
    .addOption(
      new Option(
        '--target <sort>',
        'posix for Linux and macOS, other for any else (default: from the toolchain)',
      ).choices(['posix', 'other']),
    )
    .option('--word-size <bits>', '32 or 64 (default: from the toolchain, or 64)', wordSize);

const DICTIONARY = ['--dictionary <file>', 'the deployment’s JSON or XML dictionary, to check that it fits'] as const;

const DRY_RUN = ['--dry-run', 'print a unified diff, and write nothing'] as const;
const WIRE = ['--wire', 'allow changes to what the ground or the radio sees, such as the frame size'] as const;
const WORST_CASE = ['--worst-case', 'spend memory on the longest strings, and on a board on every parameter'] as const;
const PATH = ['[path]', 'a project, a config directory or a file', '.'] as const;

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
    .requiredOption('--release <release>', 'the F´ release, such as v2.0', release)
    .action((directory: string, options: { release: ReleaseId }) => initCommand(directory, options.release, output));

  reading(command('check', 'Check a configuration. Exits with 1 if it has errors, and 2 if it cannot be read.'))
    .argument('[path...]', 'a project, a config directory, a zip, or files', ['.'])
    .option(...DICTIONARY)
    .option('--strict', 'fail on warnings too')
    .addOption(new Option('--format <format>', 'how to print (default: text)').choices(Object.keys(FORMATS)))
    .option('--json', 'print settings and findings as JSON, like --format json')
    .action(async (paths: string[], options: CheckOptions) => {
      exitCode = await checkCommand(paths, options, output);
    });

  reading(command('set', 'Change values in place, as the form would, then check.'))
    .argument('<path>', 'a project, a config directory or a file')
    .argument('<name=value...>', 'a name may be qualified with dots')
    .option(...DICTIONARY)
    .option(...DRY_RUN)
    .action(async (path: string, assignments: string[], options: EditOptions) => {
      exitCode = await setCommand(path, assignments, options, output);
    });

  reading(command('fix', 'Apply fixes in place until no error has one, then check.'))
    .argument(...PATH)
    .option(...DICTIONARY)
    .option(...DRY_RUN)
    .option('--strict', 'fix warnings too, and fail on those that are left')
    .option(...WIRE)
    .option(...WORST_CASE)
    .action(async (path: string, options: ProposalOptions) => {
      exitCode = await fixCommand(path, options, output);
    });

  reading(command('fit', 'Size tables, ports and buffers to the deployments, in place, then check.'))
    .argument(...PATH)
    .option(...DICTIONARY)
    .option(...DRY_RUN)
    .option(
      '--headroom <percent>',
      `room to grow in every value (default: ${USUAL_HEADROOM}, and only in the values that must or can change)`,
      percent,
    )
    .option(...WIRE)
    .option(...WORST_CASE)
    .action(async (path: string, options: FitCommandOptions) => {
      exitCode = await fitCommand(path, options, output);
    });

  reading(command('memory', 'Print the memory that a configuration takes. Exits with 1 above the maximum.'))
    .argument(...PATH)
    .option('--max <bytes>', 'the most that any deployment may take, such as 262144 or 256KiB', bytes)
    .option('--json', 'print it as JSON')
    .action(async (path: string, options: MemoryOptions) => {
      exitCode = await memoryCommand(path, options, output);
    });

  reading(command('upgrade', 'Rewrite a configuration for a later release, say what that does, then check.'))
    .argument('<path>', 'a folder, a zip or a file, which is left as it is')
    .requiredOption('--to <release>', 'the later release', release)
    .requiredOption('--out <dir>', 'the folder for the new files; nothing in it is overwritten')
    .option('--full', 'also list the parts of the review that need no decision')
    .action(async (path: string, options: UpgradeOptions) => {
      exitCode = await upgradeCommand(path, options, output);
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
