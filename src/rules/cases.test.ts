// Runs the tables of cases beside the rule files. src/testing/cases.ts describes how a case is written.
import { expect, test } from 'vitest';
import { META_RULES } from '../check/check';
import { fixesFor } from '../check/try-fixes';
import { resolve } from '../configuration/resolve';
import { Values, ifAvailable } from '../configuration/values';
import { projectOfCase } from '../testing/cases';
import { findingsOf } from '../testing/projects';
import { RULES } from './all';
import { appliesTo } from './rule';

/** These rules blame a setting, but no change that we could make would help. */
const WITHOUT_FIX = [
  'condition-on-constant',
  'constant-not-linked',
  'framework-copy-wins',
  'setting-not-seen',
  'version-channels',
];

const tables = import.meta.glob('../**/*.cases.ts', { eager: true, import: 'default' });

const cases = Object.entries(tables)
  .flatMap(([path, table]) =>
    Object.entries(table).flatMap(([id, rows]) =>
      rows.map(([severity, release, changes, surroundings], index) => ({
        title: `${id}, case ${index + 1} in ${path.split('/').at(-1)}: ${severity} in ${release} ${changes}`,
        id,
        severity,
        release,
        changes,
        surroundings,
        origin: JSON.stringify([release, surroundings]),
      })),
    ),
  )
  // Cases that start from the same files run together, so that those files are read once.
  .sort((a, b) => Number(a.origin > b.origin) - Number(a.origin < b.origin));

/** The entries of RULES that no case has made report yet. Several entries may share an id. */
const silent = new Set(RULES);

/** Which of the findings an entry of RULES made, if any. */
function findingBy(rule, project, findings) {
  if (!appliesTo(rule, project.release)) return undefined;
  const problems = [ifAvailable(() => rule.check(new Values(resolve(project))))].flat();
  return findings.find(({ message }) => problems.some((problem) => problem && message.startsWith(problem.message)));
}

test.each(cases.map((each) => [each.title, each]))(
  '%s',
  async (_, { id, severity, release, changes, surroundings }) => {
    const project = await projectOfCase(release, changes, surroundings);
    const findings = findingsOf(project).filter(({ rule }) => rule === id);
    const severities = [...new Set(findings.map((finding) => finding.severity))];
    expect(severities.join(' and ') || 'none', findings.map(({ message }) => message).join('\n')).toBe(severity);

    // Trying fixes is slow, so only the first error or warning of each entry gets that.
    for (const rule of [...silent].filter((each) => each.id === id && findings.length > 0)) {
      const finding = findingBy(rule, project, findings);
      if (!finding) continue;
      silent.delete(rule);
      if (severity !== 'note' && finding.settings.length > 0 && !WITHOUT_FIX.includes(id))
        expect(fixesFor(project, finding), `a fix for: ${finding.message}`).not.toEqual([]);
    }
  },
);

const IDS = new Set([...RULES, ...Object.values(META_RULES)].map(({ id }) => id));

test('every rule id has a case that reports and one that does not, and every case is of a rule', () => {
  const idsWhere = (holds) => [...new Set(cases.filter(holds).map(({ id }) => id))].sort();
  expect(idsWhere(({ severity }) => severity !== 'none')).toEqual([...IDS].sort());
  expect(idsWhere(({ severity }) => severity === 'none')).toEqual([...IDS].sort());
});

// This test reads what the cases above have found, so it cannot run alone.
test('every entry of the rules reports in some case', () => {
  const describe = (rule) => `${rule.id}, entry ${RULES.filter(({ id }) => id === rule.id).indexOf(rule) + 1}`;
  expect([...silent].map(describe)).toEqual([]);
});
