import { defaultFiles } from '../../project/default-files';
import { edited } from '../../testing/cases';
import { defaultText } from '../../testing/projects';
import { parameters } from '../../testing/trees';

const header = (text) => ({ files: { 'PrmDbImplCfg.hpp': text } });

/** The default AcConstants.fpp of v4.2 without the named constants. */
const without = (...names) => ({
  files: edited('v4.2', 'AcConstants.fpp', new RegExp(`^constant (${names.join('|')}) .*\n`, 'gm'), ''),
});
const FOUR = ['HealthPingPorts', 'CmdSplitterPorts', 'DpManagerNumPorts', 'ComQueueComPorts'];

const FROM_ELSEWHERE = header('#include <Board/Sizes.hpp>\n');

/** That v4.3 added two names to this file is only inferred. */
const OLD_FILE_MANAGER = { 'FileManagerConfig.hpp': defaultText('FileManagerConfig.hpp', 'v4.2') };

/** The framework's defaults, with a constant that we do not know. */
const LATER_DEFAULTS = defaultFiles('v4.2').map((file) =>
  file.path === 'AcConstants.fpp' ? { ...file, text: `${file.text}constant LaserPorts = 2\n` } : file,
);
const STOCK_CONSTANTS = { 'AcConstants.fpp': defaultText('AcConstants.fpp', 'v4.2') };

export default {
  'missing-setting': [
    ['none', 'v2.0', '', header(parameters(25))],
    ['error', 'v2.0', '', header('enum { PRMDB_ENTRY_DELIMITER = 0xA5 };\n')],
    ['error', 'v2.0', '', header(`#if 0\n${parameters(25)}#endif\n`)],
    ['none', 'v2.0', '', FROM_ELSEWHERE],
    ['error', 'v4.2', '', without('HealthPingPorts')],
    // F´ refers to this entry by name.
    ['error', 'v4.2', '', { files: edited('v4.2', 'FpConfig.fpp', /.*TB_WORKSTATION_TIME.*\n/, '') }],
    // No code of v2.0 uses this setting.
    ['none', 'v2.0', '', { files: edited('v2.0', 'FpConfig.hpp', /#define FW_QUEUE_SIMPLE_QUEUE_ENTRIES.*/, '') }],
    ['none', 'v4.3', '', { files: OLD_FILE_MANAGER }],
    ['error', 'v4.3', '', { files: OLD_FILE_MANAGER, baseline: defaultFiles('v4.3') }],
    ['warning', 'v4.2', '', { files: STOCK_CONSTANTS, baseline: LATER_DEFAULTS }],
  ],
  'unread-setting': [
    ['none', 'v2.0', '', header('')],
    ['note', 'v2.0', '', FROM_ELSEWHERE],
  ],
  'between-releases': [
    ['none', 'v4.2', '', without(...FOUR)],
    ['note', 'v4.2', '', without(...FOUR, 'FileDownCompletePorts')],
    ['none', 'v4.2', '', { ...without(...FOUR, 'FileDownCompletePorts'), baseline: defaultFiles('v4.2') }],
  ],
};
