import { defaultText } from '../../testing/projects';
import { parameters } from '../../testing/trees';

const before = (lines) => ({ files: { 'FpConfig.hpp': `${lines}\n${defaultText('FpConfig.hpp')}` } });
const after = (lines) => ({ files: { 'FpConfig.hpp': `${defaultText('FpConfig.hpp')}${lines}\n` } });
const inFpp = (lines) => ({ files: { 'AcConstants.fpp': `${defaultText('AcConstants.fpp', 'v4.2')}${lines}\n` } });
const bins = (type) => ({
  files: { 'BufferManagerComponentImplCfg.hpp': `namespace Svc { static ${type} BUFFERMGR_MAX_NUM_BINS = 10; }\n` },
});

const FOR_TESTS = before('#ifdef BUILD_UT\n#define FW_COM_BUFFER_MAX_SIZE 512\n#endif');

export default {
  'defined-twice': [
    // The stock definition is under #ifndef, so it gives way to an earlier one of the same value.
    ['none', 'v2.0', '', before('#define FW_PORT_TRACING 1')],
    ['note', 'v2.0', '', after('#define FW_PORT_TRACING 1')],
    ['warning', 'v2.0', '', after('#define FW_PORT_TRACING 0')],
    ['warning', 'v2.0', '', after('#ifndef FW_PORT_TRACING\n#define FW_PORT_TRACING 0\n#endif')],
    ['none', 'v2.0', '', after('#undef FW_PORT_TRACING\n#define FW_PORT_TRACING 0')],
    ['error', 'v2.0', '', { files: { 'PrmDbImplCfg.hpp': `${parameters(25)}enum { PRMDB_NUM_DB_ENTRIES = 30 };\n` } }],
    ['error', 'v4.2', '', inFpp('constant HealthPingPorts = 25')],
    ['none', 'v4.2', '', inFpp('module Mine { constant HealthPingPorts = 25 }')],
  ],
  'entries-share-number': [
    ['none', 'v4.2', '', inFpp('enum Mine { A = 1, B = 2 }')],
    ['error', 'v4.2', '', inFpp('enum Mine { A = 1, B = 1 }')],
    // The build does not read this file.
    ['warning', 'v4.2', '', { files: { 'Spare.fpp': 'enum Mine { A = 1, B = 1 }\n' } }],
  ],
  'not-constant': [
    ['none', 'v4.2', '', bins('const U16')],
    ['none', 'v4.2', '', bins('constexpr U16')],
    ['warning', 'v4.2', '', bins('U16')],
  ],
  'near-miss': [
    ['none', 'v2.0', '', after('#define RADIO_MTU 60')],
    // The first name is from the user guide, and the second is misspelt.
    ['warning', 'v2.0', '', after('#define FW_PRM_STRING_MAX_SIZE 60')],
    ['warning', 'v2.0', '', after('#define FW_PORT_TRACNIG 0')],
  ],
  'outside-macro': [
    ['note', 'v2.0', '', FOR_TESTS],
    ['none', 'v2.0', '', { ...FOR_TESTS, flags: ['BUILD_UT'] }],
    ['none', 'v2.0', '', before('#ifdef BUILD_UT\n#endif')],
  ],
  'outside-header': [
    ['note', 'v2.0', '', before('#include <Board.h>')],
    ['none', 'v2.0', '', after('#include <Board.h>')],
    ['none', 'v2.0', '', before('#include <stdint.h>')],
  ],
};
