import { keyOf, type Finding } from '../../check/finding';
import { sameItems } from '../../project/same-items';
import { groupBy } from '../../syntax/group-by';

const isAlike = (a: Finding, b: Finding): boolean =>
  a.message === b.message &&
  a.accepted === b.accepted &&
  a.file === b.file &&
  a.span.offset === b.span.offset &&
  a.span.length === b.span.length &&
  a.settings.join() === b.settings.join();

/**
 * The findings that stand after a keystroke: those that were shown before it, as they are now. One that reads as it did
 * is the same object, so that it is not drawn again; its proposals are those of an earlier text.
 */
export function standing(shown: readonly Finding[], findings: readonly Finding[]): readonly Finding[] {
  const placeOf = (finding: Finding): string => `${finding.severity} ${keyOf(finding)}`;
  const before = groupBy(shown, placeOf);
  const now = findings.flatMap((finding) => {
    const earlier = before.get(placeOf(finding))?.shift();
    return !earlier ? [] : isAlike(earlier, finding) ? earlier : finding;
  });
  return sameItems(now, shown) ? shown : now;
}
