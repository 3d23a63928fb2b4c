import { edited } from '../../testing/cases';
import { parameters } from '../../testing/trees';

const inHeader = (lines) => ({ files: { 'PrmDbImplCfg.hpp': `${parameters(25)}${lines}\n` } });

export default {
  // A change that we make keeps both definitions in step. An edit of one file does not.
  'out-of-step': [
    ['none', 'v3.1', 'HealthPingPorts=30'],
    ['warning', 'v3.1', '', { files: edited('v3.1', 'AcConstants.fpp', /(HealthPingPorts = )25/, '$130') }],
    ['none', 'v3.6', 'FwEventIdType=U64'],
    ['warning', 'v3.6', '', { files: edited('v3.6', 'FpConfig.h', 'U32 FwEventIdType', 'U64 FwEventIdType') }],
    ['none', 'v4.1', 'FwPacketDescriptorType=U32'],
    ['warning', 'v4.1', '', { files: edited('v4.1', 'ComCfg.fpp', /(FwPacketDescriptorType = )U16/, '$1U32') }],
  ],
  // The size of the com buffer is a macro until v4.0, and an FPP constant from v4.1.
  'macro-hides-constant': [
    ['none', 'v4.0', '', { flags: ['FW_COM_BUFFER_MAX_SIZE=256'] }],
    ['error', 'v4.1', '', { flags: ['FW_COM_BUFFER_MAX_SIZE=256'] }],
    ['error', 'v4.1', '', inHeader('#define HealthPingPorts 30')],
    ['none', 'v4.1', '', inHeader('#define MY_PING_PORTS 30')],
  ],
  'generated-name': [
    ['error', 'v4.1', '', inHeader('enum { HealthPingPorts = 25 };')],
    ['none', 'v4.1', '', inHeader('namespace Mine { enum { HealthPingPorts = 25 }; }')],
    // C++ allows a second typedef of the same type.
    ['none', 'v4.1', '', inHeader('typedef U32 FwOpcodeType;')],
    ['error', 'v4.1', '', inHeader('typedef U16 FwOpcodeType;')],
    // No config file includes this header.
    ['warning', 'v4.1', '', { files: { 'Spare.hpp': 'enum { HealthPingPorts = 25 };\n' } }],
  ],
  'condition-on-constant': [
    ['none', 'v4.0', '', inHeader('#if FW_COM_BUFFER_MAX_SIZE > 256\n#define MINE 1\n#endif')],
    ['warning', 'v4.1', '', inHeader('#if FW_COM_BUFFER_MAX_SIZE > 256\n#define MINE 1\n#endif')],
    ['none', 'v4.1', '', inHeader('#if FW_PORT_TRACING\n#define MINE 1\n#endif')],
  ],
};
