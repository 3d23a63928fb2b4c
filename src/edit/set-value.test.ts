import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { RELEASE_IDS } from '../catalog/releases';
import { resolve } from '../configuration/resolve';
import { newProject } from '../project/default-files';
import { endOf } from '../syntax/text';
import { valueText } from '../syntax/value';
import { anyEdit, seeded } from '../testing/arbitraries';
import { changed, complaints, defaultText, projectOf, stateOf, textOf, valueOf } from '../testing/projects';
import { addMember, removeMember, renameMember } from '../testing/entries';
import { resetValues, setValue } from './set-value';

const COM = 'FW_COM_BUFFER_MAX_SIZE';

test.each([
  ['\t(0xFF)  //!< mine\r\n', '254', '\t(0xFE)  //!< mine\r\n'],
  [' 0x00ffUL', '10', ' 0x000aUL'],
  [' 050', '64', ' 0100'],
  [' 128u /* a */', '0x40', ' 0x40 /* a */'],
  [' 128', '100 + 28', ' (100 + 28)'],
  [' ( 128 )', '128', ' ( 128 )'],
  [' \\\n    128 // b', '64', ' \\\n    64 // b'],
  ['', '64', ' 64'],
])('a macro written %j and set to %s becomes %j', (before, text, after) => {
  const project = projectOf({ 'FpConfig.hpp': `#define ${COM}${before}` });
  expect(textOf(changed(project, [`${COM}=${text}`]), 'FpConfig.hpp')).toBe(`#define ${COM}${after}`);
});

test('an ini value keeps its key’s case, its delimiter and its comment, and a % is doubled', () => {
  const project = projectOf({ 'AcConstants.ini': '[Component]\r\nhealthpingports :  25  ; pings\r\n' });
  expect(textOf(changed(project, ['HealthPingPorts=7 % 4']), 'AcConstants.ini')).toBe(
    '[Component]\r\nhealthpingports :  7 %% 4  ; pings\r\n',
  );
});

test('a switch keeps true and false, and a string stays a string', () => {
  const project = changed(newProject('v2.0'), ['FILTER_COMMAND_DEFAULT=0', 'KEEPALIVE_DATA=a"b\\ */ ??/']);
  expect(stateOf(project, 'FILTER_COMMAND_DEFAULT').definition.text).toBe('false');
  expect(stateOf(project, 'KEEPALIVE_DATA')).toMatchObject({
    definition: { text: '"a\\"b\\\\ */ ?\\?/"' },
    value: { value: 'a"b\\ */ ??/' },
  });
});

test.each([
  'abc',
  '',
  ' ',
  '1\n2',
  '*/',
  '1 /* a',
  '1 // a',
  '1;',
  '1, B = 2',
  '(1',
  '1)',
  '1 +',
  '1\\',
  '12.0',
  '"1"',
  "'",
  'U8',
  '1/0',
  COM,
  '１２',
  '1 } enum {',
])('%j is refused', (text) => {
  for (const id of [COM, 'HealthPingPorts', 'TLMCHAN_HASH_BUCKETS'].slice(0, text === COM ? 2 : 3)) {
    expect(setValue(newProject('v2.0'), id, text)).toEqual({ problem: expect.stringMatching(/\w.*\.$/) });
  }
});

test('the bare-metal scheduler cannot be set, and the refusal names the CMake variable', () => {
  expect(setValue(newProject('v2.1'), 'FW_BAREMETAL_SCHEDULER', '1').problem).toContain(
    '-DFPRIME_USE_BAREMETAL_SCHEDULER=ON',
  );
});

test('an edit goes to the definition that counts', () => {
  const text = (a, b) => `#ifdef BIG\n#define ${COM} ${a}\n#else\n#define ${COM} ${b}\n#endif\n`;
  const edit = (flags) =>
    textOf(changed(projectOf({ 'FpConfig.hpp': text(1, 2) }, 'v2.0', flags), `${COM}=9`), 'FpConfig.hpp');
  expect([edit([]), edit(['BIG'])]).toEqual([text(1, 9), text(9, 2)]);
});

test('going back to the first value restores its very bytes', () => {
  const text = `#define ${COM} ( 0x0080 )\n#define FW_LOG_BUFFER_MAX_SIZE ( ${COM}-sizeof(FwEventIdType)- \\\n sizeof(FwPacketDescriptorType) )\n`;
  const project = changed(projectOf({ 'FpConfig.hpp': text }), [`${COM}=2 * 100`, 'FW_LOG_BUFFER_MAX_SIZE=50']);
  expect(textOf(resetValues(project, [COM, 'FW_LOG_BUFFER_MAX_SIZE']), 'FpConfig.hpp')).toBe(text);
});

test.each([
  ['0x0080', '128'],
  ['0200u', '128'],
  ['( 64+ \\\n 64 )', '64 + 64'],
])('%j is found again as %s, also when another value of the file has become the same', (original, typed) => {
  const text = (other) => `#define ${COM} ${original}\n#define FW_LOG_BUFFER_MAX_SIZE ${other}\n`;
  const edits = [`${COM}=2 * 100`, `FW_LOG_BUFFER_MAX_SIZE=128`, `${COM}=${typed}`];
  expect(textOf(changed(projectOf({ 'FpConfig.hpp': text(50) }), edits), 'FpConfig.hpp')).toBe(text(128));
});

