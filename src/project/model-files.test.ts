import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, test, vi } from 'vitest';
import { accept, canAccept, reopen } from '../check/accept';
import { resolve } from '../configuration/resolve';
import { asSaved, catchUp } from '../export/catch-up';
import { changedFiles, describeWiring, unwiredFile } from '../export/changed-files';
import { writePatch } from '../export/patch';
import { writeBundle } from '../export/zip';
import { deploymentsOf, isComplete } from '../sizing/deployments';
import { needsOf } from '../sizing/needs';
import { parseModel } from '../syntax/fpp/parse-model';
import { slipIn } from '../testing/model-slips';
import { PROBE, modelProject, randomModel } from '../testing/models';
import { changed, complaints, findingOf, findingsOf, fitted, textOf } from '../testing/projects';
import { TOP, opened } from '../testing/trees';
import { upgrade } from '../upgrade/upgrade';
import { fileAt } from './project';
import { filesOfRole } from './roles';
import { updateFile } from './update-file';

vi.mock('../syntax/fpp/parse-model', { spy: true });

const [TOPOLOGY, SENSOR, CHANNELS] = ['Flight/Top/topology.fpp', 'Sensor/Sensor.fpp', 'Sensor/Channels.fppi'];
const replaced = (project, path, from, to) =>
  updateFile(project, path, { text: textOf(project, path).replace(from, to) });
const deployments = (project) => deploymentsOf(resolve(project));
const states = (project) => deployments(project).map((each) => `${each.name} ${isComplete(each)}`);
const messages = (project) => findingsOf(project).map(({ file, span, message }) => `${file}@${span.offset} ${message}`);
const paths = (files) => files.map(({ path }) => path);

const SPARE = {
  'lib/fprime/Svc/Radio.fpp':
    'module Svc { passive component Radio { telemetry port tlmOut; time get port now; telemetry Power: U8 } }',
};
const withRadio = (project) =>
  replaced(project, TOPOLOGY, '  topology Flight {', 'instance radio: Svc.Radio base id 0x9000\n$& instance radio');

test('the project’s own model files are its files, and the framework’s are not', async () => {
  const project = await opened(modelProject(PROBE));
  expect(paths(filesOfRole(project, 'model'))).toEqual([TOPOLOGY, CHANNELS, SENSOR]);
  expect(paths(filesOfRole(project, 'build'))).toContain('settings.ini');
  expect(updateFile(project, 'lib/fprime/Svc/Services.fpp', { text: '' })).toBe(project);
});

test('a constant of the model is no setting, and a model file is not held to the rules on config files', async () => {
  const plain = await opened(modelProject(PROBE));
  const project = await opened(modelProject({ ...PROBE, 'Sensor/Sizes.fpp': 'constant DEPTH = 4\n' }));
  const ids = (each) => resolve(each).settings.map(({ setting }) => setting.id);
  expect([ids(project), messages(project)]).toEqual([ids(plain), messages(plain)]);
});

