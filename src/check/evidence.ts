import type { ReleaseId } from '../catalog/releases';
import { RULES } from '../rules/all';
import { appliesTo } from '../rules/rule';
import { listed } from '../syntax/prose';
import type { Finding } from './finding';
import SEEN from './seen-to-fail.json';

export interface Evidence {
  /** The releases of which a real build or run showed the very failure that this rule foresees for this setting. */
  readonly seen: readonly string[];
  /** The file of F´, or the tool, that the rule was read from. */
  readonly source: string | undefined;
}

const seenIn: Readonly<Record<string, Readonly<Record<string, string>>>> = SEEN;

export function evidenceOf({ rule, severity, settings: [setting = ''] }: Finding, release: ReleaseId): Evidence {
  const variants = RULES.filter(({ id, source }) => id === rule && source !== undefined);
  return {
    seen: (severity === 'note' ? undefined : seenIn[rule]?.[setting]?.split(' ')) ?? [],
    source: (variants.find((variant) => appliesTo(variant, release)) ?? variants[0])?.source,
  };
}

export function describeEvidence({ seen, source }: Evidence): string {
  const built = seen.length > 0 ? `Built and seen to fail on ${listed(seen)}.` : '';
  const read = source === undefined ? '' : source.includes('/') ? `From the source: ${source}.` : `From ${source}.`;
  return `${built} ${read}`.trim();
}
