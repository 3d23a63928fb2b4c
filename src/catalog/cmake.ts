import { atLeast, type ReleaseId } from './releases';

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

/** From v4.0 on, a folder called config at the project's root shadows the build's own copies of headers. This name does not. */
export const OVERRIDES_FOLDER = 'config-overrides/';

/** The folder that holds a release's config files in a bundle. */
export const folderOf = (release: ReleaseId): string => (atLeast(release, 'v4.3') ? OVERRIDES_FOLDER : 'config/');

/** The subfolder of the config folder for the project's own files that may not lie beside the overrides. */
export const OWN_FOLDER = 'Project/';
