import { expect, test } from 'vitest';
import { newProject } from '../project/default-files';
import { changed, defaultText, projectOf, stateOf, textOf } from '../testing/projects';
import { assign } from './assign';
import { resetValues } from './set-value';

const FILE = 'TlmPacketizerCfg.fpp';
const withUsual = (text) => defaultText(FILE, 'v4.2').replace(/\{ enabled.*/, text);
const spread = (min, max) =>
  `{\r\n  enabled = Fw.Enabled.ENABLED  # always\r\n\r\n  min = ${min},\r\n  max = ${max}\r\n}`;
const project = projectOf({ [FILE]: withUsual(spread(0, '0x0')) }, 'v4.2');

test.each(['DEFAULT_GROUP_CONFIG.min=5', 'DEFAULT_GROUP_CONFIG={enabled=Fw.Enabled.ENABLED, min=5, max=0x0}'])(
  '%s touches only the member that differs',
  (change) => {
    expect(textOf(changed(project, [change]), FILE)).toBe(withUsual(spread(5, '0x0')));
  },
);

test('a part of a named struct is changed in a copy of it', () => {
  const edited = changed(project, 'TELEMETRY_SECTION_DEFAULTS[0][1].max=9');
  expect(stateOf(edited, 'DEFAULT_GROUP_CONFIG').definition.text).toBe(
    stateOf(project, 'DEFAULT_GROUP_CONFIG').definition.text,
  );
  expect(
    stateOf(edited, 'TELEMETRY_SECTION_DEFAULTS').value.items[0].items.map(({ members }) => members.get('max').value),
  ).toEqual([0n, 9n, 0n, 0n]);
});

test.each([
  ['TELEMETRY_SEND_PORT_MAPPING[2][0]=1', 'has no part [2][0]'],
  ['DEFAULT_GROUP_CONFIG.enabled=Fw.Enabled.ON', 'Enabled has no entry ON'],
  ['TELEMETRY_SEND_PORT_MAPPING[0][0]=1, 2', 'comma'],
])('%s is refused', (change, why) => {
  expect(assign(project, [change]).problem).toContain(why);
});

test('a macro that is empty by default can be filled, and reset', () => {
  const start = newProject('v4.3');
  const filled = changed(start, ['FW_SERIALIZE_FORCE_INLINE_LBB=__attribute__((always_inline)) inline']);
  expect(textOf(filled, 'FpConfig.h')).toContain(
    '#define FW_SERIALIZE_FORCE_INLINE_LBB __attribute__((always_inline)) inline\n',
  );
  expect(textOf(resetValues(filled, ['FW_SERIALIZE_FORCE_INLINE_LBB']), 'FpConfig.h')).toBe(
    textOf(start, 'FpConfig.h'),
  );
});
