export default {
  'time-context-type': [
    ['none', 'v2.0', 'FwTimeContextStoreType=U8'],
    ['error', 'v2.0', 'FwTimeContextStoreType=U16'],
    ['none', 'v3.5', 'FwTimeContextStoreType=U16'],
    ['none', 'v4.1', 'FwTimeContextStoreType=U8'],
    ['warning', 'v4.1', 'FwTimeContextStoreType=U16'],
  ],
  'dont-care-fits-type': [
    ['none', 'v2.0', 'FwTimeBaseStoreType=U8 TB_DONT_CARE=0xFF'],
    ['warning', 'v2.0', 'FwTimeBaseStoreType=U8 TB_DONT_CARE=0x100'],
    ['warning', 'v2.0', 'FwTimeBaseStoreType=U8'],
    ['none', 'v4.1', 'FW_CONTEXT_DONT_CARE=255'],
    ['warning', 'v4.1', 'FW_CONTEXT_DONT_CARE=256'],
  ],
};
