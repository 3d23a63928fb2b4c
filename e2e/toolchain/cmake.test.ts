import { posix } from 'node:path';
import { expect, test } from 'vitest';
import { LISTS, NEIGHBOURS } from '../../src/testing/cmake-lists';
import { runOn } from './tools';

/** Stands in for F´: it prints the files that it is given. */
const MAIN = `cmake_minimum_required(VERSION 3.16)
function(register_fprime_config)
  foreach(each IN LISTS ARGN)
    message("given \${each}")
  endforeach()
endfunction()
include(CMakeLists.txt)
`;

/** A script may not use this word, which only says when to run again. */
const scripted = (list) => list.replace('CONFIGURE_DEPENDS', '');

test.each(LISTS)('CMake agrees on %j', (list, paths) => {
  const { status, stderr } = runOn({ ...NEIGHBOURS, 'main.cmake': MAIN, 'CMakeLists.txt': scripted(list) }, 'cmake', [
    '-P',
    'main.cmake',
  ]);
  expect(status === 0 ? stderr.match(/(?<=^given ).*\.hpp$/gm).map((path) => posix.basename(path)) : undefined).toEqual(
    paths,
  );
});