describe('after an edit', () => {
  test('needs and findings follow a connection, and the stack follows its clause', async () => {
    const project = await opened(modelProject(PROBE));
    const edited = replaced(replaced(project, TOPOLOGY, '[7]', '[40]'), TOPOLOGY, '64 * 1024', '4096');
    const need = (each) => needsOf(resolve(each)).get('ActiveRateGroupOutputPorts').least;
    const stack = (each) =>
      deployments(each)[0].topology.instances.find(({ name }) => name === 'rateGroup1').stack.value;
    expect([project, edited].map((each) => [need(each), stack(each), complaints(each).length])).toEqual([
      [8, 65536, 0],
      [41, 4096, 1],
    ]);
  });

  test('a component of the framework that no deployment used is counted', async () => {
    const project = withRadio(await opened(modelProject(PROBE, SPARE)));
    expect(states(project)).toEqual(['Flight true']);
    expect(deployments(project)[0].telemetry.map(({ name }) => name)).toContain('radio.Power');
  });

  test('such a component is unknown, and no mistake, where a library may be absent', async () => {
    const files = modelProject(PROBE);
    const project = withRadio(
      await opened({ ...files, 'settings.ini': `${files['settings.ini']}library_locations: ./radio\n` }),
    );
    expect([states(project), findingOf(project, 'model-rejected')]).toEqual([['Flight false'], undefined]);
  });

  test('a topology that could not be read on opening is whole once it is mended', async () => {
    const broken = await opened(
      modelProject({ ...PROBE, [TOPOLOGY]: PROBE[TOPOLOGY].replace('topology F', 'topolgy F') }),
    );
    const mended = replaced(broken, TOPOLOGY, 'topolgy', 'topology');
    expect(deployments(broken).map(isComplete)).toEqual([false]);
    expect(deployments(mended)).toEqual(deployments(await opened(modelProject(PROBE))));
  });

  test('a deployment whose topology is deleted stays, and nothing is lowered', async () => {
    const project = await opened(modelProject(PROBE, { 'Flight/CMakeLists.txt': 'register_fprime_executable()\n' }));
    const emptied = updateFile(project, TOPOLOGY, { text: '' });
    expect([states(emptied), complaints(emptied)]).toEqual([['Flight false'], []]);
    expect(fitted(emptied, 0).files).toEqual(emptied.files);
  });

  test('a slip that hides an unregistered deployment does not make deployments of its subtopologies', async () => {
    const model = { ...PROBE, 'Link/Link.fpp': 'module Link { topology Subtopology {} }\n' };
    const project = await opened(modelProject(model, { 'Flight/CMakeLists.txt': '' }));
    const broken = replaced(project, TOPOLOGY, 'topology F', 'topolgy F');
    expect([states(project), states(broken)]).toEqual([['Flight true'], ['Flight false']]);
  });

  test('a chosen deployment still counts under its new name', async () => {
    const project = { ...(await opened(modelProject(PROBE))), only: 'Probe.Flight' };
    expect(states(replaced(project, TOPOLOGY, 'topology Flight', 'topology Orbit'))).toEqual(['Orbit true']);
  });

  test('an include is followed if opening read its file, and is else unknown', async () => {
    const project = await opened(
      modelProject(PROBE, { 'Sensor/More.fppi': 'telemetry A: U8\n', 'Sensor/More.inc': '' }),
    );
    const [known, unknown] = ['More.fppi', 'More.inc'].map((name) => replaced(project, SENSOR, 'Channels.fppi', name));
    expect([states(known), deployments(known)[0].telemetry.length]).toEqual([['Flight true'], 3]);
    expect([states(unknown), complaints(unknown)]).toEqual([['Flight false'], []]);
    expect(findingOf(unknown, 'model-incomplete').message).toContain('Sensor/More.inc was not read');
  });

  test('a project is as if it had been opened with that text, whatever the slip', async () => {
    const model = randomModel(31, 3, { spare: 1 });
    const project = await opened(modelProject(model));
    for (let seed = 0; seed < 25; seed++) {
      const { path, text, about } = slipIn(model, seed);
      const [edited, fresh] = [
        updateFile(project, path, { text }),
        await opened(modelProject({ ...model, [path]: text })),
      ];
      // An include whose name has changed was not looked for, which only opening can do.
      if (messages(edited).some((each) => each.includes('was not read when'))) expect(complaints(edited)).toEqual([]);
      else expect([deployments(edited), messages(edited)], about).toEqual([deployments(fresh), messages(fresh)]);
    }
  });

  test('only the edited file, or the file that includes it, is parsed again', async () => {
    const project = await opened(modelProject(PROBE, SPARE));
    findingsOf(project);
    const parsedFor = (edited) => {
      vi.mocked(parseModel).mockClear();
      findingsOf(edited);
      return vi.mocked(parseModel).mock.calls.map(([{ path }]) => path);
    };
    const first = replaced(project, TOPOLOGY, '[7]', '[8]');
    const second = replaced(first, CHANNELS, 'F64', 'F32');
    expect([first, second, changed(second, 'PRMDB_NUM_DB_ENTRIES=40')].map(parsedFor)).toEqual([
      [TOPOLOGY],
      [SENSOR],
      [],
    ]);
  });
});

const PACKETS = 'Flight/Top/FlightPackets.xml';
const withPackets = (text) => {
  const files = modelProject(PROBE, { [PACKETS]: text }, 'v3.6');
  const sources = [TOPOLOGY, SENSOR, PACKETS].map((path) => `"\${CMAKE_CURRENT_LIST_DIR}/${path}"`).join(' ');
  return {
    ...files,
    'CMakeLists.txt': `${TOP}set(SOURCE_FILES ${sources})\nregister_fprime_module()\nadd_fprime_subdirectory(Flight)\n`,
  };
};

