import { describe, expect, test } from 'vitest';
import { registrationOf } from '../../project/registration';
import { LISTS, NEIGHBOURS } from '../../testing/cmake-lists';
import { changed, complaints, findingOf, findingsOf, projectOf } from '../../testing/projects';
import { TOP, opened, overriding, parameters, projectFiles } from '../../testing/trees';

const A = 'PrmDbImplCfg.hpp';
const withList = (list, files = {}) => projectOf({ 'CMakeLists.txt': list, [A]: parameters(40), ...files }, 'v4.1');

test.each(LISTS)('what %j registers', (list, paths) => {
  const { listings, rejected } = registrationOf(projectOf({ ...NEIGHBOURS, 'CMakeLists.txt': list }, 'v4.1'));
  expect(rejected.length > 0 ? undefined : listings.map(({ path }) => path)).toEqual(paths);
});

test.each(['Mine.hpp', 'ActiveLoggerImplCfg.hpp'])('%s overrides nothing in v4.1', (name) => {
  expect(findingOf(withList(overriding(A, name), { [name]: '' }), 'bad-registration').message).toContain(
    `has no ${name}`,
  );
});

describe('a default file that is edited while a syntax error keeps it from being registered', () => {
  const aboutIt = (project) =>
    findingsOf(changed(project, 'HealthPingPorts=30'))
      .filter(({ rule, file }) => rule === 'file-not-registered' && file.endsWith('AcConstants.fpp'))
      .map(({ severity, message }) => `${severity}: ${message}`);
  const saysSo = (path) => [expect.stringMatching(`^warning: .*Mend the syntax error in ${path} first`)];
  const computed = `execute_process(COMMAND ls OUTPUT_VARIABLE MORE)\n${overriding(A).replace('INTERFACE', '${MORE} INTERFACE')}`;

  test.each([overriding(A).replace(')', ''), `${overriding(A)}oops\n`, `${computed}oops\n`])(
    'is reported for %j',
    (list) => {
      expect(aboutIt(withList(list))).toEqual(saysSo('CMakeLists.txt'));
    },
  );

  test('is reported in a whole project', async () => {
    const project = await opened(projectFiles('v4.1', { 'CMakeLists.txt': `message(\n${TOP}` }), { release: 'v4.1' });
    expect(aboutIt(project)).toEqual(saysSo('CMakeLists.txt'));
  });
});

test('scripts that never end are given up, and say so', () => {
  const project = withList(`function(f)\nf()\nf()\nendfunction()\nf()\n${overriding(A)}`);
  expect([findingOf(project, 'cmake-not-followed').severity, ...complaints(project)]).toEqual(['note']);
});

test.each([`option(BIG "" OFF)\nif(BIG)\n${overriding(A)}endif()\n`, overriding(A).replace('INTERFACE', 'STATIC')])(
  'a new override is listed where it counts, in %j',
  (list) => {
    const { listings, rejected } = registrationOf(changed(withList(list), 'HealthPingPorts=30'));
    expect([rejected, listings.at(-1)]).toMatchObject([
      [],
      { path: 'AcConstants.fpp', keyword: 'CONFIGURATION_OVERRIDES' },
    ]);
  },
);
