import { NoValue } from './value';

/** How deep brackets, conditionals, macro arguments, includes and references may nest. g++ stops includes at 200. */
export const MAX_NESTING = 200;

/** The most tokens that macros may produce for one value or one stretch of code, beyond what is written there. */
export const MAX_EXPANSION = 200_000;

/** The work allowed for all files together: this many tokens, and `WORK_PER_CHARACTER` more for each character. */
export const BASE_WORK = 1_000_000;
export const WORK_PER_CHARACTER = 2;

export class BeyondLimits extends NoValue {
  constructor(reason: string) {
    super({ kind: 'invalid', reason });
  }
}

export const tooDeep = (what: string): BeyondLimits =>
  new BeyondLimits(`${what} are nested more than ${MAX_NESTING} deep`);
