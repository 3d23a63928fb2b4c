import { languages } from './across-languages';
import { buffers } from './buffers';
import { cfdpAndSecurity } from './cfdp-and-security';
import { cmake } from './cmake';
import { communications } from './communications';
import { components } from './components';
import { definitions } from './definitions';
import { deployment } from './deployment';
import { evidence } from './evidence';
import { features } from './features';
import { files } from './file-text';
import { lists } from './lists';
import { absences } from './missing';
import { operatingSystem } from './operating-system';
import { overrideFolder } from './override-folder';
import { platform } from './platform';
import type { Rule } from './rule';
import { sequencing } from './sequencing';
import { settingsFile } from './settings-file';
import { single } from './single-values';
import { time } from './time';
import { topology } from './topology';
import { types } from './types';

const ofComponents = (rules: readonly Rule[]): Rule[] => rules.map((rule) => ({ concerns: 'users', ...rule }));

/** Causes come before their effects: a damaged file first, then single values, then how values fit together. */
export const RULES: readonly Rule[] = [
  ...files,
  ...definitions,
  ...settingsFile,
  ...cmake,
  ...overrideFolder,
  ...evidence,
  ...languages,
  ...absences,
  ...single,
  ...types,
  ...time,
  ...lists,
  ...features,
  ...buffers,
  ...ofComponents([
    ...components,
    ...sequencing,
    ...platform,
    ...operatingSystem,
    ...communications,
    ...cfdpAndSecurity,
  ]),
  ...deployment,
  ...topology,
];
