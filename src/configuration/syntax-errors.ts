import type { Setting } from '../catalog/setting';
import type { Definition, Fault, FaultCode } from '../syntax/definition';
import { isMalformed } from '../syntax/value-slips';

/** The faults after which it is not known where a file's definitions start and end. */
const OF_SYNTAX: readonly FaultCode[] = ['syntax', 'merge-conflict', 'unclosed-comment', 'unbalanced-conditional'];

/** The paths of the files that have a syntax error or a malformed value. */
export function filesWithSyntaxErrors(
  definitions: readonly Definition[],
  faults: readonly Fault[],
  settings: readonly Setting[],
): string[] {
  // A project's own macro or ini key may stand for any text, and so may a few of F´'s macros.
  const mustBeValue = ({ form, name }: Definition): boolean =>
    (form !== 'macro' && form !== 'key') ||
    settings.some((setting) => setting.name === name && setting.kind.is !== 'text' && setting.kind.is !== 'fixed');
  const places = [
    ...faults.filter(({ code, isUnsure }) => OF_SYNTAX.includes(code) && !isUnsure),
    ...definitions.filter(
      (each) => each.status !== 'skipped' && each.value.kind === 'invalid' && isMalformed(each) && mustBeValue(each),
    ),
  ];
  return [...new Set(places.map(({ file }) => file))];
}
