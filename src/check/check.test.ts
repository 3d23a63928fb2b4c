import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { RELEASE_IDS, parseRelease } from '../catalog/releases';
import { resolve } from '../configuration/resolve';
import { Values } from '../configuration/values';
import { assign } from '../edit/assign';
import { newProject } from '../project/default-files';
import { RULES } from '../rules/all';
import { appliesTo } from '../rules/rule';
import { anyEdit, applyEdits, seeded } from '../testing/arbitraries';
import { table } from '../testing/facts';
import { changed, complaints, defaultText, findingOf, findingsOf, projectOf } from '../testing/projects';
import { applyFix } from './trial';
import { fixesFor } from './try-fixes';

const errors = (project) => complaints(project).filter((each) => each.startsWith('error'));

/** The form refuses two of the measured changes, which a text editor allows. */
function measured(release, changes) {
  const byHand = {
    'FW_BAREMETAL_SCHEDULER=1': /(define FW_BAREMETAL_SCHEDULER )0/,
    'ActiveRateGroupOutputPorts=12.0': /(ActiveRateGroupOutputPorts = )10/,
  }[changes];
  if (!byHand) return changed(newProject(release), changes);
  expect(assign(newProject(release), [changes]).problem).toBeDefined();
  const file = newProject(release).files.find(({ text }) => byHand.test(text));
  return projectOf({ [file.path]: file.text.replace(byHand, (_, head) => head + changes.split('=')[1]) }, release);
}

test('every rule applies to some release, and asks for no setting that such a release lacks', () => {
  const defaults = new Map(RELEASE_IDS.map((release) => [release, new Values(resolve(newProject(release)))]));
  for (const rule of RULES) {
    const releases = RELEASE_IDS.filter((release) => appliesTo(rule, release));
    expect(releases, rule.id).not.toEqual([]);
    for (const release of releases)
      expect(() => rule.check(defaults.get(release)), `${rule.id} in ${release}`).not.toThrow();
  }
});

describe('agrees with the real framework', () => {
  // From v3.2 the FW_HAS_ switches are outside the config directory.
  const rows = table('verdicts.tsv').filter(
    ({ release, changes }) => !(release.startsWith('v3') && changes.includes('FW_HAS_')),
  );

  test.each(rows.filter(({ verdict }) => verdict === 'fails'))(
    '$release with $changes fails in $scope',
    ({ release, changes, scope }) => {
      const project = measured(parseRelease(release), changes);
      if (changes === 'FW_HAS_64_BIT=0') expect(complaints(project)).toEqual(['warning pointers-need-64-bit']);
      else expect(scope === 'core' ? errors(project) : complaints(project)).not.toEqual([]);
    },
  );

  test.each(rows.filter(({ run }) => run === 'faulty'))('$release with $changes misbehaves', ({ release, changes }) => {
    const named = changes.split(' ').map((change) => change.split('=')[0]);
    const found = findingsOf(measured(parseRelease(release), changes));
    const concerns = ({ settings }) => settings.some((id) => named.includes(id));
    expect(found.filter(concerns)).not.toEqual([]);
  });

  // A size of zero and a byte of 256 compile too, but are certain to misbehave.
  const sane = ({ changes }) =>
    !/^\w*(SIZE|SLOTS|BUCKETS|ENTRIES|Ports)=0$|=256$|=0x1A5$/.test(changes) ||
    /(NAME_MAX|STRING_MAX)_SIZE=256/.test(changes);
  test.each(rows.filter((row) => row.verdict === 'builds' && (row.run === 'clean' || (row.run === '-' && sane(row)))))(
    '$release with $changes builds',
    ({ release, changes }) => {
      expect(errors(measured(parseRelease(release), changes))).toEqual([]);
    },
  );
});

