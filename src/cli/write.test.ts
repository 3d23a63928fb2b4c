import { chmodSync, existsSync, linkSync, mkdtempSync, readFileSync, rmSync, statSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { cli } from '../testing/cli';
import { bytesOf } from '../testing/projects';
import { TOP, overriding, projectFiles } from '../testing/trees';
import { writeAll } from './write';
import { writeTree } from '../testing/disk';

let root;
const at = (path) => join(root, path);
const textAt = (path) => readFileSync(at(path), 'utf8');

function put(files) {
  writeTree(at(''), files);
}

beforeEach(() => void (root = mkdtempSync(join(tmpdir(), 'fprime-config-'))));
afterEach(() => rmSync(root, { recursive: true }));

test('a file keeps its identity, and so its owner, mode and hard links', async () => {
  put({ 'a.hpp': 'long old text' });
  linkSync(at('a.hpp'), at('b.hpp'));
  chmodSync(at('a.hpp'), 0o640);
  await writeAll([{ location: at('a.hpp'), bytes: bytesOf('new') }]);
  expect([textAt('b.hpp'), statSync(at('a.hpp')).mode & 0o777]).toEqual(['new', 0o640]);
});

test('if one file cannot be written, the others are put back', async () => {
  put({ 'a.hpp': 'old', blocked: '' });
  const writings = ['a.hpp', 'fresh/b.hpp', 'blocked/c.hpp'].map((path) => ({
    location: at(path),
    bytes: bytesOf('new text'),
  }));
  await expect(writeAll(writings)).rejects.toThrow('Nothing was written');
  expect([textAt('a.hpp'), existsSync(at('fresh'))]).toEqual(['old', false]);
});

test('set at a project’s root makes an override and says so, and a link that loops is no obstacle', async () => {
  put(projectFiles('v4.1'));
  symlinkSync('.', at('again'));
  expect(await cli('set', root, 'HealthPingPorts=30')).toMatchObject({
    code: 0,
    out: expect.stringMatching(/Adds to CMakeLists.txt[^]*again was not read/),
  });
  const { project, settings } = JSON.parse((await cli('check', root, '--json')).out);
  expect(project).toMatchObject({ root: '.', framework: 'lib/fprime', libraries: [], toolchain: 'native' });
  expect(settings.find(({ name }) => name === 'HealthPingPorts')).toMatchObject({
    value: '30',
    file: 'AcConstants.fpp',
    path: 'config-overrides/AcConstants.fpp',
    layer: 'project',
  });
});

test('set never writes into the framework, by name or through a link', async () => {
  const theirs = 'lib/fprime/default/config/AcConstants.fpp';
  put(projectFiles('v4.1', { 'CMakeLists.txt': TOP + overriding('cfg/AcConstants.fpp'), 'cfg/keep': '' }));
  symlinkSync(at(theirs), at('cfg/AcConstants.fpp'));
  const before = textAt(theirs);
  for (const path of ['.', 'lib/fprime', dirname(theirs), theirs])
    expect((await cli('set', at(path), 'HealthPingPorts=30')).code, path).toBe(2);
  expect(textAt(theirs)).toBe(before);
});

test('a deployment’s folder is read with the project root above it', async () => {
  const files = projectFiles('v4.1', {
    'Flight/settings.ini': '[fprime]\nproject_root: ..\nframework_path: ../lib/fprime\n',
  });
  put(files);
  expect(JSON.parse((await cli('check', at('Flight'), '--json')).out).project).toMatchObject({
    root: 'Flight',
    framework: 'lib/fprime',
  });
});
