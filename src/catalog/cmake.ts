export const OVERRIDES = 'CONFIGURATION_OVERRIDES';

/** The variable that lists the FPP files from v3.2 to v3.6. */
export const SOURCE_FILES = 'SOURCE_FILES';

export const REGISTER = 'register_fprime_config';

export const FILE_KEYWORDS = [OVERRIDES, 'HEADERS', 'SOURCES', 'AUTOCODER_INPUTS'];

export const BASE_FLAGS = ['BASE_CONFIG', 'GLOBAL_IMPLICIT_DEPENDENCY'];

export const KEYWORDS = new Set([
  ...FILE_KEYWORDS,
  ...BASE_FLAGS,
  'INTERFACE',
  'STATIC',
  'DEPENDS',
  'EXCLUDE_FROM_ALL',
  'CHOOSES_IMPLEMENTATIONS',
  'REQUIRES_IMPLEMENTATIONS',
]);
