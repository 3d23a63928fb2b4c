import { describe, expect, test } from 'vitest';
import { resolve } from '../../configuration/resolve';
import { positionIn } from '../../project/positions';
import { deploymentsOf, isComplete } from '../../sizing/deployments';
import { needsOf } from '../../sizing/needs';
import { isModelled } from '../../sizing/usage';
import { PROBE, modelProject } from '../../testing/models';
import { complaints, findingOf, findingsOf, valueOf, fitted } from '../../testing/projects';
import { INI_START, opened } from '../../testing/trees';
import { parseSaved, toSaved } from '../../ui/state/saved';

const [TOPOLOGY, SENSOR, BENCH] = ['Flight/Top/topology.fpp', 'Sensor/Sensor.fpp', 'Bench/Top/topology.fpp'];
const spoilt = (path, from, to) => ({ ...PROBE, [path]: PROBE[path].replace(from, to) });
const states = (project) =>
  deploymentsOf(resolve(project))
    .map((each) => `${each.name} ${isComplete(each)}`)
    .sort()
    .reverse();

const mistakes = (project) =>
  findingsOf(project)
    .filter(({ rule }) => rule === 'model-rejected')
    .map(({ file, span, message }) => `${file}:${positionIn(project, file, span.offset).line} ${message}`);

test.each([
  [TOPOLOGY, '  topology Flight', '  enum Groups { one\n$&', 7, 'is out of place'],
  [TOPOLOGY, 'topology Flight', 'topology\u00a0Flight', 6, 'a no-break space'],
  [TOPOLOGY, 'CdhCore.cmdDisp', 'CdhCore.cmdDis', 9, 'Did you mean CdhCore.cmdDisp?'],
  [TOPOLOGY, 'CdhCore.cmdDisp', 'sensor1', 9, 'exactly one Fw.CmdReg input port'],
  [TOPOLOGY, 'instance sensor3\n', 'instance sensor4\n', 8, 'No file defines the instance sensor4'],
  [TOPOLOGY, 'instance sensor2; ', '', 18, 'sensor2 is not in this topology'],
  [TOPOLOGY, 'import CdhCore.Subtopology', 'import CdhCore.Sub', 7, 'No file defines the topology CdhCore.Sub'],
  [TOPOLOGY, 'RateGroupMemberOut[7]', 'MemberOut[7]', 18, 'has no port MemberOut'],
  [TOPOLOGY, 'Subtopology.healthRun', 'Subtopology.run', 19, 'has no port run'],
  [TOPOLOGY, 'Out -> sensor1', 'Out[7] -> sensor1', 18, 'has two connections'],
  [TOPOLOGY, '[7]', '[SLOT]', 18, 'No file defines the constant SLOT'],
  [TOPOLOGY, 'sensor3: Sensor', 'sensor3: Senso', 5, 'the component Senso. Did you mean Sensor?'],
  [TOPOLOGY, 'stack size 64 * 1024', '$& priority HIGH', 2, 'No file defines the constant HIGH'],
  [SENSOR, 'command reg port', 'command re port', 3, 'neither a command'],
  [SENSOR, 'pingIn: Svc.Ping', 'pingIn: Svc.Pin', 4, 'No file defines the port type Svc.Pin'],
  [SENSOR, 'note: string', 'note: Text', 5, 'No file defines the type Text'],
  [SENSOR, ' format "{} {}"', '', 8, 'has no format'],
  ['Sensor/Channels.fppi', 'telemetry Count', '}\n$&', 2, 'closes nothing'],
  ['Sensor/Channels.fppi', /.*\n$/, '<<<<<<< HEAD\n=======\n$&>>>>>>> theirs\n', 2, 'A merge has left its markers'],
])('in %s, %s as %j is a mistake on line %i, and nothing is lowered', async (path, from, to, line, words) => {
  const project = await opened(modelProject(spoilt(path, from, to)));
  expect(mistakes(project)[0]).toContain(`${path}:${line} `);
  expect(mistakes(project)[0]).toContain(words);
  expect(states(project)).toEqual(['Flight false']);
  expect(fitted(project, 0).files).toEqual(project.files);
});

test('ids that overlap through no setting are an error in the model', async () => {
  const project = await opened(modelProject(spoilt(TOPOLOGY, '0x3000', '0x2001')));
  expect([...complaints(project), ...states(project)]).toEqual(['error ids-overlap', 'Flight false']);
  expect(findingOf(project, 'ids-overlap').file).toBe(TOPOLOGY);
});

test('a name that an absent library may define is a note with its line', async () => {
  const model = spoilt(TOPOLOGY, 'sensor3: Sensor', 'sensor3: Lib.Sensor');
  const project = await opened(
    modelProject(model, { 'settings.ini': `${INI_START}library_locations: ./lib/absent\n` }),
  );
  expect(mistakes(project)).toEqual([]);
  expect(findingOf(project, 'model-incomplete').message).toContain(
    `${TOPOLOGY}, line 5: No file here defines Lib.Sensor`,
  );
});

test('a mistake in the framework is a note', async () => {
  const files = modelProject(PROBE);
  const path = 'lib/fprime/Svc/Services.fpp';
  const project = await opened({ ...files, [path]: files[path].replace('sync input port Run', 'sync port Run') });
  expect(complaints(project)).toEqual([]);
  expect(findingOf(project, 'model-incomplete').message).toContain(`${path}, line 11`);
});

