import { CMAKE_LISTS } from '../catalog/files';
import { uniqueName, type Configuration, type SettingState } from '../configuration/configuration';
import { editFile, fileAt, isText, type Project } from '../project/project';
import { languageOf } from '../syntax/definition';
import { baseName } from '../syntax/paths';
import {
  indentAt,
  insertLines,
  lineAt,
  lineStart,
  previousLine,
  replacement,
  wholeLines,
  type Span,
} from '../syntax/text';

// The comments in a user's files that speak to this editor: `fprime-config/1 VERB WORDS: REASON`.
// The `/1` is the format's version, and may be left out.

export interface Comment {
  readonly reason: string;
  readonly file: string;
  readonly span: Span;
}

const START = /(?:\/\/|\/\*|[#;])[ \t]*fprime-config(?:\/1)?:?[ \t]+/;
const REASON = /[ \t]*(?<reason>(?:(?!\*\/)[^\r\n])*)(?:\*\/)?/;

export const takesComments = (path: string): boolean =>
  languageOf(path) !== undefined || baseName(path) === CMAKE_LISTS;

/** The comments whose text before the reason matches a pattern, each with the named groups of that pattern. */
export function commentsOf(
  project: Project,
  pattern: RegExp,
): (Comment & { words: Partial<Record<string, string>> })[] {
  const whole = new RegExp(START.source + pattern.source + REASON.source, 'g');
  return project.files
    .filter((file) => isText(file) && takesComments(file.path))
    .flatMap(({ path, text }) =>
      [...text.matchAll(whole)].map(({ 0: { length }, index, groups = {} }) => ({
        words: groups,
        reason: groups.reason?.trim() ?? '',
        file: path,
        span: { offset: index, length },
      })),
    );
}

/** The names that a comment may give a setting. We write the first of them. */
export const namesInComments = (configuration: Configuration, state: SettingState): string[] =>
  // The id of a project's own definition starts with its file, which a comment need not repeat.
  [uniqueName(configuration, state), state.setting.name, state.setting.id].map((name) => name.replace(/^.*:/, ''));

/** The start of the nearest line at or above an offset that is not the continuation of another. */
function freeLine(text: string, offset: number): number {
  let start = lineStart(text, offset);
  for (let above = previousLine(text, start); above !== undefined; above = previousLine(text, start)) {
    if (!/\\\s*$/.test(lineAt(text, above))) break;
    start = above;
  }
  return start;
}

/** Writes a comment on the line above an offset, or at the end of the file if there is no offset. */
export function writeComment(
  project: Project,
  { file, offset }: { readonly file: string; readonly offset?: number },
  words: string,
  reason: string,
): Project {
  const text = fileAt(project, file)?.text ?? '';
  // The reason must not end its line or its comment, start another, or join the next line to it.
  const plain = reason
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .replace(/\*(?=\/)|\/(?=\*)|\?(?=\?\/)/g, '$& ')
    .trim()
    .replace(/\\$/, '\\.');
  const comment = `${languageOf(file) === 'cpp' ? '//' : '#'} fprime-config/1 ${words}: ${plain}`;
  if (offset === undefined) return editFile(project, file, [insertLines(text, text.length, [comment])]);
  const start = freeLine(text, offset);
  return editFile(project, file, [insertLines(text, start, [indentAt(text, start) + comment])]);
}

export function removeComment(project: Project, { file, span }: Comment): Project {
  const text = fileAt(project, file)?.text ?? '';
  const alone = lineAt(text, span.offset).trim().length <= span.length;
  return editFile(project, file, [replacement(alone ? wholeLines(text, span) : span, '')]);
}
