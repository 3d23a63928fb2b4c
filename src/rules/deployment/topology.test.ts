import { describe, expect, test } from 'vitest';
import { resolve } from '../../configuration/resolve';
import { Values } from '../../configuration/values';
import { deploymentsOf } from '../../sizing/deployments';
import { memoryLines } from '../../sizing/memory';
import { needsOf, packetSizes } from '../../sizing/needs';
import { isUnused } from '../../sizing/usage';
import { PROBE, SINK, modelProject } from '../../testing/models';
import { changed, complaints, findingOf, fitted, fixed, stateOf, valueOf } from '../../testing/projects';
import { opened, overriding } from '../../testing/trees';
import { parseSaved, toSaved } from '../../ui/state/saved';

const TOPOLOGY = 'Flight/Top/topology.fpp';
const withTopology = (from, to) => ({ ...PROBE, [TOPOLOGY]: PROBE[TOPOLOGY].replace(from, to) });
const probe = await opened(modelProject(PROBE));
const needs = (project, ...ids) => ids.map((id) => needsOf(resolve(project)).get(id)?.least);
const only = (project) => deploymentsOf(resolve(project))[0];

test('the fix for a table that is too small gives it the least size that will do', () => {
  const short = changed(probe, 'ActiveRateGroupOutputPorts=2');
  expect(valueOf(fixed(short, 'deployment-fits-table'), 'ActiveRateGroupOutputPorts')).toBe('8');
});

test('a finding leads to the line that causes it', () => {
  const line = PROBE[TOPOLOGY].split('\n').findIndex((each) => each.includes('[7]')) + 1;
  expect(findingOf(changed(probe, 'ActiveRateGroupOutputPorts=7'), 'deployment-fits-table').message).toContain(
    `${TOPOLOGY}:${line}`,
  );
});

test('a string of the default size follows the setting that gives it', () => {
  expect(
    [probe, changed(probe, 'FW_FIXED_LENGTH_STRING_SIZE=300')].map((each) => only(each).command[0].strings),
  ).toEqual([[256], [300]]);
});

test('a setting is unused where no deployment has its component', async () => {
  const sequencer = { 'lib/fprime/Svc/Fpy.fpp': 'module Svc { passive component FpySequencer {} }' };
  const using = await opened(
    modelProject(
      withTopology('topology Flight {', 'instance fpy: Svc.FpySequencer base id 0x9000\n$&\ninstance fpy'),
      sequencer,
    ),
  );
  expect([probe, using].map((each) => isUnused(resolve(each), stateOf(each, 'MAX_STACK_SIZE')))).toEqual([true, false]);
});

// fpp-to-cpp 3.1.0 makes such a string 80 characters long, whatever the constant is.
test('before v4.2 a string of the default size has 80 characters', async () => {
  expect(only(await opened(modelProject(PROBE, {}, 'v4.1'))).command[0].strings).toEqual([80]);
});

test('a packet of an XML list must fit the com buffer', async () => {
  const xml =
    '<packets><!-- <packet name="Old"> --><packet name="All" id="1" level="1">' +
    [1, 2, 3].map((n) => `<channel name="sensor${n}.Level"/>`).join('') +
    '</packet><ignore><channel name="sensor1.Count"/></ignore></packets>';
  const files = modelProject(PROBE, {
    'Flight/Top/FlightPackets.xml': xml,
    'Flight/CMakeLists.txt': 'set(SOURCE_FILES Top/FlightPackets.xml)\nregister_fprime_deployment()\n',
  });
  const project = await opened(files);
  expect(packetSizes(new Values(resolve(project)), only(project))).toEqual([
    { name: 'All', bytes: 2 + 2 + 11 + 3 * 8 },
  ]);
  expect(needs(project, 'TLMPACKETIZER_HASH_BUCKETS')).toEqual([4]);
});

test('words that later versions reserve are names', async () => {
  const renamed = Object.fromEntries(
    Object.entries(PROBE).map(([path, text]) => [
      path,
      text
        .replaceAll('sensor1', 'unmatched')
        .replaceAll('sensor2', 'state')
        .replace('where', 'entry')
        .replace('GAIN', 'send'),
    ]),
  );
  const { topology, command } = only(await opened(modelProject(renamed)));
  expect([command.length, ...topology.lacking]).toEqual([12]);
});

test('of two definitions the one that the build lists counts, and a broken file that it does not list is no obstacle', async () => {
  const spare = {
    'Flight/Old/topology.fpp': PROBE[TOPOLOGY].replace('[7]', '[9]'),
    'Broken.fpp': 'module Probe { active component {{ ',
    'A/Sensor.fpp': 'module Probe { passive component Sensor {} }',
  };
  const project = await opened(modelProject(PROBE, spare));
  expect([
    ...needs(project, 'ActiveRateGroupOutputPorts', 'HealthPingPorts'),
    ...only(project).topology.lacking,
  ]).toEqual([8, 3]);
});

