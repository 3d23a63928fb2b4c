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
  'v4.3',
  'v4.4',
] as const;

export type ReleaseId = (typeof RELEASE_IDS)[number];

export interface Release {
  readonly id: ReleaseId;
  /**
   * The file names, definitions and language features that first appear in this release, by which it is detected. `A
   * without B` means a file that has A and lacks B.
   */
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
      'FW_ASSERTIONS_ALWAYS_ABORT',
      'sizeof',
    ],
  },
  {
    id: 'v4.3',
    signs: [
      'CfdpCfg.fpp',
      'CfdpCfg.hpp',
      'AsyncI2cCfg.fpp',
      'FprimeRouterCfg.fpp',
      'PassiveRateGroupCfg.hpp',
      'CircularBufferCfg.hpp',
      'FileManagerCfg.fpp',
      'OsDelegateRawTime.hpp',
      'RawTimeSource.hpp',
      'ComCcsdsRouterConfig.fpp',
      'ComCcsdsSdlsConfig.fpp',
      'DpCompressionConfig.fpp',
      'FileHandlingCfdpConfig.fpp',
      'SdlsKeyCfg.fpp',
      'SdlsSaRouterCfg.fpp',
      'CpuAffinities',
      'SequenceArgumentsMaxSize',
      'Pvn',
      'SaIndexUnset',
      'PROC_TYPE_ZLIB_DEFLATE',
      'FW_STRICT_ASSERTIONS',
      'FW_SERIALIZE_FORCE_INLINE_LBB',
      'ACTIVE_TEXT_LOGGER_FILTER_COMMAND_DEFAULT',
      'PASSIVE_TEXT_LOGGER_FILTER_COMMAND_DEFAULT',
      'IncludeCommandOpcodesInEvents',
      'GENERATE_DP_MAX_CHUNK_SIZE',
      'DEFAULT_SEQ_BASE_DIR',
      'SerialPortIndex',
      'FW_COUNTING_SEMAPHORE_HANDLE_MAX_SIZE',
      'SOCKET_MAX_IPV4_ADDRESS_SIZE',
      'TLMCHAN_MAX_ENTRIES_PER_RUN',
      'dpBufferAccumulator',
      'FW_ASSERTIONS_ALWAYS_ABORT without FW_SERIALIZATION_TYPE_ID',
    ],
  },
  {
    id: 'v4.4',
    signs: [
      'WasmSequencerCfg.fpp',
      'WasmSequencerConfig.hpp',
      'WasmSequencerSpacewasmConfig.h',
      'LocklessQueueCfg.hpp',
      'OsSelection.hpp',
      'ComLoggerDpCfg.fpp',
      'ComLoggerDpCfg.hpp',
      'AesGcmEncryptorCfg.fpp',
      'AesGcmDecryptorCfg.fpp',
      'DpWriterNumPorts',
      'firstHeaderPointer',
      'aggregationSize',
      'enablePacketSpanning',
      'prmDbFile',
      'sandboxDir',
      'EXECUTE_WHEN_SEQUENCE_TABLE_FULL_DEFAULT',
      'RAWTIME_MONOTONIC',
      'GLOBAL_IMPLICIT_DEPENDENCY',
      'SaIndexUnset without AggregationSize',
    ],
    wire: 'The length before each string and buffer is by default as wide as FwSizeType: 8 bytes on Linux, where it was 2.',
  },
];

export const LATEST: ReleaseId = 'v4.4';

/** The latest release whose real source tree was read and built. New projects start at it. */
export const LATEST_BUILT: ReleaseId = 'v4.2';

/** Files and definitions that came after the latest release known here. */
const UNRELEASED_SIGNS = [
  ...['AsyncSpi', 'PrmDb', 'AsmFramer', 'TimeConverter', 'FrameAccumulator'].map((name) => `${name}Cfg.fpp`),
  'FW_BUFFER_STRICT_OWNERSHIP',
  'PRMDB_CRC_BUFFER_SIZE',
  'AesFrameOverhead',
  'OS_FILE_HEADER',
];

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

/** Whether the facts of a release were put together from copies of single files. See docs/releases.md. */
export const isReconstructed = (release: ReleaseId): boolean => rank(release) > rank(LATEST_BUILT);

/** The signs that files are newer than `release`. Only signs that came after `LATEST_BUILT` are included. */
export const signsAfter = (release: ReleaseId): string[] => [
  ...RELEASES.filter(({ id }) => isReconstructed(id) && !atLeast(release, id)).flatMap(({ signs }) => signs),
  ...UNRELEASED_SIGNS,
];

const FPP_VERSIONS = {
  'v3.3': 2,
  'v3.4': 2.1,
  'v3.5': 2.2,
  'v3.6': 2.3,
  'v4.0': 3,
  'v4.1': 3.1,
  'v4.2': 3.2,
  'v4.3': 3.3,
};

/** The version of the FPP language that a release's compiler speaks, as far as constants and types go. */
export const fppVersion = (release: ReleaseId): number =>
  Object.entries(FPP_VERSIONS).findLast(([first]) => atLeast(release, first as ReleaseId))?.[1] ?? 1;

/** The year of the C++ standard that a release builds with. */
export const cppStandard = (release: ReleaseId): number => (atLeast(release, 'v4.1') ? 14 : 11);

const VERSION = /^v?(\d+)\.(\d+)(?:\.(\d+))?$/i;

/** Reads `v2.0`, `2.0` or `v2.0.1`. Without a patch number it means the last patch. */
export function parseRelease(text: string): ReleaseId | undefined {
  const [, major = '', minor = '', patch] = VERSION.exec(text.trim()) ?? [];
  const line = `v${major}.${minor}`;
  return line === 'v3.4' && Number(patch) < 2 ? 'v3.4.1' : RELEASE_IDS.find((id) => id === line);
}

/** Whether a text names a later release of the latest line, such as `v4.9`. */
export function isLaterRelease(text: string): boolean {
  const [[, major, minor] = [], [, knownMajor, knownMinor] = []] = [text.trim(), LATEST].map(
    (each) => VERSION.exec(each) ?? undefined,
  );
  return major === knownMajor && Number(minor) > Number(knownMinor);
}
