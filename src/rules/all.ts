import { baseIds } from './components/base-ids';
import { cfdpAndSecurity } from './components/cfdp-and-security';
import { communications } from './components/communications';
import { dataProducts } from './components/data-products';
import { fileTransfer } from './components/file-transfer';
import { pools } from './components/pools';
import { sequencing } from './components/sequencing';
import { services } from './components/services';
import { tasks } from './components/tasks';
import { USED } from './conditions';
import { buffers } from './core/buffers';
import { features } from './core/features';
import { limitsElsewhere } from './core/limits-elsewhere';
import { lists } from './core/lists';
import { operatingSystem } from './core/operating-system';
import { platform } from './core/platform';
import { single } from './core/single-values';
import { time } from './core/time';
import { types } from './core/types';
import { capacities } from './deployment/capacities';
import { deployment } from './deployment/fits';
import { topology } from './deployment/topology';
import { languages } from './files/across-languages';
import { cmake } from './files/cmake';
import { definitions } from './files/definitions';
import { evidence } from './files/evidence';
import { files } from './files/file-text';
import { absences } from './files/missing';
import { overrideFolder } from './files/override-folder';
import { settingsFile } from './files/settings-file';
import type { Rule } from './rule';

/**
 * Unless a component's rule states conditions of its own, the rule matters only to a deployment that uses the setting
 * at fault.
 */
const ofComponents = (rules: readonly Rule[]): Rule[] => rules.map((rule) => ({ conditions: [USED], ...rule }));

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
    ...services,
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
  ...limitsElsewhere,
  ...judgedBy('the deployment’s own model or dictionary', [...deployment, ...topology]),
];
