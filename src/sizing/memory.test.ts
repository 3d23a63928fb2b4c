import { expect, test } from 'vitest';
import { RELEASE_IDS } from '../catalog/releases';
import { resolve } from '../configuration/resolve';
import { Values } from '../configuration/values';
import { newProject } from '../project/default-files';
import { table } from '../testing/facts';
import { changed, defaultText, projectOf } from '../testing/projects';
import { CALIBRATED, costOf, memoryLines } from './memory';
import { objectSizes } from './objects';

const measurements = table('sizes.tsv');

test.each(measurements)(
  'objects are as large as g++ makes them: $release, $bits bits (case %#)',
  ({ release, bits, changes, ...sizes }) => {
    const project = changed({ ...newProject(release), wordSize: Number(bits) }, changes);
    const measured = Object.entries(sizes)
      .filter(([, size]) => size !== '-')
      .map(([name, size]) => [name, Number(size)]);
    expect(objectSizes(new Values(resolve(project)))).toEqual(Object.fromEntries(measured));
  },
);

test('a release is called calibrated only if it was measured', () => {
  expect([...new Set(measurements.map(({ release }) => release))]).toEqual(CALIBRATED);
});

test.each(RELEASE_IDS)('each line of %s leads to a setting that it has', (release) => {
  const configuration = resolve(newProject(release));
  const lines = memoryLines(new Values(configuration));
  expect(lines.length).toBeGreaterThan(6);
  expect(lines.filter(({ settings }) => !configuration.byId.has(settings[0]))).toEqual([]);
});

test('a setting’s cost is against its own default, and a part that few use is kept apart', () => {
  const project = changed(
    newProject('v4.1'),
    'CdhCoreConfig.StackSizes.events=32768 ComFprimeConfig.StackSizes.comQueue=32768',
  );
  expect(
    ['CdhCoreConfig.StackSizes.events', 'ComFprimeConfig.StackSizes.comQueue'].map((id) => costOf(project, id)),
  ).toEqual([
    { usual: -32768, optional: 0 },
    { usual: 0, optional: -32768 },
  ]);
});

test('the Com subtopology that a project overrides is the one in the total, unless the user says otherwise', () => {
  const project = projectOf({ 'ComFprimeConfig.fpp': defaultText('ComFprimeConfig.fpp', 'v4.1') }, 'v4.1');
  const counted = (each) =>
    memoryLines(new Values(resolve(each)))
      .filter(({ title, aside }) => /^Com\w+ stacks/.test(title) && !aside)
      .map(({ title }) => title);
  expect([counted(project), counted({ ...project, link: 'ComCcsds' })]).toEqual([
    ['ComFprime stacks'],
    ['ComCcsds stacks'],
  ]);
});
