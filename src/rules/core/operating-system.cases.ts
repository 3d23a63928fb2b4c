export default {
  // CPU_SETSIZE is 1024 on Linux, and -1 pins nothing.
  'processor-in-range': [
    ['none', 'v4.3', 'CpuAffinities.cmdDisp=1023'],
    ['warning', 'v4.3', 'CpuAffinities.cmdDisp=1024'],
    ['none', 'v4.3', 'CpuAffinities.cmdDisp=-1'],
    ['warning', 'v4.3', 'CpuAffinities.cmdDisp=-2'],
    ['warning', 'v4.3', 'CpuAffinities.cmdDisp=1024', { target: 'posix' }],
    ['none', 'v4.3', 'CpuAffinities.cmdDisp=1024', { target: 'other' }],
    ['error', 'v4.3', 'CpuAffinities.cmdDisp=1024', { topology: ['CdhCore'] }],
    ['none', 'v4.3', 'CpuAffinities.cmdDisp=1024', { topology: [] }],
  ],
  'lockless-queue': [
    ['none', 'v4.4', 'LOCKLESS_QUEUE_MAX_RETRY_PASSES=1 LOCKLESS_QUEUE_BLOCKING_BACKOFF_US=1'],
    ['warning', 'v4.4', 'LOCKLESS_QUEUE_MAX_RETRY_PASSES=0'],
    ['warning', 'v4.4', 'LOCKLESS_QUEUE_BLOCKING_BACKOFF_US=0'],
    ['none', 'v4.4', 'LOCKLESS_QUEUE_SLOT_ALIGNMENT=32'],
    ['warning', 'v4.4', 'LOCKLESS_QUEUE_SLOT_ALIGNMENT=48'],
  ],
  'mutex-with-condition': [
    ['none', 'v4.4', 'Mutex=Own::Mutex ConditionVariable=Own::Condition'],
    ['error', 'v4.4', 'Mutex=Own::Mutex'],
    ['error', 'v4.4', 'ConditionVariable=Own::Condition'],
  ],
};
