import { expect, test } from 'vitest';
import { parseRelease } from '../catalog/releases';
import { newProject } from '../project/default-files';
import { table } from '../testing/facts';
import { changed, findingOf, findingsOf } from '../testing/projects';
import { describeEvidence, evidenceOf } from './evidence';

const rows = table('sweep.tsv');
const failures = rows.filter(({ outcome }) => outcome !== 'works');

const faultsOf = ({ release, changes }) =>
  findingsOf(changed(newProject(parseRelease(release)), changes)).filter(({ severity }) => severity !== 'note');

/** That the ground must be told of a change does not foresee that the change fails. */
const causesOf = (row) => faultsOf(row).filter(({ rule }) => rule !== 'ground-system-must-match');

test.each(rows.filter(({ outcome }) => outcome === 'works'))('$release works with $changes', (row) => {
  expect(faultsOf(row).filter(({ severity }) => severity === 'error')).toEqual([]);
});

test.each(failures)('$release with $changes: $outcome, $cause', (row) => {
  expect(causesOf(row)).not.toEqual([]);
});

test('the list of what was seen to fail is current', async () => {
  const seen = {};
  const earlier = table('verdicts.tsv').filter(
    ({ verdict, run, changes }) =>
      (verdict === 'fails' || run === 'faulty') && !/FW_HAS_|FW_BAREMETAL_SCHEDULER|\d\.0$/.test(changes),
  );
  for (const row of [...earlier, ...failures])
    for (const { rule, settings } of causesOf(row).filter((each) => each.settings.length > 0))
      ((seen[rule] ??= {})[settings[0]] ??= new Set()).add(parseRelease(row.release));
  const text = JSON.stringify(seen, (_, value) => (value instanceof Set ? [...value].sort().join(' ') : value), 2);
  await expect(`${text}\n`).toMatchFileSnapshot('./seen-to-fail.json');
});

test('a finding says whether it was seen to fail, or only read from the source', () => {
  const said = (change) =>
    describeEvidence(evidenceOf(findingOf(changed(newProject('v4.1'), change), 'queue-too-short'), 'v4.1'));
  expect(said('ComCcsdsConfig.QueueSizes.comQueue=2')).toMatch(/^Built and seen to fail on v4\.1.* From the source/);
  expect(said('ComFprimeConfig.QueueSizes.comQueue=2')).toBe('From the source: Svc/Subtopologies.');
});
