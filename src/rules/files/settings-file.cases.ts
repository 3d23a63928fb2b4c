import { INI_START, TOP, defaultsAt } from '../../testing/trees';

/** A whole project of v3.4 with a folder config, and the given settings.ini. */
const settings = (text, others = {}) => ({
  project: { 'settings.ini': text, ...defaultsAt('config/', 'v3.4'), ...others },
});
const adding = (lines, others = {}) => settings(`${INI_START}${lines}\n`, others);

const DIRECTORY = 'config_directory: ./config';

// The verdicts are those of fprime-tools 3.4.4.
export default {
  'settings-unreadable': [
    ['none', 'v3.4', '', adding(DIRECTORY)],
    ['error', 'v3.4', '', settings(`\uFEFF${INI_START}`)],
    ['error', 'v3.4', '', settings(`${DIRECTORY}\n${INI_START}`)],
    ['error', 'v3.4', '', adding(`[fprime]\n${DIRECTORY}`)],
    ['error', 'v3.4', '', adding(`${DIRECTORY}\n${DIRECTORY}`)],
    ['none', 'v3.4', '', adding('board: config\nconfig_directory: %(board)s')],
    ['error', 'v3.4', '', adding('config_directory: %(board)s')],
    // An indented key is read as a part of the value above it.
    ['warning', 'v3.4', '', adding(`default_cmake_options: A=1\n  ${DIRECTORY}`)],
  ],
  'settings-path': [
    ['none', 'v3.4', '', adding(DIRECTORY)],
    ['error', 'v3.4', '', adding('config_directory: ./Absent')],
    ['error', 'v3.4', '', adding('config_directory: "./config"')],
    ['error', 'v3.4', '', adding('config_directory: .\\config')],
    ['error', 'v3.4', '', adding(`${DIRECTORY} # flight`)],
    // A library may be a submodule that is not checked out.
    ['none', 'v3.4', '', adding('library_locations: ./lib/absent')],
  ],
  'settings-key-ignored': [
    ['none', 'v3.4', '', adding(DIRECTORY)],
    ['warning', 'v3.4', '', adding('config_dir: ./config')],
    ['none', 'v3.4', '', adding(`[teensy]\n${DIRECTORY}`)],
    ['warning', 'v3.4', '', adding(`[environment]\n${DIRECTORY}`)],
    ['warning', 'v3.4', '', adding('[teensy]\nlibrary_locations: .')],
    ['warning', 'v3.4', '', adding('ac_constants: config/AcConstants.fpp')],
    ['warning', 'v4.1', '', { project: { 'settings.ini': `${INI_START}config_directory: .\n` } }],
  ],
  'setting-not-seen': [
    ['none', 'v3.4', '', adding('default_cmake_options: FPRIME_ENABLE_FRAMEWORK_UTS=OFF')],
    ['warning', 'v3.4', '', adding('default_cmake_options: FW_PORT_TRACING=0')],
    ['warning', 'v3.4', '', adding('FW_PORT_TRACING: 0')],
    ['warning', 'v4.1', '', { project: { 'CMakeLists.txt': `${TOP}set(FW_PORT_TRACING 0)\n` } }],
  ],
  'directory-not-used': [
    ['none', 'v3.4', '', adding(DIRECTORY)],
    ['warning', 'v3.4', '', settings(INI_START)],
    ['warning', 'v3.4', '', adding(DIRECTORY, defaultsAt('config-big/', 'v3.4'))],
  ],
  'directory-incomplete': [
    ['none', 'v3.4', '', adding(DIRECTORY)],
    ['warning', 'v3.4', '', adding(DIRECTORY, { 'config/IpCfg.hpp': undefined })],
  ],
};