// Each pair was measured on v2.0.0: the first side works and the second does not.
test.each([
  ['error string-fits-buffer', 'FW_COM_BUFFER_MAX_SIZE=108', 'FW_COM_BUFFER_MAX_SIZE=107'],
  ['warning string-fits-packet', 'FW_LOG_STRING_MAX_SIZE=108', 'FW_LOG_STRING_MAX_SIZE=109'],
  [
    'warning size-prefix-holds-buffer',
    'FwBuffSizeType=U8 FW_COM_BUFFER_MAX_SIZE=255',
    'FwBuffSizeType=U8 FW_COM_BUFFER_MAX_SIZE=256',
  ],
  ['warning static-memory-too-small', 'FW_COM_BUFFER_MAX_SIZE=2036', 'FW_COM_BUFFER_MAX_SIZE=2037'],
  ['warning static-memory-too-small', 'STATIC_MEMORY_ALLOCATION_SIZE=1024', 'STATIC_MEMORY_ALLOCATION_SIZE=1023'],
  ['warning dont-care-fits-type', 'FwTimeBaseStoreType=U8 TB_DONT_CARE=0xFF', 'FwTimeBaseStoreType=U8'],
  ['error true-equals-false', 'FW_SERIALIZE_TRUE_VALUE=1', 'FW_SERIALIZE_TRUE_VALUE=0'],
  ['error out-of-range', 'TLMCHAN_HASH_MOD_VALUE=1', 'TLMCHAN_HASH_MOD_VALUE=0'],
  ['error com-buffer-holds-header', 'FW_COM_BUFFER_MAX_SIZE=108', 'FW_COM_BUFFER_MAX_SIZE=4'],
  ['warning descriptor-fixed-in-link', 'FwOpcodeType=U16', 'FwPacketDescriptorType=U16'],
])('%s: not for %s, but for %s, with a fix', (complaint, good, bad) => {
  expect(complaints(changed(newProject('v2.0'), good))).not.toContain(complaint);
  const project = changed(newProject('v2.0'), bad);
  expect(complaints(project)).toContain(complaint);
  expect(fixesFor(project, findingOf(project, complaint.split(' ')[1]))).not.toEqual([]);
});

test('the fixes for a long string go to values that work at run time', () => {
  const project = changed(newProject('v2.0'), 'FW_LOG_STRING_MAX_SIZE=130');
  const fixes = fixesFor(project, findingOf(project, 'string-fits-buffer'));
  expect(fixes.map(({ set }) => set)).toEqual([{ FW_LOG_STRING_MAX_SIZE: '108' }, { FW_COM_BUFFER_MAX_SIZE: '150' }]);
  expect(fixes.flatMap((fix) => complaints(applyFix(project, fix)))).toEqual([]);
});

test('a wrapped subtraction is reported once, at its cause', () => {
  expect(errors(changed(newProject('v2.0'), 'FW_COM_BUFFER_MAX_SIZE=4'))).toEqual(['error com-buffer-holds-header']);
});

test('a value from a foreign header is not guessed, and the rules that need it say so', () => {
  const project = projectOf({
    'FpConfig.hpp': defaultText('FpConfig.hpp').replace(
      'FW_COM_BUFFER_MAX_SIZE 128',
      'FW_COM_BUFFER_MAX_SIZE RADIO_MTU',
    ),
  });
  expect(findingsOf(project).map(({ rule, message }) => [rule, message])).toEqual([
    ['unknown-value', expect.stringMatching(/RADIO_MTU is not defined.*did not run.*string-fits-buffer/)],
  ]);
});

test.each(RELEASE_IDS)('in %s every error and warning has a fix, which removes it and adds no error', (release) => {
  fc.assert(
    fc.property(fc.array(anyEdit(release), { maxLength: 3 }), (edits) => {
      const project = applyEdits(newProject(release), edits);
      for (const finding of findingsOf(project).filter(({ severity }) => severity !== 'note')) {
        const fixes = fixesFor(project, finding);
        expect(fixes, finding.message).not.toEqual([]);
        for (const fix of fixes) {
          const after = applyFix(project, fix);
          expect(findingsOf(after).map(({ message }) => message)).not.toContain(finding.message);
          expect(errors(after).length).toBeLessThanOrEqual(errors(project).length);
        }
      }
    }),
    seeded(25),
  );
});

