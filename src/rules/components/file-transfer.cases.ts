export default {
  // The packet takes 11 bytes, and from v4 the descriptor too, beside two paths of 40 characters.
  'file-packet-holds-paths': [
    ['none', 'v3.6', 'FILEDOWNLINK_INTERNAL_BUFFER_SIZE=91'],
    ['warning', 'v3.6', 'FILEDOWNLINK_INTERNAL_BUFFER_SIZE=90'],
    ['none', 'v4.1', 'FW_FILE_BUFFER_MAX_SIZE=93'],
    ['warning', 'v4.1', 'FW_FILE_BUFFER_MAX_SIZE=92'],
    ['warning', 'v4.2', 'FILEDOWNLINK_INTERNAL_BUFFER_SIZE=92', { topology: ['FileHandling'] }],
    ['none', 'v4.2', 'FILEDOWNLINK_INTERNAL_BUFFER_SIZE=92', { topology: [] }],
  ],
  // A chunk has 65535 bytes at most, after a header of 11.
  'file-chunk-too-long': [
    ['none', 'v3.6', 'FILEDOWNLINK_INTERNAL_BUFFER_SIZE=65546'],
    ['warning', 'v3.6', 'FILEDOWNLINK_INTERNAL_BUFFER_SIZE=65547'],
    ['warning', 'v3.6', 'FILEDOWNLINK_INTERNAL_BUFFER_SIZE=65547', { topology: ['Svc.FileDownlink'] }],
    ['none', 'v3.6', 'FILEDOWNLINK_INTERNAL_BUFFER_SIZE=65547', { topology: [] }],
  ],
  'downlink-path-limit': [
    // Until v4.1 a request keeps each path in 101 bytes, with its terminator.
    ['none', 'v4.1', 'FW_CMD_STRING_MAX_SIZE=100'],
    ['note', 'v4.1', 'FW_CMD_STRING_MAX_SIZE=101'],
    ['none', 'v4.2', 'FW_CMD_STRING_MAX_SIZE=101'],
    // A command gives 40 characters by default.
    ['none', 'v4.1', 'FW_LOG_STRING_MAX_SIZE=40'],
    ['warning', 'v4.1', 'FW_LOG_STRING_MAX_SIZE=39'],
    ['none', 'v4.2', 'FileNameStringSize=40'],
    ['warning', 'v4.2', 'FileNameStringSize=39'],
    ['warning', 'v4.2', 'FileNameStringSize=39', { topology: ['FileHandling'] }],
    ['none', 'v4.2', 'FileNameStringSize=39', { topology: [] }],
  ],
  // Ref ran with 16, and lost its file with 1.
  'command-holds-path': [
    ['none', 'v4.1', 'FW_CMD_STRING_MAX_SIZE=16'],
    ['warning', 'v4.1', 'FW_CMD_STRING_MAX_SIZE=15'],
    ['warning', 'v4.1', 'FW_CMD_STRING_MAX_SIZE=1'],
  ],
  // With 1, Ref's event cut the text of a command. The bound is the same as for commands.
  'event-holds-text': [
    ['none', 'v4.1', 'FW_LOG_STRING_MAX_SIZE=16'],
    ['warning', 'v4.1', 'FW_LOG_STRING_MAX_SIZE=15'],
  ],
  // File names have 200 characters by default.
  'file-name-cut': [
    ['none', 'v4.1', 'FileNameStringSize=200'],
    ['note', 'v4.1', 'FileNameStringSize=201'],
    ['none', 'v4.1', 'FileNameStringSize=201 FW_CMD_STRING_MAX_SIZE=201'],
  ],
};
