import { PROBE, probeWith } from '../../testing/models';

/** A probe whose rate group has one port fewer than its setting. */
const FEWER_PORTS = {
  model: probeWith('Svc.ActiveRateGroup', 'Group'),
  project: {
    'lib/fprime/Svc/Group.fpp': `active component Group {
      async input port CycleIn: Svc.Cycle
      output port RateGroupMemberOut: [ActiveRateGroupOutputPorts - 1] Svc.Sched
    }`,
  },
};

export default {
  // The third sensor has the ids from 0x3000 to 0x3009.
  'ids-overlap': [
    ['none', 'v4.2', 'CdhCoreConfig.BASE_ID=0x300A', { model: PROBE }],
    ['error', 'v4.2', 'CdhCoreConfig.BASE_ID=0x3009', { model: PROBE }],
    ['none', 'v4.2', 'FileHandlingConfig.BASE_ID=0x3009', { model: PROBE }],
    ['none', 'v4.2', 'CdhCoreConfig.BASE_ID=0x3009'],
  ],
  // A sensor is at port 7.
  'deployment-fits-table': [
    ['none', 'v4.2', 'ActiveRateGroupOutputPorts=9', FEWER_PORTS],
    ['error', 'v4.2', 'ActiveRateGroupOutputPorts=8', FEWER_PORTS],
  ],
};
