import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { cli } from '../testing/cli';
import { bytesOf } from '../testing/projects';
import { TOP, overriding, projectFiles } from '../testing/trees';
import { writeAll } from './write';
import { writeTree } from '../testing/disk';

vi.mock('node:fs', { spy: true });

let root;
const at = (path) => join(root, path);
const textAt = (path) => fs.readFileSync(at(path), 'utf8');

function put(files) {
  writeTree(at(''), files);
}

beforeEach(() => void (root = fs.mkdtempSync(join(tmpdir(), 'fprime-config-'))));
afterEach(() => fs.rmSync(root, { recursive: true }));

const writing = (path, text) => ({
  location: at(path),
  before: fs.existsSync(at(path)) ? fs.readFileSync(at(path)) : undefined,
  bytes: bytesOf(text),
});
const listing = () => fs.readdirSync(root, { recursive: true }).sort();
const failure = (code) => () => {
  throw Object.assign(new Error(code), { code, syscall: 'write' });
};

test('a file is replaced in one step, and keeps its owner, its mode and the symbolic link to it', () => {
  put({ 'shared/a.hpp': 'long old text' });
  fs.symlinkSync('shared/a.hpp', at('a.hpp'));
  fs.chmodSync(at('a.hpp'), 0o640);
  // Only root can give a file away.
  const owner = process.getuid() === 0 ? { uid: 1234, gid: 5678 } : { uid: process.getuid(), gid: process.getgid() };
  fs.chownSync(at('a.hpp'), owner.uid, owner.gid);
  const reader = fs.openSync(at('a.hpp'));
  writeAll([writing('a.hpp', 'new')]);
  expect([fs.readFileSync(reader, 'utf8'), textAt('shared/a.hpp')]).toEqual(['long old text', 'new']);
  fs.closeSync(reader);
  expect(fs.statSync(at('a.hpp'))).toMatchObject({ ...owner, mode: 0o100640 });
  expect([fs.readlinkSync(at('a.hpp')), ...listing()]).toEqual(['shared/a.hpp', 'a.hpp', 'shared', 'shared/a.hpp']);
});

test('a file keeps its hard links, and never ends in a piece of its old text', () => {
  put({ 'a.hpp': 'long old text' });
  fs.linkSync(at('a.hpp'), at('b.hpp'));
  let beforeTruncating;
  vi.mocked(fs.ftruncateSync).mockImplementationOnce((file, length) => {
    beforeTruncating = textAt('b.hpp');
    fs.ftruncateSync(file, length);
  });
  writeAll([writing('a.hpp', 'new')]);
  expect([beforeTruncating.trimEnd(), textAt('b.hpp')]).toEqual(['new', 'new']);
});

test('a full disk is named in plain words, and leaves nothing behind', () => {
  put({ 'a.hpp': 'old' });
  vi.mocked(fs.fsyncSync)
    .mockImplementationOnce(() => undefined)
    .mockImplementationOnce(failure('ENOSPC'));
  expect(() => writeAll([writing('a.hpp', 'new'), writing('fresh/deep/b.hpp', 'new')])).toThrow(
    `${at('fresh/deep/b.hpp')} could not be written: the disk is full. Nothing was written.`,
  );
  expect([textAt('a.hpp'), ...listing()]).toEqual(['old', 'a.hpp']);
});

test.each([
  [1, 'old', /c.hpp could not be written: the disk reported a fault. Nothing was written.$/],
  [2, 'new', /fault. The earlier text of \S+a.hpp could not be put back. The other files are as they were.$/],
])('after %i failed renames, the message tells what is on the disk', async (failures, text, message) => {
  put({ 'a.hpp': 'old', 'c.hpp': 'old' });
  const { renameSync } = await vi.importActual('node:fs');
  const rename = vi.mocked(fs.renameSync).mockImplementationOnce(renameSync).mockImplementationOnce(renameSync);
  for (let count = 0; count < failures; count++) rename.mockImplementationOnce(failure('EIO'));
  expect(() => writeAll(['a.hpp', 'fresh/b.hpp', 'c.hpp'].map((path) => writing(path, 'new')))).toThrow(message);
  expect([textAt('a.hpp'), textAt('c.hpp'), ...listing()]).toEqual([text, 'old', 'a.hpp', 'c.hpp']);
});

test.each(['a.hpp', 'new.hpp'])('what another program wrote to %s since it was read is kept', (path) => {
  put({ 'a.hpp': 'old' });
  const writings = [writing('a.hpp', 'ours'), writing('new.hpp', 'ours')];
  put({ [path]: 'theirs' });
  expect(() => writeAll(writings)).toThrow(/(changed while this command ran|exists already).*Nothing was written/);
  expect(textAt(path)).toBe('theirs');
});

test('the draft of a command that was killed is removed by the next command', () => {
  const draft = (pid) => `.fprime-config-${pid}-0a.tmp`;
  put({ 'a.hpp': 'old', [draft(spawnSync(process.execPath, ['--version']).pid)]: '', [draft(process.pid)]: '' });
  writeAll([writing('a.hpp', 'new')]);
  expect(listing()).toEqual([draft(process.pid), 'a.hpp']);
});

test('set at a project’s root makes an override and says so, and a link that loops is no obstacle', async () => {
  put(projectFiles('v4.1'));
  fs.symlinkSync('.', at('again'));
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
  fs.symlinkSync(at(theirs), at('cfg/AcConstants.fpp'));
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
