import { expect, test } from 'vitest';
import { resolve } from '../../configuration/resolve';
import { changedFiles } from '../../export/changed-files';
import { newProject } from '../../project/default-files';
import { fileAt } from '../../project/project';
import { configurationFiles, filesOfRole } from '../../project/roles';
import { updateFile } from '../../project/update-file';
import { deploymentsOf } from '../../sizing/deployments';
import { rover } from '../../testing/dictionaries';
import { PROBE, modelProject } from '../../testing/models';
import { changed, complaints, deployed, importedFiles, textOf, valueOf } from '../../testing/projects';
import { sampleData } from '../../testing/released/samples';
import { opened } from '../../testing/trees';
import { parseSaved, toSaved } from './saved';

const encoding = { charset: 'windows-1252', bom: false };
const item = {
  name: 'a.B',
  id: 1,
  arguments: 2,
  fatal: true,
  bytes: 4,
  typed: { FwOpcodeType: 1 },
  strings: [40],
  innerStrings: 1,
  innerCharacters: 8,
};

/** As a browser may hold it. This stays as it is when the format changes. */
const FORMAT_1 = {
  format: 1,
  project: {
    release: 'v4.2',
    releaseChosen: false,
    files: [{ path: 'A.fpp', origin: 'imported', text: '# é', encoding, original: { text: '', encoding } }],
    flags: ['BIG=1'],
    wordSize: 32,
    link: 'ComFprime',
    baseline: [{ path: 'A.fpp', text: '', encoding }],
    beforeUpgrade: { release: 'v2.0', files: [{ path: 'A.hpp', text: '', encoding }] },
    deployment: {
      name: 'Rover',
      file: 'Rover.json',
      widths: { FwOpcodeType: 4 },
      command: [item],
      event: [item],
      telemetry: [item],
      parameter: [item],
      packetSets: [{ packets: [{ name: 'P', id: 1, channels: [0] }], channels: 1 }],
    },
    newer: true,
  },
  drafts: { HealthPingPorts: { setting: 'HealthPingPorts', text: 'abc', problem: 'No.' } },
};

test('format 1 opens with every field, and a later format is not taken for it', () => {
  const files = [
    { ...FORMAT_1.project.files[0], role: 'config' },
    expect.objectContaining({ path: 'ComLoggerTeeConfig.fpp' }),
  ];
  expect(parseSaved(FORMAT_1)).toEqual({ project: { ...FORMAT_1.project, files }, drafts: FORMAT_1.drafts });
  expect(() => parseSaved({ ...FORMAT_1, format: 99 })).toThrow();
});

test('what is saved comes back whole', async () => {
  const baseline = importedFiles({ 'A.fpp': '' }).map(({ path, text, encoding }) => ({ path, text, encoding }));
  const project = { ...(await deployed(changed(newProject('v4.1'), 'HealthPingPorts=3'), rover())), baseline };
  for (const state of [{ project }, { closed: project }])
    expect(parseSaved(structuredClone(toSaved({ ...state, drafts: {} })))).toEqual({ ...state, drafts: {} });
});

test('a v4.2 project of format 1 gains the file that came to be known later', () => {
  const project = newProject('v4.2');
  const files = project.files.filter(({ path }) => path !== 'ComLoggerTeeConfig.fpp');
  expect(complaints(parseSaved({ format: 1, project: { ...project, files }, drafts: {} }).project)).toEqual([]);
});

test('a whole project that the second release saved opens with every field, its edits and its deployments', () => {
  const stored = sampleData('saved-project-2.json');
  const { project, drafts } = parseSaved(stored);
  expect({ project: { ...project, files: configurationFiles(project) }, drafts }).toMatchObject({
    project: stored.project,
    drafts: stored.drafts,
  });
  expect(['PRMDB_NUM_DB_ENTRIES', 'HealthPingPorts'].map((name) => valueOf(project, name))).toEqual(['41', '33']);
  expect(complaints(project).filter((each) => each.startsWith('error'))).toEqual([]);
  expect(deploymentsOf(resolve({ ...project, deployment: undefined }))).toMatchObject([
    { name: expect.stringContaining('Flight') },
  ]);
});

test.each([1, 2])('the released sample of format %i gains roles, and is then saved as format 3', (format) => {
  const stored = sampleData(`saved-project-${format}.json`);
  const migrated = parseSaved(stored);
  for (const file of stored.project.files) {
    const role = /CMakeLists.txt|settings.ini/.test(file.path) ? 'build' : 'config';
    expect(fileAt(migrated.project, file.path)).toEqual({ ...file, role });
  }
  const saved = structuredClone(toSaved(migrated));
  expect([saved.format, parseSaved(saved)]).toEqual([3, migrated]);
});

test('the own model files of format 2 become editable, and the needs follow them', () => {
  const stored = sampleData('saved-project-2.json');
  const project = { ...parseSaved(stored).project, deployment: undefined };
  const own = stored.project.context.model.files.filter(({ path }) => !path.startsWith('lib/'));
  expect(filesOfRole(project, 'model')).toMatchObject(own.map(({ path, text }) => ({ path, text })));
  expect(changedFiles(project).map(({ role }) => role)).not.toContain('model');

  const path = 'Sensor/Channels.fppi';
  const edited = updateFile(project, path, { text: `${textOf(project, path)}telemetry More: U8\n` });
  expect([project, edited].map((each) => deploymentsOf(resolve(each))[0].telemetry.length)).toEqual([6, 9]);
});

test('a model file of format 2 whose encoding cannot be told stays read-only', () => {
  const stored = sampleData('saved-project-2.json');
  stored.project.context.model.files.find(({ path }) => path === 'Sensor/Sensor.fpp').text += '# F´\n';
  const { project } = parseSaved(stored);
  expect(fileAt(project, 'Sensor/Sensor.fpp')).toBeUndefined();
  expect(deploymentsOf(resolve({ ...project, deployment: undefined }))[0].telemetry).toHaveLength(6);
});

test('a whole project with an edited model comes back whole', async () => {
  const project = updateFile(await opened(modelProject(PROBE)), 'Sensor/Channels.fppi', { text: '' });
  expect(parseSaved(structuredClone(toSaved({ project, drafts: {} }))).project).toEqual(project);
});
