import type { Versioned } from './releases';

export interface ConfigFile {
  /** The name that settings use for it. It stays the same when a release renames the file. */
  readonly id: string;
  readonly name: string;
  /** What it configures, for the comment at its top. */
  readonly about: string;
  readonly includes?: readonly string[];
  /** Set for the headers that all of F´ includes. */
  readonly common?: boolean;
}

export type FileEntry = Versioned<ConfigFile>;

const file = (name: string, about: string, rest: Partial<FileEntry> = {}): FileEntry => ({
  id: name,
  name,
  about,
  ...rest,
});

const NEEDS_TYPES = { includes: ['Fw/Types/BasicTypes.hpp'] };

export const FILES: readonly FileEntry[] = [
  // Fw/Types/BasicTypes.hpp includes this one before it defines any type, so it can include nothing of F´.
  file('FpConfig.hpp', 'the framework as a whole', { id: 'FpConfig', common: true }),
  file('AcConstants.ini', 'port counts, read by the autocoder'),
  file('ActiveLoggerImplCfg.hpp', 'the event logger'),
  file('ActiveRateGroupImplCfg.hpp', 'active rate groups'),
  file('BufferManagerComponentImplCfg.hpp', 'the buffer manager', { since: 'v2.0', ...NEEDS_TYPES }),
  file('CommandDispatcherImplCfg.hpp', 'the command dispatcher'),
  file('FileDownlinkCfg.hpp', 'file downlink', { since: 'v2.0', ...NEEDS_TYPES }),
  file('IpCfg.hpp', 'the TCP and UDP drivers', { since: 'v2.0' }),
  file('LinuxSerialDriverComponentImplCfg.hpp', 'the Linux serial driver'),
  file('PolyDbImplCfg.hpp', 'the polymorphic database'),
  file('PrmDbImplCfg.hpp', 'the parameter database'),
  file('PrmDbImplTesterCfg.hpp', 'the unit test of the parameter database'),
  file('SocketIpDriverCfg.hpp', 'the SocketIpDriver component'),
  file('StaticMemoryConfig.hpp', 'the static memory allocator', { since: 'v2.0' }),
  file('TlmChanImplCfg.hpp', 'the telemetry store'),
  file('UdpReceiverComponentImplCfg.hpp', 'the UDP receiver', NEEDS_TYPES),
  file('UdpSenderComponentImplCfg.hpp', 'the UDP sender', NEEDS_TYPES),
];
