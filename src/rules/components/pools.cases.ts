/** Changes to the buffer manager of a link, without the name of its module before each. */
const changesTo = (link) => (changes) => changes.replace(/\S+/g, `${link}Config.BuffMgr.$&`);
const ccsds = changesTo('ComCcsds');
const fprime = changesTo('ComFprime');

const ONE_BIN = 'commsFileBuffSize=0 commsFileBuffCount=0';

export default {
  'pool-holds-frame': [
    // The TCP and UDP drivers ask for 1024 bytes before each read.
    ['none', 'v4.1', ccsds(`${ONE_BIN} commsBuffSize=1024`)],
    ['warning', 'v4.1', ccsds(`${ONE_BIN} commsBuffSize=1023`)],
    ['none', 'v4.1', ccsds('commsBuffSize=1024 commsFileBuffSize=1023')],
    ['warning', 'v4.1', ccsds('commsBuffCount=0 commsFileBuffCount=0')],
    ['warning', 'v4.2', ccsds(`${ONE_BIN} commsBuffSize=1023`), { target: 'posix' }],
    ['warning', 'v4.2', ccsds(`${ONE_BIN} commsBuffSize=1023`), { topology: ['ComCcsds', 'Drv.TcpClient'] }],
    ['none', 'v4.2', ccsds(`${ONE_BIN} commsBuffSize=1023`), { topology: ['ComCcsds'] }],
    ['none', 'v4.2', ccsds(`${ONE_BIN} commsBuffSize=1023`), { topology: ['ComFprime', 'Drv.TcpClient'] }],
    // Without sockets, a com buffer of 512 needs 6 bytes more in a space packet, and 12 more in an F´ frame.
    ['none', 'v4.2', ccsds(`${ONE_BIN} commsBuffSize=518`), { target: 'other' }],
    ['warning', 'v4.2', ccsds(`${ONE_BIN} commsBuffSize=517`), { target: 'other' }],
    ['none', 'v4.2', fprime(`${ONE_BIN} commsBuffSize=524`), { target: 'other' }],
    ['warning', 'v4.2', fprime(`${ONE_BIN} commsBuffSize=523`), { target: 'other' }],
  ],
  'pool-runs-out': [
    // The link takes 4 buffers at once, and the queue of file uplink holds 10.
    ['none', 'v4.1', ccsds('commsFileBuffCount=0 commsBuffCount=14')],
    ['warning', 'v4.1', ccsds('commsFileBuffCount=0 commsBuffCount=13')],
    ['warning', 'v4.1', fprime('commsFileBuffCount=0 commsBuffCount=13')],
    ['warning', 'v4.2', ccsds('commsFileBuffCount=0 commsBuffCount=13'), { topology: ['ComCcsds', 'FileHandling'] }],
    ['none', 'v4.2', ccsds('commsFileBuffCount=0 commsBuffCount=4'), { topology: ['ComCcsds'] }],
    ['warning', 'v4.2', ccsds('commsFileBuffCount=0 commsBuffCount=3'), { topology: ['ComCcsds'] }],
    ['none', 'v4.2', ccsds('commsFileBuffCount=0 commsBuffCount=3'), { topology: [] }],
    // Only the first bin can take a socket read.
    ['none', 'v4.1', ccsds('commsFileBuffSize=1023 commsBuffCount=14')],
    ['warning', 'v4.1', ccsds('commsFileBuffSize=1023 commsBuffCount=13')],
    // The buffer manager numbers its buffers with a U16, and the other bin has 30.
    ['none', 'v4.1', ccsds('commsBuffCount=65505')],
    ['warning', 'v4.1', ccsds('commsBuffCount=65506')],
  ],
  // A com buffer of 512 needs 13 bytes more in a TC frame, and 12 more in an F´ frame.
  'ring-holds-command': [
    ['none', 'v4.1', ccsds('frameAccumulatorSize=525')],
    ['warning', 'v4.1', ccsds('frameAccumulatorSize=524')],
    ['none', 'v4.1', fprime('frameAccumulatorSize=524')],
    ['warning', 'v4.1', fprime('frameAccumulatorSize=523')],
    ['warning', 'v4.2', ccsds('frameAccumulatorSize=524'), { topology: ['ComCcsds'] }],
    ['none', 'v4.2', ccsds('frameAccumulatorSize=524'), { topology: ['ComFprime'] }],
    ['none', 'v3.6', 'RING_BUFFER_SIZE=524'],
    ['warning', 'v3.6', 'RING_BUFFER_SIZE=523'],
    ['note', 'v3.6', 'FW_COM_BUFFER_MAX_SIZE=1013'],
    // Ref lost an uplinked file with one byte less than 282 in v4.1, and than 283 in v3.6.
    ['none', 'v4.1', `FW_COM_BUFFER_MAX_SIZE=256 ${ccsds('frameAccumulatorSize=282')}`],
    ['warning', 'v4.1', `FW_COM_BUFFER_MAX_SIZE=256 ${ccsds('frameAccumulatorSize=281')}`],
    ['none', 'v3.6', 'FW_COM_BUFFER_MAX_SIZE=256 RING_BUFFER_SIZE=283'],
    ['warning', 'v3.6', 'FW_COM_BUFFER_MAX_SIZE=256 RING_BUFFER_SIZE=282'],
  ],
  // Each Com subtopology fills two bins.
  'pool-bins': [
    ['none', 'v4.2', 'BUFFERMGR_MAX_NUM_BINS=2'],
    ['warning', 'v4.2', 'BUFFERMGR_MAX_NUM_BINS=1'],
    ['warning', 'v4.2', 'BUFFERMGR_MAX_NUM_BINS=1', { topology: ['ComCcsds'] }],
    ['none', 'v4.2', 'BUFFERMGR_MAX_NUM_BINS=1', { topology: ['DataProducts'] }],
    ['none', 'v3.6', 'BUFFERMGR_MAX_NUM_BINS=1'],
  ],
  // Both pairs were run in Ref.
  'static-memory-too-small': [
    ['none', 'v2.0', 'FW_COM_BUFFER_MAX_SIZE=2036'],
    ['warning', 'v2.0', 'FW_COM_BUFFER_MAX_SIZE=2037'],
    ['none', 'v2.0', 'STATIC_MEMORY_ALLOCATION_SIZE=1024'],
    ['warning', 'v2.0', 'STATIC_MEMORY_ALLOCATION_SIZE=1023'],
    ['warning', 'v3.6', 'STATIC_MEMORY_ALLOCATION_SIZE=1023', { target: 'posix' }],
    ['none', 'v3.6', 'STATIC_MEMORY_ALLOCATION_SIZE=1023', { target: 'other' }],
    ['warning', 'v3.6', 'STATIC_MEMORY_ALLOCATION_SIZE=1023', { topology: ['Svc.StaticMemory', 'Drv.TcpClient'] }],
    ['none', 'v3.6', 'STATIC_MEMORY_ALLOCATION_SIZE=1023', { topology: ['Drv.TcpClient'] }],
  ],
};
