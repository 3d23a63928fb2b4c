import { expect, test } from 'vitest';
import { resolve } from '../configuration/resolve';
import { newProject } from '../project/default-files';
import { rover } from '../testing/dictionaries';
import { PROBE, modelProject } from '../testing/models';
import { changed, complaints, deployed, findingOf, valueOf, fitted } from '../testing/projects';
import { TOP, opened, projectFiles } from '../testing/trees';
import { parseSaved, toSaved } from '../ui/state/saved';
import { deploymentsOf, isComplete } from './deployments';
import { isModelled } from './usage';

const bench = 'module Probe { topology Bench { instance sensor1 } }';
const both = await opened(modelProject({ ...PROBE, 'Bench/Top/topology.fpp': bench }));

/** The dictionary has 41 channels. In the model Flight has 6, and Bench has 2. */
const withNamed = (deploymentName, project = both) => deployed(project, { ...rover(40), metadata: { deploymentName } });
const amended = (project, change) => ({ ...project, deployment: { ...project.deployment, ...change } });
const channels = (project) =>
  deploymentsOf(resolve(project))
    .map((each) => `${each.name} ${each.telemetry.length}`)
    .sort()
    .reverse();

test.each(['Probe.Bench', 'Bench'])('a dictionary of %s joins its own deployment', async (name) => {
  const project = await withNamed(name);
  expect([...channels(project), isModelled(resolve(project))]).toEqual(['Flight 6', 'Bench 41', true]);
});

test('an outdated dictionary does not hide what the model has gained', async () => {
  expect(
    deploymentsOf(resolve(await withNamed('Probe.Flight'))).find(({ name }) => name === 'Flight').command,
  ).toHaveLength(12);
});

test('one that matches no topology keeps the model’s findings, and nothing is lowered until it is placed', async () => {
  const project = await withNamed('Other.Rover');
  expect(complaints(changed(project, 'ActiveRateGroupOutputPorts=7'))).toEqual(
    expect.arrayContaining(['error deployment-fits-table', 'warning dictionary-unmatched']),
  );
  expect(valueOf(fitted(project, 0), 'CMD_DISPATCHER_DISPATCH_TABLE_SIZE')).toBe('150');

  const saved = toSaved({ project: amended(project, { belongsTo: 'Probe.Bench' }), drafts: {} });
  const placed = parseSaved(structuredClone(saved)).project;
  expect([...channels(placed), findingOf(placed, 'dictionary-unmatched')]).toEqual(['Flight 6', 'Bench 41', undefined]);
  expect(valueOf(fitted(placed, 0), 'CMD_DISPATCHER_DISPATCH_TABLE_SIZE')).toBe('12');
});

test('one of another deployment than the chosen is not used, and a note says so', async () => {
  const project = { ...(await withNamed('Probe.Bench')), only: 'Probe.Flight' };
  expect([...channels(project), findingOf(project, 'dictionary-unmatched').severity]).toEqual(['Flight 6', 'note']);
});

test.each([
  ['BenchTopologyDictionary.json', ['Flight 6', 'Bench 41']],
  ['dictionary.json', ['Probe 41', 'Flight 6', 'Bench 2']],
])('one that was stored with only its module’s name is placed by its file’s: %s', async (file, expected) => {
  expect(channels(amended(await withNamed('x'), { name: 'Probe', fullName: undefined, file }))).toEqual(expected);
});

test('without a model, a dictionary vouches for a project of one deployment, but not of two', async () => {
  const projectOf = (...folders) =>
    opened(
      projectFiles('v3.4', {
        'CMakeLists.txt': TOP + folders.map((folder) => `add_fprime_subdirectory(${folder})\n`).join(''),
        ...Object.fromEntries(folders.map((folder) => [`${folder}/CMakeLists.txt`, 'register_fprime_deployment()\n'])),
      }),
    );
  const answers = [];
  for (const project of [newProject('v3.4'), await projectOf('A'), await projectOf('A', 'B')])
    answers.push(deploymentsOf(resolve(await withNamed('A', project))).every(isComplete));
  expect(answers).toEqual([true, true, false]);
});

test('a dictionary stands alone for the only deployment, where that has no topology in FPP', async () => {
  const project = await withNamed('Other', await opened(modelProject({ ...PROBE, 'Flight/Top/topology.fpp': '' })));
  expect([...channels(project), deploymentsOf(resolve(project)).every(isComplete)]).toEqual(['Other 41', true]);
});
