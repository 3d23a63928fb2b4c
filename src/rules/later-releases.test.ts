import { expect, test } from 'vitest';
import { complaints, defaultText, fixed, projectOf, textOf, valueOf } from '../testing/projects';
import { TOP, opened, overriding, parameters, projectFiles } from '../testing/trees';

test('an old dispatcher header is mended for v4.3 by its fixes', () => {
  const name = 'CommandDispatcherImplCfg.hpp';
  const old = projectOf({ [name]: defaultText(name, 'v4.2'), 'CMakeLists.txt': overriding(name) }, 'v4.3');
  const mended = fixed(fixed(old, 'missing-setting'), 'event-opcode-needed');
  expect(complaints(mended)).toEqual([]);
  expect(textOf(mended, name)).toMatch(/FPrimeBasicTypes[^]*IncludeCommandOpcodesInEvents = true[^]*getEventOpcode/);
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
