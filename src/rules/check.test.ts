import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { anyEdit, applyEdits, seeded } from '../../e2e/support/arbitraries';
import { table } from '../../e2e/support/facts';
import { changed, complaints, defaultText, findingOf, findingsOf, projectOf } from '../../e2e/support/projects';
import { RELEASE_IDS, parseRelease } from '../catalog/releases';
import { assign } from '../project/assign';
import { newProject } from '../project/generate';
import { applyFix, fixesFor } from './fixes';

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

describe('agrees with the real framework', () => {
  const rows = table('verdicts.tsv').filter(({ release }) => parseRelease(release));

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
    // Ref's own events overflow in these, which only the note on the time tag can foresee.
    const concerns = ({ settings, rule }) =>
      settings.some((id) => named.includes(id)) ||
      (named.includes('FW_CMD_STRING_MAX_SIZE') && rule === 'time-tag-gap');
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
  expect(fixes.map(({ set }) => set)).toEqual([{ FW_COM_BUFFER_MAX_SIZE: '150' }, { FW_LOG_STRING_MAX_SIZE: '108' }]);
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
    seeded(60),
  );
});
