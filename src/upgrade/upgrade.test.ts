import fc from 'fast-check';
import { expect, test } from 'vitest';
import { RELEASE_IDS, rank } from '../catalog/releases';
import { changedSettings } from '../configuration/changes';
import { resolve } from '../configuration/resolve';
import { addMember } from '../testing/entries';
import { bundledFiles, filledIn } from '../export/bundle-contents';
import { instructions } from '../export/instructions';
import { newProject } from '../project/default-files';
import { registrationOf } from '../project/registration';
import { anyEdit, applyEdits, seeded } from '../testing/arbitraries';
import { OWN_DECLARATIONS, OWN_HEADER } from '../testing/cpp-texts';
import { changed, complaints, defaultText, projectOf, stateOf, textOf, valueOf } from '../testing/projects';
import { upgrade } from './upgrade';

/** The project as it would be after its files were saved and imported. */
const imported = (project) =>
  projectOf(
    Object.fromEntries(bundledFiles(project, 'complete').map(({ path, text }) => [path, text])),
    project.release,
  );
const subjects = (lines) => lines.map(({ subject }) => subject);
const PAIRS = RELEASE_IDS.flatMap((from) => RELEASE_IDS.filter((to) => rank(to) > rank(from)).map((to) => [from, to]));

test('untouched files of any release become the defaults of any later one', () => {
  for (const [from, to] of PAIRS) {
    const { project, review } = upgrade(imported(newProject(from)), to);
    expect([
      from,
      to,
      ...complaints(project),
      ...changedSettings(resolve(project)).map(({ setting }) => setting.id),
      ...review.text,
      ...review.mended,
    ]).toEqual([from, to]);
  }
});

test.each([
  ['v1.5', 'PRMDB_ENTRY_DELIMETER=0x5A', 'v2.0', 'PRMDB_ENTRY_DELIMITER', '0x5A'],
  ['v1.5', 'SEND_COMMAND_DEFAULT=0 INPUT_DIAGNOSTIC_DEFAULT=1', 'v4.1', 'FILTER_COMMAND_DEFAULT', 'false'],
  ['v1.5', 'INPUT_DIAGNOSTIC_DEFAULT=1', 'v2.0', 'FILTER_DIAGNOSTIC_DEFAULT', 'false'],
  ['v2.0', 'GenericHubInputBuffers=3', 'v4.1', 'Svc.GenericHubCfg.NumBufferInputPorts', '3'],
  ['v2.0', 'FW_OBJ_NAME_MAX_SIZE=32', 'v3.5', 'FW_OBJ_NAME_BUFFER_SIZE', '31'],
  ['v2.0', 'FW_LOG_STRING_MAX_SIZE=64', 'v3.4', 'FW_LOG_STRING_MAX_SIZE', '64'],
  ['v3.5', 'FW_LOG_STRING_MAX_SIZE=64', 'v4.2', 'FW_LOG_STRING_MAX_SIZE', '64'],
  ['v2.1', 'SOCKET_RETRY_INTERVAL_MS=2500', 'v4.0', 'SOCKET_RETRY_INTERVAL', 'Fw::TimeInterval(2, 500000)'],
  ['v2.1', 'FwBuffSizeType=U32', 'v3.5', 'PRI_FwSizeStoreType', 'PRIu32'],
  ['v2.1', 'FwChanIdType=U16', 'v4.1', 'SIZE_OF_FwChanIdType', '2'],
  ['v2.1', 'AssertArg=U64', 'v3.2', 'FwAssertArgType', 'I64'],
  ['v3.4', 'FW_ASSERT_TEXT_SIZE=300', 'v3.6', 'FwAssertTextSize', '300'],
  ['v3.4', 'FW_COM_BUFFER_MAX_SIZE=1<<9|0x40', 'v4.1', 'FW_COM_BUFFER_MAX_SIZE', '576'],
  [
    'v3.6',
    'FW_TLM_BUFFER_MAX_SIZE=FW_COM_BUFFER_MAX_SIZE-sizeof(FwChanIdType)-20',
    'v4.1',
    'FW_TLM_BUFFER_MAX_SIZE',
    'FW_COM_BUFFER_MAX_SIZE-SIZE_OF_FwChanIdType-20',
  ],
  ['v4.1', 'TLMPACKETIZER_HASH_BUCKETS=300', 'v4.2', 'MAX_PACKETIZER_CHANNELS', '300'],
])('%s with %s becomes, in %s, %s = %s', (from, changes, to, name, text) => {
  expect(stateOf(upgrade(imported(changed(newProject(from), changes)), to).project, name).definition.text).toBe(text);
});

