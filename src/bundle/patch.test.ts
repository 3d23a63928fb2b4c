import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { changed, defaultText, projectOf } from '../../e2e/support/projects';
import { editFile } from '../project/project';
import { bundledFiles } from './contents';
import { encode } from './encoding';
import { writePatch } from './patch';

const header = defaultText('TlmChanImplCfg.hpp', 'v4.1');

test.each([
  header,
  header.replaceAll('\n', '\r\n'),
  header.replaceAll('\n', '\r'),
  `\uFEFF${header.trimEnd()}`,
  Buffer.from(header.replace('TLMCHAN_HASH_BUCKETS', '/* caf\xe9 */ $&'), 'latin1'),
  Buffer.from(`\uFEFF${header}`, 'utf16le'),
])('git applies the patch in a config directory, and that gives the bundle’s files (case %#)', (content) => {
  const root = mkdtempSync(join(tmpdir(), 'fprime-config-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const [folder, odd] = [join(root, 'config'), 'Größe 2.hpp'];
  const files = { 'TlmChanImplCfg.hpp': content, [odd]: '#define OWN 1' };
  mkdirSync(folder);
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  const edited = changed(projectOf(files, 'v4.1'), 'TLMCHAN_HASH_BUCKETS=77 HealthPingPorts=9');
  const project = editFile(edited, odd, [{ offset: 12, length: 1, text: '2' }]);

  execFileSync('git', ['init', '-q'], { cwd: root });
  execFileSync('git', ['-c', 'core.autocrlf=false', 'apply'], {
    cwd: folder,
    input: writePatch(project),
    stdio: 'pipe',
  });
  const onDisk = Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name))]));
  expect(onDisk).toEqual(
    Object.fromEntries(bundledFiles(project, 'own').map((file) => [file.path, Buffer.from(encode(file))])),
  );
  expect(Object.keys(onDisk)).toContain('AcConstants.fpp');
});
