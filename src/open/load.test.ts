import fc from 'fast-check';
import { strFromU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { RELEASE_IDS } from '../catalog/releases';
import { usualExtent } from '../export/bundle-contents';
import { writeBundle } from '../export/zip';
import { newProject } from '../project/default-files';
import { anySoup, seeded } from '../testing/arbitraries';
import { bytesOf, changed, defaultText, projectOf } from '../testing/projects';
import { MAX_FILE_BYTES, Refusal } from './limits';
import { admit, loadLocation, loadLoose, openZip } from './load';
import { locate, locationName } from './locate';
import { memoryEntry, tidy } from './tree';

const entries = (files) => Object.entries(files).map(([path, content]) => memoryEntry(path, bytesOf(content)));
const zipOf = (files) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([path, content]) => [path, bytesOf(content)])));
const readme = (project, extent = 'complete') => strFromU8(unzipSync(writeBundle(project, extent))['README.md']);

async function importZip(bytes) {
  const tree = await openZip(memoryEntry('a.zip', bytes));
  return admit(await loadLocation(tree, (await locate(tree))[0])).project;
}

test('import then export gives the same bytes, for any that are accepted', async () => {
  const content = fc.oneof(anySoup.map(bytesOf), fc.uint8Array({ maxLength: 60, min: 1 }));
  await fc.assert(
    fc.asyncProperty(content, content, fc.uint8Array(), async (header, ini, other) => {
      const files = { 'config/FpConfig.hpp': header, 'config/AcConstants.ini': ini, 'config/docs/other.bin': other };
      const project = await importZip(zipOf(files)).catch(
        (error) => fc.pre(!(error instanceof Refusal)) ?? Promise.reject(error),
      );
      expect(unzipSync(writeBundle(project, 'complete'))).toMatchObject(files);
    }),
    seeded(100),
  );
});

test.each(RELEASE_IDS)('a bundle of %s is always the same bytes, and opens as the same release', async (release) => {
  const make = () => writeBundle(changed(newProject(release), 'FW_PORT_TRACING=0'), usualExtent(newProject(release)));
  expect(make()).toEqual(make());
  expect((await importZip(make())).release).toBe(release);
});

describe('finding the config directory', () => {
  const found = async (paths) =>
    (
      await locate(tidy(entries(Array.isArray(paths) ? Object.fromEntries(paths.map((path) => [path, ''])) : paths)))
    ).map(locationName);

  test('follows settings.ini', async () => {
    const files = {
      'p/Ref/settings.ini': '[fprime]\nconfig_directory: ../cfg\n',
      'p/cfg/FpConfig.hpp': '',
      'p/old/FpConfig.hpp': '',
    };
    expect(await found(files)).toEqual(['p/cfg']);
  });

  test('prefers the project’s to the framework’s, and ignores builds and Finder’s litter', async () => {
    const framework = ['fprime/Fw/Types/BasicTypes.hpp', 'fprime/config/FpConfig.hpp'];
    expect(
      await found([
        ...framework,
        'App/config/FpConfig.hpp',
        'build-fprime-automatic-native/FpConfig.hpp',
        '__MACOSX/App/config/._FpConfig.hpp',
      ]),
    ).toEqual(['App/config']);
    expect(await found(framework)).toEqual(['fprime/config']);
  });

  test('takes a v4 directory that holds only a list and its folders', async () => {
    expect(
      await found({
        'config/CMakeLists.txt': 'add_fprime_subdirectory(ComFprimeConfig)',
        'config/ComFprimeConfig/ComFprimeConfig.fpp': '',
      }),
    ).toEqual(['config']);
  });

  test('gives all of several, and none of none', async () => {
    expect(await found(['a/FpConfig.hpp', 'b/AcConstants.ini'])).toEqual(['a', 'b']);
    expect(await found(['notes.txt'])).toEqual([]);
  });

  test('reads nothing else, but takes the ini file that settings.ini names', async () => {
    const unread = {
      path: 'Top/big.cpp',
      size: () => Promise.reject(new Error('sized')),
      read: () => Promise.reject(new Error('read')),
    };
    const tree = [
      unread,
      ...entries({
        'settings.ini': '[fprime]\nconfig_directory: c\nac_constants: Ports.ini',
        'c/fpconfig.hpp': '',
        'Ports.ini': '[Component]',
      }),
    ];
    const { sources } = await loadLocation(tree, (await locate(tree))[0]);
    expect([...sources]).toEqual([
      ['AcConstants.ini', 'Ports.ini'],
      ['FpConfig.hpp', 'c/fpconfig.hpp'],
    ]);
  });
});

