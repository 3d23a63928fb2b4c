import { expect, test } from 'vitest';
import { changed } from '../testing/projects';
import { refProject } from '../testing/ref';
import {
  FAILURES,
  byRelease,
  errorsAndWarnings,
  foresees,
  oncePerRow,
  testColumn,
  testNamedRule,
} from '../testing/sweep';

const projects = await byRelease(refProject);

const reported = oncePerRow(({ release, changes }) => errorsAndWarnings(changed(projects[release], changes)));

testColumn('With the model', reported);
testNamedRule('last', reported);

test('what does not build, or asserts at start-up or on its first connection, is an error', () => {
  const early = FAILURES.filter(
    ({ outcome, when }) => outcome === 'no build' || (outcome === 'asserts' && when !== 'later'),
  );
  const isError = (row) => reported(row).some((finding) => finding.severity === 'error' && foresees(finding, row));
  // Both depend on C++ that we do not read: which channels it writes, and the type that it gives a priority in.
  expect(early.filter((row) => !isError(row)).map(({ changes }) => changes)).toEqual([
    'TLMCHAN_HASH_BUCKETS=20',
    'FwDpPriorityType=U8',
  ]);
});
