import { defaultFiles } from '../../project/default-files';
import { defaultText } from '../../testing/projects';

/** CfdpCfg.fpp is new in v4.3. */
const CFDP = { 'CfdpCfg.fpp': defaultText('CfdpCfg.fpp', 'v4.3') };

// A baseline or a checkout gives the real defaults, so neither note is needed with one.
export default {
  'newer-release': [
    ['none', 'v4.3', '', { files: CFDP }],
    ['note', 'v4.2', '', { files: CFDP }],
    ['note', 'v4.4', '', { newer: true }],
    ['none', 'v4.4', '', { newer: true, baseline: defaultFiles('v4.4') }],
  ],
  'reconstructed-file': [
    ['none', 'v4.3', ''],
    ['note', 'v4.3', 'HealthPingPorts=30'],
    ['none', 'v4.2', 'HealthPingPorts=30'],
    ['none', 'v4.3', 'MaxPduSize=1000', { files: CFDP }],
  ],
};
