import { describe, expect, test } from 'vitest';
import { resolve } from '../configuration/resolve';
import { newProject } from '../project/default-files';
import { isModified } from '../project/project';
import { PRESETS } from '../sizing/presets';
import { rover } from '../testing/dictionaries';
import { PROBE, modelProject } from '../testing/models';
import { changed, complaints, deployed, findingOf, valueOf } from '../testing/projects';
import { opened } from '../testing/trees';
import { accept } from './accept';
import { applyPreset } from './apply-preset';
import { compare } from './compare';
import { fill } from './fill';
import { fit } from './fit';
import { fixAll } from './fix-all';
import { objectionsTo } from './gate';
import { keep } from './keep';
import { applyFix } from './trial';
import { describeFix, fixesFor } from './try-fixes';

const [SMALL, , LARGE] = PRESETS;
const TOPOLOGY = 'Flight/Top/topology.fpp';
const probe = await opened(modelProject(PROBE));
const withTopology = (from, to, others?) =>
  opened(modelProject({ ...PROBE, [TOPOLOGY]: PROBE[TOPOLOGY].replace(from, to) }, others));

const kinds = (project, change) =>
  objectionsTo(compare(resolve(project), resolve(changed(project, change)))).map(({ kind }) => kind);
const values = (project, ...names) => names.map((name) => valueOf(project, name));
const heldKinds = ({ held }) => [...new Set(held.map(({ objection }) => objection.kind))];
/** Each of the ways in which the editor changes many values at once. */
const proposals = (project, consents = []) => [
  fit(project, { headroom: 25, consents }),
  fixAll(project, () => true, consents),
  applyPreset(project, SMALL, consents),
  applyPreset(project, LARGE, consents),
];

describe('a need that is only a lower bound', () => {
  const SIZES = [
    'CmdDispatcherComponentCommandPorts',
    'HealthPingPorts',
    'TLMCHAN_HASH_BUCKETS',
    'FW_COM_BUFFER_MAX_SIZE',
  ];

  test('lowers nothing while a component is absent, whatever the user consents to', async () => {
    const partial = await withTopology('sensor3: Sensor', 'sensor3: Radio.Absent');
    for (const { project } of proposals(partial, ['wire', 'load', 'worst-case']))
      for (const name of SIZES)
        expect(Number(valueOf(project, name))).toBeGreaterThanOrEqual(Number(valueOf(partial, name)));
    expect(heldKinds(applyPreset(partial, SMALL))).toEqual(['bound']);
    expect(values(applyPreset(probe, SMALL).project, ...SIZES)).toEqual(['24', '14', '96', '192']);
  });

  test('lowers nothing that a deployment outside the default build may need, unless one is chosen', async () => {
    const bench = PROBE[TOPOLOGY].replace('module Probe', 'module Bench').replaceAll(': Sensor', ': Probe.Sensor');
    const project = await opened(modelProject(PROBE, { 'Bench/Top/topology.fpp': bench.replace('[7]', '[9]') }));
    const ports = (only) => valueOf(fit({ ...project, only }, { headroom: 0 }).project, 'ActiveRateGroupOutputPorts');
    expect([ports(undefined), ports('Probe.Flight')]).toEqual(['10', '8']);
  });

  test('leaves the ports that a dictionary cannot count', async () => {
    const { project } = applyPreset(await deployed(newProject('v4.1'), rover()), SMALL);
    expect(values(project, 'HealthPingPorts', 'TLMCHAN_HASH_BUCKETS')).toEqual(['25', '96']);
  });

  test('lowers what depends on load only on request', () => {
    const slots = (consents) =>
      valueOf(applyPreset(probe, SMALL, consents).project, 'CMD_DISPATCHER_SEQUENCER_TABLE_SIZE');
    expect([slots([]), slots(['load'])]).toEqual(['25', '8']);
  });

  // Svc::ActiveRateGroup::configure asserts that it is given as many contexts as it has ports.
  test.each([
    ['U32 contexts[] = {0, 0, 0, 0, 0, 0, 0, 0, 0, 0};', '10'],
    ['NATIVE_INT_TYPE rateGroup1Context[10];', '10'],
    ['U32 rateGroup1Context[Svc::ActiveRateGroup::CONNECTION_COUNT_MAX] = {};', '8'],
    ['/* U32 contexts[10]; */', '8'],
  ])('with %s in the topology’s C++ a fit leaves %s rate group ports', async (code, ports) => {
    const project = await opened(modelProject(PROBE, { 'Flight/Top/Topology.cpp': code }));
    expect(valueOf(fit(project, { headroom: 0 }).project, 'ActiveRateGroupOutputPorts')).toBe(ports);
  });
});

