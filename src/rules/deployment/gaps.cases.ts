import { rover } from '../../testing/dictionaries';
import { PROBE, probeWith } from '../../testing/models';
import { INI_START } from '../../testing/trees';

const FROM_LIBRARY = probeWith('sensor3: Sensor', 'sensor3: Lib.Sensor');
const ABSENT_LIBRARY = { 'settings.ini': `${INI_START}library_locations: ./lib/absent\n` };

const TWO_DEPLOYMENTS = { ...PROBE, 'Bench/Top/topology.fpp': 'module Probe { topology Bench { instance sensor1 } }' };
const dictionaryOf = (deploymentName) => ({ ...rover(), metadata: { deploymentName } });

export default {
  'model-rejected': [
    ['none', 'v4.2', '', { model: PROBE }],
    ['warning', 'v4.2', '', { model: FROM_LIBRARY }],
    // The library that is not checked out may define the component.
    ['none', 'v4.2', '', { model: FROM_LIBRARY, project: ABSENT_LIBRARY }],
  ],
  'model-incomplete': [
    ['none', 'v4.2', '', { model: PROBE }],
    ['note', 'v4.2', '', { model: FROM_LIBRARY, project: ABSENT_LIBRARY }],
  ],
  'dictionary-unmatched': [
    ['none', 'v4.2', '', { model: TWO_DEPLOYMENTS, dictionary: dictionaryOf('Probe.Bench') }],
    ['warning', 'v4.2', '', { model: TWO_DEPLOYMENTS, dictionary: dictionaryOf('Other.Rover') }],
    ['note', 'v4.2', '', { model: TWO_DEPLOYMENTS, dictionary: dictionaryOf('Probe.Bench'), only: 'Probe.Flight' }],
    ['none', 'v4.2', '', { dictionary: dictionaryOf('Other.Rover') }],
  ],
};
