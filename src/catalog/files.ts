import { CFDP_MANAGERS, EVENT_MANAGERS, PACKETIZER, PRODUCT_STORES, SOCKET_DRIVERS } from './parts';
import type { Versioned } from './releases';

export interface ConfigFile {
  /** The name that settings use for it. It stays the same when a release renames the file. */
  readonly id: string;
  readonly name: string;
  /** What it configures, for the comment at its top. */
  readonly about: string;
  /** The file's settings matter only to a deployment that has one of these parts. Absent if they always matter. */
  readonly usedBy?: readonly string[];
  readonly includes?: readonly string[];
  /** Lines after the includes. */
  readonly head?: readonly string[];
  /** Lines to write instead of the generated definitions, for a file whose settings lie in the arms of an `#if`. */
  readonly body?: readonly string[];
  /** Lines after the settings. */
  readonly tail?: readonly string[];
  /** The include guard, where F´ relies on its name or on there being none. */
  readonly guard?: string | false;
  /** Set for the headers that all of F´ includes. */
  readonly common?: boolean;
  /** Set where the framework keeps it outside its own config directory. */
  readonly elsewhere?: boolean;
}

export type FileEntry = Versioned<ConfigFile>;

export const INI = 'AcConstants.ini';
export const CMAKE_LISTS = 'CMakeLists.txt';

const file = (name: string, about: string, rest: Partial<FileEntry> = {}): FileEntry => ({
  id: name,
  name,
  about,
  ...rest,
});

const V4_TYPES = { includes: ['Fw/FPrimeBasicTypes.hpp'] };

/** For a header that uses F´'s types, which each line of releases provides through another header. */
const NEEDS_TYPES = {
  includes: ['Fw/Types/BasicTypes.hpp'],
  changes: { 'v3.2': { includes: ['FpConfig.hpp'] }, 'v4.0': V4_TYPES },
};

const asC = (path: string) => ({ head: ['extern "C" {', `#include <${path}>`, '}'] });

/** Svc/CmdDispatcher passes every opcode through this on its way into an event. */
const EVENT_OPCODE = [
  'namespace Svc {',
  'namespace CmdDispatcherCfg {',
  'constexpr FwOpcodeType getEventOpcode(FwOpcodeType given) {',
  '    return IncludeCommandOpcodesInEvents ? given : static_cast<FwOpcodeType>(-1);',
  '}',
  '}  // namespace CmdDispatcherCfg',
  '}  // namespace Svc',
];

const POSIX = 'defined(TGT_OS_TYPE_LINUX) || defined(TGT_OS_TYPE_DARWIN)';

const CLOCKS = [
  `#if ${POSIX}`,
  '#include <time.h>',
  '#endif',
  '',
  'namespace Os {',
  '',
  '// On POSIX each entry is the id of a clock.',
  'enum RawTimeSource : int {',
  `#if ${POSIX}`,
  '    RAWTIME_DEFAULT = CLOCK_REALTIME,',
  '    RAWTIME_REALTIME = CLOCK_REALTIME,',
  '    RAWTIME_MONOTONIC = CLOCK_MONOTONIC,',
  '#ifdef CLOCK_BOOTTIME',
  '    RAWTIME_BOOTTIME = CLOCK_BOOTTIME,',
  '#endif',
  '#else',
  '    RAWTIME_DEFAULT = 0,',
  '#endif',
  '};',
  '',
  '}  // namespace Os',
];

/** The subtopologies that a project imports only for a special need, with the first release that has their settings here. */
export const EXTRA_SUBTOPOLOGIES = {
  ComLoggerTee: 'v4.2',
  ComCcsdsSdls: 'v4.3',
  DpCompression: 'v4.3',
  FileHandlingCfdp: 'v4.3',
} as const;

/** The subtopologies of the standard deployment. */
export const SUBTOPOLOGIES = ['CdhCore', 'ComCcsds', 'ComFprime', 'FileHandling', 'DataProducts'] as const;

export type Subtopology = (typeof SUBTOPOLOGIES)[number] | keyof typeof EXTRA_SUBTOPOLOGIES;

