import { describeTally, isOpen, type Finding } from '../../check/finding';
import { describeFix, fixesFor } from '../../check/try-fixes';
import type { Opened } from '../open';
import { inert, line } from '../output';
import { pathFrom, placeOf } from './place';

const LEVELS = { error: 'error', warning: 'warning', note: 'notice' } as const;

/** GitHub's runner reads a percent sign as an escape, and a colon or a comma as the end of a property. */
const message = (text: string): string => inert(text).replaceAll('%', '%25');
const property = (text: string | number): string => message(String(text)).replaceAll(':', '%3A').replaceAll(',', '%2C');

function annotation(opened: Opened, finding: Finding): string {
  const { location, start, end } = placeOf(opened, finding);
  const properties = {
    ...(location !== undefined && {
      // GitHub takes a path from the repository's root, whichever folder a step runs in.
      file: pathFrom(process.env.GITHUB_WORKSPACE ?? '.', location) ?? location,
      line: start.line,
      ...(end.line === start.line ? { col: start.column, endColumn: end.column } : { endLine: end.line }),
    }),
    title: finding.rule,
  };
  const stated = Object.entries(properties).map(([key, value]) => `${key}=${property(value)}`);
  const lines = [finding.message, ...fixesFor(opened.project, finding).map((fix) => `Fix: ${describeFix(fix)}`)];
  return `::${LEVELS[finding.severity]} ${stated.join(',')}::${lines.map(message).join('%0A')}\n`;
}

/** Workflow commands, which GitHub Actions shows as annotations on the lines at fault. */
export const githubReport = (opened: Opened, findings: readonly Finding[]): string =>
  findings
    .filter(isOpen)
    .map((finding) => annotation(opened, finding))
    .join('') + line(`F´ ${opened.project.release}: ${describeTally(findings)}`);
