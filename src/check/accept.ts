import { CMAKE_LISTS } from '../catalog/files';
import { uniqueName } from '../configuration/configuration';
import { resolve } from '../configuration/resolve';
import { editFile, fileAt, isText, type Project, type ProjectFile } from '../project/project';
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
import type { Finding } from './finding';

/** `fprime-config/1 accept RULE [SETTING]: REASON` in a comment. The `/1` is the format's version, and may be left out. */
const ACCEPTANCE =
  /(?:\/\/|\/\*|[#;])[ \t]*fprime-config(?:\/1)?:?[ \t]+accept[ \t]+([a-z\d-]+)(?:[ \t]+([\w.]+))?[ \t]*:[ \t]*((?:(?!\*\/)[^\r\n])*)(?:\*\/)?/g;

export interface Acceptance {
  readonly rule: string;
  readonly setting: string | undefined;
  readonly reason: string;
  readonly file: string;
  readonly span: Span;
}

const acceptancesIn = ({ path, text }: ProjectFile): Acceptance[] =>
  [...text.matchAll(ACCEPTANCE)].map(({ 0: whole, 1: rule = '', 2: setting, 3: reason = '', index }) => ({
    rule,
    setting,
    reason: reason.trim(),
    file: path,
    span: { offset: index, length: whole.length },
  }));

const takesComments = (path: string): boolean => languageOf(path) !== undefined || baseName(path) === CMAKE_LISTS;

/** Those without a reason accept nothing. */
export const acceptancesOf = (project: Project): Acceptance[] =>
  project.files.filter((file) => isText(file) && takesComments(file.path)).flatMap((file) => acceptancesIn(file));

/** The names that a comment may give a finding's setting. It writes the first. */
function namesOf(project: Project, { settings: [id = ''] }: Finding): string[] {
  const configuration = resolve(project);
  const state = configuration.byId.get(id);
  // The id of a project's own definition starts with its file, which a comment need not repeat.
  return state
    ? [uniqueName(configuration, state), state.setting.name, id].map((name) => name.replace(/^.*:/, ''))
    : [];
}

/** One that names a setting covers the findings about it. One that does not covers the rule's findings in its file. */
export function covers({ rule, setting, file, reason }: Acceptance, finding: Finding, project: Project): boolean {
  if (rule !== finding.rule || reason === '') return false;
  if (setting === undefined) return file === finding.file;
  return namesOf(project, finding).includes(setting);
}

export const canAccept = (project: Project, { file, severity }: Finding): boolean =>
  severity !== 'note' && takesComments(file) && fileAt(project, file) !== undefined;

/** The start of the nearest line at or above an offset that is not the continuation of another. */
function freeLine(text: string, offset: number): number {
  let start = lineStart(text, offset);
  for (let above = previousLine(text, start); above !== undefined; above = previousLine(text, start)) {
    if (!/\\\s*$/.test(lineAt(text, above))) break;
    start = above;
  }
  return start;
}

/** Writes the comment that accepts a finding, on the line above it. */
export function accept(project: Project, finding: Finding, reason: string): Project {
  const text = fileAt(project, finding.file)?.text ?? '';
  // The reason must not end its line or its comment, start another, or join the next line to it.
  const plain = reason
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .replace(/\*(?=\/)|\/(?=\*)|\?(?=\?\/)/g, '$& ')
    .trim()
    .replace(/\\$/, '\\.');
  const subject = [finding.rule, namesOf(project, finding)[0]].filter(Boolean).join(' ');
  const start = freeLine(text, finding.span.offset);
  const comment = `${languageOf(finding.file) === 'cpp' ? '//' : '#'} fprime-config/1 accept ${subject}: ${plain}`;
  return editFile(project, finding.file, [insertLines(text, start, [indentAt(text, start) + comment])]);
}

export function removeAcceptance(project: Project, { file, span }: Acceptance): Project {
  const text = fileAt(project, file)?.text ?? '';
  const alone = lineAt(text, span.offset).trim().length <= span.length;
  return editFile(project, file, [replacement(alone ? wholeLines(text, span) : span, '')]);
}

export function reopen(project: Project, finding: Finding): Project {
  const acceptance = acceptancesOf(project).find((each) => covers(each, finding, project));
  return acceptance ? reopen(removeAcceptance(project, acceptance), finding) : project;
}