describe('a shortage', async () => {
  const short = changed(await deployed(newProject('v3.4'), rover(69)), 'TLMCHAN_HASH_BUCKETS=50');

  test('is never made worse, also once it is accepted', () => {
    const accepted = accept(short, findingOf(short, 'deployment-fits-table'), 'few channels are written');
    for (const project of [short, accepted]) {
      expect(kinds(project, 'TLMCHAN_HASH_BUCKETS=49')).toEqual(['worse']);
      expect(kinds(project, 'TLMCHAN_HASH_BUCKETS=51')).toEqual([]);
      expect(valueOf(applyPreset(project, SMALL).project, 'TLMCHAN_HASH_BUCKETS')).toBe('50');
    }
  });

  test('grows worse through another setting too', () => {
    const tight = changed(newProject('v3.4'), 'FW_COM_BUFFER_MAX_SIZE=2100');
    expect(kinds(tight, 'FW_COM_BUFFER_MAX_SIZE=2101')).toEqual(['worse']);
  });
});

describe('what the ground or the radio sees', async () => {
  const dictionary = rover();
  dictionary.typeDefinitions[0].size = 30;
  // The command that takes a route cannot fit a com buffer that fits this frame.
  const radio = changed(
    await deployed(newProject('v4.2'), dictionary),
    'FW_COM_BUFFER_MAX_SIZE=227 TmFrameFixedSize=248',
  );

  test('changes only on request', () => {
    for (const { project } of proposals(radio))
      expect(values(project, 'TmFrameFixedSize', 'FW_COM_BUFFER_MAX_SIZE')).toEqual(['248', '227']);
    const [fitting, fixing] = proposals(radio, ['wire']);
    expect([fitting, fixing].map(({ project }) => Number(valueOf(project, 'TmFrameFixedSize')) > 248)).toEqual([
      true,
      true,
    ]);
  });

  test('costs a fit only its headroom, where the bare need fits the frame', () => {
    // With empty strings the command takes 6 bytes and 30 stops of 11, and a frame takes 21 more.
    const tight = changed(radio, 'TmFrameFixedSize=357');
    expect(values(fit(tight, { headroom: 25 }).project, 'TmFrameFixedSize', 'FW_COM_BUFFER_MAX_SIZE')).toEqual([
      '357',
      '336',
    ]);
  });

  test('leaves the error whose only fix needs it, and says so', () => {
    const { project, held } = fixAll(radio, ({ severity }) => severity === 'error');
    expect(complaints(project)).toContain('error deployment-fits-command');
    expect(held[0].objection.message).toContain('TmFrameFixedSize from 248 to');
    expect(describeFix(fixesFor(radio, findingOf(radio, 'deployment-fits-command'))[0])).toContain('the radio sees');
  });

  test.each([
    'SpacecraftId=7',
    'FwOpcodeType=U64',
    'FwSizeStoreType=U32',
    'FwTimeContextStoreType=U16',
    'CdhCoreConfig.BASE_ID=0x09000000',
    'FW_PACKET_HAND=0xFD',
    'TB_SC_TIME=9',
    'AosMaxFrameFixedSize=2000',
  ])('includes %s', (change) => {
    expect(kinds(newProject('v4.2'), change)).toContain('wire');
  });
});

