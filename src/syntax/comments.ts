import type { Definition, Language } from './definition';
import { endOf, lineAt, lineEnd, lineStart, previousLine } from './text';

const TRAILING: Record<Language, RegExp> = {
  cpp: /^[\s,;]*(?:\/\/|\/\*)[/*!< ]*(.*?)(?:\*\/.*)?$/,
  ini: /^\s*[;#]+(.*)$/,
  fpp: /^[\s,;]*(?:@<|#+)(.*)$/,
};

const WHOLE_LINE: Record<Language, RegExp> = {
  cpp: /^\s*(?:\/\/|\/\*|\*)(.*?)(?:\*\/\s*)?$/,
  ini: /^\s*[;#]+(.*)$/,
  fpp: /^\s*(?:@(?!<)|#+)(.*)$/,
};

const MAX_LINES = 8;
const MAX_LINE_LENGTH = 400;

/** Rulers and commented-out code describe nothing. */
const isProse = (line: string): boolean =>
  /\p{L}/u.test(line) && !/^(#\s*\w|constant \S+ *=|\w+ *= *\w+[,;]?$)/.test(line);

/** What the author wrote about a definition: the comment after it on its line, or else the comment lines above it. */
export function commentOn(text: string, { span, language }: Definition): string {
  const rest = text.slice(endOf(span), endOf(span) + MAX_LINE_LENGTH);
  const trailing = TRAILING[language].exec(rest.slice(0, lineEnd(rest, 0)))?.[1]?.trim() ?? '';
  if (isProse(trailing)) return trailing;

  const before = text.slice(Math.max(0, span.offset - MAX_LINES * MAX_LINE_LENGTH), span.offset);
  if (before.slice(lineStart(before, before.length)).trim() !== '') return '';
  const lines: string[] = [];
  for (let at = previousLine(before, before.length); at !== undefined; at = previousLine(before, at)) {
    const line = lineAt(before, at).slice(0, MAX_LINE_LENGTH);
    if (lines.length === 0 && language === 'cpp' && /^\s*#\s*ifndef\b/.test(line)) continue;
    const comment = WHOLE_LINE[language].exec(line)?.[1];
    if (comment === undefined || lines.length === MAX_LINES) break;
    lines.unshift(comment.replace(/^[/*!\s]+/, '').trim());
  }
  return lines.filter(isProse).join(' ');
}
