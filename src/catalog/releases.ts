export const RELEASE_IDS = [
  'v1.5',
  'v2.0',
  'v2.1',
  'v3.0',
  'v3.1',
  'v3.2',
  'v3.3',
  'v3.4.1',
  'v3.4',
  'v3.5',
  'v3.6',
  'v4.0',
  'v4.1',
  'v4.2',
] as const;

export type ReleaseId = (typeof RELEASE_IDS)[number];

export interface Release {
  readonly id: ReleaseId;
  /** File names, definitions and language features that this release was the first to have. */
  readonly signs: readonly string[];
  /** What it changes on the wire, whatever the settings are. */
  readonly wire?: string;
}

export const RELEASES: readonly Release[] = [
  { id: 'v1.5', signs: ['INPUT_WARNING_HI_DEFAULT', 'PRMDB_ENTRY_DELIMETER'] },
  {
    id: 'v2.0',
    signs: ['IpCfg.hpp', 'FILTER_WARNING_HI_DEFAULT', 'FW_FIXED_LENGTH_STRING_SIZE', 'StaticMemoryAllocations'],
  },
  { id: 'v2.1', signs: ['FwTlmPacketizeIdType'] },
  { id: 'v3.0', signs: ['AcConstants.fpp', 'FpConfig.fpp', 'FW_ASSERT_DFL_MSG_LEN'] },
  { id: 'v3.1', signs: ['DeframerCfg.hpp', 'ActiveRateGroupCfg.hpp'] },
  { id: 'v3.2', signs: ['FpConfig.h'], wire: 'The telemetry store packs several channels into one packet.' },
  { id: 'v3.3', signs: ['CmdSplitterCfg.hpp', 'PassiveRateGroupOutputPorts'] },
  // v3.4.0 and v3.4.1 still have the ini file, and no data products.
  { id: 'v3.4.1', signs: ['CmdSplitterPorts'] },
  { id: 'v3.4', signs: ['DpCfg.fpp'] },
  {
    id: 'v3.5',
    signs: ['DpCfg.hpp', 'PolyDbCfg.fpp', 'VersionCfg.fpp', 'FwSizeStoreType'],
    wire: 'A string setting left at its default holds one character more.',
  },
  { id: 'v3.6', signs: ['DP_EXT'] },
  {
    id: 'v4.0',
    signs: [
      'register_fprime_config',
      'ComCfg.fpp',
      'EventManagerCfg.hpp',
      'FPrimeNumericalConfig.h',
      'alias',
      'CdhCoreConfig.fpp',
      'ComCcsdsConfig.fpp',
      'ComFprimeConfig.fpp',
    ],
    wire: 'The standard link is CCSDS space packets in TM and TC frames, and every time tag has its base and context.',
  },
  {
    id: 'v4.1',
    signs: [
      'FpConstants.fpp',
      'PlatformCfg.fpp',
      'GenericHubCfg.fpp',
      'MemoryAllocation.fpp',
      'MemoryAllocation.hpp',
      'dictionary',
      'SIZE_OF_FwIdType',
      'Apid',
    ],
  },
  {
    id: 'v4.2',
    signs: [
      'OsCfg.fpp',
      'FileDispatcherCfg.fpp',
      'TlmPacketizerCfg.fpp',
      'AosMaxFrameFixedSize',
      'FW_DIRECT_PORT_CALLS',
      'MAX_PACKETIZER_CHANNELS',
      'sizeof',
    ],
  },
];

export const LATEST: ReleaseId = 'v4.2';

/** Files and definitions that came after the latest release known here. */
export const LATER_SIGNS =
  /^(CfdpCfg\.|WasmSequencer|OsDelegate|FprimeRouterCfg\.fpp$|FW_COUNTING_SEMAPHORE_HANDLE_MAX_SIZE$|SequenceArgumentsMaxSize$)/;

const RANKS = new Map(RELEASE_IDS.map((id, index) => [id, index]));

export const rank = (release: ReleaseId): number => RANKS.get(release) ?? 0;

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

/** From v4.0 a project supplies only the files that it overrides. Before, its directory replaces the framework's. */
export const takesOverrides = (release: ReleaseId): boolean => atLeast(release, 'v4.0');

/** The version of the FPP language that a release's compiler speaks, as far as constant expressions go. */
export const fppVersion = (release: ReleaseId): number => (atLeast(release, 'v4.2') ? 3.2 : 3.1);

const VERSION = /^v?(\d+)\.(\d+)(?:\.(\d+))?$/i;

/** Reads `v2.0`, `2.0` or `v2.0.1`. Without a patch number it means the last patch. */
export function parseRelease(text: string): ReleaseId | undefined {
  const [, major = '', minor = '', patch] = VERSION.exec(text.trim()) ?? [];
  const line = `v${major}.${minor}`;
  return line === 'v3.4' && Number(patch) < 2 ? 'v3.4.1' : RELEASE_IDS.find((id) => id === line);
}

/** Whether a text names a later release of the latest line, such as `v4.3`. */
export function isLaterRelease(text: string): boolean {
  const [[, major, minor] = [], [, knownMajor, knownMinor] = []] = [text.trim(), LATEST].map(
    (each) => VERSION.exec(each) ?? undefined,
  );
  return major === knownMajor && Number(minor) > Number(knownMinor);
}
