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
