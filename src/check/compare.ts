import { isActive, type Configuration, type SettingState } from '../configuration/configuration';
import { valueText } from '../syntax/value';
import { check } from './check';
import { isOpen, keyOf, type Finding } from './finding';

/** A value that the build would see differently, because its own text changed or a setting in its formula did. */
export interface Move {
  readonly before: SettingState;
  /** Absent where the setting is gone. */
  readonly after: SettingState | undefined;
  /** The list that the value is an entry of, or else the setting itself. */
  readonly owner: SettingState;
}

/** What a change does to a configuration. */
export interface Comparison {
  readonly before: Configuration;
  readonly after: Configuration;
  readonly moves: readonly Move[];
  /** The open errors and warnings that are new. A warning that became an error is among them. */
  readonly added: readonly Finding[];
  /** The errors and warnings, accepted or not, whose setting now falls further short than before. */
  readonly worsened: readonly Finding[];
}

const wordsOf = ({ definition }: SettingState): string[] => definition?.text.match(/\w+/g) ?? [];

function hasMoved(before: SettingState, after: SettingState | undefined): boolean {
  if (!isActive(before) || before.setting.kind.is === 'list') return false;
  if (!after || !isActive(after)) return true;
  const [was, now] = [valueText(before.value), valueText(after.value)];
  // A switch of 2 is on, and stays on as 1.
  if (was !== undefined && now !== undefined && before.setting.kind.is === 'switch')
    return (was === '0') !== (now === '0');
  if (was !== undefined) return was !== now;
  // Text that had no readable value counts as unchanged if it gains no new word, as when `33;` becomes `33`.
  return !wordsOf(after).every((word) => wordsOf(before).includes(word));
}

const movesBetween = (before: Configuration, after: Configuration): Move[] =>
  before.settings
    .filter(({ role }) => role !== 'member')
    .flatMap((owner) =>
      [owner, ...owner.members].map((state) => ({ before: state, after: after.byId.get(state.setting.id), owner })),
    )
    .filter((move) => hasMoved(move.before, move.after));

/**
 * 1 if a number is rewritten upward, -1 if downward, else 0. A number that changes only through its formula gives 0,
 * since the change is judged at the formula's input.
 */
export function directionOf({ before, after }: Move): number {
  const isRewritten =
    before.role === 'catalog' &&
    before.setting.kind.is === 'integer' &&
    after?.definition?.text !== before.definition?.text;
  return isRewritten && before.value.kind === 'integer' && after?.value.kind === 'integer'
    ? Math.sign(Number(after.value.value - before.value.value))
    : 0;
}

export const countLike = (findings: readonly Finding[], like: Finding): number =>
  findings.filter((each) => keyOf(each) === keyOf(like)).length;

function addedFindings(before: readonly Finding[], after: readonly Finding[]): Finding[] {
  const asGraveAs = (findings: readonly Finding[], { severity }: Finding): Finding[] =>
    findings.filter((each) => isOpen(each) && (each.severity === 'error' || each.severity === severity));
  return after.filter(
    (finding) =>
      isOpen(finding) && countLike(asGraveAs(after, finding), finding) > countLike(asGraveAs(before, finding), finding),
  );
}

/** How far a finding is from being mended: for each number that its rule would move, by how much. */
function shortfalls({ byId }: Configuration, { proposals }: Finding): Map<string, number> {
  const fix = proposals.find((each) => 'set' in each && !each.restoresDefault);
  return new Map(
    Object.entries(fix && 'set' in fix ? fix.set : {}).flatMap(([id, target]) => {
      const value = byId.get(id)?.value;
      return value?.kind === 'integer' ? [[id, Math.abs(Number(target) - Number(value.value))] as const] : [];
    }),
  );
}

export function compare(before: Configuration, after: Configuration): Comparison {
  const [old = [], now = []] = [before, after].map((each) => check(each).filter(({ severity }) => severity !== 'note'));
  const added = addedFindings(old, now);
  function isWorse(finding: Finding): boolean {
    const earlier = old.filter((each) => keyOf(each) === keyOf(finding)).map((each) => shortfalls(before, each));
    const exceeds = (was: Map<string, number>): boolean =>
      [...shortfalls(after, finding)].some(([id, distance]) => distance > (was.get(id) ?? Infinity));
    return earlier.length > 0 && earlier.every(exceeds);
  }
  return {
    before,
    after,
    moves: movesBetween(before, after),
    added,
    worsened: now.filter((finding) => !added.includes(finding) && isWorse(finding)),
  };
}
