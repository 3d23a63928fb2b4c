import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { table } from './facts';
import { findingsOf } from './projects';
import { words } from './ref-facts';

export const SWEEP = table('sweep.tsv');
export const FAILURES = SWEEP.filter(({ outcome }) => outcome !== 'works');
const WORKING = SWEEP.filter(({ outcome }) => outcome === 'works');

export const errorsAndWarnings = (project) => findingsOf(project).filter(({ severity }) => severity !== 'note');

/** Whether a finding is about the very failure that a row's build or run showed. */
export const foresees = ({ rule, settings }, row) => words(row.rules).includes(rule) && settings.includes(row.setting);

/** Makes something for each release of the sweep. */
export async function byRelease(make) {
  const made = {};
  for (const release of new Set(SWEEP.map((row) => row.release))) made[release] = await make(release);
  return made;
}

export function oncePerRow(compute) {
  const results = new Map();
  return (row) => {
    if (!results.has(row)) results.set(row, compute(row));
    return results.get(row);
  };
}

/** The numbers in one column of the table in docs/evidence.md, from the top down. */
function documentedCounts(heading) {
  const [headings, , ...lines] = readFileSync(new URL('../../docs/evidence.md', import.meta.url), 'utf8')
    .split('## The sweep')[1]
    .split('\n')
    .filter((line) => line.startsWith('|'))
    .map((line) => line.split('|').map((cell) => cell.replaceAll('*', '').trim()));
  return lines.map((cells) => Number(cells[headings.indexOf(heading)]));
}

/** How many of the rows have an error, how many have only a warning, and how many have neither. */
function countsOf(rows, findings) {
  const gravest = rows.map((row) =>
    ['error', 'warning'].find((wanted) => findings(row).some(({ severity }) => severity === wanted)),
  );
  return ['error', 'warning', undefined].map((wanted) => gravest.filter((severity) => severity === wanted).length);
}

/**
 * Declares the tests of one column of the table in docs/evidence.md. `reportedFor` gives the errors and warnings of a row.
 * It is asked more than once for each, so it should be wrapped in `oncePerRow`.
 */
export function testColumn(heading, reportedFor) {
  const foreseeing = (row) => reportedFor(row).filter((finding) => foresees(finding, row));

  describe(heading, () => {
    test.each(WORKING)('$release works with $changes, which is no error', (row) => {
      expect(reportedFor(row).filter(({ severity }) => severity === 'error')).toEqual([]);
    });

    test.each(FAILURES)('$release with $changes is reported by $rules', (row) => {
      const reported = reportedFor(row).map(({ rule, settings }) => `${rule} (${settings.join(', ')})`);
      expect(foreseeing(row), `The findings are: ${reported.join('; ')}`).not.toEqual([]);
    });

    test('docs/evidence.md has the counts', () => {
      const counts = [...countsOf(FAILURES, foreseeing), ...countsOf(WORKING, reportedFor)];
      expect(documentedCounts(heading), `The column should read ${counts.join(', ')}`).toEqual(counts);
    });
  });
}

/** Tests that each rule which a row names does report it: the first with the files alone, and the last with the model. */
export function testNamedRule(which, reportedFor) {
  test.each(FAILURES.filter(({ rules }) => words(rules).length > 1))(
    `$release with $changes is reported by the ${which} of $rules`,
    (row) => {
      const rules = words(row.rules).at(which === 'first' ? 0 : -1);
      expect(reportedFor(row).filter((finding) => foresees(finding, { ...row, rules }))).not.toEqual([]);
    },
  );
}
