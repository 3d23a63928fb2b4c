import { expect, test } from 'vitest';
import { bytesOf } from '../testing/projects';
import { INI_START, TOP, projectFiles } from '../testing/trees';
import { treeOf } from './entry-tree';
import { locate } from './locate';
import { Reader } from './reader';
import { memoryEntry } from './tree';

const DEPLOYS = `${TOP}register_fprime_deployment()\n`;
const deployment = (name, keys = '', cmake = DEPLOYS) => ({
  [`${name}/settings.ini`]: `[fprime]\nproject_root: ..\nframework_path: ../lib/fprime\n${keys}`,
  [`${name}/CMakeLists.txt`]: cmake,
});
const SHARED = 'config_directory: ../config\n';
const ROOT_CONFIG = { 'settings.ini': `${INI_START}config_directory: ./config\n` };

test.each([
  ['the only deployment is taken', deployment('Flight'), ['Flight/']],
  ['several are offered', { ...deployment('Bench'), ...deployment('Flight') }, ['Bench/', 'Flight/']],
  ['a root that builds a deployment is taken', { ...deployment('Bench'), 'CMakeLists.txt': DEPLOYS }, ['']],
  [
    'a root that may build one is taken',
    { ...deployment('Bench'), 'CMakeLists.txt': `${TOP}add_fprime_subdirectory($ENV{WHICH})\n` },
    [''],
  ],
  ['a root whose config directory all share is taken', { ...ROOT_CONFIG, ...deployment('Flight', SHARED) }, ['']],
  [
    'one that has another config directory is offered too',
    { ...ROOT_CONFIG, ...deployment('Bench', SHARED), ...deployment('Flight', 'config_directory: ./config\n') },
    ['Bench/', 'Flight/'],
  ],
  ['one that builds nothing is passed over', deployment('Parts', '', TOP), ['']],
  [
    'a library’s is passed over',
    { ...deployment('radio'), 'settings.ini': `${INI_START}library_locations: ./radio\n` },
    [''],
  ],
  [
    'a topology tells a deployment that a library’s function registers',
    deployment('Flight', '', `${TOP}set(SOURCE_FILES topology.fpp)\nregister_fprime_module()\nregister_board_app()\n`),
    ['Flight/'],
  ],
])('with a settings.ini below the root’s, %s', async (_, files, folders) => {
  const entries = Object.entries(projectFiles('v3.3', files)).map(([path, text]) => memoryEntry(path, bytesOf(text)));
  expect((await locate(new Reader(treeOf('Probe', entries)))).map(({ folder }) => folder)).toEqual(folders);
});
