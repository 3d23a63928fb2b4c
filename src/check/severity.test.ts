import { describe, expect, test } from 'vitest';
import { openFiles } from '../open/add-files';
import { rover } from '../testing/dictionaries';
import { PROBE, modelProject, probeWith } from '../testing/models';
import {
  changed,
  complaints,
  defaultText,
  deployed,
  findingOf,
  findingsOf,
  importedFiles,
  projectOf,
} from '../testing/projects';
import { TOP, opened, projectFiles } from '../testing/trees';

const TOPOLOGY = 'Flight/Top/topology.fpp';

describe('a warning of the compiler stops only a build that makes it an error', () => {
  // g++ warns of an array of no elements under -pedantic.
  test.each([
    ['add_compile_options(-Wall -Werror -pedantic)', 'error'],
    ['add_compile_options(-Werror -Wpedantic)', 'error'],
    ['add_compile_options(-Werror)', 'warning'],
    ['add_compile_options(-pedantic)', 'warning'],
    ['add_compile_options(-Werror -pedantic -Wno-error=pedantic)', 'warning'],
    ['if(BOARD_IS_STRICT)\nadd_compile_options(-Werror -pedantic)\nendif()', 'warning'],
  ])('%s: %s', async (options, severity) => {
    const top = TOP.replace('fprime_setup', `${options}\n$&`);
    const project = await opened(projectFiles('v4.2', { 'CMakeLists.txt': top }));
    expect(complaints(changed(project, 'FW_FILE_CHUNK_SIZE=0'))).toEqual([`${severity} out-of-range`]);
  });
});

test('where the build makes no deployment by default, what all of them lack is an error', async () => {
  const bench = PROBE[TOPOLOGY].replace('module Probe', 'module Bench')
    .replaceAll(': Sensor', ': Probe.Sensor')
    .replace('[7]', '[8]');
  const files = modelProject({ ...PROBE, 'Bench/Top/topology.fpp': bench });
  const whole = await opened(files);
  const { model } = whole.context;
  const tops = model.tops.map((top) => ({ ...top, isLeftOut: true }));
  const project = { ...whole, context: { ...whole.context, model: { ...model, tops } } };
  // One deployment needs 8 ports, and the other 9.
  expect([9, 8, 7].map((ports) => complaints(changed(project, `ActiveRateGroupOutputPorts=${ports}`)))).toEqual([
    [],
    ['warning deployment-fits-table'],
    ['error deployment-fits-table'],
  ]);
});

test.each([
  ['{{{1, 0}, {2, 0}, {4, 0}}}', ['error deployment-fits-table']],
  ['{{{1, 0}, {2, 0} /* , {4, 0} */}}', []],
  ['{{{1, 0}, {2, 0},\n#if FAST\n{4, 0}\n#endif\n}}', ['note capacity-lowered']],
])('opening the whole project keeps the finding of two driver ports for the dividers %s', async (list, expected) => {
  const project = await opened(
    modelProject(
      probeWith('topology Flight {', 'instance driver: Svc.RateGroupDriver base id 0x9000\n$&\ninstance driver'),
      {
        'lib/fprime/Svc/Driver.fpp':
          'module Svc { passive component RateGroupDriver { output port CycleOut: [RateGroupDriverRateGroupPorts] Cycle } }',
        'Flight/Top/Topology.cpp': `Svc::RateGroupDriver::DividerSet divisors${list};`,
      },
    ),
  );
  const found = findingsOf(changed(project, 'RateGroupDriverRateGroupPorts=2')).filter(({ settings }) =>
    settings.includes('RateGroupDriverRateGroupPorts'),
  );
  expect(found.map(({ severity, rule }) => `${severity} ${rule}`)).toEqual(expected);
});

describe('no error rests on a guess', () => {
  test('a setting that a reconstructed table expects may never have existed', () => {
    const name = 'PassiveTextLoggerCfg.hpp';
    const missing = findingOf(projectOf({ [name]: defaultText(name, 'v4.2') }, 'v4.3'), 'missing-setting');
    expect(missing).toMatchObject({ severity: 'warning', message: expect.stringContaining('is a reconstruction') });
  });

  test('a default that differs among the releases that fit decides nothing, until the release is chosen', async () => {
    // This file fits releases whose dispatch table holds 100 commands, and others whose table holds 150.
    const name = 'PrmDbImplCfg.hpp';
    const commands = Array.from({ length: 151 }, (_, opcode) => ({
      name: `Rover.drive.C${opcode}`,
      opcode,
      formalParams: [],
    }));
    const { project } = openFiles(importedFiles({ [name]: defaultText(name, 'v4.2') }));
    const guessed = await deployed(project, { ...rover(), commands });
    const severities = [guessed, { ...guessed, releaseChosen: true }].map(
      (each) => findingOf(each, 'deployment-fits-table').severity,
    );
    expect(severities).toEqual(['warning', 'error']);
  });

  test('what holds in every release that fits is still an error', () => {
    const name = 'TlmChanImplCfg.hpp';
    const { project } = openFiles(importedFiles({ [name]: defaultText(name, 'v4.2') }));
    expect(complaints(changed(project, 'TLMCHAN_HASH_MOD_VALUE=0'))).toContain('error out-of-range');
  });
});
