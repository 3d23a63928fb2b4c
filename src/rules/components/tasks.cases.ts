const DIAGNOSTICS = 'FILTER_DIAGNOSTIC_DEFAULT=true';

/** Gives the same size to every queue that an event goes through. */
const eventQueues = (size) =>
  ['ComCcsds', 'ComFprime']
    .flatMap((link) => [`${link}Config.QueueSizes.comQueue`, `${link}Config.QueueDepths.events`])
    .concat('CdhCoreConfig.QueueSizes.events')
    .map((name) => `${name}=${size}`)
    .join(' ');

export default {
  // Ref ran with each size that passes here. A queue at its very edge fails in some runs only, so the rule leaves a margin.
  'queue-too-short': [
    ['none', 'v4.1', 'QueueSizes.cmdDisp=3 QueueSizes.tlmSend=2 QueueSizes.aggregator=2'],
    ['warning', 'v4.1', 'QueueSizes.cmdDisp=2'],
    ['warning', 'v4.1', 'QueueSizes.tlmSend=1'],
    ['warning', 'v4.1', 'QueueSizes.aggregator=1'],
    ['none', 'v4.1', 'QueueSizes.fileUplink=2 QueueSizes.fileDownlink=2 QueueSizes.fileManager=2 QueueSizes.prmDb=2'],
    ['warning', 'v4.1', 'QueueSizes.fileUplink=1'],
    ['warning', 'v4.1', 'QueueSizes.fileDownlink=1'],
    ['warning', 'v4.1', 'QueueSizes.fileManager=1'],
    ['warning', 'v4.1', 'QueueSizes.prmDb=1'],
    ['none', 'v4.1', 'QueueSizes.dpCat=2 QueueSizes.dpMgr=2 QueueSizes.dpWriter=2'],
    ['warning', 'v4.1', 'QueueSizes.dpCat=1'],
    ['warning', 'v4.1', 'QueueSizes.dpMgr=1'],
    ['warning', 'v4.1', 'QueueSizes.dpWriter=1'],
    ['warning', 'v4.2', 'QueueSizes.cmdDisp=1', { topology: ['CdhCore'] }],
    ['none', 'v4.2', 'QueueSizes.cmdDisp=1', { topology: [] }],
    ['warning', 'v4.2', 'QueueSizes.cmdDisp=1', { target: 'other' }],
    // These queues take a burst, which a system that runs by strict priority drains as it comes.
    ['none', 'v4.1', 'QueueSizes.events=8'],
    ['warning', 'v4.1', 'QueueSizes.events=7'],
    ['warning', 'v4.1', 'QueueSizes.events=7', { target: 'posix' }],
    ['none', 'v4.1', 'QueueSizes.events=7', { target: 'other' }],
    ['none', 'v4.1', `${eventQueues(10)} ComCcsdsConfig.QueueDepths.tlm=4 ComFprimeConfig.QueueDepths.tlm=4`],
    ['warning', 'v4.1', 'ComCcsdsConfig.QueueSizes.comQueue=9'],
    ['warning', 'v4.1', 'ComCcsdsConfig.QueueDepths.events=9'],
    ['warning', 'v4.1', 'ComCcsdsConfig.QueueDepths.tlm=3'],
    ['warning', 'v4.1', 'ComFprimeConfig.QueueSizes.comQueue=9'],
    ['warning', 'v4.1', 'ComFprimeConfig.QueueDepths.events=9'],
    ['warning', 'v4.1', 'ComFprimeConfig.QueueDepths.tlm=3'],
    // With diagnostic events on, the dispatcher reports each of up to 100 commands at start-up.
    ['none', 'v4.1', `${DIAGNOSTICS} ${eventQueues(110)}`],
    ['warning', 'v4.1', `${DIAGNOSTICS} ${eventQueues(109)}`],
    ['none', 'v4.2', DIAGNOSTICS, { topology: [] }],
  ],
  'stack-too-small': [
    // With this com buffer, Ref ran with a stack of 24576 and crashed with one of 16384.
    ['none', 'v4.1', 'FW_COM_BUFFER_MAX_SIZE=2048 StackSizes.cmdDisp=24576'],
    ['warning', 'v4.1', 'FW_COM_BUFFER_MAX_SIZE=2048 StackSizes.cmdDisp=16384'],
    ['warning', 'v4.2', 'FW_COM_BUFFER_MAX_SIZE=2048 StackSizes.cmdDisp=16384', { target: 'posix' }],
    ['none', 'v4.2', 'FW_COM_BUFFER_MAX_SIZE=2048 StackSizes.cmdDisp=16384', { target: 'other' }],
    ['warning', 'v4.2', 'FW_COM_BUFFER_MAX_SIZE=2048 StackSizes.cmdDisp=16384', { topology: ['CdhCore'] }],
    ['none', 'v4.2', 'FW_COM_BUFFER_MAX_SIZE=2048 StackSizes.cmdDisp=16384', { topology: [] }],
    // Linux raises a stack to 16384 bytes, which is enough at the defaults. Another target does not.
    ['none', 'v4.1', 'StackSizes.cmdDisp=16384'],
    ['note', 'v4.1', 'StackSizes.prmDb=1'],
    ['none', 'v4.1', 'StackSizes.prmDb=1', { target: 'posix' }],
    // A rate group of Ref has 65536 bytes, and holds two copies of a line of text.
    ['none', 'v3.6', 'FW_LOG_TEXT_BUFFER_SIZE=20000'],
    ['warning', 'v3.6', 'FW_LOG_TEXT_BUFFER_SIZE=40000'],
    ['warning', 'v4.2', 'FW_LOG_TEXT_BUFFER_SIZE=40000', { topology: ['Svc.ActiveRateGroup'] }],
    ['none', 'v4.2', 'FW_LOG_TEXT_BUFFER_SIZE=40000', { topology: [] }],
  ],
  // A priority is a U8 on the stock platform.
  'priority-fits-type': [
    ['none', 'v4.2', 'Priorities.cmdDisp=255'],
    ['warning', 'v4.2', 'Priorities.cmdDisp=256'],
    ['warning', 'v4.2', 'Priorities.cmdDisp=256', { topology: ['CdhCore'] }],
    ['none', 'v4.2', 'Priorities.cmdDisp=256', { topology: [] }],
  ],
  // Linux has the real-time priorities 1 to 99, and 255 asks for the default.
  'priority-clamped': [
    ['none', 'v4.2', 'Priorities.cmdDisp=99 Priorities.events=1 Priorities.tlmSend=255'],
    ['warning', 'v4.2', 'Priorities.cmdDisp=100'],
    ['warning', 'v4.2', 'Priorities.cmdDisp=0'],
    ['warning', 'v4.2', 'Priorities.cmdDisp=100', { target: 'posix' }],
    ['none', 'v4.2', 'Priorities.cmdDisp=100', { target: 'other' }],
    ['warning', 'v4.2', 'Priorities.cmdDisp=100', { topology: ['CdhCore'] }],
    ['none', 'v4.2', 'Priorities.cmdDisp=100', { topology: [] }],
    // The defaults of v4.0 go up to 102.
    ['none', 'v4.0', ''],
  ],
};
