import { defaultText } from '../../testing/projects';
import { TOP, overriding, parameters } from '../../testing/trees';

const A = 'PrmDbImplCfg.hpp';

/** A whole project with a folder that its build adds. */
const withFolder = (folder, files) => ({
  project: {
    'CMakeLists.txt': `${TOP}add_fprime_subdirectory(${folder})\n`,
    ...Object.fromEntries(Object.entries(files).map(([path, text]) => [`${folder}/${path}`, text])),
  },
});

const OVERRIDE = { [A]: parameters(40), 'CMakeLists.txt': overriding(A) };
const OWN_CONSTANT = {
  'Mine.fpp': 'constant Mine = 1\n',
  'CMakeLists.txt': 'register_fprime_config(AUTOCODER_INPUTS Mine.fpp)\n',
};
const ownHeader = (path) => ({
  [path]: '#define MINE 1\n',
  'CMakeLists.txt': `register_fprime_config(HEADERS ${path} INTERFACE)\n`,
});

const adding = (value, name = 'CdhCoreConfig.fpp') => ({
  files: { [name]: `${defaultText(name, 'v4.2')}constant Mine = ${value}\n`, 'CMakeLists.txt': overriding(name) },
});

export default {
  // The project's root comes first on the include path, and the framework includes its headers as config/NAME.
  'config-folder-shadows': [
    ['none', 'v4.2', '', withFolder('config', OVERRIDE)],
    ['warning', 'v4.2', '', { project: { [`config/${A}`]: parameters(40) } }],
    ['none', 'v4.2', '', { project: { [`own/${A}`]: parameters(40) } }],
    ['warning', 'v4.2', '', withFolder('config', { ...OVERRIDE, 'FppConstantsAc.hpp': '' })],
    ['none', 'v4.2', '', withFolder('own', OWN_CONSTANT)],
    ['error', 'v4.2', '', withFolder('config', OWN_CONSTANT)],
  ],
  'own-header-too-shallow': [
    ['none', 'v4.2', '', withFolder('own', ownHeader('Mine.hpp'))],
    ['error', 'v4.3', '', withFolder('own', ownHeader('Mine.hpp'))],
    ['none', 'v4.3', '', withFolder('own', ownHeader('deeper/Mine.hpp'))],
    // Loose files do not tell how deep their folder lies.
    ['warning', 'v4.3', '', { files: ownHeader('Mine.hpp') }],
  ],
  // The module of CdhCoreConfig.fpp is no library, and that of ComCcsdsConfig.fpp is one.
  'constant-not-linked': [
    ['none', 'v4.2', '', adding('1')],
    ['warning', 'v4.2', '', adding('"a"')],
    ['warning', 'v4.2', '', adding('1.5')],
    ['warning', 'v4.2', '', adding('true')],
    ['none', 'v4.2', '', adding('"a"', 'ComCcsdsConfig.fpp')],
  ],
};
