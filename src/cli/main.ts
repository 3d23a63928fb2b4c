#!/usr/bin/env node
import { systemReason } from './disk';
import { EXIT } from './output';
import { run } from './program';

let isOutputLost = false;

// A reader that stops early, such as `head`, is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE' || isOutputLost) return;
  isOutputLost = true;
  process.stderr.write(
    `fprime-config: The output could not be written: ${systemReason(error)}. Any file that was to change is written.\n`,
  );
});
process.on('exit', () => isOutputLost && (process.exitCode = EXIT.unusable));

process.exitCode = await run(process.argv.slice(2), {
  out: (text) => process.stdout.write(text),
  error: (text) => process.stderr.write(text),
});
