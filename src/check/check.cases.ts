import { edited } from '../testing/cases';
import { defaultText } from '../testing/projects';

const withComment = (text) => ({
  files: { 'FpConfig.hpp': `// fprime-config/1 ${text}\n${defaultText('FpConfig.hpp')}` },
});
const comBuffer = (text) => ({
  files: edited('v2.0', 'FpConfig.hpp', /(define FW_COM_BUFFER_MAX_SIZE +)128/, `$1${text}`),
});

export default {
  'unknown-value': [
    ['none', 'v2.0', '', comBuffer('(2 * 64)')],
    ['note', 'v2.0', '', comBuffer('RADIO_MTU')],
    ['none', 'v2.0', '', { ...comBuffer('RADIO_MTU'), flags: ['RADIO_MTU=128'] }],
  ],
  'unused-acceptance': [
    ['none', 'v2.0', 'FW_LOG_STRING_MAX_SIZE=121', withComment('accept string-fits-buffer: we patched it')],
    ['note', 'v2.0', 'FW_LOG_STRING_MAX_SIZE=120', withComment('accept string-fits-buffer: we patched it')],
    ['note', 'v2.0', 'FW_LOG_STRING_MAX_SIZE=121', withComment('accept string-fits-buffer:')],
  ],
  'keep-unknown': [
    ['none', 'v2.0', '', withComment('keep FW_COM_BUFFER_MAX_SIZE: the radio sends no more')],
    ['warning', 'v2.0', '', withComment('keep FW_COM_BUFFER_MAX_SIZ: the radio sends no more')],
  ],
};
