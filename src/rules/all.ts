import { languages } from './across-languages';
import { baseIds } from './base-ids';
import { buffers } from './buffers';
import { capacities } from './capacities';
import { cfdpAndSecurity } from './cfdp-and-security';
import { cmake } from './cmake';
import { communications } from './communications';
import { components } from './components';
import { dataProducts } from './data-products';
import { definitions } from './definitions';
import { deployment } from './deployment';
import { evidence } from './evidence';
import { features } from './features';
import { files } from './file-text';
import { fileTransfer } from './file-transfer';
import { lists } from './lists';
import { absences } from './missing';
import { operatingSystem } from './operating-system';
import { overrideFolder } from './override-folder';
import { platform } from './platform';
import { pools } from './pools';
import type { Rule } from './rule';
import { secondLimits } from './second-limits';
import { sequencing } from './sequencing';
import { settingsFile } from './settings-file';
import { single } from './single-values';
import { tasks } from './tasks';
import { time } from './time';
import { topology } from './topology';
import { types } from './types';

const ofComponents = (rules: readonly Rule[]): Rule[] => rules.map((rule) => ({ concerns: 'users', ...rule }));

const judgedBy = (source: string, rules: readonly Rule[]): Rule[] => rules.map((rule) => ({ source, ...rule }));

/** Causes come before their effects: a damaged file first, then single values, then how values fit together. */
export const RULES: readonly Rule[] = [
  ...judgedBy('the compilers', [...files, ...definitions]),
  ...judgedBy('fprime-tools', settingsFile),
  ...judgedBy('cmake/API.cmake', [...cmake, ...overrideFolder]),
  ...judgedBy('the config directory of the release', [...evidence, ...languages, ...absences]),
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
    ...baseIds,
    ...pools,
    ...tasks,
    ...capacities,
    ...fileTransfer,
    ...dataProducts,
    ...cfdpAndSecurity,
  ]),
  ...secondLimits,
  ...judgedBy('the deployment’s own model or dictionary', [...deployment, ...topology]),
];
