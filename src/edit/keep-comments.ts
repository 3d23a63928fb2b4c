import { tokensOf } from '../syntax/cpp/tokens';
import type { Definition, Language } from '../syntax/definition';
import { tokenize } from '../syntax/fpp/tokens';
import { endOf, indentAt, insertLines, insertion, lineEnd, lineStart, slice, type Edit } from '../syntax/text';
import { isMalformed, remarkIn } from '../syntax/value-slips';

const SIGNS: Record<Language, string> = { cpp: '//', fpp: '#', ini: ';' };

/** The comments between the tokens of a value. */
function commentsIn(text: string, language: Language): string[] {
  if (language === 'ini' || !/[#@]|\/[/*]/.test(text)) return [];
  const tokens = language === 'fpp' ? tokenize({ path: '', text }).tokens : tokensOf(text);
  return tokens.flatMap(
    ({ end }, index) => text.slice(end, tokens[index + 1]?.offset).match(/\/\*[^]*?\*\/|(\/\/|[#@]).*/g) ?? [],
  );
}

/** Finds the comments that `edits` would delete from a value, and writes them on the lines above its definition. */
function movedComments(source: string, { span, language }: Definition, edits: readonly Edit[]): Edit[] {
  const kept = edits.flatMap(({ text }) => commentsIn(text, language));
  const lost = edits
    .flatMap((edit) => commentsIn(slice(source, edit), language))
    .filter((each) => !kept.includes(each));
  const lines = lost.map((comment) => indentAt(source, span.offset) + comment);
  return lines.length === 0 ? [] : [insertLines(source, lineStart(source, span.offset), lines)];
}

/** Words after a malformed value were probably meant as a comment. This edit makes them a real comment. */
function keptRemark(source: string, definition: Definition): Edit[] {
  const { valueSpan, language } = definition;
  const remark = valueSpan && isMalformed(definition) ? remarkIn(slice(source, valueSpan))?.remark : undefined;
  if (!valueSpan || remark === undefined) return [];
  const end = endOf(valueSpan);
  const rest = source.slice(end, lineEnd(source, end));
  // A block comment at the end of the line may go on below, so the words go before that comment.
  if (language === 'cpp' && rest.includes('/*')) return [insertion(end, ` /* ${remark} */`)];
  const words = language === 'ini' ? remark.replace(/%%?/g, '%%') : remark.replace(/\\+$/, '');
  return [insertion(end + rest.length, ` ${SIGNS[language]} ${words}`)];
}

/** The edits that replace a value, and those that save the comments which stood within the value. */
export const keepingComments = (source: string, definition: Definition, edits: readonly Edit[]): Edit[] => [
  ...movedComments(source, definition, edits),
  ...edits,
  ...keptRemark(source, definition),
];

/** When a value gets its text with the comments back, this edit removes the copies that `keepingComments` put above it. */
export function withoutMovedComments(source: string, { span, language }: Definition, text: string): Edit[] {
  const start = lineStart(source, span.offset);
  const lines = commentsIn(text, language).map((comment) => indentAt(source, span.offset) + comment);
  const added = lines.length === 0 ? '' : insertLines(source, start, lines).text;
  return added !== '' && source.endsWith(added, start)
    ? [{ offset: start - added.length, length: added.length, text: '' }]
    : [];
}
