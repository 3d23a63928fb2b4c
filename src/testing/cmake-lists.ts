const [A, B] = ['PrmDbImplCfg.hpp', 'ActiveRateGroupCfg.hpp'];
const call = (entries, name = '') => `register_fprime_config(${name} CONFIGURATION_OVERRIDES ${entries} INTERFACE)\n`;
const given = (lines) => `${lines}\n${call('${F}')}`;

/** The files beside each list. */
export const NEIGHBOURS = { [A]: '', [B]: '', 'more.cmake': `list(APPEND F ${B})\n` };

/** Lists with the files that they register, or nothing where CMake rejects them. The toolchain tests hold these to CMake. */
export const LISTS = [
  [given(`set(F ${A} ${B})\nlist(REMOVE_ITEM F ${A})`), [B]],
  [given(`set(F ${A})\nlist(PREPEND F ${B})\nlist(REVERSE F)`), [A, B]],
  [
    given(
      `set(F ${A} ${B})\nlist(FILTER F EXCLUDE REGEX "^Prm")\nlist(TRANSFORM F PREPEND "\${CMAKE_CURRENT_LIST_DIR}/")`,
    ),
    [B],
  ],
  [given(`set(F "${A};${B}" CACHE STRING "Overrides")`), [A, B]],
  [given('file(GLOB F CONFIGURE_DEPENDS "${CMAKE_CURRENT_LIST_DIR}/*.hpp")'), [B, A]],
  [given(`set(F ${A})\ninclude(more.cmake)`), [A, B]],
  [given(`set(F ${A})\nset(F \${F} ${B})`), [A, B]],
  [given(`set(F ${A})\nset(F "\${F};${B}")`), [A, B]],
  [given(`set(F ${A})\nstring(APPEND F ";${B}")`), [A, B]],
  [given(`set(F "")\nstring(APPEND F "${A};")\nstring(APPEND F "${B};")`), [A, B]],
  [given(`set(F "${A};")\nset(F "\${F}${B}")`), [A, B]],
  [given(`set(F Prm)\nset(F "\${F}DbImplCfg.hpp")`), [A]],
  [given(`list(APPEND F ${A})\nfunction(more)\nlist(APPEND F ${B})\nendfunction()\nmore()`), [A]],
  [given(`list(APPEND F ${A})\nfunction(more)\nset(F \${F} ${B} PARENT_SCOPE)\nendfunction()\nmore()`), [A, B]],
  [given(`list(APPEND G ${A})\nset(F \${G})\nlist(APPEND G ${B})`), [A]],
  [given(`foreach(N IN ITEMS PrmDbImpl ActiveRateGroup)\nlist(APPEND F \${N}Cfg.hpp)\nendforeach()`), [A, B]],
  [
    given(
      `option(BIG "" OFF)\nif(BIG)\nset(F ${A})\nelseif(NOT (1 GREATER 2) AND EXISTS "\${CMAKE_CURRENT_LIST_DIR}/${B}")\nset(F ${B})\nendif()`,
    ),
    [B],
  ],
  [given(`set(KIND big)\nset(F_big ${A})\nif(KIND STREQUAL "big" OR 0)\nset(F \${F_\${KIND}})\nendif()`), [A]],
  [given(`function(pick OUT)\nset(\${OUT} \${ARGN} PARENT_SCOPE)\nset(F lost)\nendfunction()\npick(F ${B})`), [B]],
  [
    given(
      `get_filename_component(HERE "\${CMAKE_CURRENT_LIST_FILE}" DIRECTORY)\nstring(REPLACE "X" "Db" N PrmXImplCfg.hpp)\nset(F "\${HERE}/sub/../\${N}")`,
    ),
    [A],
  ],
  [`set(OVERRIDES ${A})\n${call(`${B} \${OVERIDES}`)}`, [B]],
  [`macro(use)\n${call('${ARGV}')}endmacro()\nuse([[${A}]])\nreturn()\n${call(B, 'Second')}`, [A]],
  [`function(never)\n${call(A)}endfunction()\n#[[\n${call(A)}]]\n${call(B)}`, [B]],
  [`if(TRUE)\n${call(A)}`, undefined],
  [`${call(A)}endif()\n`, undefined],
  [call(A).replace(')', ''), undefined],
  [`stray\n${call(A)}`, undefined],
];
