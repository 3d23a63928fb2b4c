import fc from 'fast-check';
import { strFromU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { RELEASE_IDS } from '../catalog/releases';
import { usualExtent } from '../export/bundle-contents';
import { writeBundle } from '../export/zip';
import { newProject } from '../project/default-files';
import { folderName } from '../syntax/paths';
import { anySoup, seeded } from '../testing/arbitraries';
import { bytesOf, changed, defaultText, findingOf, projectOf, valueOf } from '../testing/projects';
import { treeOf } from './entry-tree';
import { MAX_FILE_BYTES, Refusal } from './limits';
import { admit, loadLoose, openZip } from './load';
import { locate } from './locate';
import { loadLocation, readerOf } from './open-location';
import { Reader } from './reader';
import { memoryEntry } from './tree';

const entries = (files) => Object.entries(files).map(([path, content]) => memoryEntry(path, bytesOf(content)));
const zipOf = (files) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([path, content]) => [path, bytesOf(content)])));
const readme = (project, extent = 'complete') =>
  strFromU8(unzipSync(writeBundle(project, extent))['fprime-config-README.md']);

async function importZip(bytes) {
  const reader = await readerOf(await openZip(memoryEntry('a.zip', bytes)));
  return admit(await loadLocation(reader, (await locate(reader))[0])).project;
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
      await locate(
        new Reader(
          treeOf('', entries(Array.isArray(paths) ? Object.fromEntries(paths.map((path) => [path, ''])) : paths)),
        ),
      )
    ).map(({ folder }) => folderName(folder));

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

  test('takes the folder whose list chooses between two', async () => {
    const files = {
      'CMakeLists.txt': 'add_fprime_subdirectory(${BOARD})',
      'flight/FpConfig.h': '',
      'bench/FpConfig.h': '',
    };
    expect(await found(files)).toEqual(['.']);
  });
});

describe('in a zip', () => {
  const link = (target) => [bytesOf(target), { os: 3, attrs: (0o120777 << 16) >>> 0 }];
  const header = bytesOf('enum { PRMDB_NUM_DB_ENTRIES = 60, PRMDB_ENTRY_DELIMITER = 0xA5 };');

  test('a link is followed, and one that loops or leaves is noted', async () => {
    const project = await importZip(
      zipSync({
        'config/PrmDbImplCfg.hpp': link('../shared/prm.txt'),
        'shared/prm.txt': header,
        'config/Loop.hpp': link('Loop.hpp'),
        'config/Out.hpp': link('../../Out.hpp'),
      }),
    );
    expect(valueOf(project, 'PRMDB_NUM_DB_ENTRIES')).toBe('60');
    expect(project.unread).toEqual(['Loop', 'Out'].map((name) => expect.stringContaining(`${name}.hpp was not read`)));
  });

  test('a name that is not UTF-8 is in code page 437', async () => {
    const zip = Buffer.from(zipSync({ 'FpConfig.hpp': header, 'GrXYen.hpp': header })).toString('latin1');
    const project = await importZip(Buffer.from(zip.replaceAll('GrXYen', 'Gr\x94\xE1en'), 'latin1'));
    expect(project.files.map(({ path }) => path)).toContain('Größen.hpp');
  });

  test('a large file that is no configuration is left out', async () => {
    const project = await importZip(
      zipSync({ 'PrmDbImplCfg.hpp': header, 'sizing.pdf': new Uint8Array(MAX_FILE_BYTES + 1) }),
    );
    expect(findingOf(project, 'not-read').message).toContain('sizing.pdf');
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
    expect(Object.keys(unzipSync(writeBundle(project, 'own')))).toEqual([
      'fprime-config-README.md',
      'config/AcConstants.ini',
    ]);
    expect(readme(project, 'own')).toContain('```ini\nac_constants: ./config/AcConstants.ini\n```');
  });

  test('keep a user’s text as text', () => {
    expect(readme(changed(newProject('v2.0'), ['KEEPALIVE_DATA=`<b>`']))).toContain(': `` "`<b>`" `` (default');
  });
});
