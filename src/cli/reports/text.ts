import { describeTally, isOpen, type Finding } from '../../check/finding';
import type { Severity } from '../../check/severity';
import { describeFix, fixesFor } from '../../check/try-fixes';
import { isUntouchedDefault } from '../../export/bundle-contents';
import { layerOf } from '../../project/layers';
import { lineStartsOf, positionIn } from '../../project/positions';
import { fileAt, type Project } from '../../project/project';
import type { Opened } from '../open';
import { inert, line, painted, type Output, type Style } from '../output';
import { placeOf } from './place';

const COLOURS: Record<Severity, Style> = { error: 'red', warning: 'yellow', note: 'cyan' };
/** Of a long line, at most `LEAD` characters before the fault are shown, and `WIDTH` in all. */
const [LEAD, WIDTH] = [80, 120];

/**
 * Quotes the line at fault and underlines the span. A built-in default is not quoted, since the user has no such file.
 */
function quotation(project: Project, { file: path, span, severity }: Finding, output: Output): string[] {
  const own = fileAt(project, path);
  const file = own ?? project.context?.model?.files.find((each) => each.path === path);
  if (!file || span.offset + span.length === 0) return [];
  if (own && isUntouchedDefault(own) && layerOf(project, own).source === undefined) return [];
  const { line: row, column } = positionIn(project, path, span.offset);
  const lead = Math.min(column - 1, LEAD);
  const end = Math.min(span.offset - lead + WIDTH, lineStartsOf(file)[row] ?? Infinity);
  const text = file.text.slice(span.offset - lead, end).trimEnd();
  const marks = '^'.repeat(Math.max(1, Math.min(span.length, text.length - lead)));
  const margin = (label: string): string => painted(output, 'dim', `${label.padStart(6)} |`);
  return [
    `${margin(String(row))} ${inert(text)}`,
    `${margin('')} ${' '.repeat(lead)}${painted(output, COLOURS[severity], marks)}`,
  ];
}

function findingLines(opened: Opened, finding: Finding, output: Output): string[] {
  const { severity, message, rule, accepted } = finding;
  const { location = finding.file, start } = placeOf(opened, finding);
  const shown = isOpen(finding) ? severity : 'note';
  const head = [
    painted(output, 'bold', `${location}:${start.line}:${start.column}:`),
    painted(output, COLOURS[shown], `${shown}:`),
    inert(accepted === undefined ? message : `Accepted ${severity} (${accepted}): ${message}`),
    painted(output, 'dim', `[${rule}]`),
  ].join(' ');
  if (!isOpen(finding)) return [head];
  const fixes = fixesFor(opened.project, finding).map(
    (fix, index) =>
      `${painted(output, 'green', (index === 0 ? 'fix:' : 'or:').padStart(8))} ${inert(describeFix(fix))}`,
  );
  return [head, ...(severity === 'note' ? [] : quotation(opened.project, finding, output)), ...fixes];
}

export function textReport(opened: Opened, findings: readonly Finding[], output: Output): string {
  const { project, detection } = opened;
  const how = project.releaseChosen ? '' : ` (${detection.guess ? 'a guess' : 'detected'}: ${detection.reason})`;
  const lines = findings.flatMap((finding) => findingLines(opened, finding, output));
  return lines.map((each) => `${each}\n`).join('') + line(`F´ ${project.release}${how}: ${describeTally(findings)}`);
}
