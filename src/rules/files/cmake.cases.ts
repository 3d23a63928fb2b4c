import { defaultText } from '../../testing/projects';
import { INI_START, TOP, overriding, parameters } from '../../testing/trees';

const A = 'PrmDbImplCfg.hpp';

/** A config directory with one override and the given CMakeLists.txt. */
const loose = (list, others = {}) => ({ files: { [A]: parameters(40), 'CMakeLists.txt': list, ...others } });

/** A whole project with that directory as own/, and the given lines in its top CMakeLists.txt. */
const whole = (list, others = {}, top = 'add_fprime_subdirectory(own)\n') => ({
  project: {
    'CMakeLists.txt': TOP + top,
    ...Object.fromEntries(Object.entries(loose(list, others).files).map(([path, text]) => [`own/${path}`, text])),
  },
});

const IF_BIG = 'option(BIG "" OFF)\nif(BIG)\nadd_fprime_subdirectory(own)\nendif()\n';
const BY_FULL_PATH = `register_fprime_config(CONFIGURATION_OVERRIDES "\${PROJECT_SOURCE_DIR}/config/${A}" INTERFACE)`;
const IN_BOTH_ARMS = `if(ZEPHYR)\nset(F ${A})\nelse()\nset(F ${A})\nendif()\nregister_fprime_config(CONFIGURATION_OVERRIDES \${F} INTERFACE)`;

/** A config directory of v3.5, whose CMakeLists.txt lists all its FPP files but the given one. */
const listingAllBut = (name) => ({
  files: { 'CMakeLists.txt': defaultText('CMakeLists.txt', 'v3.5').replace(new RegExp(`.*${name}.*\n`), '') },
});

// The cases of v4 follow register_fprime_config in cmake/API.cmake and cmake/config_assembler.cmake.
export default {
  'file-not-registered': [
    ['none', 'v4.1', '', loose(overriding(A))],
    ['none', 'v4.1', '', loose(IN_BOTH_ARMS)],
    ['none', 'v4.1', '', loose(overriding(A).replace('register_fprime_config', 'fprime_add_config_build_target'))],
    ['none', 'v4.1', '', loose(BY_FULL_PATH)],
    ['warning', 'v4.1', '', loose('include(GNUInstallDirs)\nregister_fprime_config(INTERFACE)')],
    // A keyword that comes again empties its list.
    ['warning', 'v4.1', '', loose(overriding(A).replace('INTERFACE', 'CONFIGURATION_OVERRIDES $&'))],
    ['note', 'v4.1', '', loose(overriding(A), { 'Mine.fpp': 'constant Mine = 1\n' })],
    ['none', 'v4.1', '', whole(overriding(A))],
    ['warning', 'v4.1', '', whole(overriding(A), {}, '')],
    ['note', 'v4.1', '', whole(overriding(A), {}, IF_BIG)],
    ['none', 'v3.5', '', listingAllBut('Absent.fpp')],
    ['error', 'v3.5', '', listingAllBut('AcConstants.fpp')],
  ],
  // Loose files may be only a part of the directory, so what is certain in a whole project is a warning for them.
  'bad-registration': [
    ['none', 'v4.1', '', loose(BY_FULL_PATH)],
    ['none', 'v4.1', '', loose(overriding(A))],
    ['none', 'v4.1', '', whole(overriding(A))],
    ['warning', 'v4.1', '', loose(overriding(A, 'ActiveRateGroupCfg.hpp'))],
    ['error', 'v4.1', '', whole(overriding(A, 'ActiveRateGroupCfg.hpp'))],
    ['warning', 'v4.1', '', loose(overriding(A, 'Mine.hpp'), { 'Mine.hpp': '' })],
    ['error', 'v4.1', '', whole(overriding(A, 'Mine.hpp'), { 'Mine.hpp': '' })],
    ['error', 'v4.1', '', loose(`register_fprime_config(HEADERS ${A} INTERFACE)`)],
    ['error', 'v4.1', '', loose(`set(SOURCE_FILES ${A})\nregister_fprime_module()`)],
  ],
  'cmake-rejected': [
    ['none', 'v4.1', '', loose(`if(TRUE)\n${overriding(A)}endif()\n`)],
    ['error', 'v4.1', '', loose(`if(TRUE)\n${overriding(A)}`)],
    // Both calls name their module after the folder.
    ['error', 'v4.1', '', loose(overriding(A) + overriding(A))],
  ],
  'cmake-not-followed': [
    ['none', 'v4.1', '', loose(`function(f)\nendfunction()\nf()\n${overriding(A)}`)],
    ['note', 'v4.1', '', loose(`function(f)\nf()\nendfunction()\nf()\n${overriding(A)}`)],
  ],
  'not-read': [
    ['none', 'v4.1', '', { project: {} }],
    ['note', 'v4.1', '', { project: { 'settings.ini': `${INI_START}library_locations: ../board\n` } }],
  ],
};
