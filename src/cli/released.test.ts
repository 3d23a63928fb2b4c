// What a program or a stored file may rely on, as recorded from each release. Later versions only add to it.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { META_RULES } from '../check/check';
import { RULES } from '../rules/all';
import { cli } from '../testing/cli';
import { rover } from '../testing/dictionaries';
import { writeTree } from '../testing/disk';
import { PROBE, modelProject } from '../testing/models';
import { sampleData, samplePath } from '../testing/released/samples';

const [first, second] = ['interface.json', 'interface-2.json'].map(sampleData);
const root = mkdtempSync(join(tmpdir(), 'fprime-config-'));
const at = (name) => join(root, name);

beforeAll(async () => {
  for (const name of ['clean', 'warned', 'broken', 'edited']) await cli('init', at(name), '--release', 'v2.0');
  await cli('set', at('warned'), 'FwOpcodeType=U16');
  await cli('set', at('broken'), 'FW_LOG_STRING_MAX_SIZE=130');
  writeFileSync(at('broken/Own.hpp'), '#define OWN ELSEWHERE\n');
  writeFileSync(at('Rover.json'), JSON.stringify(rover()));
  writeTree(at('whole'), modelProject(PROBE));
  await cli('init', at('mended'), '--release', 'v2.0');
  await cli('set', at('mended'), 'FW_LOG_STRING_MAX_SIZE=130');
});

afterAll(() => rmSync(root, { recursive: true }));

test.each([first, second].flatMap(({ commands }) => Object.entries(commands)))(
  'the command "%s" has all its flags',
  async (command, flags) => {
    const { code, out } = await cli(...[command, '--help'].filter(Boolean));
    expect([code, out.match(/(?<=^ {2}|, )--?[\w-]+/gm)]).toEqual([0, expect.arrayContaining(flags)]);
  },
);

test.each([
  [0, 'check', at('clean'), '--strict'],
  [0, 'check', at('warned')],
  [0, 'check', at('clean'), '--release', 'v2.0', '-D', 'A=1', '--baseline', at('clean')],
  [0, 'check', at('clean/FpConfig.hpp'), at('clean/AcConstants.ini')],
  [0, 'set', at('edited'), 'HealthPingPorts=30'],
  [0, 'upgrade', at('clean'), '--to', 'v3.6', '--out', at('upgraded')],
  [
    0,
    'check',
    at('whole'),
    '--deployment',
    'Flight',
    '--toolchain',
    'native',
    '--target',
    'posix',
    '--word-size',
    '32',
  ],
  [0, 'check', at('clean'), '--format', 'sarif'],
  [0, 'check', at('clean'), '--format', 'github'],
  [0, 'set', at('clean'), 'HealthPingPorts=30', '--dry-run'],
  [0, 'fix', at('mended')],
  [0, 'fit', at('whole'), '--headroom', '50', '--dry-run'],
  [0, 'memory', at('whole'), '--max', '64MiB'],
  [1, 'memory', at('whole'), '--max', '1KiB'],
  [2, 'fit', at('clean')],
  [2, 'memory', at('absent')],
  [1, 'check', at('warned'), '--strict'],
  [1, 'check', at('broken')],
  [1, 'set', at('edited'), 'FW_LOG_STRING_MAX_SIZE=130'],
  [2, 'check', at('absent')],
  [2, 'check', at('clean'), '--release', 'v0.1'],
  [2, 'set', at('edited'), 'NoSuchSetting=1'],
  [2, 'init', at('clean'), '--release', 'v2.0'],
  [2, 'upgrade', at('clean'), '--to', 'v1.5', '--out', at('older')],
])('exit code %i, case %#', async (code, ...args) => {
  expect((await cli(...args)).code).toBe(code);
});

/** Every leaf of some JSON, as `path: type`. */
const leaves = (data, path = '') =>
  typeof data !== 'object' || data === null
    ? [`${path}: ${data === null ? 'null' : typeof data}`]
    : Object.entries(data).flatMap(([key, value]) =>
        leaves(value, Array.isArray(data) ? `${path}[]` : `${path}.${/\.(set|needs)$/.test(path) ? '*' : key}`),
      );

async function keysOf(command, runs) {
  const keys = [];
  for (const args of runs) keys.push(...leaves(JSON.parse((await cli(command, ...args, '--json')).out)));
  return new Set(keys);
}

test('check --json has all its keys', async () => {
  const keys = await keysOf('check', [
    [at('broken'), '--dictionary', at('Rover.json')],
    [at('clean/AcConstants.ini')],
    [samplePath('bundle-v2.0.zip')],
    [at('whole')],
  ]);
  expect([...first.json, ...second.json].filter((key) => !keys.has(key))).toEqual([]);
});

test('memory --json has all its keys', async () => {
  const keys = await keysOf('memory', [[at('clean')], [at('whole'), '--max', '64MiB']]);
  expect(second.memoryJson.filter((key) => !keys.has(key))).toEqual([]);
});

test('every rule id is still in use', () => {
  const ids = [...RULES, ...Object.values(META_RULES)].map(({ id }) => id);
  expect([...first.rules, ...second.rules].filter((id) => !ids.includes(id))).toEqual([]);
});

test.each(['v2.0', 'v4.1'])('a bundle for %s opens with its release, values and accept comment', async (release) => {
  const report = JSON.parse((await cli('check', samplePath(`bundle-${release}.zip`), '--json')).out);
  expect(report.release).toBe(release);
  expect(report.detection).toBeUndefined();
  expect(report.settings.filter(({ changed }) => changed).map(({ name, value }) => `${name}=${value}`)).toEqual([
    'HealthPingPorts=40',
    'FW_LOG_STRING_MAX_SIZE=600',
  ]);
  expect(report.findings.filter(({ accepted }) => accepted)).toMatchObject([
    { rule: 'string-fits-buffer', accepted: 'our event buffer is patched' },
  ]);
});
