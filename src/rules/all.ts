import { buffers } from './buffers';
import { components } from './components';
import { definitions } from './definitions';
import { features } from './features';
import { files } from './files';
import { lists } from './lists';
import type { Rule } from './rule';
import { single } from './single';
import { time } from './time';
import { types } from './types';

/** Causes come before their effects: a damaged file first, then single values, then how values fit together. */
export const RULES: readonly Rule[] = [
  ...files,
  ...definitions,
  ...single,
  ...types,
  ...time,
  ...lists,
  ...features,
  ...buffers,
  ...components,
];
