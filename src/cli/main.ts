#!/usr/bin/env node
import { setFlagsFromString } from 'node:v8';
import { systemReason } from './disk';
import { EXIT } from './output';
import { run } from './program';

// A command is over in about a second, before V8's optimizing compiler has earned back the time that it takes.
setFlagsFromString('--no-opt');

const { stdout, stderr, env } = process;
let isOutputLost = false;

stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (isOutputLost) return;
  isOutputLost = true;
  stderr.write(
    `fprime-config: The output could not be written: ${systemReason(error)}. Any changes to files were still written.\n`,
  );
});
stderr.on('error', () => (isOutputLost = true));
// Beyond a limit on file size, a write fails and says so. Without a listener, the lock's library would end the process.
process.on('SIGXFSZ', () => undefined);
process.on('exit', () => isOutputLost && (process.exitCode = EXIT.unusable));

process.exitCode = await run(process.argv.slice(2), {
  out: (text) => stdout.write(text),
  error: (text) => stderr.write(text),
  hasColour: stdout.isTTY ? stdout.hasColors() : !['0', 'false', undefined].includes(env.FORCE_COLOR),
});
