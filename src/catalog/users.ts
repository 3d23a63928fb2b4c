import type { Setting } from './setting';

/** Stands for any component that has a serial port. */
export const SERIAL_PORTS = 'serial';

export const TM_FRAMER = 'Svc.Ccsds.TmFramer';
export const PACKETIZER = 'Svc.TlmPacketizer';
export const SOCKET_DRIVERS = ['Drv.TcpClient', 'Drv.TcpServer', 'Drv.Udp', 'Drv.ByteStreamDriverModel'];
export const TEXT_LOGGERS = ['Svc.PassiveTextLogger', 'Svc.ActiveTextLogger'];

/** By a setting's file and id; the first match counts. A user is a component, or an instance of a stock subtopology. */
const USERS: readonly (readonly [RegExp, readonly string[]])[] = [
  [/ (ComCcsds|ComFprime)Config\.(BuffMgr\.frame)/, ['$1.frameAccumulator']],
  [/ (ComCcsds|ComFprime)Config\.BuffMgr/, ['$1.commsBufferManager']],
  [/ (ComCcsds|ComFprime)Config\.Queue(Depths|Priorities)/, ['$1.comQueue']],
  [/ TmFrameFixedSize$/, [TM_FRAMER, 'Svc.ComAggregator']],
  [/ AggregationSize$/, ['Svc.ComAggregator']],
  [/ AosMaxFrameFixedSize$/, ['Svc.Ccsds.AosFramer', 'Svc.Ccsds.AosDeframer']],
  [/ FW_STATEMENT_ARG_BUFFER_MAX_SIZE$|^FpySequencer/, ['Svc.FpySequencer']],
  [/^(ActiveLoggerImpl|EventManager)Cfg/, ['Svc.ActiveLogger', 'Svc.EventManager']],
  [
    /^(ActiveRateGroup|PassiveRateGroup|ActiveTextLogger|PassiveTextLogger|CmdSplitter|Deframer|DpCatalog|FileDispatcher|FileDownlink|FprimeRouter|GenericHub|ComLoggerDp)Cfg/,
    ['Svc.$1'],
  ],
  [
    /^(BufferManager|CommandDispatcher|FileManager|PolyDb|PrmDb|StaticMemory|TlmChan|TlmPacketizer|WasmSequencer)/,
    ['Svc.$1'],
  ],
  [/^Cfdp/, ['Svc.Ccsds.Cfdp.CfdpManager', 'Svc.Ccsds.CfdpManager']],
  [/^VersionCfg/, ['Svc.Version']],
  [/^DpCfg\.hpp/, ['Svc.DpWriter', 'Svc.DpCatalog']],
  [/^IpCfg/, SOCKET_DRIVERS],
];

/** What a deployment must have for a setting to matter. A subtopology's own settings matter if its file is used at all. Nothing for those of the framework as a whole. */
export function usersOf({ file, id, section }: Setting): readonly string[] | undefined {
  for (const [pattern, users] of USERS) {
    const match = pattern.exec(`${file} ${id}`);
    if (match) return users.map((user) => user.replace('$1', match[1] ?? ''));
  }
  return section === 'subtopologies' ? [file] : undefined;
}
