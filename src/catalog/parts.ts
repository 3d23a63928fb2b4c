// A part is what a deployment can have or lack: a component (`Svc.TlmChan`), an instance of a stock subtopology
// (`ComCcsds.comQueue`), or the config file of such a subtopology (`CdhCoreConfig.fpp`).

/** Stands for any component that has a serial port. */
export const SERIAL_PORTS = 'serial';
/** Stands for a set of telemetry packets, which is compiled with or without a packetizer. */
export const PACKET_SET = 'packets';

export const TM_FRAMER = 'Svc.Ccsds.TmFramer';
export const AGGREGATOR = 'Svc.ComAggregator';
export const PACKETIZER = 'Svc.TlmPacketizer';
export const SOCKET_DRIVERS = ['Drv.TcpClient', 'Drv.TcpServer', 'Drv.Udp', 'Drv.ByteStreamDriverModel'];
export const TEXT_LOGGERS = ['Svc.PassiveTextLogger', 'Svc.ActiveTextLogger'];
export const EVENT_MANAGERS = ['Svc.ActiveLogger', 'Svc.EventManager'];
export const CFDP_MANAGERS = ['Svc.Ccsds.Cfdp.CfdpManager', 'Svc.Ccsds.CfdpManager'];
export const PRODUCT_STORES = ['Svc.DpWriter', 'Svc.DpCatalog'];
