export default {
  'entry-fits-type': [
    ['none', 'v2.0', 'FwTimeBaseStoreType=U8 TB_DONT_CARE=0xFE TB_WORKSTATION_TIME=255'],
    ['warning', 'v2.0', 'FwTimeBaseStoreType=U8 TB_DONT_CARE=0xFE TB_WORKSTATION_TIME=256'],
  ],
  // Svc/PolyDb has one place for each of the nine entries.
  'entries-index-array': [
    ['none', 'v4.2', 'POLYDB_ENTRY_00=8 POLYDB_ENTRY_09=0'],
    ['warning', 'v4.2', 'POLYDB_ENTRY_09=9'],
    // The last entry of this list is the number of the dispatcher's ports.
    ['warning', 'v4.2', 'USER_FILE_PORT=3 MAX_FILE_DISPATCH_PORTS=2'],
  ],
  // FPP rejects two entries with one number, and C++ allows them.
  'entries-share-number': [
    ['none', 'v4.1', 'TB_SC_TIME=9'],
    ['error', 'v4.1', 'TB_SC_TIME=2'],
    ['none', 'v2.0', 'TB_WORKSTATION_TIME=9'],
    ['warning', 'v2.0', 'TB_WORKSTATION_TIME=1'],
  ],
};
