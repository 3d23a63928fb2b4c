import type { SettingState } from '../configuration/configuration';
import { originalOf } from '../configuration/resolve';
import { fileAt, type Project, type ProjectFile } from '../project/project';
import { integerLiteral } from '../syntax/cpp/literals';
import type { Definition } from '../syntax/definition';
import { sameSpelling } from '../syntax/spelling';
import { slice } from '../syntax/text';
import { valueText } from '../syntax/value';
import { isMalformed } from '../syntax/value-slips';
import { isLiteral } from './respell';

// A user who goes back to a file's original value gets the original bytes, so that the file has no change left.

/** The words of a text, and the numbers that they may stand for. A leading zero means octal in C++ but not in FPP. */
const meaningsIn = (text: string): string[] =>
  (text.match(/\w[\w']*/g) ?? []).flatMap((word) => [
    word.replace(/^0+(?=\d)/, ''),
    String(integerLiteral(word.replace(/^true$/, '1').replace(/^false$/, '0'))?.value ?? word),
  ]);

/**
 * Whether a new text could be the original value of a definition. It is a quick look at the text, which spares most
 * edits a reading of the whole original project. The original value is either still there, or on a line that is gone
 * or holds the name.
 */
function couldBeOriginal({ text, original }: ProjectFile, definition: Definition, newText: string): boolean {
  const present = new Set(text.split('\n'));
  const lines = original.text.split('\n').filter((line) => !present.has(line) || line.includes(definition.name));
  const known = new Set(meaningsIn([definition.text, ...lines].join('\n')));
  const meanings = meaningsIn(newText);
  return meanings.length === 0 || meanings.some((each) => known.has(each));
}

/** How the original file spells the value that a setting has just been given, if the file had that value. */
export function originalSpelling(before: Project, old: SettingState, now: SettingState): string | undefined {
  const { setting, definition, value } = now;
  if (!old.definition || !definition) return undefined;
  const file = fileAt(before, old.definition.file);
  if (!file) return undefined;
  const isUnedited = file.text === file.original.text;
  if (!isUnedited && !couldBeOriginal(file, old.definition, definition.text)) return undefined;
  const original = isUnedited ? old : originalOf(before).byId.get(setting.id);
  const was = original?.definition;
  if (!original || !was?.valueSpan || was.text === '' || isMalformed(was)) return undefined;
  if (was.file !== definition.file || was.condition?.text !== definition.condition?.text) return undefined;
  const isSameLiteral =
    value.kind === original.value.kind &&
    isLiteral(was.text) &&
    isLiteral(definition.text) &&
    valueText(value) === valueText(original.value);
  return isSameLiteral || sameSpelling(was.text, definition.text)
    ? slice(file.original.text, was.valueSpan)
    : undefined;
}