describe('a kept value', () => {
  test('is changed by no proposal, not even through its formula', () => {
    const names = ['CMD_DISPATCHER_DISPATCH_TABLE_SIZE', 'FW_LOG_BUFFER_MAX_SIZE', 'FW_PORT_TRACING'];
    const kept = names.reduce((project, id) => keep(project, id, 'agreed at the review'), probe);
    for (const { project } of proposals(kept, ['wire', 'load', 'worst-case']))
      expect(values(project, ...names)).toEqual(values(probe, ...names));
    expect(valueOf(changed(kept, `${names[0]}=99`), names[0])).toBe('99');
  });

  test('rules out the fixes that need it', () => {
    const long = keep(changed(newProject('v2.0'), 'FW_LOG_STRING_MAX_SIZE=130'), 'FW_LOG_STRING_MAX_SIZE', 'paths');
    expect(fixesFor(long, findingOf(long, 'string-fits-buffer')).map(({ set }) => set)).toEqual([
      { FW_COM_BUFFER_MAX_SIZE: '150' },
    ]);
  });
});

describe('memory', async () => {
  const wordy = changed(await deployed(newProject('v3.5'), rover()), 'FW_COM_BUFFER_MAX_SIZE=256');

  test('the cheapest fix comes first, and each says what it costs', () => {
    // The event has a header of 19 bytes, a U32, and two strings with prefixes of 2: 256 - 19 - 4 - 4 - 60 is 169.
    const fixes = fixesFor(wordy, findingOf(wordy, 'deployment-fits-event'));
    expect(fixes.map(describeFix)).toEqual([
      'Lower FW_LOG_STRING_MAX_SIZE to 169 (costs no RAM)',
      expect.stringMatching(/^Raise FW_COM_BUFFER_MAX_SIZE to 287 \(costs \d+\.\d KiB\)$/),
    ]);
    expect(fixes.flatMap((fix) => complaints(applyFix(wordy, fix)))).toEqual([]);
  });

  test('a fit makes room for the longest strings only on request', () => {
    const [plain, asked] = [[], ['worst-case']].map((consents) => fit(wordy, { headroom: 0, consents }));
    expect([plain, asked].map(({ project }) => valueOf(project, 'FW_COM_BUFFER_MAX_SIZE'))).toEqual(['256', '287']);
    expect(heldKinds(plain)).toContain('worst-case');
  });

  test('a fit raises a value that is large enough only on request', () => {
    const exact = changed(probe, 'HealthPingPorts=3');
    const ports = (grows) => valueOf(fit(exact, { headroom: 25, grows }).project, 'HealthPingPorts');
    expect([ports(false), ports(true)]).toEqual(['3', '4']);
  });

  test('on a board, the parameter table grows only on request', async () => {
    const dictionary = rover();
    dictionary.parameters.push({ ...dictionary.parameters[0], name: 'Rover.drive.Other', id: 0x101 });
    const few = changed(await deployed(newProject('v3.5'), dictionary), 'PRMDB_NUM_DB_ENTRIES=1');
    const entries = (target, consents) =>
      valueOf(fixAll({ ...few, target }, () => true, consents).project, 'PRMDB_NUM_DB_ENTRIES');
    expect([entries('posix', []), entries('other', []), entries('other', ['worst-case'])]).toEqual(['2', '1', '2']);
  });
});

test('a fix that gives up a value for the default says so', () => {
  const project = changed(newProject('v4.1'), 'TLMCHAN_HASH_MOD_VALUE=0');
  expect(fixesFor(project, findingOf(project, 'out-of-range'))[0].title).toBe(
    'Set TLMCHAN_HASH_MOD_VALUE to its default, 99, in place of 0',
  );
});

test('a preset overrides no file for a part that no deployment has', () => {
  const { project } = applyPreset(probe, SMALL, ['load']);
  expect(project.files.filter((file) => isModified(file) && /Com(Ccsds|Fprime)/.test(file.path))).toEqual([]);
});

test('filling tells which cells took the text, and why the others did not', () => {
  const ids = [
    'CdhCoreConfig.StackSizes.events',
    'CdhCoreConfig.StackSizes.tlmSend',
    'FileHandlingConfig.StackSizes.prmDb',
  ];
  const { project, set, refused } = fill(keep(newProject('v4.2'), ids[1], 'measured'), ids, 'cmdDisp * 2');
  expect(set).toEqual([ids[0]]);
  expect(values(project, ...ids)).toEqual(['131072', '65536', '65536']);
  expect(refused.map(({ reason }) => reason)).toEqual([
    expect.stringContaining('kept (measured)'),
    expect.stringContaining('cmdDisp'),
  ]);
});
