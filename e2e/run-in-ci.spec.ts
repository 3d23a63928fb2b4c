// The built command, as the recipes in the docs run it.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from '@playwright/test';
import { writeTree } from '../src/testing/disk';
import { projectFiles } from '../src/testing/trees';

const clone = fileURLToPath(new URL('..', import.meta.url));
const blocks = [...readFileSync(`${clone}docs/command-line.md`, 'utf8').matchAll(/^```\w+\n(.*?)^```/gms)];
const recipe = (words) => blocks.find(([, text]) => text.includes(words))[1];

/** A shell in a repository that has the command as the docs say. */
function repository(testInfo) {
  const cwd = testInfo.outputPath('Mission');
  writeTree(cwd, projectFiles('v4.1'));
  const env = { ...process.env, FORCE_COLOR: '0', GITHUB_WORKSPACE: cwd };
  const sh = (script) => spawnSync('bash', ['-ec', script], { cwd, env, encoding: 'utf8' });
  const setUp = `git init -q; git config user.name Test; git config user.email test@example.com`;
  expect(sh(`${setUp}\n${recipe('mkdir -p tools').replaceAll('/path/to/the/clone/', clone)}`).status).toBe(0);
  return sh;
}

const BREAK = 'node tools/fprime-config.mjs set . FW_LOG_STRING_MAX_SIZE=600 || true';

// eslint-disable-next-line no-empty-pattern -- Playwright reads the fixtures from this pattern.
test('the job annotates an error, and the hook stops its commit', ({}, testInfo) => {
  const sh = repository(testInfo);
  const job = [...recipe('runs-on').matchAll(/run: (.*)/g)].map(([, command]) => command).join('\n');
  expect(sh(`${recipe('pre-commit')}\n${job}\ngit add -A; git commit -qm clean`).status).toBe(0);
  sh(BREAK);
  expect(sh(job)).toMatchObject({ status: 1, stdout: expect.stringContaining('::error file=config-overrides/') });
  expect(sh('git add -A; git commit -qm broken').status).toBe(1);
  expect(sh('node tools/fprime-config.mjs fix; git add -A; git commit -qm mended').status).toBe(0);
});

// eslint-disable-next-line no-empty-pattern -- As above.
test('a closed pipe or a full disk gives one line and exit code 2', ({}, testInfo) => {
  const sh = repository(testInfo);
  const outlets = {
    '| true': 'the pipe was closed',
    ...(existsSync('/dev/full') && { '> /dev/full': 'disk is full' }),
  };
  for (const [outlet, reason] of Object.entries(outlets)) {
    const { status, stderr } = sh(`set -o pipefail; node tools/fprime-config.mjs check --json ${outlet}`);
    expect([status, stderr.trim().split('\n')]).toEqual([2, [expect.stringContaining(reason)]]);
  }
});
