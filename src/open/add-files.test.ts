import { expect, test } from 'vitest';
import { RELEASE_IDS } from '../catalog/releases';
import { addMember } from '../testing/entries';
import { bundledFiles } from '../export/bundle-contents';
import { newProject } from '../project/default-files';
import { detect, identify } from '../project/detect-release';
import { recognise } from '../project/file-names';
import { fileAt } from '../project/project';
import { updateFile } from '../project/update-file';
import { changed, defaultText, importedFiles, projectOf, textOf, valueOf } from '../testing/projects';
import { switchRelease } from '../upgrade/switch-release';
import { openFiles } from './add-files';
import { joinFiles } from './join-files';

const some = (release, ...names) =>
  importedFiles(Object.fromEntries(names.map((name) => [name, defaultText(name, release)])));

test.each(RELEASE_IDS)('%s is detected from its files, for certain', (release) => {
  expect(detect(bundledFiles(newProject(release), 'complete'))).toMatchObject({ release, guess: false });
});

test.each(['v1.5', 'v2.0', 'v2.1'])('FpConfig.hpp and AcConstants.ini are enough to tell %s', (release) => {
  expect(detect(some(release, 'FpConfig.hpp', 'AcConstants.ini'))).toMatchObject({ release, guess: false });
});

test('a file that several releases share gives a guess', () => {
  expect(detect(some('v2.1', 'AcConstants.ini'))).toMatchObject({
    release: 'v2.0',
    guess: true,
    alternatives: expect.arrayContaining(['v2.1']),
  });
});

test('files imported one after another join, and settle the release', () => {
  const first = changed(openFiles(some('v2.1', 'AcConstants.ini')).project, 'TLMCHAN_HASH_BUCKETS=80');
  const { project } = joinFiles(first, some('v2.1', 'FpConfig.hpp'));
  expect([project.release, valueOf(project, 'TLMCHAN_HASH_BUCKETS')]).toEqual(['v2.1', '80']);
  expect(project.files.filter(({ origin }) => origin === 'imported').map(({ path }) => path)).toEqual([
    'FpConfig.hpp',
    'AcConstants.ini',
  ]);
});

test('a chosen release stays while the files fit it', () => {
  expect(joinFiles(newProject('v2.1'), some('v2.1', 'AcConstants.ini')).project.release).toBe('v2.1');
  expect(joinFiles(newProject('v2.1'), some('v1.5', 'FpConfig.hpp')).project.release).toBe('v1.5');
});

test('switching the release keeps imported bytes and changed values, and names what has no place', () => {
  const imported = projectOf({ 'AcConstants.ini': '[Component]\nHealthPingPorts = 9 ; mine' });
  const start = addMember(
    changed(imported, 'PRMDB_ENTRY_DELIMITER=1 SOCKET_MAX_ITERATIONS=5'),
    'TimeBase',
    'TB_GPS',
  ).project;
  const { project, dropped } = switchRelease(start, 'v1.5');
  expect(textOf(project, 'AcConstants.ini')).toBe('[Component]\nHealthPingPorts = 9 ; mine');
  expect([valueOf(project, 'PRMDB_ENTRY_DELIMETER'), valueOf(project, 'TB_GPS'), fileAt(project, 'IpCfg.hpp')]).toEqual(
    ['1', '3', undefined],
  );
  expect(dropped).toEqual(['SOCKET_MAX_ITERATIONS']);
});

test('switching the release keeps text that was typed into a generated file', () => {
  const text = `${defaultText('IpCfg.hpp')}#define MINE 1\n`;
  expect(
    textOf(switchRelease(updateFile(newProject('v2.0'), 'IpCfg.hpp', { text }), 'v2.1').project, 'IpCfg.hpp'),
  ).toBe(text);
});

test('switching the release names a generated CMakeLists.txt only if text was typed into it', () => {
  const edited = changed(newProject('v4.1'), 'HealthPingPorts=30 FW_PORT_TRACING=0 PRMDB_NUM_DB_ENTRIES=9');
  const typed = updateFile(edited, 'CMakeLists.txt', { text: `${textOf(edited, 'CMakeLists.txt')}# ours\n` });
  expect([edited, typed].map((project) => switchRelease(project, 'v4.2').dropped)).toEqual([[], ['CMakeLists.txt']]);
});

test.each([
  'fpconfig.hpp',
  'FpConfig (1).hpp',
  'FpConfig.hpp.txt',
  'FpConfig - Copy.hpp',
  'FpConfig copy 2.hpp',
  'FpConfig.hpp\u200e',
])('%j is FpConfig.hpp', (name) => {
  expect(recognise(name)).toBe('FpConfig.hpp');
});

test('pasted text is named by its settings', () => {
  expect(
    [
      '#define FW_PORT_TRACING 0',
      'HealthPingPorts = 3',
      'enum { TLMCHAN_HASH_BUCKETS = 1 };',
      'constant HealthPingPorts = 3',
      'hello',
    ].map((text) => identify(text)),
  ).toEqual([
    expect.stringMatching(/^FpConfig\.h/),
    'AcConstants.ini',
    'TlmChanImplCfg.hpp',
    'AcConstants.fpp',
    undefined,
  ]);
});
