import { expect, test } from 'vitest';
import { changedFiles } from '../../export/changed-files';
import { complaints, findingOf, fixed, valueOf } from '../../testing/projects';
import { INI_START, defaultsAt, opened, parameters, projectFiles } from '../../testing/trees';

// The verdicts are those of fprime-tools 3.4.4.

const withSettings = (text) =>
  opened(
    projectFiles('v3.4', {
      'settings.ini': text,
      ...defaultsAt('config/', 'v3.4'),
      ...defaultsAt('config-big/', 'v3.4'),
      'config-big/PrmDbImplCfg.hpp': parameters(40),
    }),
  );
const BIG = 'config_directory: ./config-big\n';

test.each([
  `[DEFAULT]\n${BIG}${INI_START}`,
  `${INI_START}board: big\nconfig_directory: ./config-%(board)s\n`,
  `${INI_START}default_toolchain: teensy\nconfig_directory: ./config\n[teensy]\n${BIG}`,
  `${INI_START}CONFIG_DIRECTORY = config-big\ndefault_cmake_options: A=1\n    B=2\n`,
])('the directory is found through %j', async (text) => {
  const project = await withSettings(text);
  expect([
    valueOf(project, 'PRMDB_NUM_DB_ENTRIES'),
    ...complaints(project).filter((each) => each !== 'warning directory-not-used'),
  ]).toEqual(['40']);
});

test('a path that leaves the tree is noted, and all else works', async () => {
  const project = await opened(projectFiles('v4.1', { 'settings.ini': `${INI_START}library_locations: ../board\n` }));
  expect([findingOf(project, 'not-read').message, ...complaints(project)]).toEqual([
    expect.stringContaining('../board'),
  ]);
});

test('a directory that lacks a file of the checkout’s is given a copy', async () => {
  const files = projectFiles('v3.4', {
    'settings.ini': `${INI_START}config_directory: config\n`,
    ...defaultsAt('config/', 'v3.4'),
  });
  delete files['config/IpCfg.hpp'];
  expect(changedFiles(fixed(await opened(files), 'directory-incomplete')).map(({ path }) => path)).toEqual([
    'config/IpCfg.hpp',
  ]);
});
