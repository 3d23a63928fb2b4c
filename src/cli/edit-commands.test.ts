import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { cli } from '../testing/cli';
import { writeTree } from '../testing/disk';
import { PROBE, modelProject } from '../testing/models';

let root;
const text = (path) => readFileSync(join(root, path), 'utf8');
const report = async (...args) => JSON.parse((await cli(...args, root, '--json')).out);
const valueOf = async (name) => (await report('check')).settings.find((setting) => setting.name === name).value;

beforeEach(() => (root = mkdtempSync(join(tmpdir(), 'fprime-config-'))));
afterEach(() => rmSync(root, { recursive: true }));

async function broken() {
  await cli('init', root, '--release', 'v2.0');
  await cli('set', root, 'FW_LOG_STRING_MAX_SIZE=130', 'TLMCHAN_HASH_MOD_VALUE=0', 'FwPacketDescriptorType=U16');
}

test('fix mends every error, and leaves warnings unless it is strict', async () => {
  await broken();
  expect(await cli('fix', root)).toMatchObject({ code: 0, out: expect.stringContaining('[string-fits-buffer]') });
  expect([await valueOf('TLMCHAN_HASH_MOD_VALUE'), await valueOf('FwPacketDescriptorType')]).toEqual(['99', 'U16']);
  expect((await cli('fix', root)).out).toContain('No error has a fix');
  expect(await cli('fix', root, '--strict')).toMatchObject({ code: 1, out: expect.stringContaining('Give --wire') });
  expect(await valueOf('FwPacketDescriptorType')).toBe('U16');
  expect((await cli('fix', root, '--strict', '--wire')).code).toBe(0);
  expect(await valueOf('FwPacketDescriptorType')).toBe('U32');
});

test('a dry run writes nothing, and git applies its output to the same effect as the real one', async () => {
  await broken();
  const before = text('FpConfig.hpp');
  const { code, out, error } = await cli('fix', root, '--dry-run');
  expect([code, text('FpConfig.hpp'), error]).toEqual([0, before, expect.stringContaining('Would write')]);
  execFileSync('git', ['apply'], { cwd: root, input: out });
  const patched = text('FpConfig.hpp');
  execFileSync('git', ['apply', '--reverse'], { cwd: root, input: out });
  await cli('fix', root);
  expect([text('FpConfig.hpp'), patched === before]).toEqual([patched, false]);
});

test('fix exits with 1 while an error has no fix', async () => {
  await broken();
  writeTree(root, { 'Own.hpp': '#error not yet\n' });
  expect((await cli('fix', root)).code).toBe(1);
  expect(await valueOf('TLMCHAN_HASH_MOD_VALUE')).toBe('99');
});

test('fit sizes a project to its model, with the headroom that is asked for', async () => {
  writeTree(root, modelProject(PROBE));
  expect((await cli('fit', root, '--dry-run')).out).toMatch(/^--- \/dev\/null\n\+\+\+ b\/.*AcConstants\.fpp$/m);
  expect((await cli('fit', root, '--headroom', '50')).out).toContain('CMD_DISPATCHER_DISPATCH_TABLE_SIZE: 150 -> 18');
  expect((await cli('fit', root, '--headroom', '0')).code).toBe(0);
  expect([await valueOf('CMD_DISPATCHER_DISPATCH_TABLE_SIZE'), await valueOf('ActiveRateGroupOutputPorts')]).toEqual([
    '12',
    '8',
  ]);
});

test('fit needs a deployment, and a headroom that is a percentage', async () => {
  await broken();
  expect(await cli('fit', root)).toMatchObject({ code: 2, error: expect.stringContaining('no deployment') });
  expect(await cli('fit', root, '--headroom', '-5')).toMatchObject({
    code: 2,
    error: expect.stringContaining('percentage'),
  });
});

test('memory adds up a deployment, and fails one byte above the maximum', async () => {
  writeTree(root, modelProject(PROBE));
  const { total, deployments } = await report('memory');
  const stacks = deployments[0].lines.filter(({ kind }) => kind === 'stack');
  expect(stacks.reduce((sum, { bytes }) => sum + bytes, 0)).toBe((64 + 3 * 32) * 1024);
  const codeAt = async (max) => (await cli('memory', root, '--max', String(max))).code;
  expect([await codeAt(total), await codeAt(total - 1), await codeAt('1GiB'), await codeAt('lots')]).toEqual([
    0, 1, 0, 2,
  ]);
  expect((await report('memory', '--word-size', '32')).total).toBeLessThan(total);
});

test('memory names the value that it cannot do without', async () => {
  await broken();
  expect(await cli('memory', root, '-DFW_COM_BUFFER_MAX_SIZE=RADIO_MTU')).toMatchObject({
    code: 2,
    error: expect.stringMatching(/_MAX_SIZE has no usable value/),
  });
});
