import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { resetValues } from '../edit/set-value';
import { bundledFiles } from '../export/bundle-contents';
import { changedFiles, unwiredFile } from '../export/changed-files';
import { writePatch } from '../export/patch';
import { writeBundle } from '../export/zip';
import { configFile } from '../project/config-file';
import { listEntry } from '../project/edit-lists';
import { layerOf } from '../project/layers';
import { registrationOf } from '../project/registration';
import { changed, complaints, defaultText, findingOf, fixed, projectOf, stateOf, valueOf } from '../testing/projects';
import { INI_START, TOP, defaultsAt, opened, overriding, parameters, projectFiles } from '../testing/trees';
import { parseSaved, toSaved } from '../ui/state/saved';
import { upgrade } from '../upgrade/upgrade';
import { releasesInDoubt } from './add-files';

const PRM = 'PRMDB_NUM_DB_ENTRIES';
const add = (folder) => `add_fprime_subdirectory("\${CMAKE_CURRENT_LIST_DIR}/${folder}")\n`;
const folder = (name, count) => ({
  [`${name}/CMakeLists.txt`]: overriding('PrmDbImplCfg.hpp'),
  [`${name}/PrmDbImplCfg.hpp`]: parameters(count),
});
const written = (project) => Object.fromEntries(changedFiles(project).map(({ path, text }) => [path, text]));
const LIBRARY = {
  'settings.ini': `${INI_START}library_locations: ./lib/board\n`,
  'lib/board/library.cmake': add('Cfg'),
  ...folder('lib/board/Cfg', 60),
};

describe('the release', () => {
  test('is the checkout’s, whose files are the defaults', async () => {
    const project = await opened(
      projectFiles('v4.1', { 'lib/fprime/default/config/PrmDbImplCfg.hpp': parameters(33) }),
    );
    expect([project.release, valueOf(project, PRM), stateOf(project, PRM).changed, ...complaints(project)]).toEqual([
      'v4.1',
      '33',
      false,
    ]);
  });

  test('is guessed from the pinned tools where nothing is checked out', async () => {
    const project = await opened({
      'settings.ini': INI_START,
      'CMakeLists.txt': TOP,
      'requirements.txt': 'fprime-fpp==3.1.0\n',
    });
    expect(project.context.detection).toMatchObject({ release: 'v4.1', guess: true });
    expect(findingOf(project, 'not-read').message).toContain('lib/fprime');
    expect(releasesInDoubt(changed(project, 'HealthPingPorts=3'))).toEqual([]);
  });

  test('is in doubt only for a new file that differs among those that fit', async () => {
    const project = await opened({
      'settings.ini': INI_START,
      'CMakeLists.txt': TOP + add('Cfg'),
      ...folder('Cfg', 40),
    });
    expect(releasesInDoubt(changed(project, `${PRM}=41`))).toEqual([]);
    expect(releasesInDoubt(changed(project, 'FW_COM_BUFFER_MAX_SIZE=600'))).toContain('v4.2');
  });
});

