import { pathToFileURL } from 'node:url';
import type { Location, Log, Result } from 'sarif';
import { version } from '../../../package.json';
import { META_RULES } from '../../check/check';
import type { Finding } from '../../check/finding';
import { fixesFor } from '../../check/try-fixes';
import { RULES } from '../../rules/all';
import type { Opened } from '../open';
import { pathFrom, placeOf } from './place';

/** Escapes a message for SARIF, where braces mark a placeholder and `[text](target)` marks a link. */
const plain = (text: string): string =>
  (text.includes('](') ? text.replace(/[\\[\]]/g, '\\$&') : text).replace(/[{}]/g, '$&$&');

function locationsOf(opened: Opened, finding: Finding): Location[] {
  const { location, start, end } = placeOf(opened, finding);
  if (location === undefined) return [];
  const uri = pathFrom('.', location)?.split('/').map(encodeURIComponent).join('/') ?? pathToFileURL(location).href;
  const region = { startLine: start.line, startColumn: start.column, endLine: end.line, endColumn: end.column };
  return [{ physicalLocation: { artifactLocation: { uri }, region } }];
}

const aboutRule = (id: string): string =>
  [...RULES, ...Object.values(META_RULES)].find((rule) => rule.id === id && rule.about)?.about ?? id;

export function sarifReport(opened: Opened, findings: readonly Finding[]): Log {
  const ids = [...new Set(findings.map(({ rule }) => rule))];
  const resultOf = (finding: Finding): Result => ({
    ruleId: finding.rule,
    ruleIndex: ids.indexOf(finding.rule),
    level: finding.severity,
    message: { text: plain(finding.message) },
    locations: locationsOf(opened, finding),
    ...(finding.accepted !== undefined && { suppressions: [{ kind: 'inSource', justification: finding.accepted }] }),
    properties: { fixes: fixesFor(opened.project, finding).map(({ title }) => title) },
  });
  const rules = ids.map((id) => ({ id, shortDescription: { text: aboutRule(id) } }));
  return {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name: 'fprime-config', version, rules } },
        columnKind: 'utf16CodeUnits',
        results: findings.map(resultOf),
      },
    ],
  };
}