test('a table size becomes a list, and a project’s time base keeps its number where a new one would take it', () => {
  const { project } = upgrade(
    addMember(changed(newProject('v2.0'), 'POLYDB_NUM_DB_ENTRIES=12'), 'TimeBase', 'TB_GPS').project,
    'v4.1',
  );
  expect([
    stateOf(project, 'PolyDbEntry').members.length,
    valueOf(project, 'TB_GPS'),
    stateOf(project, 'TB_SC_TIME'),
    ...complaints(project),
  ]).toEqual([12, '3', undefined]);
});

test('the review says what is dropped and why, which defaults changed, and what changes on the wire', () => {
  const { review } = upgrade(changed(newProject('v2.0'), 'FW_USE_TIME_BASE=0 TLMCHAN_HASH_BUCKETS=80'), 'v4.1');
  expect(review.dropped).toEqual([
    { subject: 'FW_USE_TIME_BASE = 0', detail: 'From v4 every time tag has both fields.' },
  ]);
  expect(review.carried).toEqual([{ subject: 'TLMCHAN_HASH_BUCKETS', detail: '80' }]);
  expect(review.defaults).toContainEqual({ subject: 'FW_COM_BUFFER_MAX_SIZE', detail: '128 → 512' });
  expect(review.wire).toContainEqual({ subject: 'FwPacketDescriptorType', detail: 'U32 → U16' });
});

