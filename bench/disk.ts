import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { writeTree } from '../src/testing/disk';

/** A new temporary folder with these files in it. */
export function onDisk(files) {
  const root = mkdtempSync(join(tmpdir(), 'fprime-config-'));
  writeTree(root, files);
  return root;
}
