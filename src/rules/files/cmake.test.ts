import { expect, test } from 'vitest';
import { registrationOf } from '../../project/registration';
import { LISTS, NEIGHBOURS } from '../../testing/cmake-lists';
import { changed, complaints, findingOf, projectOf } from '../../testing/projects';
import { overriding, parameters } from '../../testing/trees';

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