test.each([
  [
    TOPOLOGY,
    modelProject({ ...PROBE, [TOPOLOGY]: PROBE[TOPOLOGY].replace('cmdDisp', 'cmdDis') }),
    /^ +# fprime.*\n +command c/m,
  ],
  [CHANNELS, modelProject({ ...PROBE, [CHANNELS]: 'telemetry Level F64\n' }), /^# fprime-config.*\ntelemetry/],
  [
    PACKETS,
    withPackets('<packets>\n  <packet name="A"/>\n</packets>\n'),
    /\n {2}<!-- fprime-config(-?[^-])* -->\n {2}<packet /,
  ],
  [PACKETS, withPackets('<?xml version="1.0"?>\n<packets/>\n'), /<packets\/>\n<!-- fprime-config.* -->\n$/],
])('a mistake in %s is accepted by a comment there', async (path, files, comment) => {
  const project = await opened(files);
  const finding = findingOf(project, 'model-rejected');
  expect([finding.file, canAccept(project, finding)]).toEqual([path, true]);
  const accepted = accept(project, finding, 'a tool --> mends it');
  expect(textOf(accepted, path)).toMatch(comment);
  expect(findingOf(accepted, 'model-rejected').accepted).toMatch(/^a tool .* mends it$/);
  expect(findingOf(accepted, 'unused-acceptance')).toBeUndefined();
  expect(changedFiles(reopen(accepted, findingOf(accepted, 'model-rejected')))).toEqual([]);
});

describe('an edited model file', () => {
  test.each(['v3.6', 'v4.2'])(
    'is all that the bundle and the patch of %s hold, in its own encoding',
    async (release) => {
      const latin = (text) => Uint8Array.from(`# \xe9\r\n${text}`, (each) => each.charCodeAt(0));
      const project = await opened(modelProject({ ...PROBE, [CHANNELS]: latin(PROBE[CHANNELS]) }, {}, release));
      const edited = replaced(project, CHANNELS, 'F64', 'F32');
      const bundled = unzipSync(writeBundle(edited, 'own'), { filter: ({ name }) => !name.endsWith('README.md') });
      expect(bundled).toEqual({ [CHANNELS]: latin(PROBE[CHANNELS].replace('F64', 'F32')) });
      expect(strFromU8(writePatch(edited), true).match(/^[-+].*/gm)).toEqual([
        `--- a/${CHANNELS}`,
        `+++ b/${CHANNELS}`,
        '-telemetry Level: F64',
        '+telemetry Level: F32',
      ]);
      expect(changedFiles(asSaved(edited, changedFiles(edited)))).toEqual([]);
    },
  );

  test('is merged with a change on disk, and the model has both', async () => {
    const mine = replaced(await opened(modelProject(PROBE)), CHANNELS, /^/, 'telemetry Mine: U8\n');
    const disk = await opened(modelProject({ ...PROBE, [CHANNELS]: `${PROBE[CHANNELS]}telemetry Theirs: U8\n` }));
    const { project, collisions, changed: taken } = catchUp(mine, disk);
    expect([collisions, taken, deployments(project)[0].telemetry.length]).toEqual([[], [CHANNELS], 12]);
  });

  test('that is gone from the disk can be kept, and is not taken for a new override', async () => {
    const mine = replaced(await opened(modelProject(PROBE)), CHANNELS, 'F64', 'F32');
    const rest = { [TOPOLOGY]: PROBE[TOPOLOGY], [SENSOR]: PROBE[SENSOR] };
    const { project, collisions } = catchUp(mine, await opened(modelProject(rest)));
    expect([collisions, fileAt(project, CHANNELS).role]).toEqual([[{ path: CHANNELS }], 'model']);
    expect([paths(changedFiles(project)), unwiredFile(project), describeWiring(project)]).toEqual([
      [CHANNELS],
      undefined,
      [],
    ]);
  });

  test('is named by the review of an upgrade, which does not carry it', async () => {
    const { project, review } = upgrade(
      replaced(await opened(modelProject(PROBE, {}, 'v4.1')), CHANNELS, 'F64', 'F32'),
      'v4.2',
    );
    expect([filesOfRole(project, 'model'), review.dropped.map(({ subject }) => subject)]).toEqual([[], [CHANNELS]]);
  });
});
