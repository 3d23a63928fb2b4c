import { expect, test } from 'vitest';
import { changed, complaints, projectOf, textOf, valueOf } from '../testing/projects';
import { TOP, opened, parameters, projectFiles } from '../testing/trees';
import { asSaved, catchUp } from './catch-up';
import { changedFiles } from './changed-files';

const [ENTRIES, FILE] = ['PRMDB_NUM_DB_ENTRIES', 'PrmDbImplCfg.hpp'];
const withEntries = (count, more = {}) => projectOf({ [FILE]: parameters(count), ...more });

test('a new override and its line in CMake survive a change of that CMake file on disk', async () => {
  const mine = changed(await opened(projectFiles('v4.1')), `${ENTRIES}=9`);
  const disk = await opened(projectFiles('v4.1', { 'CMakeLists.txt': `# Mission\n${TOP}` }));
  const { project, collisions, changed: paths } = catchUp({ ...mine, wordSize: 32 }, disk);
  expect([collisions, paths, valueOf(project, ENTRIES), project.wordSize]).toEqual([[], ['CMakeLists.txt'], '9', 32]);
  expect(textOf(project, 'CMakeLists.txt')).toBe(`# Mission\n${textOf(mine, 'CMakeLists.txt')}`);
  expect(complaints(project)).toEqual([]);
});

test('a value that both have changed is asked about, and either answer holds', () => {
  const [mine, disk] = [changed(withEntries(40), `${ENTRIES}=41`), withEntries(42)];
  expect(catchUp(mine, disk).collisions).toMatchObject([{ path: FILE, line: 2 }]);
  const [kept, taken] = ['mine', 'theirs'].map((side) => catchUp(mine, disk, [side]).project);
  expect([kept, taken].map((each) => [valueOf(each, ENTRIES), changedFiles(each).length])).toEqual([
    ['41', 1],
    ['42', 0],
  ]);
});

test('an edited file that is gone from the disk is asked about, and is created again if it is kept', () => {
  const [mine, disk] = [changed(withEntries(40), `${ENTRIES}=41`), projectOf({})];
  expect(catchUp(mine, disk).collisions).toEqual([{ path: FILE }]);
  expect(changedFiles(catchUp(mine, disk, ['mine']).project)).toMatchObject([
    { origin: 'generated', text: parameters(41) },
  ]);
  expect(changedFiles(catchUp(mine, disk, ['theirs']).project)).toEqual([]);
});

test.each(['v3.6', 'v4.1'])('once saved, a project of %s is as if it had been opened again', async (release) => {
  const mine = changed(await opened(projectFiles(release)), `${ENTRIES}=30`);
  const written = changedFiles(mine);
  const again = await opened(projectFiles(release, Object.fromEntries(written.map(({ path, text }) => [path, text]))));
  const saved = asSaved(mine, written);
  const next = (project) => changedFiles(changed(project, 'HealthPingPorts=30')).map(({ path, text }) => [path, text]);
  expect([changedFiles(saved), complaints(saved), catchUp(saved, again).changed]).toEqual([[], [], []]);
  expect(next(saved).sort()).toEqual(next(again).sort());
});

test('a step from before a change on disk is not made to overwrite it', () => {
  const early = withEntries(40);
  const late = changed(withEntries(50), `${ENTRIES}=51`);
  expect(changedFiles(asSaved(early, changedFiles(late)))).toEqual([]);
  expect(changedFiles(asSaved(withEntries(50), changedFiles(late)))).toMatchObject([{ text: parameters(50) }]);
});
