import { expect, test } from 'vitest';
import { setValue } from '../edit/set-value';
import { complaints, defaultText, findingsOf, stateOf, textOf, valueOf } from '../testing/projects';
import { INI_START, defaultsAt, opened, parameters, projectFiles } from '../testing/trees';

const ENTRIES = 'PRMDB_NUM_DB_ENTRIES';
const PORTS = defaultText('AcConstants.fpp', 'v3.4').replace(
  /@.*\n(@.*\n)*constant HealthPingPorts = 25/,
  'include "$name"',
);

const withConfig = (files) =>
  opened(
    projectFiles('v3.4', {
      'settings.ini': `${INI_START}config_directory: ./config\n`,
      ...defaultsAt('config/', 'v3.4'),
      ...files,
    }),
  );
const including = (header) => ({ 'config/PrmDbImplCfg.hpp': `#pragma once\n#include ${header}\n` });
const set = (project, name, text) => setValue(project, stateOf(project, name).setting.id, text);

test.each(['"../Common/Sizes.hpp"', '<Common/Sizes.hpp>'])('%s is read, and is not written', async (header) => {
  const project = await withConfig({
    ...including(header),
    'Common/Sizes.hpp': '#include "Inner.hpp"\n',
    'Common/Inner.hpp': parameters(40),
  });
  expect([valueOf(project, ENTRIES), ...complaints(project)]).toEqual(['40']);
  expect(set(project, ENTRIES, '50').problem).toContain('Common/Inner.hpp');
});

test('a header that is not found leaves its settings unknown, though the folder has one of its name', async () => {
  const project = await withConfig({ ...including('<Payload/config/Sizes.hpp>'), 'config/Sizes.hpp': parameters(40) });
  expect([valueOf(project, ENTRIES), ...complaints(project)]).toEqual([undefined]);
  expect(findingsOf(project).map(({ rule }) => rule)).toContain('unread-setting');
  expect(set(project, ENTRIES, '50').problem).toContain('Payload/config/Sizes.hpp');
});

test('a constant in an included FPP file is set there', async () => {
  const files = {
    'config/AcConstants.fpp': PORTS.replace('$name', 'Pings.fppi'),
    'config/Pings.fppi': 'constant HealthPingPorts = 30\n',
  };
  const { project } = set(await withConfig(files), 'HealthPingPorts', '40');
  expect(Object.keys(files).map((path) => textOf(project, path))).toEqual([
    files['config/AcConstants.fpp'],
    'constant HealthPingPorts = 40\n',
  ]);
});

test('an included FPP file that is not there is an error, and what it would define is not missing', async () => {
  const project = await withConfig({ 'config/AcConstants.fpp': PORTS.replace('$name', '../Gone.fppi') });
  expect(complaints(project)).toEqual(['error absent-include']);
  expect(set(project, 'HealthPingPorts', '40').project).toBeUndefined();
});
