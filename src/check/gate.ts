import { isOnWire } from '../catalog/setting';
import { uniqueName, type Configuration, type SettingState } from '../configuration/configuration';
import { targetOf } from '../project/project';
import { doubtAboutNeed } from '../sizing/certainty';
import { excerpt } from '../syntax/text';
import { valueText } from '../syntax/value';
import { directionOf, type Comparison, type Move } from './compare';
import type { Finding } from './finding';
import { keepOf, keepsOf } from './keep';

// Every change that we propose passes through here: a fix, Fix all, Fit, a preset, a filled column, an upgrade's mend.

/** A reason not to make a change. Its `message` is a whole sentence for the user. */
export type Objection =
  | {
      /**
       * - `kept`: it alters a value that a comment keeps.
       * - `wire`: it alters what the ground or the radio sees.
       * - `bound`: it lowers a value whose need is known only as "at least", since part of the project was not read.
       * - `load`: it lowers a value whose need no model tells, such as the depth of a queue.
       * - `worst-case`: it spends memory on a case that may never come.
       */
      readonly kind: 'kept' | 'wire' | 'bound' | 'load' | 'worst-case';
      readonly message: string;
      readonly setting: string;
      readonly finding?: undefined;
    }
  | {
      /** It brings a new `error` or `warning`, or makes a shortage `worse`. */
      readonly kind: 'error' | 'warning' | 'worse';
      readonly message: string;
      readonly finding: Finding;
      readonly setting?: undefined;
    };

/** The objections that the user can waive for a whole proposal, by a tick or an option. */
export type Consent = 'wire' | 'load' | 'worst-case';

/** Something that a proposal leaves as it is. */
export interface Held {
  /** The name of the setting, or the title of the fix. */
  readonly subject: string;
  readonly objection: Objection;
}

/** This rule only says that the ground must be told of a change, which the `wire` objection covers. */
const TELL_THE_GROUND = 'ground-system-must-match';

const shown = (state: SettingState | undefined): string =>
  (state && valueText(state.value)) ?? excerpt(state?.definition?.text ?? 'nothing');

const described = (configuration: Configuration, { before, after }: Move): string =>
  `${uniqueName(configuration, before)} from ${shown(before)} to ${shown(after)}`;

function objectionsToMoves({ before: configuration, moves }: Comparison): Objection[] {
  const keeps = moves.length > 0 ? keepsOf(configuration) : [];
  return moves.flatMap((move): Objection | [] => {
    const setting = move.before.setting.id;
    const keep = keepOf(keeps, setting) ?? keepOf(keeps, move.owner.setting.id);
    if (keep) {
      const message = `${uniqueName(configuration, move.before)} is kept${keep.reason && ` (${keep.reason})`}.`;
      return { kind: 'kept', setting, message };
    }
    if (move.owner.role === 'catalog' && isOnWire(move.owner.setting)) {
      const message = `It changes ${described(configuration, move)}, which the ground or the radio sees.`;
      return { kind: 'wire', setting, message };
    }
    // On a board, memory that is not there means a boot loop, which is worse than a refused entry.
    if (directionOf(move) > 0 && move.before.setting.refusesWhenFull && targetOf(configuration.project) === 'other') {
      const message = 'A full table only refuses the next entry, and the board may have no memory to spare.';
      return { kind: 'worst-case', setting, message };
    }
    const doubt = directionOf(move) < 0 ? doubtAboutNeed(configuration, move.before) : undefined;
    return doubt ? { ...doubt, setting } : [];
  });
}

/** Every objection to a change, the most serious first. */
export function objectionsTo(comparison: Comparison): Objection[] {
  const added = comparison.added.filter(({ rule }) => rule !== TELL_THE_GROUND);
  const all: Objection[] = [
    ...objectionsToMoves(comparison),
    ...added.map((finding): Objection => {
      const kind = finding.severity === 'error' ? 'error' : 'warning';
      return { kind, finding, message: `It brings a new ${kind}: ${finding.message}` };
    }),
    ...comparison.worsened.map((finding): Objection => ({
      kind: 'worse',
      finding,
      message: `It makes a shortage worse: ${finding.message}`,
    })),
  ];
  const order: readonly Objection['kind'][] = [
    'kept',
    'bound',
    'error',
    'worse',
    'wire',
    'load',
    'worst-case',
    'warning',
  ];
  return all.sort((a, b) => order.indexOf(a.kind) - order.indexOf(b.kind));
}

/** The objections that still stand once the user has consented to some kinds. */
export const standing = (objections: readonly Objection[], waived: readonly Objection['kind'][]): Objection[] =>
  objections.filter(({ kind }) => !waived.includes(kind));
