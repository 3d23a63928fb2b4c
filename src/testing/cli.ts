import { run } from '../cli/program';

/** Runs the command line in this process. */
export async function cli(...args) {
  const printed = { out: '', error: '' };
  const code = await run(args, {
    out: (text) => (printed.out += Buffer.from(text).toString()),
    error: (text) => (printed.error += text),
  });
  return { code, ...printed };
}
