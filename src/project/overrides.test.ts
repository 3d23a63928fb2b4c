import { describe, expect, test } from 'vitest';
import { resetValues } from '../edit/set-value';
import { bundledFiles } from '../export/bundle-contents';
import { openFiles, withBaseline } from '../open/add-files';
import {
  changed,
  complaints,
  defaultText,
  findingOf,
  fixed,
  importedFiles,
  projectOf,
  stateOf,
  textOf,
  valueOf,
} from '../testing/projects';
import { switchRelease } from '../upgrade/switch-release';
import { defaultFiles, newProject, withDefaults } from './default-files';
import { listEntry } from './edit-lists';
import { registrationOf } from './registration';

const LIST = 'CMakeLists.txt';
const v4 = (name) => ({ [name]: defaultText(name.split('/').at(-1), 'v4.1') });
const paths = (project, extent = 'own') => bundledFiles(project, extent).map(({ path }) => path);

test('only what was changed is exported, and the list registers just that', () => {
  const project = changed(newProject('v4.1'), 'FW_PORT_TRACING=0 CdhCoreConfig.QueueSizes.health=30');
  expect(paths(project)).toEqual(['FpConfig.h', 'CdhCoreConfig.fpp', LIST]);
  expect(registrationOf(project).listings.map(({ path, keyword }) => `${keyword} ${path}`)).toEqual([
    'CONFIGURATION_OVERRIDES FpConfig.h',
    'CONFIGURATION_OVERRIDES CdhCoreConfig.fpp',
  ]);
  expect(textOf(resetValues(project, ['FW_PORT_TRACING', 'CdhCoreConfig.QueueSizes.health']), LIST)).toBe(
    defaultText(LIST, 'v4.1'),
  );
});

test('the full set registers every file, but not CdhCore’s when the build leaves that out', () => {
  const files = bundledFiles(newProject('v4.1'), 'complete');
  expect(registrationOf({ release: 'v4.1', files }).listings).toHaveLength(files.length - 1);
  expect(paths(changed(newProject('v4.1'), 'FW_ENABLE_TEXT_LOGGING=0'), 'complete')).not.toContain('CdhCoreConfig.fpp');
});

const [OLD, NEW] = [listEntry('FpConfig.h'), listEntry('AcConstants.fpp')];

test.each([
  [
    `register_fprime_config(\r\n\tMine\r\n\tCONFIGURATION_OVERRIDES\r\n\t\t${OLD} # why\r\n\tINTERFACE\r\n)`,
    `# why\r\n\t\t${NEW}\r\n\tINTERFACE`,
  ],
  [`REGISTER_FPRIME_CONFIG(CONFIGURATION_OVERRIDES ${OLD} INTERFACE)\n`, `${OLD} ${NEW} INTERFACE`],
  [
    `set(MINE ${OLD})\nregister_fprime_config(CONFIGURATION_OVERRIDES \${MINE} INTERFACE)\n`,
    `\${MINE} ${NEW} INTERFACE`,
  ],
])('a user’s own list gains one entry for a new override, and loses it again (case %#)', (list, added) => {
  const start = projectOf({ [LIST]: list, ...v4('FpConfig.h') }, 'v4.1');
  expect(complaints(start)).toEqual([]);
  expect(textOf(changed(start, 'FW_PORT_TRACING=0'), LIST)).toBe(list);
  const project = changed(start, 'HealthPingPorts=30');
  expect(textOf(project, LIST)).toContain(added);
  expect(textOf(resetValues(project, ['HealthPingPorts']), LIST)).toBe(list);
});

test('each branch of an if gains the entry, and loses it again', () => {
  const call = `  register_fprime_config(CONFIGURATION_OVERRIDES ${OLD} INTERFACE)\n`;
  const list = `if(ZEPHYR)\n${call}else()\n${call}endif()\n`;
  const project = changed(
    projectOf({ [LIST]: list, ...v4('FpConfig.h') }, 'v4.1'),
    'HealthPingPorts=30 PRMDB_NUM_DB_ENTRIES=9',
  );
  expect(textOf(project, LIST).split(NEW)).toHaveLength(3);
  expect(textOf(resetValues(project, ['HealthPingPorts', 'PRMDB_NUM_DB_ENTRIES']), LIST)).toBe(list);
});