describe('of several copies', () => {
  test('the project’s wins over a library’s, and that over the checkout’s', async () => {
    const lent = await opened(projectFiles('v4.1', LIBRARY));
    expect([valueOf(lent, PRM), layerOf(lent, configFile(lent, 'PrmDbImplCfg.hpp')).is]).toEqual(['60', 'library']);
    const own = await opened(
      projectFiles('v4.1', {
        ...LIBRARY,
        'CMakeLists.txt': TOP + add('A') + add('B'),
        ...folder('A', 1),
        ...folder('B', 2),
      }),
    );
    expect([valueOf(own, PRM), ...complaints(own)]).toEqual(['2']);
  });

  test('the toolchain chooses', async () => {
    const files = projectFiles('v4.1', {
      'CMakeLists.txt': `${TOP}if(FPRIME_PLATFORM STREQUAL "Rtos")\n${add('flight')}else()\n${add('bench')}endif()\n`,
      'cmake/toolchain/board.cmake': 'set(FPRIME_PLATFORM Rtos)',
      ...folder('flight', 1),
      ...folder('bench', 2),
    });
    const [native, board] = [await opened(files), await opened(files, { toolchain: 'board' })];
    expect([valueOf(native, PRM), valueOf(board, PRM), board.wordSize, ...complaints(board)]).toEqual(['2', '1', 32]);
    const small = (project) => complaints(changed(project, 'FW_MUTEX_HANDLE_MAX_SIZE=24'));
    expect([small(native), small(board)]).toEqual([['error handle-too-small'], []]);
  });

  test('one in a folder that is never added does not count, until the fix adds that', async () => {
    const project = await opened(projectFiles('v4.1', folder('Overrides', 40)));
    expect([valueOf(project, PRM), ...complaints(project)]).toEqual(['25', 'warning file-not-registered']);
    const mended = fixed(project, 'file-not-registered');
    expect([valueOf(mended, PRM), ...complaints(mended)]).toEqual(['40']);
  });

  test('those in a build folder, or in a v3 directory that was left behind, do not count', async () => {
    const project = await opened(
      projectFiles('v4.1', {
        'settings.ini': `${INI_START}config_directory: ./old\n`,
        'old/PrmDbImplCfg.hpp': parameters(1),
        'build/CMakeCache.txt': '',
        ...folder('build/config', 2),
      }),
    );
    expect([valueOf(project, PRM), ...complaints(project)]).toEqual([
      '25',
      'warning settings-key-ignored',
      'warning file-not-registered',
    ]);
  });
});

describe('the first change', () => {
  test('in v4 copies the layer below, and adds one line; taking it back leaves nothing', async () => {
    const project = changed(await opened(projectFiles('v4.1', LIBRARY)), `${PRM}=80`);
    expect(written(project)).toEqual({
      'CMakeLists.txt': TOP + add('config-overrides'),
      'config-overrides/CMakeLists.txt': expect.stringContaining(listEntry('PrmDbImplCfg.hpp')),
      'config-overrides/PrmDbImplCfg.hpp': parameters(80),
    });
    expect(Object.keys(unzipSync(writeBundle(project, 'own'))).sort()).toEqual(
      [...Object.keys(written(project)), 'fprime-config-README.md'].sort(),
    );
    expect(strFromU8(writePatch(project))).toContain(`+${add('config-overrides')}`);
    expect(written(resetValues(project, [PRM]))).toEqual({});
  });

  test.each([
    ['v2.0', 'config_directory: ./config\nac_constants: ./config/AcConstants.ini\n'],
    ['v3.5', 'config_directory: ./config\n'],
  ])('in %s copies the whole directory, and names it in settings.ini', async (release, lines) => {
    const project = changed(await opened(projectFiles(release)), `${PRM}=80`);
    expect(Object.keys(written(project)).sort()).toEqual(
      [...Object.keys(defaultsAt('config/', release)), 'settings.ini'].sort(),
    );
    expect([written(project)['settings.ini'], ...complaints(project)]).toEqual([INI_START + lines]);
    expect(written(resetValues(project, [PRM]))).toEqual({});
  });

  test('joins the overrides that there are, wherever they are registered', async () => {
    const top = TOP + overriding('cfg/PrmDbImplCfg.hpp');
    const project = changed(
      await opened(projectFiles('v4.1', { 'CMakeLists.txt': top, 'cfg/PrmDbImplCfg.hpp': parameters(9) })),
      'HealthPingPorts=30',
    );
    expect(Object.keys(written(project))).toEqual(['cfg/AcConstants.fpp', 'CMakeLists.txt']);
    expect(written(project)['CMakeLists.txt']).toBe(TOP + overriding('cfg/PrmDbImplCfg.hpp', 'cfg/AcConstants.fpp'));
  });
});

test.each([
  ['PlatformCfg.fpp', 'module Later {\n  constant LIMIT = 4\n}\n', 'LIMIT', '4'],
  ['PlatformCfg.fpp', 'enum Later { A = 3, B = 4 }\n', 'B', '4'],
  ['PrmDbImplCfg.hpp', 'namespace Svc { enum { LIMIT = 2 * 3 }; }\n', 'LIMIT', '6'],
])(
  'an override of %s that lacks what the checkout has gained is mended (case %#)',
  async (name, gained, setting, value) => {
    const text = defaultText(name, 'v4.1');
    const project = await opened(
      projectFiles('v4.1', {
        [`lib/fprime/default/config/${name}`]: text + gained,
        'CMakeLists.txt': TOP + add('Cfg'),
        'Cfg/CMakeLists.txt': overriding(name),
        [`Cfg/${name}`]: text,
      }),
    );
    const mended = fixed(project, 'missing-setting');
    expect([valueOf(mended, setting), ...complaints(mended)]).toEqual([value]);
  },
);

