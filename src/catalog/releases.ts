export const RELEASE_IDS = ['v1.5', 'v2.0', 'v2.1'] as const;

export type ReleaseId = (typeof RELEASE_IDS)[number];

export interface Release {
  readonly id: ReleaseId;
  /** File names and definitions that this release was the first to have. */
  readonly signs: readonly string[];
}

export const RELEASES: readonly Release[] = [
  { id: 'v1.5', signs: ['INPUT_WARNING_HI_DEFAULT', 'PRMDB_ENTRY_DELIMETER'] },
  {
    id: 'v2.0',
    signs: ['IpCfg.hpp', 'FILTER_WARNING_HI_DEFAULT', 'FW_FIXED_LENGTH_STRING_SIZE', 'StaticMemoryAllocations'],
  },
  { id: 'v2.1', signs: ['FwTlmPacketizeIdType'] },
];

export const LATEST: ReleaseId = 'v2.1';

export const rank = (release: ReleaseId): number => RELEASE_IDS.indexOf(release);

export const atLeast = (release: ReleaseId, first: ReleaseId): boolean => rank(release) >= rank(first);

/** The first and the last release that have something. An absent end is open. */
export interface Lifetime {
  readonly since?: ReleaseId;
  readonly until?: ReleaseId;
}

export const existsIn = ({ since, until }: Lifetime, release: ReleaseId): boolean =>
  (!since || atLeast(release, since)) && (!until || atLeast(until, release));

/** Something as it first was, with what each later release changed. */
export type Versioned<T> = T & Lifetime & { readonly changes?: Changes<T> };

export type Changes<T> = Partial<Record<ReleaseId, Partial<T>>>;

export function asOf<T extends object>(entry: Versioned<T>, release: ReleaseId): T {
  let current: T = entry;
  for (const id of RELEASE_IDS.slice(0, rank(release) + 1)) {
    const change = entry.changes?.[id];
    if (change) current = { ...current, ...change };
  }
  return current;
}

/** Reads `v2.0`, `2.0` or `v2.0.1`. */
export function parseRelease(text: string): ReleaseId | undefined {
  const [, line] = /^v?(\d+\.\d+)(?:\.(\d+))?$/i.exec(text.trim()) ?? [];
  return RELEASE_IDS.find((id) => id === `v${line ?? ''}`);
}
