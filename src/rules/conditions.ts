/** Something that must be so for a problem to have its consequence. `check/severity.ts` tells whether it is. */
export type Condition =
  /** A deployment has one of these parts. */
  | { readonly is: 'has'; readonly parts: readonly string[] }
  /** A deployment has a part that uses the problem's first setting. `isAssumed` takes that as so until a model denies it. */
  | { readonly is: 'used'; readonly isAssumed?: boolean }
  | { readonly is: 'linux' }
  | { readonly is: '64-bit' }
  /** The project's CMake gives the framework all these compiler options. */
  | { readonly is: 'compiled-with'; readonly options: readonly string[] }
  /** The framework is checked out, and so is not some fork that we cannot see. */
  | { readonly is: 'checkout' }
  /** There is no whole model. With one, other rules tell for certain what this one only suspects. */
  | { readonly is: 'no-model' }
  /** Nothing in the project's files can tell. */
  | { readonly is: 'open'; readonly on: string };

export const has = (...parts: readonly string[]): Condition => ({ is: 'has', parts });
export const compiledWith = (...options: readonly string[]): Condition => ({ is: 'compiled-with', options });

export const USED: Condition = { is: 'used' };
/** For a part of the standard deployment, which nearly every project has. */
export const USED_AS_USUAL: Condition = { is: 'used', isAssumed: true };
export const LINUX: Condition = { is: 'linux' };
export const BITS_64: Condition = { is: '64-bit' };
export const CHECKOUT: Condition = { is: 'checkout' };
export const NO_MODEL: Condition = { is: 'no-model' };

export const LOAD: Condition = { is: 'open', on: 'a burst, the longest strings, or a function being used' };
export const UNREAD_CODE: Condition = { is: 'open', on: 'C++ or CMake that we do not read' };
export const OTHER_BUILD: Condition = { is: 'open', on: 'a build that the project does not make by default' };
export const UNTRIED: Condition = { is: 'open', on: 'a reading of the source that no build has confirmed' };
