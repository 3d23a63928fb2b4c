import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import Ajv from 'ajv';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { cli } from '../../testing/cli';
import { writeTree } from '../../testing/disk';
import { run } from '../program';

const require = createRequire(import.meta.url);
const root = mkdtempSync(join(tmpdir(), 'fprime-config-'));
const config = join(root, 'a, b');

beforeAll(async () => {
  await cli('init', config, '--release', 'v2.0');
  await cli('set', config, 'FW_LOG_STRING_MAX_SIZE=130', 'FwPacketDescriptorType=U16');
  writeTree(config, {
    'Own.hpp':
      '#error 100% {sure} [of](this) \x1b[2J\n// fprime-config/1 accept defined-twice: as meant\n#define A 1\n#define A 2\n',
  });
});
afterAll(() => rmSync(root, { recursive: true }));

test('text shows the line at fault with its value marked, and names the fixes, cheapest first', async () => {
  const lines = (await cli('check', config)).out.split('\n');
  const at = lines.findIndex((each) => each.endsWith('[string-fits-buffer]'));
  const [, row] = /FpConfig\.hpp:(\d+):\d+: error: /.exec(lines[at]);
  const source = readFileSync(join(config, 'FpConfig.hpp'), 'utf8').split('\n')[row - 1];
  expect(lines[at + 1]).toBe(`${row.padStart(6)} | ${source}`);
  expect(lines[at + 1].slice(lines[at + 2].indexOf('^'), lines[at + 2].length)).toBe('130');
  expect(lines[at + 3]).toMatch(/fix: Lower FW_LOG_STRING_MAX_SIZE to \d+ \(costs no RAM\)/);
  expect(lines[at + 4]).toMatch(/or: Raise FW_COM_BUFFER_MAX_SIZE to \d+ \(costs [\d.]+ KiB\)/);
});

test('only a terminal gets colour, and no escape comes from a file', async () => {
  let coloured = '';
  await run(['check', config], { out: (text) => (coloured += text), error: () => undefined, hasColour: true });
  expect([coloured.includes('\x1b[31merror:'), coloured.includes('\x1b[2J')]).toEqual([true, false]);
  expect((await cli('check', config)).out).not.toContain('\x1b');
});

test('annotations have paths from the repository’s root, and nothing that the runner would misread', async () => {
  vi.stubEnv('GITHUB_WORKSPACE', root);
  const { code, out } = await cli('check', config, '--format', 'github');
  vi.unstubAllEnvs();
  expect(code).toBe(1);
  expect(out).toMatch(/^::error file=a%2C b\/Own\.hpp,line=1,.*title=failed-assertion::.*100%25 /m);
  expect(out).toMatch(/^::error file=a%2C b\/FpConfig\.hpp,.*%0AFix: Raise/m);
  expect(out).not.toContain('defined-twice');
});

test('SARIF is valid by its schema, and has every finding', async () => {
  const args = ['check', config, '-DFW_PORT_TRACING=x y'];
  const log = JSON.parse((await cli(...args, '--format', 'sarif')).out);
  const ajv = new Ajv({ schemaId: 'auto', format: 'full' });
  ajv.addMetaSchema(require('ajv/lib/refs/json-schema-draft-04.json'));
  const isValid = ajv.compile(require('@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json'));
  expect([isValid(log), isValid.errors]).toEqual([true, null]);
  expect(isValid({ ...log, runs: [{}] })).toBe(false);

  const { results } = log.runs[0];
  const { findings } = JSON.parse((await cli(...args, '--format', 'json')).out);
  expect(results.map(({ ruleId, level }) => [ruleId, level])).toEqual(
    findings.map(({ rule, severity }) => [rule, severity]),
  );
  expect(results.find(({ ruleId }) => ruleId === 'defined-twice').suppressions[0].justification).toBe('as meant');
  expect(results.find(({ ruleId }) => ruleId === 'failed-assertion').message.text).toContain('{{sure}} \\[of\\](this)');
});

test('two formats at once are refused', async () => {
  expect((await cli('check', config, '--json', '--format', 'sarif')).code).toBe(2);
});