describe('beside a sound deployment', () => {
  const bench = 'module Bench {\n  topology Bench { instance Probe.sensor1 }\n}\n';
  const withBench = (text, others = {}) => opened(modelProject({ ...PROBE, [BENCH]: text }, others));

  test.each([
    ['cannot be read', bench.replace('  topology', '  enum Groups { one\n$&'), `mistake in ${BENCH}`],
    ['is not there', '', 'Bench/CMakeLists.txt, line 1: No topology was found'],
  ])('one whose topology %s has unknown needs, also after saving', async (_, text, words) => {
    const { project } = parseSaved(structuredClone(toSaved({ project: await withBench(text), drafts: {} })));
    expect([...states(project), isModelled(resolve(project))]).toEqual(['Flight true', 'Bench false', false]);
    expect(findingOf(project, 'model-incomplete').message).toContain(words);
    expect(valueOf(fitted(project, 0), 'ActiveRateGroupOutputPorts')).toBe('10');
  });

  test('a file that CMake lists and that is absent leaves a gap', async () => {
    const list = 'set(SOURCE_FILES Top/BenchPackets.xml)\nregister_fprime_deployment()\n';
    const project = await withBench(bench, { 'Bench/CMakeLists.txt': list });
    expect(states(project)).toEqual(['Flight true', 'Bench false']);
    expect(findingOf(project, 'model-incomplete').message).toContain('CMake lists Bench/Top/BenchPackets.xml');
  });

  test('a broken file that CMake lists for both leaves a gap in both', async () => {
    const project = await opened(modelProject({ ...PROBE, [BENCH]: bench, 'Spare.fpp': 'module Spare {' }));
    expect([...states(project), mistakes(project).length]).toEqual(['Flight false', 'Bench false', 1]);
  });

  test('one that is registered as an executable does not vanish with the word topology', async () => {
    const project = await withBench(bench.replace('topology', 'topolog'), {
      'Bench/CMakeLists.txt': 'register_fprime_executable()\n',
    });
    expect(states(project)).toEqual(['Flight true', 'Bench false']);
  });

  test('an executable is no deployment', async () => {
    expect(states(await withBench('', { 'Bench/CMakeLists.txt': 'register_fprime_executable()\n' }))).toEqual([
      'Flight true',
    ]);
  });

  test('one whose topology lies outside its folder is found', async () => {
    const files = modelProject({ ...PROBE, 'Shared/bench.fpp': bench });
    const project = await opened({
      ...files,
      'CMakeLists.txt': `${files['CMakeLists.txt']}add_fprime_subdirectory(Bench)\n`,
      'Bench/CMakeLists.txt': 'register_fprime_deployment()\n',
    });
    expect(states(project)).toEqual(['Flight true', 'Bench true']);
  });
});

describe('a packet list', () => {
  const channels = [1, 2, 3].flatMap((n) => [`sensor${n}.Level`, `sensor${n}.Count`]);
  const fpp = `packet All group 1 {\n${channels.join('\n')}\n}\n`;
  const tags = channels.map((name) => `<channel name="${name}"/>`).join('\n');
  const xml = `<packets>\n<packet name="All" id="1" level="1">\n${tags}\n</packet>\n</packets>\n`;
  const conflict = (text) => text.replace(/.*sensor1.Level.*\n/, '<<<<<<< HEAD\n$&=======\n$&>>>>>>> theirs\n');
  const inFpp = (text) =>
    modelProject(spoilt(TOPOLOGY, 'connections Rates', 'telemetry packets Set { include "Packets.fppi" }\n$&'), {
      'Flight/Top/Packets.fppi': text,
    });
  const inXml = (text) =>
    modelProject(
      { [SENSOR]: PROBE[SENSOR], 'Sensor/Channels.fppi': PROBE['Sensor/Channels.fppi'] },
      {
        [TOPOLOGY]: `module Probe {
          ${[1, 2, 3].map((n) => `instance sensor${n}: Sensor base id 0x${n}000 queue size 5`).join('\n')}
          topology Flight { instance sensor1; instance sensor2; instance sensor3 }
        }`,
        'Flight/Top/FlightPackets.xml': text,
        'CMakeLists.txt': 'include(lib/fprime/cmake/FPrime-Code.cmake)\nadd_fprime_subdirectory(Flight)\n',
        'Flight/CMakeLists.txt':
          'set(SOURCE_FILES Top/topology.fpp Top/FlightPackets.xml)\nregister_fprime_deployment()\n',
      },
      'v3.5',
    );

  test.each([
    ['FPP', inFpp(fpp)],
    ['XML', inXml(xml)],
    ['XML that ignores every channel', inXml(`<packets><ignore>${tags}</ignore></packets>`)],
  ])('in %s is complete while it is sound', async (_, files) => {
    expect(states(await opened(files))).toEqual(['Flight true']);
  });

  test.each([
    ['sensor1.Level is in no packet', inFpp('')],
    ['has no channel sensor2.Leve', inFpp(fpp.replace('2.Level', '2.Leve'))],
    ['A merge has left', inFpp(conflict(fpp))],
    ['The packet list is empty', inXml('')],
    ['sensor3.Count is in no packet', inXml(xml.replace(/.*3.Count.*/, ''))],
    ['not well-formed', inXml(xml.replace('Count"/>', 'Count"/'))],
    ['cannot have <channel> here', inXml(xml.replace(/<packet .*/, ''))],
    ['A merge has left', inXml(conflict(xml))],
  ])('is a mistake, and gives no packet more than it holds: %s', async (words, files) => {
    const project = await opened(files);
    expect([mistakes(project)[0], ...states(project)]).toEqual([expect.stringContaining(words), 'Flight false']);
    const held = deploymentsOf(resolve(project))[0].packetSets.flatMap(({ packets }) => packets[0]?.channels ?? []);
    expect(held.length).toBe(new Set(held).size);
    expect(needsOf(resolve(project)).get('TLMPACKETIZER_HASH_BUCKETS').least).toBeLessThanOrEqual(6);
  });
});