test('an entry goes with its file when the release is switched', () => {
  const list = `register_fprime_config(CONFIGURATION_OVERRIDES ${OLD} INTERFACE)`;
  const project = changed(projectOf({ [LIST]: list, ...v4('FpConfig.h') }, 'v4.1'), 'FW_TASK_HANDLE_MAX_SIZE=48');
  expect(textOf(project, LIST)).toContain('PlatformCfg.fpp');
  expect(textOf(switchRelease(project, 'v4.0').project, LIST)).toBe(list);
});

test('a library’s BASE_CONFIG directory is not the framework’s, and takes overrides', () => {
  const list = `register_fprime_config(HEADERS ${listEntry('Mine.hpp')} INTERFACE BASE_CONFIG)`;
  const project = changed(projectOf({ [LIST]: list, 'Mine.hpp': '' }, 'v4.1'), 'HealthPingPorts=30');
  expect([textOf(project, LIST).includes(NEW), ...complaints(project)]).toEqual([true]);
});

test('of two copies of a file, the registered one counts and is edited', () => {
  const files = {
    [LIST]: `register_fprime_config(CONFIGURATION_OVERRIDES ${listEntry('real/AcConstants.fpp')} INTERFACE)`,
    ...v4('real/AcConstants.fpp'),
    'AcConstants.fpp': defaultText('AcConstants.fpp', 'v4.1').replace('HealthPingPorts = 25', 'HealthPingPorts = 99'),
  };
  const project = projectOf(files, 'v4.1');
  expect([valueOf(project, 'HealthPingPorts'), ...complaints(project)]).toEqual(['25']);
  expect(textOf(changed(project, 'HealthPingPorts=30'), 'real/AcConstants.fpp')).toContain('HealthPingPorts = 30');
});

describe('a file that is not registered', () => {
  const nested = {
    'Com/CMakeLists.txt': `register_fprime_config(CONFIGURATION_OVERRIDES ${listEntry('ComFprimeConfig.fpp')} INTERFACE)`,
    ...v4('Com/ComFprimeConfig.fpp'),
  };

  test.each([
    ['commented out', { [LIST]: `register_fprime_config(\n  # ${OLD}\n  INTERFACE\n)\n`, ...v4('FpConfig.h') }],
    ['without any list', v4('FpConstants.fpp')],
    ['in a folder that is not added', { [LIST]: '', ...nested }],
  ])('%s is reported, with a fix', (_, files) => {
    const project = projectOf(files, 'v4.1');
    expect(complaints(project)).toEqual(['warning file-not-registered']);
    expect(complaints(fixed(project, 'file-not-registered'))).toEqual([]);
  });

  test('leaves the user’s list alone on export, but is registered in ours', () => {
    const listOf = (files) => bundledFiles(projectOf(files, 'v4.1'), 'own').find(({ path }) => path === LIST).text;
    expect(listOf({ [LIST]: '# mine\n', ...v4('FpConfig.h') })).toBe('# mine\n');
    expect(listOf(v4('FpConfig.h'))).toContain(OLD);
  });
});

test('an override under HEADERS is an error that can be moved', () => {
  const project = projectOf(
    { [LIST]: `register_fprime_config(HEADERS ${OLD} INTERFACE)`, ...v4('FpConfig.h') },
    'v4.1',
  );
  expect(textOf(fixed(project, 'bad-registration'), LIST)).toBe(
    `register_fprime_config( CONFIGURATION_OVERRIDES ${OLD} INTERFACE)`,
  );
});

test('a file’s name stays text in the list', () => {
  expect(listEntry('a"${B};\\c')).toBe('"${CMAKE_CURRENT_LIST_DIR}/a\\"\\${B}\\;\\\\c"');
});

test('a stale macro for what is now an FPP constant is an error', () => {
  const project = projectOf(
    { 'FpConfig.h': `#define FW_COM_BUFFER_MAX_SIZE 128\n${defaultText('FpConfig.h', 'v4.1')}` },
    'v4.1',
  );
  expect([valueOf(project, 'FW_COM_BUFFER_MAX_SIZE'), findingOf(project, 'macro-hides-constant').severity]).toEqual([
    '512',
    'error',
  ]);
});

