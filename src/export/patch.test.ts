import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { encode } from '../open/encoding';
import { newProject } from '../project/default-files';
import { editFile } from '../project/update-file';
import { writeTree } from '../testing/disk';
import { changed, defaultText, projectOf } from '../testing/projects';
import { defaultsAt, opened, projectFiles } from '../testing/trees';
import { upgrade } from '../upgrade/upgrade';
import { bundledFiles } from './bundle-contents';
import { createdUnseen, writePatch } from './patch';

/** What a config directory holds once git has applied a project's patch to it. */
function patched(files, project) {
  const root = mkdtempSync(join(tmpdir(), 'fprime-config-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const folder = join(root, 'config');
  mkdirSync(folder);
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  execFileSync('git', ['init', '-q'], { cwd: root });
  execFileSync('git', ['-c', 'core.autocrlf=false', 'apply'], {
    cwd: folder,
    input: writePatch(project),
    stdio: 'pipe',
  });
  return Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name))]));
}

const bundled = (project) =>
  Object.fromEntries(bundledFiles(project, 'own').map((file) => [file.path, Buffer.from(encode(file))]));

const header = defaultText('TlmChanImplCfg.hpp', 'v4.1');

test.each([
  header,
  header.replaceAll('\n', '\r\n'),
  header.replaceAll('\n', '\r'),
  `\uFEFF${header.trimEnd()}`,
  Buffer.from(header.replace('TLMCHAN_HASH_BUCKETS', '/* caf\xe9 */ $&'), 'latin1'),
  Buffer.from(`\uFEFF${header}`, 'utf16le'),
])('git applies the patch in a config directory, and that gives the bundle’s files (case %#)', (content) => {
  const odd = 'Größe 2.hpp';
  const files = { 'TlmChanImplCfg.hpp': content, [odd]: '#define OWN 1' };
  const edited = changed(projectOf(files, 'v4.1'), 'TLMCHAN_HASH_BUCKETS=77 HealthPingPorts=9');
  const project = editFile(edited, odd, [{ offset: 12, length: 1, text: '2' }]);
  expect(patched(files, project)).toEqual(bundled(project));
  expect(Object.keys(bundled(project))).toContain('AcConstants.fpp');
});

test.each([
  ['v1.5', ['v2.0']],
  ['v3.5', ['v4.1']],
  ['v4.0', ['v4.1']],
  ['v2.0', ['v3.4', 'v4.2']],
])('the patch of an upgrade from %s to %s applies to the old files', (from, steps) => {
  const start = changed(newProject(from), 'FW_COM_BUFFER_MAX_SIZE=500');
  const files = Object.fromEntries(bundledFiles(start, 'complete').map(({ path, text }) => [path, text]));
  const project = steps.reduce((older, release) => upgrade(older, release).project, projectOf(files, from));
  expect(patched(files, project)).toEqual(bundled(project));
});

test.each(['v2.0', 'v4.1'])(
  'the patch of one loose file of %s applies to the directory that it came from',
  (release) => {
    const [name, directory] = ['TlmChanImplCfg.hpp', defaultsAt('', release)];
    const project = changed(projectOf({ [name]: directory[name] }, release), 'TLMCHAN_HASH_BUCKETS=77');
    const after = Object.entries(patched(directory, project)).filter(([path, bytes]) => `${bytes}` !== directory[path]);
    expect(after.map(([path, bytes]) => [path, `${bytes}`])).toEqual([[name, expect.stringContaining('BUCKETS = 77')]]);
    expect(createdUnseen(project)).toEqual([]);
    expect(createdUnseen(changed(project, 'PRMDB_NUM_DB_ENTRIES=9'))).toContain('PrmDbImplCfg.hpp');
  },
);

test.each([
  ['git apply', '', { '.gitmodules': '' }],
  ['patch -p1', '', { '.gitmodules': '' }],
  ['git apply', 'Flight', {}],
  ['patch -p1', 'Flight', {}],
])('%s takes the patch of a whole project that lies at "%s" in its repository', async (command, place, more) => {
  const root = mkdtempSync(join(tmpdir(), 'fprime-config-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  execFileSync('git', ['init', '-q'], { cwd: root });
  const files = projectFiles('v4.1', more);
  const cwd = writeTree(join(root, place), files);
  const project = changed(await opened(files), 'HealthPingPorts=30');
  const [input, [program, ...args]] = [writePatch(project), command.split(' ')];
  execFileSync(program, args, { cwd, input });
  const expected = bundled(project);
  expect(Object.keys(expected).map((path) => readFileSync(join(cwd, path)))).toEqual(Object.values(expected));
  expect(Buffer.from(input).toString().startsWith('diff --git ')).toBe(place === '');
});
