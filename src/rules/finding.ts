import type { Project } from '../project/project';
import type { Span } from '../syntax/text';

export const SEVERITIES = ['error', 'warning', 'note'] as const;

/**
 * An error: the framework's core does not build, or is certain to misbehave. A warning: it fails for some
 * components, targets or projects, or breaks the standard ground system. A note: worth knowing, nothing to do.
 */
export type Severity = (typeof SEVERITIES)[number];

export type Fix =
  | { readonly title: string; readonly set: Readonly<Record<string, string>> }
  | { readonly title: string; readonly apply: (project: Project) => Project };

export interface Finding {
  readonly rule: string;
  readonly severity: Severity;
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

/** What stays the same while a finding's numbers change. Several findings may share it. */
export const keyOf = ({ rule, settings, file }: Finding): string => `${rule} ${settings[0] ?? file}`;

export function tally(findings: readonly Finding[]): Record<Severity | 'accepted', number> {
  const counts = { error: 0, warning: 0, note: 0, accepted: 0 };
  for (const finding of findings) counts[isOpen(finding) ? finding.severity : 'accepted']++;
  return counts;
}

export const counted = (count: number, noun: string, plural = `${noun}s`): string =>
  `${count} ${count === 1 ? noun : plural}`;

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

/** "a", "a and b", "a, b and c". */
export const listed = (items: readonly string[], word = 'and'): string =>
  items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} ${word} ${items.at(-1) ?? ''}`;
