import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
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

export function writeTree(root, files) {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  }
}
