import { expect, test } from 'vitest';
import { resetValues } from '../edit/set-value';
import { newProject } from '../project/default-files';
import { changed, complaints, defaultText, fixed, projectOf, stateOf, textOf, valueOf } from '../testing/projects';

const text = (project, name) => stateOf(project, name).definition.text;

test('a port count is written in both the ini and the FPP file', () => {
  const project = changed(newProject('v3.1'), 'HealthPingPorts=2*20');
  expect(textOf(project, 'AcConstants.fpp')).toContain('constant HealthPingPorts = 2*20\n');
  expect(textOf(project, 'AcConstants.ini')).toContain('HealthPingPorts = 40\n');
});

test('a typedef takes its format macro along, and a reset puts both back', () => {
  const project = changed(newProject('v3.5'), 'FwOpcodeType=U16 FwIndexType=I64 FwChanIdType=FwOpcodeType');
  expect(['PRI_FwOpcodeType', 'PRI_FwIndexType', 'PRI_FwChanIdType'].map((name) => text(project, name))).toEqual([
    'PRIu16',
    'PRId64',
    'PRI_FwOpcodeType',
  ]);
  expect(textOf(resetValues(project, ['FwChanIdType', 'FwOpcodeType', 'FwIndexType']), 'FpConfig.h')).toBe(
    defaultText('FpConfig.h', 'v3.5'),
  );
});

test('an alias takes its SIZE_OF_ constant along, and the buffers follow', () => {
  const project = changed(newProject('v4.1'), 'FwIdType=U64 FwChanIdType=U16');
  expect(
    ['SIZE_OF_FwIdType', 'SIZE_OF_FwChanIdType', 'SIZE_OF_FwOpcodeType'].map((name) => text(project, name)),
  ).toEqual(['8', '2', 'SIZE_OF_FwIdType']);
  expect(['FW_TLM_BUFFER_MAX_SIZE', 'FW_LOG_BUFFER_MAX_SIZE'].map((name) => valueOf(project, name))).toEqual([
    '508',
    '502',
  ]);
});

test.each([
  ['v3.4.1', 'AcConstants.ini', 'HealthPingPorts = 25', 'HealthPingPorts = 9'],
  ['v3.2', 'FpConfig.h', 'PRI_FwOpcodeType PRIu32', 'PRI_FwOpcodeType PRIu64'],
  ['v4.1', 'FpConfig.fpp', 'SIZE_OF_FwIdType = 4', 'SIZE_OF_FwIdType = 2'],
])('in %s, %s imported out of step is one finding, with a fix', (release, file, right, wrong) => {
  const project = projectOf({ [file]: defaultText(file, release).replace(right, wrong) }, release);
  expect(complaints(project).filter((each) => !each.includes('registered'))).toEqual(['warning out-of-step']);
  expect(textOf(fixed(project, 'out-of-step'), file)).toBe(defaultText(file, release));
});