test('a copy keeps its own name beside the real file', async () => {
  const { files } = await loadLoose(entries({ 'FpConfig (1).hpp': '', 'FpConfig.hpp': '', 'acconstants.ini.txt': '' }));
  expect(files.map(({ path }) => path)).toEqual(['FpConfig (1).hpp', 'FpConfig.hpp', 'AcConstants.ini']);
});

describe('refuses, and says why', () => {
  const big = new Uint8Array(MAX_FILE_BYTES + 1).fill(32);
  const lying = () => {
    const zip = Buffer.from(zipOf({ 'FpConfig.hpp': big }));
    zip.writeUInt32LE(4000, zip.lastIndexOf('PK\x01\x02') + 24);
    return zip;
  };
  const damaged = () =>
    Buffer.from(
      Buffer.from(zipSync({ 'FpConfig.hpp': bytesOf('#define A 128') }, { level: 0 }))
        .toString('latin1')
        .replace('128', '129'),
      'latin1',
    );

  test.each([
    ['a huge file', () => zipOf({ 'FpConfig.hpp': big }), /FpConfig.hpp is too large/],
    ['a zip that understates a size', lying, /larger than the zip says/],
    ['a wrong checksum', damaged, /is damaged/],
    ['half a zip', () => zipOf({ 'FpConfig.hpp': 'x' }).slice(0, 60), /not a zip file, or it is incomplete/],
    ['an entry that climbs', () => zipOf({ 'config/../../FpConfig.hpp': '' }), /outside its folder/],
    ['an entry with backslashes that climbs', () => zipOf({ '..\\FpConfig.hpp': '' }), /outside its folder/],
    ['an absolute entry', () => zipOf({ '/etc/FpConfig.hpp': '' }), /outside its folder/],
    [
      'too many files',
      () => zipOf(Object.fromEntries(['FpConfig', ...Array(1000).keys()].map((name) => [`${name}.hpp`, '']))),
      /1001 config files/,
    ],
    ['a header that is not text', () => zipOf({ 'FpConfig.hpp': Uint8Array.of(1, 0, 0, 0, 2) }), /is not text/],
    [
      'nesting without end',
      () => zipOf({ 'FpConfig.hpp': '\n#include "FpConfig.hpp"' }),
      /FpConfig.hpp, line 2: Includes are nested/,
    ],
  ])('%s', async (_, make, message) => {
    await expect(importZip(make())).rejects.toThrow(message);
  });
});

describe('the instructions', () => {
  test('give both settings.ini keys, the CMake option and the changes', () => {
    const text = readme(changed(newProject('v2.1'), 'FW_ENABLE_TEXT_LOGGING=0'));
    expect(text).toContain('config_directory: ./config\nac_constants: ./config/AcConstants.ini');
    expect(text).toContain('fprime-util generate -DFPRIME_ENABLE_TEXT_LOGGERS=OFF');
    expect(text).toContain('- `FW_ENABLE_TEXT_LOGGING`: `0` (default `1`)');
  });

  test('name the files made from defaults, and set ac_constants alone for an ini-only bundle', () => {
    const project = projectOf({ 'AcConstants.ini': defaultText('AcConstants.ini') });
    expect(readme(project)).toMatch(/overwrite them\.\n\n- `FpConfig.hpp`/);
    expect(Object.keys(unzipSync(writeBundle(project, 'own')))).toEqual(['README.md', 'config/AcConstants.ini']);
    expect(readme(project, 'own')).toContain('```ini\nac_constants: ./config/AcConstants.ini\n```');
  });

  test('keep a user’s text as text', () => {
    expect(readme(changed(newProject('v2.0'), ['KEEPALIVE_DATA=`<b>`']))).toContain(': `` "`<b>`" `` (default');
  });
});
