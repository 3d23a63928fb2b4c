import { INTEGER_TYPES } from './tools';

/** The least that the config headers need from the framework's own. */
export const standIns = () => ({
  'Fw/Types/BasicTypes.hpp': `#pragma once\n#include <FpConfig.hpp>\n${INTEGER_TYPES}\ntypedef int NATIVE_INT_TYPE; typedef unsigned NATIVE_UINT_TYPE;\n`,
});