test.each([
  ['FpConfig.hpp', /#ifndef FW_OBJECT_NAMES\n.*\n#endif\n/, 'FW_OBJECT_NAMES=1'],
  ['IpCfg.hpp', /SOCKET_MAX_ITERATIONS = .*/, 'SOCKET_MAX_ITERATIONS=9'],
  ['FileDownlinkCfg.hpp', /static const U32.*/, 'FILEDOWNLINK_INTERNAL_BUFFER_SIZE=200'],
  ['AcConstants.ini', /HealthPingPorts = .*/, 'HealthPingPorts=30'],
])('a setting missing from %s is added when it is set', (file, definition, change) => {
  const project = projectOf({ [file]: defaultText(file).replace(definition, '') });
  expect(complaints(project)).toContain('error missing-setting');
  expect(complaints(changed(project, change))).toEqual([]);
});

test.each(RELEASE_IDS)(
  'setting a value of %s gives that value, and changes no other byte or independent value',
  (release) => {
    const start = newProject(release);
    const before = resolve(start);
    fc.assert(
      fc.property(anyEdit(release), ({ id, text }) => {
        const { project } = setValue(start, id, text);
        const after = resolve(project);
        const { kind } = before.byId.get(id).setting;
        const expected =
          kind.is === 'choice'
            ? kind.options.find((option) => option.text === text).value
            : kind.is === 'type'
              ? text
              : Number(text.split(' ')[0]);
        expect(valueText(after.byId.get(id).value)).toBe(String(expected));

        const { file, valueSpan } = before.byId.get(id).definition;
        const [was, now] = [textOf(start, file), textOf(project, file)];
        const source = before.byId.get(id).setting.mirrors?.id ?? id;
        const twins = before.settings.filter(({ setting }) => [setting.id, setting.mirrors?.id].includes(source));
        expect(now.startsWith(was.slice(0, valueSpan.offset))).toBe(true);
        expect(
          now.endsWith(
            was.slice(
              Math.max(
                ...[{ definition: { file, valueSpan } }, ...twins].map(({ definition: it }) =>
                  it.file === file ? endOf(it.valueSpan) : 0,
                ),
              ),
            ),
          ),
        ).toBe(true);
        const besides = ['CMakeLists.txt', file, ...twins.map(({ definition }) => definition.file)];
        expect(
          project.files.filter((each, index) => each !== start.files[index] && !besides.includes(each.path)),
        ).toEqual([]);
        const moved = before.settings.filter(
          ({ setting, derived, value }) =>
            setting.id !== id &&
            !derived &&
            !setting.whenOff &&
            !setting.mirrors &&
            setting.id !== source &&
            after.byId.get(setting.id).definition?.storage?.overflow === undefined &&
            !['list', 'text'].includes(setting.kind.is) &&
            valueText(value) !== valueText(after.byId.get(setting.id).value),
        );
        expect(moved.map(({ setting }) => setting.id)).toEqual([]);
        expect(textOf(resetValues(project, [id]), file)).toBe(after.byId.get(id).changed ? was : now);
      }),
      seeded(80),
    );
  },
);

describe('the TimeBase list', () => {
  const list = (body) => `enum TimeBase {${body}};\n`;
  const start = projectOf({
    'FpConfig.hpp': list(
      '\r\n\tTB_NONE, // a\r\n\tTB_PROC_TIME, // b\r\n\tTB_WORKSTATION_TIME, // c\r\n\tTB_DONT_CARE = 0xFFFF // d\r\n',
    ),
  });
  const text = ({ project }) => textOf(project, 'FpConfig.hpp');

  test('takes a new entry at the next free number, in the file’s manner', () => {
    expect(text(addMember(start, 'TimeBase', 'TB_GPS'))).toBe(
      textOf(start, 'FpConfig.hpp').replace('// c\r\n', '// c\r\n\tTB_GPS = 3,\r\n'),
    );
    expect(text(addMember(projectOf({ 'FpConfig.hpp': list(' TB_NONE ') }), 'TimeBase', 'TB_GPS'))).toBe(
      list(' TB_NONE, TB_GPS = 1, '),
    );
  });

  test('keeps the later numbers when an entry is removed', () => {
    expect(text(removeMember(start, 'TimeBase', 'TB_PROC_TIME'))).toBe(
      list('\r\n\tTB_NONE, // a\r\n\tTB_WORKSTATION_TIME = 2, // c\r\n\tTB_DONT_CARE = 0xFFFF // d\r\n'),
    );
  });

  test('renames, renumbers, and resets to the first bytes', () => {
    const project = changed(renameMember(start, 'TimeBase', 'TB_PROC_TIME', 'TB_CPU').project, 'TB_CPU=7');
    expect([valueOf(project, 'TB_CPU'), valueOf(project, 'TB_WORKSTATION_TIME')]).toEqual(['7', '8']);
    expect(text({ project: resetValues(project, ['TimeBase']) })).toBe(textOf(start, 'FpConfig.hpp'));
  });

  test('protects the entries that F´ needs, and refuses a bad name', () => {
    expect(removeMember(start, 'TimeBase', 'TB_NONE').problem).toBe('F´ needs TB_NONE.');
    expect(renameMember(start, 'TimeBase', 'TB_DONT_CARE', 'X').problem).toBe('F´ needs TB_DONT_CARE.');
    for (const name of ['', '1A', 'A B', 'int', 'TB_NONE', 'U8'])
      expect(addMember(start, 'TimeBase', name).problem).toBeDefined();
  });
});