test('the project’s own definitions, comments and files come along, and what cannot is listed', () => {
  const own =
    '#include "Board.h"\n#ifdef BIG\n#define SLOTS 8 // Radio slots\n#endif\nnamespace Radio { const NATIVE_UINT_TYPE MTU = 200; }\ninline int twice(int n) { return 2 * n; }\n#if OTHER\n#define FW_PORT_TRACING 0\n#endif\n';
  const files = {
    'FpConfig.hpp': defaultText('FpConfig.hpp')
      .replace('// Packet desc', `${own}$&`)
      .replace('SIZE 128', 'SIZE 600 // the radio’s frame'),
    'AcConstants.ini': `${defaultText('AcConstants.ini')}RadioPorts = 4 ; ours\n`,
    'Mine.fpp': 'constant MINE = 1\n',
    'docs/why.md': 'kept',
  };
  const { project, review } = upgrade(projectOf(files), 'v4.1');
  expect(textOf(project, 'FpConfig.h')).toContain(
    '#include "Board.h"\n\n#ifdef BIG\n// Radio slots\n#define SLOTS 8\n#endif\n',
  );
  expect(textOf(project, 'FpConstants.fpp')).toContain('= 600  # the radio’s frame\n');
  expect([
    valueOf(project, 'Radio.MTU'),
    valueOf(project, 'RadioPorts'),
    textOf(project, 'docs/why.md'),
    ...complaints(project),
  ]).toEqual(['200', '4', 'kept']);
  expect(review.text.map(({ detail }) => detail)).toEqual([
    expect.stringMatching(/^inline int twice/),
    expect.stringMatching(/^#define FW_PORT_TRACING 0/),
  ]);
  expect(subjects(review.files)).toContain('FpConfig.hpp');
  expect(registrationOf(project).listings.map(({ path }) => path)).toContain('Project/Mine.fpp');
});

test('a file whose settings only grow keeps its text, and takes the new defaults', () => {
  const text = `// ours\n${defaultText('TlmChanImplCfg.hpp').replace('= 15', '= 16 /* spread */')}`;
  expect(textOf(upgrade(projectOf({ 'TlmChanImplCfg.hpp': text }), 'v4.1').project, 'TlmChanImplCfg.hpp')).toBe(
    text.replace('= 50', '= 500'),
  );
});

test('no changed value disappears without a line in the review', () => {
  const cases = fc.constantFrom(...PAIRS).chain(([from, to]) =>
    fc.record({
      from: fc.constant(from),
      to: fc.constant(to),
      edits: fc.array(anyEdit(from), { minLength: 6, maxLength: 10 }),
    }),
  );
  fc.assert(
    fc.property(cases, ({ from, to, edits }) => {
      const start = imported(applyEdits(newProject(from), edits));
      const { project, review } = upgrade(start, to);
      const told = subjects([...review.carried, ...review.renamed, ...review.dropped]).join(' ');
      for (const { setting } of changedSettings(resolve(start))) expect(told).toContain(setting.name);
      expect(
        complaints(project).filter((each) =>
          /missing-setting|invalid-value|syntax|register|registration|out-of-step|defined-twice/.test(each),
        ),
      ).toEqual([]);
    }),
    seeded(60),
  );
});

const withText = (name, release, text) => {
  const stock = defaultText(name, release);
  return projectOf(
    { [name]: name.endsWith('.fpp') ? stock + text : stock.replace(/#endif[^#]*$/, `${text}$&`) },
    release,
  );
};

test('an own macro under a condition on a setting keeps its value, or the review and a finding say why not', () => {
  const choice = (condition) => `#if ${condition}\n#define MINE 80\n#else\n#define MINE 0\n#endif\n`;
  const kept = upgrade(withText('FpConfig.hpp', 'v2.0', choice('FW_OBJECT_NAMES')), 'v4.1');
  expect([valueOf(kept.project, 'MINE'), ...kept.review.changedOwn]).toEqual(['80']);
  const lost = upgrade(withText('FpConfig.h', 'v4.0', choice('FW_COM_BUFFER_MAX_SIZE > 500')), 'v4.1');
  expect(lost.review.changedOwn).toEqual([{ subject: 'MINE', detail: '80 → 0' }]);
  expect(complaints(lost.project)).toContain('warning condition-on-constant');
});

test('own definitions follow a renamed setting, and get the header that now declares a constant', () => {
  const model = upgrade(withText('ComCfg.fpp', 'v4.0', 'constant MINE = ComCfg.APID.FW_PACKET_LOG\n'), 'v4.1');
  expect(valueOf(model.project, 'MINE')).toBe('2');
  const header = upgrade(
    withText('FpConfig.h', 'v3.4', 'static const U32 MINE = FW_COM_BUFFER_MAX_SIZE / 2;\n'),
    'v4.1',
  );
  expect(textOf(header.project, 'FpConfig.hpp')).toMatch(/#include <Fw\/FPrimeBasicTypes.hpp>\s+static const U32 MINE/);
});

test('the review names new settings, and a new entry that lost its number', () => {
  const { review } = upgrade(addMember(newProject('v4.0'), 'TimeBase', 'TB_GPS').project, 'v4.1');
  expect(subjects(review.dropped)).toEqual(['TB_SC_TIME = 3']);
  expect(subjects(review.added)).toContain('ComCcsdsConfig.StackSizes.aggregator');
});

test('the bundle of an upgrade is whole, and says which old files must go', () => {
  const { project } = upgrade(imported(newProject('v3.4.1')), 'v3.6');
  const files = bundledFiles(project, 'own');
  expect([files, filledIn(project)]).toEqual([project.files, []]);
  expect(instructions(project, files)).toMatch(/Files to delete[^#]*AcConstants\.ini/);
});

test('the include guard of an old header does not come along with what it held', () => {
  const text = defaultText('FpConfig.hpp').replace('#define CONFIG_FPCONFIG_HPP', '$&\n#define MISSION 7');
  const upgraded = textOf(upgrade(projectOf({ 'FpConfig.hpp': text }), 'v3.6').project, 'FpConfig.h');
  expect([upgraded.includes('#define MISSION 7'), upgraded.includes('CONFIG_FPCONFIG_HPP')]).toEqual([true, false]);
});

test.each([
  ['1000', '1016', 'dropped'],
  ['1009', '1016', 'renamed'],
  ['979', '986', 'renamed'],
])('an aggregate of %s becomes %s in v4.4, and is told of as %s', (before, after, part) => {
  const { project, review } = upgrade(changed(newProject('v4.3'), `AggregationSize=${before}`), 'v4.4');
  expect([valueOf(project, 'aggregationSize'), ...complaints(project)]).toEqual([after]);
  expect(review[part].map(({ subject }) => subject).join()).toContain('AggregationSize');
  expect(review.wire).toContainEqual({ subject: 'FwSizeStoreType', detail: 'U16 → U64' });
});

test('changed lists gain the entries of v4.3, and keep the project’s numbers', () => {
  const own = addMember(addMember(newProject('v4.2'), 'Apid', 'MINE', 7n).project, 'ProcType', 'CIPHER').project;
  const { project } = upgrade(changed(own, 'SOCKET_MAX_HOSTNAME_SIZE=32'), 'v4.3');
  const names = [
    'MINE',
    'FW_PACKET_PARAM',
    'CIPHER',
    'PROC_TYPE_ZLIB_DEFLATE',
    'PROC_TYPE_NONE',
    'SOCKET_MAX_IPV4_ADDRESS_SIZE',
  ];
  expect(names.map((name) => valueOf(project, name))).toEqual(['7', '8', '8', '1', '0', '32']);
  expect([stateOf(project, 'PROC_TYPE_ZERO'), ...complaints(project)]).toEqual([undefined]);
});

test('a header of the project’s own moves one folder deeper for v4.3', () => {
  const list = 'register_fprime_config(HEADERS Mine.hpp INTERFACE)\n';
  const { project } = upgrade(projectOf({ 'CMakeLists.txt': list, 'Mine.hpp': '#define MINE 1\n' }, 'v4.2'), 'v4.3');
  expect([textOf(project, 'Project/Mine.hpp'), ...complaints(project)]).toEqual(['#define MINE 1\n']);
  expect(textOf(project, 'CMakeLists.txt')).toContain('/Project/Mine.hpp"');
});

test('what the build generates is left behind', () => {
  const files = { 'FppConstantsAc.hpp': 'enum { OLD };', 'Modes.hpp': '// Generated by fpp-to-cpp', 'Mine.hpp': '' };
  const { project, review } = upgrade(projectOf(files, 'v3.4'), 'v4.2');
  expect(project.files.map(({ path }) => path).filter((path) => path in files)).toEqual(['Mine.hpp']);
  expect(subjects(review.files)).toEqual(['FppConstantsAc.hpp', 'Modes.hpp']);
});

test('own declarations are carried once, and those that need text that is left behind are dropped and said', () => {
  const { project, review } = upgrade(withText('FileDownlinkCfg.hpp', 'v3.1', OWN_DECLARATIONS), 'v4.2');
  expect(['Heater_HIGH', 'Fan_B', 'Pump.RATE', 'SECOND', 'LIMIT'].map((name) => valueOf(project, name))).toEqual([
    '9',
    '1',
    '2',
    '2',
    '4',
  ]);
  expect([...complaints(project), ...review.changedOwn]).toEqual([]);
  expect(review.text.flatMap(({ detail }) => /it needs (\w+)/.exec(detail)?.[1] ?? [])).toEqual([
    'twice',
    'LARGE',
    'Pair',
    'TimeBase',
  ]);
});

test('a value that calls a function that is left behind is dropped', () => {
  const text = defaultText('FileDownlinkCfg.hpp', 'v3.1')
    .replace('namespace Svc', 'constexpr U32 twice(U32 n) { return 2 * n; }\n$&')
    .replace(/(BUFFER_SIZE =).*/, '$1 twice(50);');
  const { project, review } = upgrade(projectOf({ 'FileDownlinkCfg.hpp': text }, 'v3.1'), 'v4.2');
  expect(review.dropped[0].detail).toContain('It needs twice');
  expect(textOf(project, 'FileDownlinkCfg.hpp')).not.toContain('twice');
});

test('a header of the project’s own gets the later names of headers, types and settings, and keeps its comments', () => {
  const { project, review } = upgrade(projectOf({ 'Mine.hpp': OWN_HEADER }, 'v3.1'), 'v4.2');
  expect(textOf(project, 'Mine.hpp').split('\n')).toEqual([
    '#include <Fw/FPrimeBasicTypes.hpp>',
    '#include <config/EventManagerCfg.hpp>',
    '// #include <UdpSenderComponentImplCfg.hpp>',
    'const I32 BASES = 1; // a NATIVE_INT_TYPE',
    'const FwSizeStoreType ROOM = 3;',
    '',
  ]);
  expect(review.renamed).toContainEqual({ subject: 'Mine.hpp', detail: 'FW_USE_TIME_BASE → 1' });
});

test.each(['v3.6', 'v4.2'])('a retry interval that is a point in time becomes an interval in %s', (to) => {
  const text = defaultText('IpCfg.hpp', 'v3.5').replaceAll('TimeInterval', 'Time').replace('(1, 0)', '(2, 5000)');
  const after = textOf(upgrade(projectOf({ 'IpCfg.hpp': text }, 'v3.5'), to).project, 'IpCfg.hpp');
  expect(after).toContain('Fw::TimeInterval SOCKET_RETRY_INTERVAL = Fw::TimeInterval(2, 5000);');
});

test('an abstract type that v4 no longer has is dropped', () => {
  const { project, review } = upgrade(withText('FpConfig.fpp', 'v3.6', 'type NATIVE_INT_TYPE\n'), 'v4.2');
  expect([...complaints(project), review.text[0].detail]).toEqual(['type NATIVE_INT_TYPE (v4.2 has no such type)']);
});

test('a new error is fixed by raising a limit, and one that the project had is left', () => {
  const start = changed(
    newProject('v2.0'),
    'FW_COM_BUFFER_MAX_SIZE=900 FW_LOG_STRING_MAX_SIZE=501 FW_SERIALIZE_TRUE_VALUE=0',
  );
  const { project, review } = upgrade(start, 'v4.2');
  expect(subjects(review.mended)).toEqual(['Raise FW_FIXED_LENGTH_STRING_SIZE to 500']);
  expect(complaints(project).filter((each) => each.startsWith('error'))).toEqual(['error true-equals-false']);
});

test('a formula is reviewed with the result that the carried values give', () => {
  const start = changed(
    newProject('v3.6'),
    'FW_MUTEX_HANDLE_MAX_SIZE=100 FW_QUEUE_HANDLE_MAX_SIZE=FW_MUTEX_HANDLE_MAX_SIZE+400',
  );
  expect(upgrade(start, 'v4.2').review.carried).toContainEqual({
    subject: 'FW_QUEUE_HANDLE_MAX_SIZE',
    detail: 'FW_MUTEX_HANDLE_MAX_SIZE+400 = 500; in PlatformCfg.fpp',
  });
});

test('a platform header of the project’s own is told which types it now lacks', () => {
  const text =
    'typedef int PlatformIntType, PlatformUIntType, PlatformIndexType, PlatformAssertArgType, PlatformSizeType;';
  expect(upgrade(projectOf({ 'PlatformTypes.h': text }, 'v3.4'), 'v3.6').review.steps[0].detail).toMatch(
    /^Define PlatformSignedSizeType, /,
  );
});
