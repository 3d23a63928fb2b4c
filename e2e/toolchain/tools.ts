import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, readdirSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { writeTree } from '../../src/testing/disk';

/** Runs a tool in a folder of the given files. A tool that is not there is a failure. `made` has the wanted files, by default FPP's headers. */
export function runOn(files, command, args, wanted = /Ac\.h(pp)?$/) {
  const folder = mkdtempSync(join(realpathSync(tmpdir()), 'fprime-config-'));
  try {
    writeTree(folder, files);
    const result = spawnSync(command, args, {
      cwd: folder,
      encoding: 'utf8',
      maxBuffer: 2 ** 28,
      env: { ...process.env, LC_ALL: 'C.UTF-8' },
    });
    if (result.error) throw result.error;
    // FPP includes one generated header from another by its full path.
    const read = (name) => [name, readFileSync(join(folder, name), 'utf8').replaceAll(`${folder}/`, '')];
    return {
      ...result,
      made: Object.fromEntries(
        readdirSync(folder, { recursive: true })
          .filter((name) => wanted.test(name))
          .map(read),
      ),
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Checks main.cpp. No system header is used, so 32 bits need no second set of libraries. */
export const compile = (files, options = []) =>
  runOn(files, 'g++', [
    '-std=c++14',
    '-fsyntax-only',
    '-fno-diagnostics-show-caret',
    '-I.',
    '-Iconfig',
    ...options,
    'main.cpp',
  ]);

/** C++ that is true only if an expression has exactly this value, whatever its type. */
export const equals = (expression, value) =>
  `((${expression}) < 0) == ${value < 0n} && (unsigned long long)(${expression}) == ${BigInt.asUintN(64, value)}ULL`;

export const hasType = (name, { bytes, min }) => `sizeof(${name}) == ${bytes} && (${name})-1 ${min < 0n ? '<' : '>'} 0`;

export const INTEGER_TYPES = [8, 16, 32, 64]
  .map((bits) => `typedef __UINT${bits}_TYPE__ U${bits}; typedef __INT${bits}_TYPE__ I${bits};`)
  .join('\n');
