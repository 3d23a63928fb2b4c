import type { ProjectFile } from '../project/project';
import type { Span } from '../syntax/text';
import { LOAD, type Condition } from './conditions';
import type { Fix } from './fix';

export type Consequence =
  | 'does-not-build'
  | 'asserts'
  | 'loses-data'
  | 'breaks-ground-link'
  /** It builds and runs, but not as the files lead one to think. */
  | 'misleads'
  /** It is worth knowing, and nothing is wrong. */
  | 'advice';

/** What a rule reports. Checking makes it a finding, by giving it a severity and a place. */
export interface Problem {
  readonly consequence: Consequence;
  /** What must be so for that to happen, beside the conditions of its rule. */
  readonly conditions: readonly Condition[];
  readonly message: string;
  /** The ids of the settings concerned, the one most to blame first. */
  readonly settings: readonly string[];
  readonly fixes: readonly (Fix | false | undefined)[];
  /** Where it is, if not at the first setting. */
  readonly at?: { readonly file: string; readonly span: Span };
}

export type Report = (settings: Problem['settings'], message: string, ...fixes: Problem['fixes']) => Problem;

export const reporting =
  (consequence: Consequence): Report =>
  (settings, message, ...fixes) => ({ consequence, conditions: [], settings, message, fixes });

export const doesNotBuild = reporting('does-not-build');
export const asserts = reporting('asserts');
export const losesData = reporting('loses-data');
export const breaksGroundLink = reporting('breaks-ground-link');
export const misleads = reporting('misleads');
export const advice = reporting('advice');

/** A problem with one more condition. `false` adds none, so that `isInDoubt && UNREAD_CODE` can be given. */
export const onlyIf = (condition: Condition | false | undefined, problem: Problem): Problem =>
  condition ? { ...problem, conditions: [...problem.conditions, condition] } : problem;

/** The same for every problem that is reported in some way. */
export const when =
  (condition: Condition | false | undefined, report: Report): Report =>
  (...details) =>
    onlyIf(condition, report(...details));

export const assertsUnderLoad = when(LOAD, asserts);
export const losesDataUnderLoad = when(LOAD, losesData);

export const atTop = ({ path }: ProjectFile) => ({ file: path, span: { offset: 0, length: 0 } });
