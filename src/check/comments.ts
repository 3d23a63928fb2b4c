import { CMAKE_LISTS } from '../catalog/files';
import { uniqueName, type Configuration, type SettingState } from '../configuration/configuration';
import { grantIfPossible } from '../edit/grant';
import type { Wish } from '../edit/wish';
import { fileAt, isText, type Project, type ProjectFile } from '../project/project';
import { editFile } from '../project/update-file';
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

// The comments in a user's files that give instructions to this editor: `fprime-config/1 VERB WORDS: REASON`.
// The `/1` is the format's version, and may be left out.

export interface Comment {
  readonly reason: string;
  readonly file: string;
  readonly span: Span;
}

const MARK = /[ \t]*fprime-config(?:\/1)?:?[ \t]+/;

/**
 * For each comment syntax, the patterns of the comment's opening and of the reason, which runs to the comment's end.
 */
const SYNTAX = {
  code: { start: /(?:\/\/|\/\*|[#;])/, reason: /[ \t]*(?<reason>(?:(?!\*\/)[^\r\n])*)(?:\*\/)?/ },
  xml: { start: /<!--/, reason: /[ \t]*(?<reason>(?:(?!-->)[^\r\n])*)-->/ },
};

const isXml = (path: string): boolean => path.endsWith('.xml');

export const takesComments = (path: string): boolean =>
  languageOf(path) !== undefined || path.endsWith('.fppi') || isXml(path) || baseName(path) === CMAKE_LISTS;

const hasComments = new WeakMap<ProjectFile, boolean>();

/**
 * Whether a file may have a `fprime-config` comment. The answer is cached, so that a keystroke does not search the
 * whole model again.
 */
function speaksToEditor(file: ProjectFile): boolean {
  const answer =
    hasComments.get(file) ?? (isText(file) && takesComments(file.path) && file.text.includes('fprime-config'));
  hasComments.set(file, answer);
  return answer;
}

/** The comments whose text before the reason matches a pattern, each with the named groups of that pattern. */
export function commentsOf(
  project: Project,
  pattern: RegExp,
): (Comment & { words: Partial<Record<string, string>> })[] {
  const wholeIn = (path: string): RegExp => {
    const { start, reason } = SYNTAX[isXml(path) ? 'xml' : 'code'];
    return new RegExp(start.source + MARK.source + pattern.source + reason.source, 'g');
  };
  return project.files.filter(speaksToEditor).flatMap(({ path, text }) =>
    [...text.matchAll(wholeIn(path))].map(({ 0: { length }, index, groups = {} }) => ({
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

function commentIn(path: string, text: string): string {
  if (isXml(path)) return `<!-- ${text.replace(/-(?=-)/g, '- ')} -->`;
  return `${languageOf(path) === 'cpp' ? '//' : '#'} ${text}`;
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
  const comment = commentIn(file, `fprime-config/1 ${words}: ${plain}`);
  // In XML a comment cannot stand inside a tag, nor before the declaration.
  const isAtEnd = offset === undefined || (isXml(file) && !/^\s*<\/?\w/.test(lineAt(text, offset)));
  if (isAtEnd) return editFile(project, file, [insertLines(text, text.length, [comment])]);
  const start = freeLine(text, offset);
  return editFile(project, file, [insertLines(text, start, [indentAt(text, start) + comment])]);
}

export function commentRemoval(project: Project, { file, span }: Comment): Wish {
  const text = fileAt(project, file)?.text ?? '';
  const alone = lineAt(text, span.offset).trim().length <= span.length;
  return { to: 'edit-text', file, edits: [replacement(alone ? wholeLines(text, span) : span, '')] };
}

export const removeComment = (project: Project, comment: Comment): Project =>
  grantIfPossible(project, commentRemoval(project, comment));