export const ALL_SUBTOPOLOGIES = [...SUBTOPOLOGIES, ...Object.keys(EXTRA_SUBTOPOLOGIES)] as readonly Subtopology[];

export const FILES: readonly FileEntry[] = [
  file('FPrimeNumericalConfig.h', 'the number types', { since: 'v4.0', common: true }),
  // Generated headers include this one again while it is being read, and need the types by then, so it has no guard.
  file('FpConfig.hpp', 'C++ code. The settings are in FpConfig.h', {
    since: 'v3.2',
    common: true,
    guard: false,
    includes: ['Fw/Types/BasicTypes.hpp'],
    ...asC('FpConfig.h'),
    changes: {
      'v3.5': { includes: ['Fw/Types/BasicTypes.hpp', 'FppConstantsAc.hpp'] },
      'v4.0': { includes: [], ...asC('config/FpConfig.h') },
    },
  }),
  // Until v3.1, Fw/Types/BasicTypes.hpp includes this one before it defines any type, so it can include nothing of F´.
  file('FpConfig.hpp', 'the framework as a whole', {
    id: 'FpConfig',
    common: true,
    changes: {
      'v3.2': { name: 'FpConfig.h', includes: ['Fw/Types/BasicTypes.h'] },
      'v4.0': { includes: ['Fw/Types/BasicTypes.h', 'Platform/PlatformTypes.h'] },
    },
  }),
  file('FpConstants.fpp', 'buffer and string sizes', { since: 'v4.1' }),
  file('FpConfig.fpp', 'the types that models use', { since: 'v3.0' }),
  file('AcConstants.fpp', 'port counts', { since: 'v3.0' }),
  file(INI, 'port counts, read by the autocoder', { until: 'v3.4.1' }),
  file('ActiveLoggerImplCfg.hpp', 'the event logger', {
    usedBy: EVENT_MANAGERS,
    changes: { 'v4.0': { name: 'EventManagerCfg.hpp' } },
  }),
  file('ActiveRateGroupImplCfg.hpp', 'active rate groups', {
    usedBy: ['Svc.ActiveRateGroup'],
    changes: { 'v3.1': { name: 'ActiveRateGroupCfg.hpp' } },
  }),
  file('ActiveTextLoggerCfg.hpp', 'the active text logger', { usedBy: ['Svc.ActiveTextLogger'], since: 'v4.1' }),
  ...['Decryptor', 'Encryptor'].map((part) =>
    file(`AesGcm${part}Cfg.fpp`, `the AES-GCM ${part.toLowerCase()}`, { since: 'v4.4', elsewhere: true }),
  ),
  file('AsyncI2cCfg.fpp', 'the asynchronous I2C driver', { since: 'v4.3' }),
  file('BufferManagerComponentImplCfg.hpp', 'the buffer manager', {
    usedBy: ['Svc.BufferManager'],
    since: 'v2.0',
    ...NEEDS_TYPES,
  }),
  file('CRCCheckerConfig.hpp', 'file checksums', { since: 'v4.0', ...V4_TYPES }),
  file('CfdpCfg.fpp', 'CFDP file transfer', { usedBy: CFDP_MANAGERS, since: 'v4.3' }),
  file('CfdpCfg.hpp', 'the C++ side of CFDP', {
    usedBy: CFDP_MANAGERS,
    since: 'v4.3',
    includes: ['config/FppConstantsAc.hpp'],
  }),
  file('CircularBufferCfg.hpp', 'ring buffers', { since: 'v4.3', ...V4_TYPES }),
  file('CmdSplitterCfg.hpp', 'the command splitter', {
    usedBy: ['Svc.CmdSplitter'],
    since: 'v3.3',
    until: 'v3.3',
    ...NEEDS_TYPES,
  }),
  file('ComCfg.fpp', 'packets and frames', { since: 'v4.0' }),
  file('ComLoggerDpCfg.fpp', 'the logger of packets into data products', {
    usedBy: ['Svc.ComLoggerDp'],
    since: 'v4.4',
  }),
  file('ComLoggerDpCfg.hpp', 'the records of that logger', { usedBy: ['Svc.ComLoggerDp'], since: 'v4.4', ...V4_TYPES }),
  file('CommandDispatcherImplCfg.hpp', 'the command dispatcher', {
    usedBy: ['Svc.CommandDispatcher'],
    changes: { 'v4.3': { ...V4_TYPES, tail: EVENT_OPCODE } },
  }),
  file('DeframerCfg.hpp', 'the deframer', { usedBy: ['Svc.Deframer'], since: 'v3.1', until: 'v3.6', ...NEEDS_TYPES }),
  file('DpCatalogCfg.hpp', 'the data product catalogue', { usedBy: ['Svc.DpCatalog'], since: 'v3.5', ...NEEDS_TYPES }),
  file('DpCfg.fpp', 'data product containers', { since: 'v3.4' }),
  // Svc/DpWriter includes the framework's copy as well as the project's, and only a shared guard keeps them apart.
  file('DpCfg.hpp', 'data product file names', {
    usedBy: PRODUCT_STORES,
    since: 'v3.5',
    guard: 'DPCFG_HPP',
    ...NEEDS_TYPES,
  }),
  file('FileDispatcherCfg.fpp', 'the file dispatcher', { usedBy: ['Svc.FileDispatcher'], since: 'v4.2' }),
  file('FileDownlinkCfg.hpp', 'file downlink', { usedBy: ['Svc.FileDownlink'], since: 'v2.0', ...NEEDS_TYPES }),
  file('FileManagerCfg.fpp', 'the data products of the file manager', { usedBy: ['Svc.FileManager'], since: 'v4.3' }),
  file('FileManagerConfig.hpp', 'the file manager', { usedBy: ['Svc.FileManager'], since: 'v4.1', ...V4_TYPES }),
  file('FprimeRouterCfg.fpp', 'the uplink router', { usedBy: ['Svc.FprimeRouter'], since: 'v4.3' }),
  file('FpySequencerCfg.fpp', 'the Fpy sequencer', { usedBy: ['Svc.FpySequencer'], since: 'v4.0' }),
  file('GenericHubCfg.fpp', 'the hub', { usedBy: ['Svc.GenericHub'], since: 'v4.1' }),
  file('IpCfg.hpp', 'the TCP and UDP drivers', {
    usedBy: SOCKET_DRIVERS,
    since: 'v2.0',
    changes: { 'v3.5': { includes: ['Fw/Time/TimeInterval.hpp'] } },
  }),
  file('LinuxSerialDriverComponentImplCfg.hpp', 'the Linux serial driver', { until: 'v3.1' }),
  file('LocklessQueueCfg.hpp', 'the lockless queue', { since: 'v4.4', ...V4_TYPES }),
  file('MemoryAllocation.fpp', 'the users of allocated memory', { since: 'v4.1' }),
  file('MemoryAllocation.hpp', 'the default allocator', { since: 'v4.1', includes: ['Fw/Types/MallocAllocator.hpp'] }),
  file('OsCfg.fpp', 'file permissions', { since: 'v4.2' }),
  // The headers of Os include this one, so it can include none of them.
  file('OsDelegateRawTime.hpp', 'the classes of the operating system layer', {
    since: 'v4.3',
    changes: { 'v4.4': { name: 'OsSelection.hpp' } },
  }),
  file('PassiveRateGroupCfg.hpp', 'passive rate groups', { usedBy: ['Svc.PassiveRateGroup'], since: 'v4.3' }),
  file('PassiveTextLoggerCfg.hpp', 'the console text logger', { usedBy: ['Svc.PassiveTextLogger'], since: 'v4.1' }),
  file('PlatformCfg.fpp', 'the operating system layer', { since: 'v4.1' }),
  file('PolyDbCfg.fpp', 'the polymorphic database', { usedBy: ['Svc.PolyDb'], since: 'v3.5' }),
  file('PolyDbImplCfg.hpp', 'the polymorphic database', { usedBy: ['Svc.PolyDb'], until: 'v3.4' }),
  file('PrmDbImplCfg.hpp', 'the parameter database', { usedBy: ['Svc.PrmDb'] }),
  file('PrmDbImplTesterCfg.hpp', 'the unit test of the parameter database', { usedBy: ['Svc.PrmDb'] }),
  file('RawTimeSource.hpp', 'the clocks that timers read', { since: 'v4.3', changes: { 'v4.4': { body: CLOCKS } } }),
  file('SdlsKeyCfg.fpp', 'the keys of link security', { since: 'v4.3', elsewhere: true }),
  file('SdlsSaRouterCfg.fpp', 'the router of security associations', { since: 'v4.3', elsewhere: true }),
  file('SocketIpDriverCfg.hpp', 'the SocketIpDriver component', { until: 'v3.1' }),
  file('StaticMemoryConfig.hpp', 'the static memory allocator', { usedBy: ['Svc.StaticMemory'], since: 'v2.0' }),
  file('TlmChanImplCfg.hpp', 'the telemetry store', { usedBy: ['Svc.TlmChan'] }),
  file('TlmPacketizerCfg.fpp', 'the sections of the telemetry packetizer', {
    usedBy: [PACKETIZER],
    since: 'v4.2',
    elsewhere: true,
  }),
  file('TlmPacketizerCfg.hpp', 'the telemetry packetizer', {
    usedBy: [PACKETIZER],
    since: 'v3.2',
    ...NEEDS_TYPES,
    changes: { ...NEEDS_TYPES.changes, 'v4.2': { elsewhere: true } },
  }),
  file('UdpReceiverComponentImplCfg.hpp', 'the UDP receiver', { until: 'v3.6', ...NEEDS_TYPES }),
  file('UdpSenderComponentImplCfg.hpp', 'the UDP sender', { until: 'v3.6', ...NEEDS_TYPES }),
  file('VersionCfg.fpp', 'the project’s version strings', { usedBy: ['Svc.Version'], since: 'v3.5' }),
  file('WasmSequencerCfg.fpp', 'the WebAssembly sequencer', { usedBy: ['Svc.WasmSequencer'], since: 'v4.4' }),
  file('WasmSequencerSpacewasmConfig.h', 'the heap of the WebAssembly interpreter', {
    usedBy: ['Svc.WasmSequencer'],
    since: 'v4.4',
  }),
  file('WasmSequencerConfig.hpp', 'the C++ side of the WebAssembly sequencer', {
    usedBy: ['Svc.WasmSequencer'],
    since: 'v4.4',
    includes: [...V4_TYPES.includes, 'config/WasmSequencerSpacewasmConfig.h'],
  }),
  ...SUBTOPOLOGIES.map((name) =>
    file(`${name}Config.fpp`, `the ${name} subtopology`, {
      usedBy: [`${name}Config.fpp`],
      since: 'v4.0',
      elsewhere: true,
    }),
  ),
  ...Object.entries(EXTRA_SUBTOPOLOGIES).map(([name, since]) =>
    file(`${name}Config.fpp`, `the ${name} subtopology`, { usedBy: [`${name}Config.fpp`], since, elsewhere: true }),
  ),
  file('locs.fpp', 'tools that look up FPP definitions', { since: 'v3.0', until: 'v3.1' }),
  file(CMAKE_LISTS, 'the build', { since: 'v3.2' }),
];

/** Other files of F´ that a v4 project can override. Where it has no settings for them, they travel as they are. */
export const OTHER_OVERRIDES: readonly string[] = [
  'PlatformTypes.fpp',
  'PlatformTypes.h',
  'CdhCoreTlmConfig.fpp',
  'CdhCoreFatalHandlerConfig.fpp',
  'ComCcsdsRouterConfig.fpp',
  'ComLoggerTeeConfig.fpp',
  ...['ComCcsds', 'ComFprime', 'DataProducts', 'DpCompression'].flatMap((name) => [
    `${name}SubtopologyConfig.hpp`,
    `${name}SubtopologyConfig.cpp`,
  ]),
];
