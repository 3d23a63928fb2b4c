import { expect, test } from 'vitest';
import { defaultFiles } from '../project/default-files';
import { complaints, defaultText, fixed, projectOf, textOf, valueOf } from '../testing/projects';
import { TOP, opened, overriding, parameters, projectFiles } from '../testing/trees';

test('an old dispatcher header is mended for v4.3 by its fixes', () => {
  const name = 'CommandDispatcherImplCfg.hpp';
  const old = projectOf({ [name]: defaultText(name, 'v4.2'), 'CMakeLists.txt': overriding(name) }, 'v4.3');
  const mended = fixed(fixed(old, 'missing-setting'), 'event-opcode-needed');
  expect(complaints(mended)).toEqual([]);
  expect(textOf(mended, name)).toMatch(/FPrimeBasicTypes[^]*IncludeCommandOpcodesInEvents = true[^]*getEventOpcode/);
});

test('a name that is only inferred is missing only from a copy of a checkout that has it', () => {
  const name = 'FileManagerConfig.hpp';
  const project = projectOf({ [name]: defaultText(name, 'v4.2'), 'CMakeLists.txt': overriding(name) }, 'v4.3');
  expect(complaints(project)).toEqual([]);
  expect(complaints({ ...project, baseline: defaultFiles('v4.3') })).toEqual([
    'error missing-setting',
    'error missing-setting',
  ]);
});

test('a header in the root’s config counts without being registered, and over one that is', async () => {
  const shadow = { 'config/PrmDbImplCfg.hpp': parameters(40) };
  const rival = { 'CMakeLists.txt': TOP + overriding('own/PrmDbImplCfg.hpp'), 'own/PrmDbImplCfg.hpp': parameters(50) };
  for (const files of [shadow, { ...shadow, ...rival }]) {
    const project = await opened(projectFiles('v4.2', files));
    expect([valueOf(project, 'PRMDB_NUM_DB_ENTRIES'), ...complaints(project)]).toEqual([
      '40',
      'warning config-folder-shadows',
    ]);
  }
});

test.each([
  ['v4.2', 'own/Mine.hpp', []],
  ['v4.3', 'own/Mine.hpp', ['error own-header-too-shallow']],
  ['v4.3', 'own/deeper/Mine.hpp', []],
])('in %s a header of the project’s own at %s gives %j', async (release, path, expected) => {
  const files = {
    'CMakeLists.txt': `${TOP}register_fprime_config(HEADERS ${path} INTERFACE)\n`,
    [path]: '#define MINE 1\n',
  };
  expect(complaints(await opened(projectFiles(release, files)))).toEqual(expected);
});

test('a string added to a module that compiles nothing is a warning', () => {
  const name = 'CdhCoreConfig.fpp';
  const adding = (value) =>
    complaints(
      projectOf(
        { [name]: `${defaultText(name, 'v4.2')}constant Mine = ${value}\n`, 'CMakeLists.txt': overriding(name) },
        'v4.2',
      ),
    );
  expect([adding('"a"'), adding('1')]).toEqual([['warning constant-not-linked'], []]);
});
