import { describe, expect, test } from 'vitest';
import { RELEASE_IDS } from '../catalog/releases';
import { changedFiles } from '../export/changed-files';
import { defaultFiles, newProject } from '../project/default-files';
import { PROBE } from '../testing/models';
import { bytesOf, changed, defaultText, projectOf, textOf, valueOf } from '../testing/projects';
import { INI_START, TOP, opened, overriding, parameters, projectFiles } from '../testing/trees';
import { otherReleasesOf } from '../project/detect-release';
import { admit, loadLoose } from './load';
import { memoryEntry } from './tree';

const PNG = Uint8Array.from([0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10, 0, 0, 0, 13]);
const HEADER = 'PrmDbImplCfg.hpp';
const WIRED = `${TOP}add_fprime_subdirectory(settings)\n`;

const whole = (files = {}) =>
  opened(
    projectFiles('v4.1', {
      'CMakeLists.txt': WIRED,
      'settings/CMakeLists.txt': overriding(HEADER),
      [`settings/${HEADER}`]: parameters(40),
      ...files,
    }),
  );

const join = async (project, files) =>
  admit(await loadLoose(Object.entries(files).map(([name, content]) => memoryEntry(name, bytesOf(content)))), project);

const pathsOf = ({ files }) => files.map(({ path }) => path);

describe.each([
  ['a whole project', whole, `settings/${HEADER}`],
  [
    'a config directory',
    () => projectOf({ 'CMakeLists.txt': overriding(HEADER), [HEADER]: parameters(40) }, 'v4.1'),
    HEADER,
  ],
])('in %s', (_, open, path) => {
  test('edits that an import overwrites are reported, and no others', async () => {
    const edited = changed(await open(), 'PRMDB_NUM_DB_ENTRIES=41 HealthPingPorts=30');
    const { project, overwritten } = await join(edited, { [HEADER]: parameters(50) });
    expect([overwritten, valueOf(project, 'PRMDB_NUM_DB_ENTRIES'), valueOf(project, 'HealthPingPorts')]).toEqual([
      [path],
      '50',
      '30',
    ]);
    expect((await join(edited, { [HEADER]: parameters(41) })).overwritten).toEqual([]);
    expect((await join(await open(), { [HEADER]: parameters(50) })).overwritten).toEqual([]);
  });

  test.each([
    ['logo.png', PNG],
    ['film.mp4', new Uint8Array(20_000_000)],
    ['README.md', '# Ours'],
    ['Main.cpp', 'int main() {}'],
    ['Sensor.hpp', '#include "Probe/Sensor/SensorComponentAc.hpp"\n'],
    ['topology.fpp', PROBE['Flight/Top/topology.fpp']],
    ['Sensor.fpp', PROBE['Sensor/Sensor.fpp']],
    ['CMakeLists.txt', 'register_fprime_library(SOURCES Sensor.cpp)\n'],
    ['FlightTopology.hpp', 'void setupTopology();\n'],
    ['tox.ini', '[tox]\n'],
  ])('%s is left out, and refused on its own', async (name, content) => {
    const before = await open();
    const { project, strays } = await join(before, { [name]: content, [HEADER]: parameters(50) });
    expect([strays, pathsOf(project)]).toEqual([[name], pathsOf(before)]);
    await expect(join(before, { [name]: content })).rejects.toThrow(`${name} is not an F´ config file`);
  });

  test('a header of one’s own joins, with the file that it includes', async () => {
    const { project, strays } = await join(await open(), {
      'Radio.hpp': '#include "bands.def"\n',
      'bands.def': '#define BANDS 2\n',
    });
    expect([strays, pathsOf(project).filter((each) => /Radio\.hpp|bands/.test(each)).length]).toEqual([[], 2]);
  });
});

test('a project’s settings.ini and top-level CMakeLists.txt go to its root', async () => {
  const files = { 'settings.ini': `${INI_START}# ours\n`, 'CMakeLists.txt': `${WIRED}# ours\n` };
  const { project } = await join(await whole(), files);
  expect(Object.fromEntries(changedFiles(project).map(({ path, text }) => [path, text]))).toEqual(files);
});

test('before v4 the top-level CMakeLists.txt is not edited here, and never replaces the config directory’s', async () => {
  await expect(join(await opened(projectFiles('v3.5')), { 'CMakeLists.txt': TOP })).rejects.toThrow('not an F´ config');
});

test('a CMakeLists.txt replaces the one that it resembles', async () => {
  const list = `# The radio’s settings\n${overriding('IpCfg.hpp')}`;
  const before = await whole({
    'CMakeLists.txt': `${WIRED}add_fprime_subdirectory(radio)\n`,
    'radio/CMakeLists.txt': list,
    'radio/IpCfg.hpp': defaultText('IpCfg.hpp', 'v4.1'),
  });
  const { project } = await join(before, { 'CMakeLists.txt': `${list}# ours\n` });
  expect(changedFiles(project).map(({ path }) => path)).toEqual(['radio/CMakeLists.txt']);
});

test('an imported list still registers the overrides that were made here, or that come with it', async () => {
  const edited = changed(await whole(), 'HealthPingPorts=30');
  const { project } = await join(edited, {
    'FpConstants.fpp': `${defaultText('FpConstants.fpp', 'v4.1')}# ours\n`,
    'CMakeLists.txt': overriding(HEADER),
  });
  expect(textOf(project, 'settings/CMakeLists.txt')).toMatch(/(?=.*AcConstants\.fpp)(?=.*FpConstants\.fpp)/s);
});

test.each([
  ['FpConfig.hpp', 'v2.0'],
  ['AcConstants.ini', 'v2.0'],
  ['FpConfig.h', 'v3.5'],
])('%s of %s is known as a file of another release', async (name, release) => {
  const { misfits } = await join(await whole(), { [name]: defaultText(name, release) });
  expect(misfits).toEqual([{ name, releases: expect.arrayContaining([release]) }]);
});

test('a file that fits, a few pasted lines, and a file as odd as the project’s own are not', async () => {
  const old = defaultText('FpConfig.h', 'v3.5');
  for (const [project, text] of [
    [await whole(), defaultText('FpConfig.h', 'v4.1')],
    [await whole(), '#define FW_PORT_TRACING 0\n'],
    [await whole({ 'settings/FpConfig.h': old }), `${old}// ours\n`],
    [newProject('v2.0'), old],
  ])
    expect((await join(project, { 'FpConfig.h': text })).misfits).toEqual([]);
});

test.each(RELEASE_IDS)('no default file of %s is taken for another release’s', (release) => {
  expect(defaultFiles(release).filter((file) => otherReleasesOf(file, release).length > 0)).toEqual([]);
});
