import {
  chmodSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  readdirSync,
  renameSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { writeBundle } from '../export/zip';
import { newProject } from '../project/default-files';
import { cli } from '../testing/cli';
import { rover } from '../testing/dictionaries';
import { PROBE, modelProject } from '../testing/models';
import { zipOf } from '../testing/trees';

let root, config, header;

const snapshot = () =>
  Object.fromEntries(readdirSync(config).map((name) => [name, readFileSync(join(config, name), 'latin1')]));

beforeEach(async () => {
  root = mkdtempSync(join(tmpdir(), 'fprime-config-'));
  config = join(root, 'config');
  header = join(config, 'FpConfig.hpp');
  expect((await cli('init', config, '--release', 'v2.0.1')).code).toBe(0);
});

afterEach(() => rmSync(root, { recursive: true }));

test('init writes defaults that pass a strict check, and overwrites nothing', async () => {
  expect(await cli('check', root, '--strict')).toMatchObject({
    code: 0,
    out: expect.stringContaining('F´ v2.0 (detected'),
  });
  rmSync(header);
  expect(await cli('init', config, '--release', 'v2.0')).toMatchObject({
    code: 2,
    error: expect.stringContaining('exists already'),
  });
  expect(readdirSync(config)).not.toContain('FpConfig.hpp');
});

test('set writes a well-formed value, and check reports it at its place', async () => {
  expect((await cli('set', config, 'FW_LOG_STRING_MAX_SIZE=130')).code).toBe(1);
  const line = readFileSync(header, 'utf8').split('\n').indexOf('#define FW_LOG_STRING_MAX_SIZE 130') + 1;
  expect((await cli('check', config)).out).toContain(
    `${header}:${line}:32: error: FW_LOG_STRING_MAX_SIZE (130) does not fit the event buffer (120 bytes), so F´ will not compile. [string-fits-buffer]\n`,
  );

  const { release, settings, findings } = JSON.parse((await cli('check', config, '--json')).out);
  expect(release).toBe('v2.0');
  expect(settings.find(({ name }) => name === 'FW_LOG_STRING_MAX_SIZE')).toMatchObject({
    scope: '',
    file: 'FpConfig.hpp',
    line,
    text: '130',
    value: '130',
    default: '100',
    active: true,
  });
  expect(settings.find(({ name }) => name === 'STATIC_MEMORY_ALLOCATION_SIZE').scope).toBe('Svc::StaticMemoryConfig');
  expect(findings[0]).toMatchObject({
    rule: 'string-fits-buffer',
    severity: 'error',
    file: 'FpConfig.hpp',
    line,
    settings: ['FW_LOG_STRING_MAX_SIZE', 'FW_COM_BUFFER_MAX_SIZE'],
  });
  expect(findings[0].fixes).toEqual([
    { title: 'Lower FW_LOG_STRING_MAX_SIZE to 108', set: { FW_LOG_STRING_MAX_SIZE: '108' }, bytes: 0 },
    { title: 'Raise FW_COM_BUFFER_MAX_SIZE to 150', set: { FW_COM_BUFFER_MAX_SIZE: '150' }, bytes: expect.any(Number) },
  ]);
});

test('warnings fail only a strict check, and an accepted finding fails none', async () => {
  expect((await cli('set', header, 'FwOpcodeType=U16')).code).toBe(0);
  expect((await cli('check', config, '--strict')).code).toBe(1);
  writeFileSync(
    header,
    `// fprime-config/1 accept ground-system-must-match: our own ground\n${readFileSync(header, 'utf8')}`,
  );
  expect(await cli('check', config, '--strict')).toMatchObject({
    code: 0,
    out: expect.stringContaining('Accepted warning (our own ground)'),
  });
});

test('set writes only the files that change, and keeps links and permissions', async () => {
  const real = join(root, 'real.txt');
  renameSync(header, real);
  symlinkSync(real, header);
  chmodSync(real, 0o640);
  const untouched = statSync(join(config, 'AcConstants.ini')).ino;
  await cli('set', config, 'FW_PORT_TRACING=0', 'HealthPingPorts=25');
  expect(readFileSync(real, 'utf8')).toContain('#define FW_PORT_TRACING 0');
  expect([
    lstatSync(header).isSymbolicLink(),
    statSync(real).mode & 0o777,
    statSync(join(config, 'AcConstants.ini')).ino,
  ]).toEqual([true, 0o640, untouched]);
});

test.each([
  [['FW_PORT_TRACING=0', 'HealthPingPorts=abc'], 'abc is not defined'],
  [['FW_PRM_STRING_MAX_SIZE=9'], 'Did you mean FW_PARAM_STRING_MAX_SIZE?'],
  [['FW_PORT_TRACING'], 'NAME=VALUE'],
])('set %j writes nothing', async (assignments, message) => {
  const before = snapshot();
  expect(await cli('set', config, ...assignments)).toMatchObject({ code: 2, error: expect.stringContaining(message) });
  expect(snapshot()).toEqual(before);
});

test('a name that is ambiguous must be qualified', async () => {
  writeFileSync(join(config, 'Mine.hpp'), 'namespace A { const int N = 1; } namespace B { const int N = 2; }');
  expect((await cli('set', config, 'N=3')).error).toContain('Use one of A.N, B.N');
  await cli('set', config, 'B.N=3');
  expect(snapshot()['Mine.hpp']).toBe('namespace A { const int N = 1; } namespace B { const int N = 3; }');
});

test('check takes a zip and compiler flags; set takes no zip', async () => {
  const zip = join(root, 'bundle.zip');
  writeFileSync(zip, writeBundle(newProject('v2.1'), 'complete'));
  expect((await cli('check', zip)).code).toBe(0);
  expect((await cli('check', zip, '-DFW_COM_BUFFER_MAX_SIZE=64')).code).toBe(1);
  expect(await cli('set', zip, 'FW_PORT_TRACING=0')).toMatchObject({
    code: 2,
    error: expect.stringContaining('Unzip it'),
  });
});

test('input that cannot be read exits with 2 and one plain line', async () => {
  mkdirSync(join(root, 'empty'));
  await cli('init', join(root, 'second'), '--release', 'v1.5');
  const cases = [
    [['check', join(root, 'nowhere')], 'no such file'],
    [['check', join(root, 'empty')], 'holds no F´ config files'],
    [['check', root], 'several config directories: config, second'],
    [['check', config, '--release', 'v9.9'], 'The known releases'],
    [['check', config, '--colour'], 'unknown option'],
    [['chek'], 'no command "chek"'],
  ];
  for (const [args, message] of cases)
    expect(await cli(...args)).toEqual({ code: 2, out: '', error: expect.stringContaining(message) });
});

test('set on a v4 directory makes a new override and registers it', async () => {
  const folder = join(root, 'v4');
  mkdirSync(folder);
  writeFileSync(join(folder, 'CMakeLists.txt'), 'register_fprime_config(INTERFACE)\n');
  expect((await cli('set', folder, 'QueueDepths.tlm=5', '--release', 'v4.1')).error).toContain(
    'ComCcsdsConfig.QueueDepths.tlm, ComFprimeConfig.QueueDepths.tlm',
  );
  expect((await cli('set', folder, 'ComCcsdsConfig.QueueDepths.tlm=5', '--release', 'v4.1')).code).toBe(0);
  expect(readdirSync(folder)).toEqual(['CMakeLists.txt', 'ComCcsdsConfig.fpp']);
  expect((await cli('check', folder, '--strict', '--release', 'v4.9')).out).toMatch(
    /newer-release.*\n[^]*F´ v4.4: 0 errors, 0 warnings/,
  );
});

test('upgrade writes a new folder, says what it did, and leaves the old one alone', async () => {
  await cli('set', config, 'FW_CMD_STRING_MAX_SIZE=64');
  const [before, out] = [snapshot(), join(root, 'new')];
  expect(await cli('upgrade', config, '--to', 'v4.1', '--out', out)).toMatchObject({
    code: 0,
    out: expect.stringContaining('FW_CMD_STRING_MAX_SIZE: 64 → 63'),
  });
  expect([snapshot(), readdirSync(out)]).toEqual([before, ['CMakeLists.txt', 'FpConstants.fpp']]);
  expect((await cli('upgrade', config, '--to', 'v4.1', '--out', out)).error).toContain('exists already');
  expect((await cli('upgrade', config, '--to', 'v1.5', '--out', out)).error).toContain('is not later');
});

test('a review leads with what needs a decision, and lists the rest with --full', async () => {
  const review = async (...more) =>
    (await cli('upgrade', config, '--to', 'v4.2', '--out', join(root, `v${more.length}`), ...more)).out;
  const [short, full] = [await review(), await review('--full')];
  expect(short).toMatch(/^For you to do:\n[^]*\n {2}New settings, at their defaults: \d+\n/);
  expect([short.includes('SpacecraftId'), full.includes('SpacecraftId: 68')]).toEqual([false, true]);
});

test('a dictionary adds its findings and needs, and a wrong one is refused', async () => {
  const path = join(root, 'dictionary.json');
  writeFileSync(path, JSON.stringify(rover(60)));
  const { needs, findings } = JSON.parse((await cli('check', config, '--dictionary', path, '--json')).out);
  expect([needs.TLMCHAN_HASH_BUCKETS, findings[0].rule]).toEqual([61, 'deployment-fits-table']);
  expect(await cli('check', config, '--dictionary', join(config, 'IpCfg.hpp'))).toMatchObject({
    code: 2,
    error: expect.stringContaining('cannot be used as a dictionary'),
  });
});

test('check tells a whole project’s deployments and needs, and names those that --deployment can take', async () => {
  const zip = join(root, 'Probe.zip');
  writeFileSync(zip, zipOf(modelProject(PROBE)));
  expect(JSON.parse((await cli('check', zip, '--json', '--deployment', 'Flight')).out)).toMatchObject({
    deployments: [{ name: 'Probe.Flight', complete: true, commands: 12, events: 3, channels: 6, parameters: 3 }],
    needs: { ActiveRateGroupOutputPorts: 8, PassiveRateGroupOutputPorts: 0 },
  });
  expect(await cli('check', zip, '--deployment', 'Ground')).toMatchObject({
    code: 2,
    error: expect.stringContaining('It has Probe.Flight'),
  });
});