test('before v4 the platform’s header gives its types, and CMake its macros', async () => {
  const project = await opened(
    projectFiles('v3.5', {
      'settings.ini': `${INI_START}default_toolchain: board\n`,
      'cmake/toolchain/board.cmake': 'set(FPRIME_PLATFORM Rtos)\nadd_compile_options(-DFW_PORT_TRACING=0 -DUNRELATED)',
      'cmake/platform/Rtos.cmake': 'include_directories("${CMAKE_CURRENT_LIST_DIR}/types")',
      'cmake/platform/types/PlatformTypes.h': 'typedef uint32_t PlatformSizeType;',
    }),
  );
  expect([valueOf(project, 'FwSizeType'), valueOf(project, 'FW_PORT_TRACING'), project.flags]).toEqual([
    'U32',
    '0',
    ['FW_PORT_TRACING=0'],
  ]);
});

test('the ini file that ac_constants names is the one that counts', async () => {
  const project = await opened(
    projectFiles('v2.0', {
      'settings.ini': `${INI_START}config_directory: c\nac_constants: Ports.ini`,
      ...defaultsAt('c/', 'v2.0'),
      'Ports.ini': defaultText('AcConstants.ini').replace('= 25', '= 7'),
    }),
  );
  expect([valueOf(project, 'HealthPingPorts'), ...complaints(project)]).toEqual(['7']);
});

test('it is saved with its context, and upgraded as a directory', async () => {
  const project = await opened(projectFiles('v4.0', { 'CMakeLists.txt': TOP + add('A'), ...folder('A', 40) }));
  expect(parseSaved(structuredClone(toSaved({ project, drafts: {} }))).project).toEqual(project);
  const later = upgrade(project, 'v4.2').project;
  expect([valueOf(later, PRM), ...bundledFiles(later, 'own').map(({ path }) => path), ...complaints(later)]).toEqual([
    '40',
    'PrmDbImplCfg.hpp',
    'CMakeLists.txt',
  ]);
});

describe('a new override gets a call that CMake takes', () => {
  const include = (name) => `include(${listEntry(name)})\n`;
  const rejections = (project) => registrationOf(project).rejected.map(({ message }) => message);

  test.each([
    ['has no name', overriding('PrmDbImplCfg.hpp')],
    ['has our name', overriding('PrmDbImplCfg.hpp').replace('(', '(ProjectConfigOverrides ')],
  ])('beside an included call that %s', (_, call) => {
    const files = { 'PrmDbImplCfg.hpp': parameters(40), 'CMakeLists.txt': include('own.cmake'), 'own.cmake': call };
    const project = changed(projectOf(files, 'v4.1'), 'HealthPingPorts=30');
    expect([unwiredFile(project), ...rejections(project)]).toEqual([undefined]);
  });

  test('and not in the file of a function, which is included before the framework', async () => {
    const project = await opened(
      projectFiles('v4.1', {
        'CMakeLists.txt': include('helpers.cmake') + TOP + add('Cfg'),
        'helpers.cmake':
          'function(use)\nregister_fprime_config(CONFIGURATION_OVERRIDES ${ARGN} INTERFACE)\nendfunction()\n',
        'Cfg/CMakeLists.txt': `use(${listEntry('PrmDbImplCfg.hpp')})\n`,
        'Cfg/PrmDbImplCfg.hpp': parameters(40),
      }),
    );
    const edited = changed(project, 'HealthPingPorts=30');
    expect([...Object.keys(written(edited)).sort(), ...rejections(edited)]).toEqual([
      'Cfg/AcConstants.fpp',
      'Cfg/CMakeLists.txt',
    ]);
  });
});
