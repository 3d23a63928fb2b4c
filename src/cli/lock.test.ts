import { mkdirSync, mkdtempSync, readFileSync, readdirSync, rmSync, utimesSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { cli } from '../testing/cli';
import { writeTree } from '../testing/disk';
import { projectFiles } from '../testing/trees';
import { whileLocked } from './lock';

let scratch, root, locks;
const constants = () => readFileSync(join(root, 'config/AcConstants.fpp'), 'utf8');

beforeEach(async () => {
  scratch = mkdtempSync(join(tmpdir(), 'fprime-config-'));
  root = writeTree(join(scratch, 'Mission'), projectFiles('v3.5'));
  mkdirSync((locks = join(scratch, 'locks')));
  vi.stubEnv('TMPDIR', locks);
  await cli('set', root, 'HealthPingPorts=30');
});

afterEach(() => {
  vi.unstubAllEnvs();
  rmSync(scratch, { recursive: true });
});

test('commands that run at once keep each other’s edits, however they name the project', async () => {
  const results = await Promise.all([
    cli('set', root, 'HealthPingPorts=31'),
    cli('set', join(root, 'config'), 'ActiveRateGroupOutputPorts=32'),
    cli('set', join(root, 'config/AcConstants.fpp'), 'RateGroupDriverRateGroupPorts=33'),
  ]);
  expect(results.map(({ code }) => code)).toEqual([0, 0, 0]);
  expect(results.filter(({ error }) => error.startsWith('Waiting for another'))).toHaveLength(2);
  expect([
    ...constants()
      .match(/(?<=Ports = )3[1-3]$/gm)
      .sort(),
    ...readdirSync(locks),
  ]).toEqual(['31', '32', '33']);
});

test('the lock of a command that was killed lapses', async () => {
  const lock = await whileLocked(root, undefined, () => join(locks, readdirSync(locks)[0]));
  mkdirSync(lock);
  utimesSync(lock, new Date(0), new Date(0));
  expect(await cli('set', root, 'HealthPingPorts=31')).toMatchObject({ code: 0, error: '' });
  expect(readdirSync(locks)).toEqual([]);
});

test('a command still writes where the temporary folder can hold no lock', async () => {
  rmSync(locks, { recursive: true });
  await cli('set', root, 'HealthPingPorts=31');
  expect(constants()).toContain('HealthPingPorts = 31');
});
