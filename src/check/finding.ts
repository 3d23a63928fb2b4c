import type { Fix } from '../rules/fix';
import type { Consequence } from '../rules/problem';
import { counted } from '../syntax/prose';
import type { Span } from '../syntax/text';
import type { Severity } from './severity';

export interface Finding {
  readonly rule: string;
  readonly severity: Severity;
  readonly consequence: Consequence;
  readonly message: string;
  /** The ids of the settings concerned, the one most to blame first. */
  readonly settings: readonly string[];
  readonly file: string;
  readonly span: Span;
  /** What the rule suggests. Only `fixesFor` says which of these really help. */
  readonly proposals: readonly Fix[];
  /** The reason given, if a comment in the file accepts it. */
  readonly accepted?: string;
}

export const isOpen = (finding: Finding): boolean => finding.accepted === undefined;

export const isOpenError = (finding: Finding): boolean => finding.severity === 'error' && isOpen(finding);

/** What identifies a finding across two states of a project, while its numbers change. Several findings may share a key. */
export const keyOf = ({ rule, settings, file }: Finding): string => `${rule} ${settings[0] ?? file}`;

export function tally(findings: readonly Finding[]): Record<Severity | 'accepted', number> {
  const counts = { error: 0, warning: 0, note: 0, accepted: 0 };
  for (const finding of findings) counts[isOpen(finding) ? finding.severity : 'accepted']++;
  return counts;
}

export function describeTally(findings: readonly Finding[]): string {
  const { error, warning, note, accepted } = tally(findings);
  const parts = [
    counted(error, 'error'),
    counted(warning, 'warning'),
    note > 0 && counted(note, 'note'),
    accepted > 0 && `${accepted} accepted`,
  ];
  return parts.filter(Boolean).join(', ');
}
