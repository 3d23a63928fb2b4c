import { resolve } from '../configuration/resolve';
import { fileAt, type Project } from '../project/project';
import { commentsOf, namesInComments, removeComment, takesComments, writeComment, type Comment } from './comments';
import type { Finding } from './finding';

/** `accept RULE [SETTING]: REASON` */
const ACCEPT = /accept[ \t]+(?<rule>[a-z\d-]+)(?:[ \t]+(?<setting>[\w.]+))?[ \t]*:/;

export interface Acceptance extends Comment {
  readonly rule: string;
  readonly setting: string | undefined;
}

/** An acceptance that gives no reason is listed too, though it accepts nothing. */
export const acceptancesOf = (project: Project): Acceptance[] =>
  commentsOf(project, ACCEPT).map(({ words: { rule = '', setting }, ...comment }) => ({ ...comment, rule, setting }));

function namesOf(project: Project, { settings: [id = ''] }: Finding): string[] {
  const configuration = resolve(project);
  const state = configuration.byId.get(id);
  return state ? namesInComments(configuration, state) : [];
}

/** A comment that names a setting covers the rule's findings about that setting. Any other covers those in its file. */
export function covers({ rule, setting, file, reason }: Acceptance, finding: Finding, project: Project): boolean {
  if (rule !== finding.rule || reason === '') return false;
  if (setting === undefined) return file === finding.file;
  return namesOf(project, finding).includes(setting);
}

export const canAccept = (project: Project, { file, severity }: Finding): boolean =>
  severity !== 'note' && takesComments(file) && fileAt(project, file) !== undefined;

/** Writes the comment that accepts a finding, on the line above the finding. */
export function accept(project: Project, finding: Finding, reason: string): Project {
  const words = ['accept', finding.rule, namesOf(project, finding)[0]].filter(Boolean).join(' ');
  return writeComment(project, { file: finding.file, offset: finding.span.offset }, words, reason);
}

export function reopen(project: Project, finding: Finding): Project {
  const acceptance = acceptancesOf(project).find((each) => covers(each, finding, project));
  return acceptance ? reopen(removeComment(project, acceptance), finding) : project;
}
