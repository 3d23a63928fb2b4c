export default {
  // The descriptor and the id take 8 bytes in v2.0, and 6 in v4.1.
  'com-buffer-holds-header': [
    ['none', 'v2.0', 'FW_COM_BUFFER_MAX_SIZE=9'],
    ['error', 'v2.0', 'FW_COM_BUFFER_MAX_SIZE=8'],
    ['error', 'v2.0', 'FW_COM_BUFFER_MAX_SIZE=4'],
    ['none', 'v4.1', 'FW_COM_BUFFER_MAX_SIZE=7'],
    ['error', 'v4.1', 'FW_COM_BUFFER_MAX_SIZE=6'],
  ],
  'string-fits-buffer': [
    // Each of these was compiled.
    ['none', 'v2.0', 'FW_COM_BUFFER_MAX_SIZE=108'],
    ['error', 'v2.0', 'FW_COM_BUFFER_MAX_SIZE=107'],
    ['none', 'v2.0', 'FW_CMD_STRING_MAX_SIZE=120 FW_TLM_STRING_MAX_SIZE=120 FW_PARAM_STRING_MAX_SIZE=120'],
    ['error', 'v2.0', 'FW_CMD_STRING_MAX_SIZE=121'],
    ['error', 'v2.0', 'FW_TLM_STRING_MAX_SIZE=121'],
    ['error', 'v2.0', 'FW_PARAM_STRING_MAX_SIZE=121'],
    // From v3.5 Fw/Prm/PrmBuffer.hpp counts the terminator of a string of 40.
    ['none', 'v3.5', 'FW_PARAM_BUFFER_MAX_SIZE=41'],
    ['error', 'v3.5', 'FW_PARAM_BUFFER_MAX_SIZE=40'],
    // From v4 Fw/FPrimeBasicTypes.hpp counts the 2 bytes of the size prefix.
    ['none', 'v4.1', 'FW_COM_BUFFER_MAX_SIZE=208'],
    ['error', 'v4.1', 'FW_COM_BUFFER_MAX_SIZE=207'],
    ['none', 'v4.1', 'FW_FIXED_LENGTH_STRING_SIZE=600 FW_CMD_STRING_MAX_SIZE=504'],
    ['error', 'v4.1', 'FW_FIXED_LENGTH_STRING_SIZE=600 FW_CMD_STRING_MAX_SIZE=505'],
  ],
  'string-fits-packet': [
    // In v2.0 a string takes one byte more than its setting. An event or a channel has room for 109, and a command for 120.
    ['none', 'v2.0', 'FW_LOG_STRING_MAX_SIZE=108 FW_TLM_STRING_MAX_SIZE=108'],
    ['warning', 'v2.0', 'FW_LOG_STRING_MAX_SIZE=109'],
    ['warning', 'v2.0', 'FW_TLM_STRING_MAX_SIZE=109'],
    ['none', 'v2.0', 'FW_CMD_STRING_MAX_SIZE=119 FW_PARAM_STRING_MAX_SIZE=119'],
    ['warning', 'v2.0', 'FW_CMD_STRING_MAX_SIZE=120'],
    ['warning', 'v2.0', 'FW_PARAM_STRING_MAX_SIZE=120'],
    // In v4.4 the header takes 17 of 512 bytes, and the size prefix 8.
    ['none', 'v4.4', 'FW_TLM_STRING_MAX_SIZE=487'],
    ['warning', 'v4.4', 'FW_TLM_STRING_MAX_SIZE=488'],
    // A whole model tells which strings are really sent.
    ['none', 'v4.2', 'FW_COM_BUFFER_MAX_SIZE=219'],
    ['warning', 'v4.2', 'FW_COM_BUFFER_MAX_SIZE=218'],
    ['none', 'v4.2', 'FW_COM_BUFFER_MAX_SIZE=218', { topology: [] }],
  ],
  // Fw::String holds 256 characters by default.
  'general-string-holds-others': [
    ['none', 'v3.5', 'FW_FIXED_LENGTH_STRING_SIZE=200'],
    ['error', 'v3.5', 'FW_FIXED_LENGTH_STRING_SIZE=199'],
    ['none', 'v4.1', 'FW_CMD_STRING_MAX_SIZE=256 FW_TLM_STRING_MAX_SIZE=256 FW_PARAM_STRING_MAX_SIZE=256'],
    ['error', 'v4.1', 'FW_CMD_STRING_MAX_SIZE=257'],
    ['error', 'v4.1', 'FW_TLM_STRING_MAX_SIZE=257'],
    ['error', 'v4.1', 'FW_PARAM_STRING_MAX_SIZE=257'],
    ['none', 'v3.4', 'FW_FIXED_LENGTH_STRING_SIZE=99'],
  ],
  // The com buffer of v2.0 has 120 bytes after the descriptor and the id.
  'buffer-fits-com': [
    ['none', 'v2.0', 'FW_CMD_ARG_BUFFER_MAX_SIZE=120 FW_PARAM_BUFFER_MAX_SIZE=120'],
    ['none', 'v2.0', 'FW_LOG_BUFFER_MAX_SIZE=120 FW_TLM_BUFFER_MAX_SIZE=120'],
    ['warning', 'v2.0', 'FW_CMD_ARG_BUFFER_MAX_SIZE=121'],
    ['warning', 'v2.0', 'FW_LOG_BUFFER_MAX_SIZE=121'],
    ['warning', 'v2.0', 'FW_TLM_BUFFER_MAX_SIZE=121'],
    ['warning', 'v2.0', 'FW_PARAM_BUFFER_MAX_SIZE=121'],
  ],
  // In Ref an event with 109 bytes of arguments went out, and one with 110 asserted.
  'time-tag-gap': [
    ['none', 'v2.0', 'FW_LOG_BUFFER_MAX_SIZE=109 FW_TLM_BUFFER_MAX_SIZE=109'],
    ['note', 'v2.0', 'FW_LOG_BUFFER_MAX_SIZE=110'],
    ['note', 'v2.0', 'FW_TLM_BUFFER_MAX_SIZE=110'],
  ],
  'size-prefix-holds-buffer': [
    ['none', 'v2.0', 'FwBuffSizeType=U8 FW_COM_BUFFER_MAX_SIZE=255'],
    ['warning', 'v2.0', 'FwBuffSizeType=U8 FW_COM_BUFFER_MAX_SIZE=256'],
    ['none', 'v2.0', 'FW_COM_BUFFER_MAX_SIZE=65535'],
    ['warning', 'v2.0', 'FW_COM_BUFFER_MAX_SIZE=65536'],
  ],
  // A size of 256 holds 255 characters, which is the most that one byte counts.
  'ampcs-string-size': [
    ['none', 'v2.0', 'FW_AMPCS_COMPATIBLE=1 FW_COM_BUFFER_MAX_SIZE=512 FW_LOG_STRING_MAX_SIZE=256'],
    ['warning', 'v2.0', 'FW_AMPCS_COMPATIBLE=1 FW_COM_BUFFER_MAX_SIZE=512 FW_LOG_STRING_MAX_SIZE=257'],
    ['none', 'v2.0', 'FW_COM_BUFFER_MAX_SIZE=512 FW_LOG_STRING_MAX_SIZE=257'],
  ],
  // The link has 1024 bytes, of which a frame takes 12 for itself.
  'link-holds-packet': [
    ['none', 'v1.5', 'FW_COM_BUFFER_MAX_SIZE=1012'],
    ['warning', 'v1.5', 'FW_COM_BUFFER_MAX_SIZE=1013'],
    ['none', 'v2.0', 'FW_COM_BUFFER_MAX_SIZE=1011'],
    ['note', 'v2.0', 'FW_COM_BUFFER_MAX_SIZE=1013'],
  ],
};
