const CFDP = 'Svc.Ccsds.Cfdp.CfdpManager';

export default {
  // There are two channels by default.
  'cfdp-channels': [
    [
      'none',
      'v4.3',
      'CFDP_CHANNEL_NUM_RX_CHUNKS_PER_TRANSACTION={4,4} CFDP_CHANNEL_NUM_TX_CHUNKS_PER_TRANSACTION={4,4}',
    ],
    ['warning', 'v4.3', 'CFDP_CHANNEL_NUM_RX_CHUNKS_PER_TRANSACTION={4}'],
    ['warning', 'v4.3', 'CFDP_CHANNEL_NUM_TX_CHUNKS_PER_TRANSACTION={4}'],
    ['warning', 'v4.3', 'NumChannels=1'],
    ['warning', 'v4.3', 'NumChannels=1', { topology: [CFDP] }],
    ['none', 'v4.3', 'NumChannels=1', { topology: [] }],
  ],
  'cfdp-format': [
    ['none', 'v4.3', 'FileSize=U64 EntityId=U16'],
    ['warning', 'v4.3', 'EntityId=U64'],
    ['warning', 'v4.3', 'TransactionSeq=U64'],
    ['none', 'v4.3', 'EntityId=U64 CFDP_PRI_ENTITY_ID=PRIu64'],
    ['warning', 'v4.3', 'EntityId=U64', { topology: [CFDP] }],
    ['none', 'v4.3', 'EntityId=U64', { topology: [] }],
  ],
  // The aggregate takes 1009 bytes, of which the space packet takes 6 and the descriptor 2.
  'pdu-fits-frame': [
    ['none', 'v4.3', 'MaxPduSize=1001'],
    ['warning', 'v4.3', 'MaxPduSize=1002'],
    ['none', 'v4.4', 'MaxPduSize=1001'],
    ['warning', 'v4.4', 'MaxPduSize=1002'],
    ['none', 'v4.4', 'MaxPduSize=1002 enablePacketSpanning=true'],
    // The default of 1024 is too large, which matters only where CFDP sends through ComCcsds.
    ['none', 'v4.3', ''],
    ['note', 'v4.3', 'MaxFilePathSize=100'],
    ['warning', 'v4.3', '', { topology: [CFDP, 'ComCcsds'] }],
    ['none', 'v4.3', 'MaxPduSize=1002', { topology: [CFDP, 'ComFprime'] }],
    ['none', 'v4.3', 'MaxPduSize=1002', { topology: ['ComCcsds'] }],
  ],
  // The default map has two entries, and the router two ports.
  'security-map': [
    ['none', 'v4.3', 'SaMap[0].portIndex=1'],
    ['warning', 'v4.3', 'SaMap[0].portIndex=2'],
    ['warning', 'v4.3', 'SaMap[0].portIndex=-1'],
    ['none', 'v4.3', 'SaRouterPortCount=3'],
    ['error', 'v4.3', 'SaRouterMapEntryCount=3'],
  ],
};