test('an override of an instance counts in place of the checkout’s', async () => {
  const instance = (type) => `module CdhCore { instance tlmSend: ${type} base id 0x1002000 }`;
  const path = 'lib/fprime/Svc/Subtopologies/CdhCore/CdhCore.fpp';
  const files = modelProject(PROBE, {
    'own/CdhCoreTlmConfig.fpp': `passive component Mine {\n${SINK}\n}\n${instance('Mine')}`,
    'lib/fprime/Svc/CdhCoreTlmConfig.fpp': instance('Svc.TlmChan'),
  });
  const project = await opened({
    ...files,
    [path]: files[path].replace(/instance tlmSend:.*/, ''),
    'CMakeLists.txt': `${files['CMakeLists.txt']}add_fprime_subdirectory(own)\n`,
    'own/CMakeLists.txt': overriding('CdhCoreTlmConfig.fpp'),
  });
  expect(complaints(changed(project, 'TLMCHAN_HASH_BUCKETS=1'))).toEqual([]);
});

test('without the checkout there are lower bounds, which a fit does not go down to', async () => {
  const project = await opened(
    Object.fromEntries(Object.entries(modelProject(PROBE)).filter(([path]) => !path.startsWith('lib/'))),
    { release: 'v4.2' },
  );
  expect(needs(project, 'ActiveRateGroupOutputPorts', 'CMD_DISPATCHER_DISPATCH_TABLE_SIZE')).toEqual([8, 12]);
  expect(findingOf(project, 'model-incomplete').message).toContain('No file here defines');
  expect(fitted(project, 0).files).toEqual(project.files);
});

describe('with two deployments', async () => {
  const bench = PROBE[TOPOLOGY].replace('module Probe', 'module Bench')
    .replaceAll(': Sensor', ': Probe.Sensor')
    .replace('[7]', '[8]');
  const project = await opened(modelProject({ ...PROBE, 'Bench/Top/topology.fpp': bench }));

  test('a fit holds for both', () => {
    const fit = fitted(project, 0);
    expect([valueOf(fit, 'ActiveRateGroupOutputPorts'), valueOf(fit, 'HealthPingPorts'), ...complaints(fit)]).toEqual([
      '9',
      '3',
    ]);
  });

  test('one can be checked alone', () => {
    expect(needs({ ...project, only: 'Probe.Flight' }, 'ActiveRateGroupOutputPorts')).toEqual([8]);
  });
});

test('a fit leaves a port for every divider in the C++', async () => {
  const driver = {
    'lib/fprime/Svc/Driver.fpp':
      'module Svc { passive component RateGroupDriver { output port CycleOut: [RateGroupDriverRateGroupPorts] Cycle } }',
    'Flight/Top/Topology.cpp': 'Svc::RateGroupDriver::DividerSet divisors{{{1, 0}, {2, 0}}};',
  };
  const project = await opened(
    modelProject(
      withTopology('topology Flight {', 'instance driver: Svc.RateGroupDriver base id 0x9000\n$&\ninstance driver'),
      driver,
    ),
  );
  expect(valueOf(fitted(project, 0), 'RateGroupDriverRateGroupPorts')).toBe('2');
});

const doubling = Object.fromEntries(
  Array.from({ length: 40 }, (_, n) => [`Sensor/${n}.fppi`, `include "${n + 1}.fppi"\n`.repeat(2)]),
);

test.each([
  ['includes itself', { 'Sensor/Channels.fppi': 'include "Channels.fppi"' }],
  ['run away', { 'Sensor/Channels.fppi': 'include "0.fppi"', ...doubling, 'Sensor/40.fppi': '' }],
  ['imports itself', withTopology('import CdhCore', 'import Flight; $&')],
  ['is not there', { 'Sensor/Channels.fppi': 'include "Gone.fppi"' }],
])('a model that %s gets a finding, and the rest is read', async (words, files) => {
  const project = await opened(modelProject({ ...PROBE, ...files }));
  expect((findingOf(project, 'model-rejected') ?? findingOf(project, 'model-incomplete')).message).toContain(words);
  expect(needs(project, 'ActiveRateGroupOutputPorts')).toEqual([8]);
});

test('memory has the queue and stack of the project’s own instances', () => {
  const lines = memoryLines(new Values(resolve(probe)));
  expect(lines.find(({ title }) => title === 'sensor1 stack').bytes).toBe(32768);
  // A command is the longest message: its sort, port, opcode, sequence number and arguments.
  expect(lines.find(({ title }) => title === 'sensor1 queue').detail).toBe(`5 × ${4 + 2 + 4 + 4 + 4 + 506} B`);
});

test('a saved project keeps its model', () => {
  const { project } = parseSaved(structuredClone(toSaved({ project: probe, drafts: {} })));
  expect(only(project).command).toEqual(only(probe).command);
});
