import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { cli } from '../testing/cli';
import { rover } from '../testing/dictionaries';
import { writeTree } from '../testing/disk';
import { PROBE, modelProject } from '../testing/models';

const TOPOLOGY = 'Flight/Top/topology.fpp';
let root;

beforeEach(() => {
  root = mkdtempSync(join(tmpdir(), 'fprime-config-'));
  writeTree(root, modelProject(PROBE));
});

afterEach(() => rmSync(root, { recursive: true }));

test('a mistake in the model fails a strict check, which quotes its line', async () => {
  expect((await cli('check', root, '--strict')).code).toBe(0);
  writeTree(root, { [TOPOLOGY]: PROBE[TOPOLOGY].replace('cmdDisp', 'cmdDis') });
  const { code, out } = await cli('check', root, '--strict');
  expect(code).toBe(1);
  expect(out).toContain(`${join(root, TOPOLOGY)}:9:5: warning:`);
  expect(out).toContain('9 |     command connections instance CdhCore.cmdDis');
});

test('a dictionary that matches no topology is reported, and --deployment places it', async () => {
  writeTree(root, { 'rover.json': JSON.stringify(rover(20)) });
  async function checked(...more) {
    const { out } = await cli('check', root, '--json', '--dictionary', join(root, 'rover.json'), ...more);
    const { deployments, findings } = JSON.parse(out);
    return [
      ...deployments.map(({ name, channels, complete }) => `${name} ${channels} ${complete}`),
      findings.some(({ rule }) => rule === 'dictionary-unmatched'),
    ];
  }
  expect(await checked()).toEqual(['Probe.Flight 6 true', 'Rover 21 false', true]);
  expect(await checked('--deployment', 'Flight')).toEqual(['Probe.Flight 21 true', false]);
});
