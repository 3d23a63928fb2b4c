// The labels of the real builds, and the evidence that is made from them. The files beside this one check every row.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parseRelease } from '../catalog/releases';
import { newProject } from '../project/default-files';
import { table } from '../testing/facts';
import { changed, findingOf } from '../testing/projects';
import { refFacts, words } from '../testing/ref-facts';
import { FAILURES, SWEEP, errorsAndWarnings, foresees } from '../testing/sweep';
import { describeEvidence, evidenceOf } from './evidence';

const verdicts = table('verdicts.tsv').filter(({ rules }) => rules !== '-');

test('every failure of the sweep names the rule that foresees it', () => {
  expect(FAILURES.filter(({ rules }) => rules === '-')).toEqual([]);
});

test('only a failure names a rule, and only a failure at run time says when it came', () => {
  for (const { changes, outcome, when, rules } of SWEEP) {
    const isAtRunTime = outcome === 'asserts' || outcome === 'loses';
    expect(isAtRunTime ? ['start-up', 'first connection', 'later'] : ['-'], changes).toContain(when);
    if (outcome === 'works') expect(rules, changes).toBe('-');
  }
  expect(verdicts.filter(({ verdict, run }) => verdict !== 'fails' && run !== 'faulty')).toEqual([]);
});

test('no failure is put down to a subtopology that Ref lacks', () => {
  for (const release of new Set(FAILURES.map((row) => row.release))) {
    const modules = refFacts(release).instances.map(({ instance }) => instance.split('.')[0]);
    const blamed = FAILURES.filter((row) => row.release === release).flatMap(
      ({ setting }) => /^(\w+)Config\./.exec(setting)?.[1] ?? [],
    );
    expect(blamed.filter((module) => !modules.includes(module))).toEqual([]);
  }
});

test.each(verdicts)('$release with $changes is reported by $rules', (row) => {
  const reported = errorsAndWarnings(changed(newProject(parseRelease(row.release)), row.changes));
  expect(reported.filter((finding) => foresees(finding, row))).not.toEqual([]);
});

test('the list of what was seen to fail is current', async () => {
  const seen = {};
  for (const { release, rules, setting } of [...verdicts, ...FAILURES])
    for (const rule of words(rules)) ((seen[rule] ??= {})[setting] ??= new Set()).add(parseRelease(release));
  const text = JSON.stringify(seen, (_, value) => (value instanceof Set ? [...value].sort().join(' ') : value), 2);
  await expect(`${text}\n`).toMatchFileSnapshot('./seen-to-fail.json');
});

test('docs/evidence.md says how many configurations there are', () => {
  const page = readFileSync(new URL('../../docs/evidence.md', import.meta.url), 'utf8');
  const of = (release) => `${SWEEP.filter((row) => row.release === release).length}`;
  expect(page).toContain(
    `Of ${SWEEP.length} configurations, ${of('v4.1')} are of v4.1, ${of('v4.2')} of v4.2 and ${of('v3.6')} of v3.6.`,
  );
  expect(page).toContain(`| Fails: ${FAILURES.length} `);
  expect(page).toContain(`| Works: ${SWEEP.length - FAILURES.length} `);
});

const said = (change, rule) =>
  describeEvidence(evidenceOf(findingOf(changed(newProject('v4.1'), change), rule), 'v4.1'));

test('a finding says whether it was seen to fail, or only read from the source', () => {
  expect(said('ComCcsdsConfig.QueueSizes.comQueue=2', 'queue-too-short')).toMatch(
    /^Built and seen to fail on v4\.1.* From the source/,
  );
  expect(said('ComFprimeConfig.QueueSizes.comQueue=2', 'queue-too-short')).toBe('From the source: Svc/Subtopologies.');
});

test.each([
  // Both were reported for ComQueueComPorts=1, which did not build and so never came to check a priority.
  ['ComFprimeConfig.QueuePriorities.tlm=9', 'queue-priority-in-range'],
  ['ComCcsdsConfig.QueuePriorities.tlm=9', 'queue-priority-in-range'],
  // It was reported for FwIdType=U64, which did not build and so never read a parameter file.
  ['FwIdType=U64', 'parameter-file-id-size'],
])('%s is not said to have been seen to fail by %s', (change, rule) => {
  expect(said(change, rule)).toMatch(/^From /);
});