// The first side of each passes the framework's compile-time checks, and the second fails one.
test.each([
  [
    'v4.1',
    'error string-fits-buffer',
    'FW_FIXED_LENGTH_STRING_SIZE=600 FW_CMD_STRING_MAX_SIZE=504',
    'FW_FIXED_LENGTH_STRING_SIZE=600 FW_CMD_STRING_MAX_SIZE=505',
  ],
  ['v3.5', 'error string-fits-buffer', 'FW_PARAM_BUFFER_MAX_SIZE=41', 'FW_PARAM_BUFFER_MAX_SIZE=40'],
  ['v4.1', 'error general-string-holds-others', 'FW_TLM_STRING_MAX_SIZE=256', 'FW_TLM_STRING_MAX_SIZE=257'],
  ['v4.1', 'error native-type', '', 'FwIndexType=U32'],
  ['v4.1', 'error platform-alias-needed', '', 'FwIndexType=I32'],
  ['v4.1', 'error platform-alias-needed', '', 'FwSizeType=U64'],
  ['v4.0', 'error platform-alias-needed', '', 'FwSignedSizeType=I64'],
  ['v4.1', 'error native-type', 'FwSizeStoreType=U32', 'FwSizeStoreType=I32'],
  ['v4.0', 'error native-type', 'FwAssertArgType=I64', 'FwSignedSizeType=U64'],
  ['v3.6', 'error native-type', 'FwSizeType=U32', 'FwSizeType=U16'],
  ['v3.5', 'warning posix-type-width', 'FwSignedSizeType=I64', 'FwSignedSizeType=I32'],
  ['v4.0', 'warning handle-too-small', 'FW_TASK_HANDLE_MAX_SIZE=24', 'FW_TASK_HANDLE_MAX_SIZE=23'],
  ['v4.1', 'warning handle-too-small', 'FW_QUEUE_HANDLE_MAX_SIZE=368', 'FW_QUEUE_HANDLE_MAX_SIZE=367'],
  ['v4.1', 'warning handle-too-small', 'FW_RAW_TIME_HANDLE_MAX_SIZE=56', 'FW_RAW_TIME_HANDLE_MAX_SIZE=55'],
  ['v4.1', 'warning handle-alignment', 'FW_HANDLE_ALIGNMENT=8', 'FW_HANDLE_ALIGNMENT=4'],
  [
    'v4.1',
    'warning raw-time-too-small',
    'FW_RAW_TIME_SERIALIZATION_MAX_SIZE=8',
    'FW_RAW_TIME_SERIALIZATION_MAX_SIZE=7',
  ],
  [
    'v4.2',
    'warning frame-holds-packet',
    'FW_COM_BUFFER_MAX_SIZE=227 TmFrameFixedSize=248',
    'FW_COM_BUFFER_MAX_SIZE=227 TmFrameFixedSize=247',
  ],
  ['v4.1', 'warning count-fits-type', 'HealthPingPorts=32767', 'HealthPingPorts=32768'],
  ['v4.1', 'warning apid-fixed', 'FW_PACKET_HAND=0x7FE', 'SPP_IDLE_PACKET=0x7FE'],
  ['v4.0', 'warning sequencer-holds-value', 'FW_COM_BUFFER_MAX_SIZE=512', 'FW_COM_BUFFER_MAX_SIZE=513'],
  ['v4.1', 'warning sequencer-holds-value', 'MAX_STACK_SIZE=506', 'MAX_STACK_SIZE=505'],
  ['v4.1', 'warning out-of-range', 'MAX_SEQUENCE_ARG_COUNT=255', 'MAX_SEQUENCE_ARG_COUNT=256'],
  [
    'v4.2',
    'warning packetizer-groups',
    'NUM_CONFIGURABLE_TLMPACKETIZER_GROUPS=4',
    'NUM_CONFIGURABLE_TLMPACKETIZER_GROUPS=5',
  ],
  ['v4.2', 'warning packetizer-tables', 'TELEMETRY_SEND_PORTS=3', 'MAX_CONFIGURABLE_TLMPACKETIZER_GROUP=4'],
  ['v3.6', 'warning printf-needed', '', 'FW_USE_PRINTF_FAMILY_FUNCTIONS_IN_STRING_FORMATTING=0'],
  ['v4.1', 'error entries-share-number', 'TB_SC_TIME=9', 'TB_SC_TIME=2'],
])('%s: %s not for %s, but for %s, with a fix', (release, complaint, good, bad) => {
  expect(complaints(changed(newProject(release), good))).not.toContain(complaint);
  const project = changed(newProject(release), bad);
  expect(complaints(project)).toContain(complaint);
  expect(fixesFor(project, findingOf(project, complaint.split(' ')[1]))).not.toEqual([]);
});

// The sizes are sizeof(Os::Generic::PriorityQueue), from g++.
test.each([
  ['v3.5', 73, 56, 8, 360],
  ['v3.6', 100, 70, 32, 544],
  ['v4.1', 48, 56, 8, 344],
  ['v4.1', 72, 64, 8, 384],
  ['v4.1', 72, 56, 16, 400],
])('%s: a mutex of %i and a condition of %i, aligned to %i, need a queue handle of %i', (release, ...sizes) => {
  const [mutex, condition, alignment, queue] = sizes;
  const parts = `FW_MUTEX_HANDLE_MAX_SIZE=${mutex} FW_CONDITION_VARIABLE_HANDLE_MAX_SIZE=${condition} FW_HANDLE_ALIGNMENT=${alignment}`;
  expect(
    [queue, queue - 1].map((size) =>
      complaints(changed(newProject(release), `${parts} FW_QUEUE_HANDLE_MAX_SIZE=${size}`)),
    ),
  ).toEqual([[], ['warning handle-too-small']]);
});

test('a pool too small for a socket read is reported, and an empty second pool is not', () => {
  const pool = (size) =>
    ['commsFileBuffSize=0', 'commsFileBuffCount=0', `commsBuffSize=${size}`].map(
      (change) => `ComFprimeConfig.BuffMgr.${change}`,
    );
  expect([1024, 1023].map((size) => complaints(changed(newProject('v4.1'), pool(size))))).toEqual([
    [],
    ['warning pool-holds-frame'],
  ]);
});