test('v4.2 takes the earlier form of the packetizer’s header', () => {
  const project = projectOf(
    {
      'TlmPacketizerCfg.hpp': defaultText('TlmPacketizerCfg.hpp', 'v4.2').replace(
        'MAX_PACKETIZER_CHANNELS',
        'TLMPACKETIZER_HASH_BUCKETS',
      ),
    },
    'v4.2',
  );
  expect([valueOf(project, 'TLMPACKETIZER_HASH_BUCKETS'), ...complaints(project)]).toEqual([
    '200',
    'warning file-not-registered',
  ]);
});

describe('a release newer than we know', () => {
  const later = defaultText('PlatformCfg.fpp', 'v4.4').replace(
    /constant FW_CPU_HANDLE.*/,
    'constant PRMDB_CRC_BUFFER_SIZE = 1 << 5',
  );
  const baseline = importedFiles({
    ...Object.fromEntries(
      defaultFiles('v4.4')
        .filter(({ path }) => !/^(CdhCore|OsCfg)/.test(path))
        .map(({ path, text }) => [path, text]),
    ),
    'PlatformCfg.fpp': later,
    'LaserCfg.fpp': '# Theirs\nconstant Lasers = 2\n',
    'TlmChanImplCfg.hpp': defaultText('TlmChanImplCfg.hpp', 'v4.4').replace('500', '600'),
    'DpCatalogCfg.hpp': '',
    'DpCfg.fpp': `${defaultText('DpCfg.fpp', 'v4.4')}module Svc { constant DP_MAX_FILES = 127 }\n`,
  });

  test('opens under the latest, with a notice and nothing missing', () => {
    const { project } = openFiles(importedFiles({ 'PlatformCfg.fpp': later }));
    expect([
      project.release,
      findingOf(project, 'newer-release').severity,
      findingOf(project, 'missing-setting'),
    ]).toEqual(['v4.4', 'note', undefined]);
    expect(stateOf(project, 'PRMDB_CRC_BUFFER_SIZE')).toMatchObject({
      setting: { section: 'platform' },
      value: { value: 32n },
    });
  });

  test('is exact with a baseline: defaults, changes and new overrides come from it', () => {
    const { project: based } = withBaseline(changed(newProject('v4.1'), 'HealthPingPorts=30'), baseline);
    expect([
      valueOf(based, 'TLMCHAN_HASH_BUCKETS'),
      stateOf(based, 'TLMCHAN_HASH_BUCKETS').changed,
      stateOf(based, 'FW_CPU_HANDLE_MAX_SIZE'),
    ]).toEqual(['600', false, undefined]);
    const project = changed(based, 'Lasers=3');
    expect([stateOf(project, 'Lasers').changed, textOf(project, 'LaserCfg.fpp'), ...complaints(project)]).toEqual([
      true,
      '# Theirs\nconstant Lasers = 3\n',
    ]);
    expect(paths(project).sort()).toEqual(['AcConstants.fpp', LIST, 'LaserCfg.fpp']);
  });

  test('keeps describing a setting that the baseline has in a skipped branch', () => {
    const { project } = withBaseline(newProject('v4.2'), defaultFiles('v4.2'));
    expect(stateOf(project, 'FW_SERIALIZATION_TYPE_ID_BYTES').role).toBe('catalog');
  });

  test('follows a setting to the file that the baseline has it in, rules and all', () => {
    const project = changed(withBaseline(newProject('v4.4'), baseline).project, 'DP_MAX_FILES=-1');
    expect(findingOf(project, 'out-of-range')).toMatchObject({ settings: ['DP_MAX_FILES'], file: 'DpCfg.fpp' });
  });

  test('runs the rules of the next release on a snapshot that has their settings', () => {
    const name = 'TlmChanImplCfg.hpp';
    const snapshot = defaultFiles('v4.2').map((file) =>
      file.path === name ? { ...file, text: defaultText(name, 'v4.3') } : file,
    );
    const project = withDefaults({ ...newProject('v4.2'), baseline: snapshot }, []);
    expect(complaints(changed(project, 'TLMCHAN_MAX_ENTRIES_PER_RUN=501'))).toEqual(['error telemetry-cap']);
  });
});
