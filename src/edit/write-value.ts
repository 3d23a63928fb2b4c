import type { Setting } from '../catalog/setting';
import type { Configuration, SettingState } from '../configuration/configuration';
import { typedText } from '../configuration/schemas';
import { fileAt } from '../project/project';
import type { Definition } from '../syntax/definition';
import { editsWithin } from '../syntax/fpp/parts';
import { sameSpelling } from '../syntax/spelling';
import { between, endOf, replacement, type Edit, type Span } from '../syntax/text';
import { valueText } from '../syntax/value';
import { mayBeEmpty, whyReadOnly } from './field';
import { whyEntangled } from './guard';
import { intervalOf } from './interval';
import { keepingComments, withoutMovedComments } from './keep-comments';
import { inFile, type FileEdit, type Plan } from './plan';
import { isLiteral, respell } from './respell';

/** In FPP either every entry of an enum has a number or none has. So numbering one entry numbers the others too. */
function numberedSiblings({ reading }: Configuration, { file, nameSpan, language }: Definition): Edit[] {
  if (language !== 'fpp') return [];
  const isSelf = (each: Definition): boolean => each.file === file && each.nameSpan.offset === nameSpan.offset;
  const entries = reading.definitions.find(({ body }) => body?.members.some(isSelf))?.body?.members ?? [];
  return entries.flatMap((each) =>
    each.valueSpan?.length === 0 && !isSelf(each)
      ? replacement(each.valueSpan, ` = ${valueText(each.value) ?? ''}`)
      : [],
  );
}

function replacing(source: string, { nameSpan, language }: Definition, valueSpan: Span, text: string): Edit[] {
  if (language === 'fpp' && valueSpan.length > 0) return editsWithin(source, valueSpan, text);
  if (text === '') return [replacement(between(endOf(nameSpan), endOf(valueSpan)), '')];
  // Without a space the value would join the macro's name, or turn the macro into a function.
  const needsSpace =
    valueSpan.offset === endOf(nameSpan) || (valueSpan.length === 0 && source[valueSpan.offset - 1] === '=');
  return [replacement(valueSpan, needsSpace ? ` ${text}` : text)];
}

/** The edits that make exactly this text the value of a definition. */
export function valueEdits(configuration: Configuration, definition: Definition, text: string): FileEdit[] {
  const { file, valueSpan, nameSpan, form } = definition;
  if (!valueSpan) return [];
  if (form === 'enumerator' && valueSpan.offset === endOf(nameSpan))
    return inFile(file, [replacement(valueSpan, ` = ${text}`), ...numberedSiblings(configuration, definition)]);
  const source = fileAt(configuration.project, file)?.text ?? '';
  return inFile(file, [
    ...withoutMovedComments(source, definition, text),
    ...keepingComments(source, definition, replacing(source, definition, valueSpan, text)),
  ]);
}

/** A user may type a plain number for an interval or a choice. This gives the text that the file needs for it. */
function spelledOut({ kind }: Setting, text: string): string {
  if (kind.is === 'interval' && /^\d{1,12}$/.test(text)) return intervalOf(BigInt(text));
  return (kind.is === 'choice' ? kind.options.find(({ value }) => String(value) === text)?.text : undefined) ?? text;
}

/** A value that is to replace that of a definition. */
export interface NewValue {
  readonly state: SettingState;
  readonly definition: Definition;
  /** What the user asked for. */
  readonly text: string;
  /** The same in the base, suffix and brackets of the old value. This is what the file gets. */
  readonly spelled: string;
}

/** What a user's text means for a definition. It is undefined if the definition has that value already. */
export function newValue(state: SettingState, definition: Definition, typed: string): NewValue | undefined {
  const text = spelledOut(state.setting, typed.trim());
  const isSameNumber =
    state.value.kind === 'integer' && isLiteral(definition.text) && typed.trim() === valueText(state.value);
  if (text !== '' && (isSameNumber || sameSpelling(text, definition.text))) return undefined;
  return { state, definition, text, spelled: respell(text, definition) };
}

export function planValue(configuration: Configuration, { state, definition, text, spelled }: NewValue): Plan {
  const problem =
    whyReadOnly(state) ??
    (text === '' && mayBeEmpty(state) ? undefined : typedText.safeParse(text).error?.issues[0]?.message) ??
    whyEntangled(fileAt(configuration.project, definition.file)?.text ?? '', definition);
  return problem === undefined ? valueEdits(configuration, definition, spelled) : { problem };
}
