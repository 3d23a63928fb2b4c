import { create } from 'zustand';
import { isModified, type Project } from '../../project/project';
import { endRun, useEditor, type Snapshot } from './editor';

/** What the user would lose by an action. They are asked before the action goes ahead. */
export type Loss =
  /** The whole project would be replaced. `incoming` names the new project in the question. */
  | { readonly is: 'project'; readonly incoming: string; readonly work: Work }
  /** Imported files would overwrite edited files. */
  | { readonly is: 'files'; readonly paths: readonly string[]; readonly before: Project; readonly after: Project }
  /** Switching to other defaults would drop some changed settings, or the baseline. */
  | { readonly is: 'settings'; readonly dropped: readonly string[]; readonly before: Project; readonly after: Project };

export interface Work extends Snapshot {
  readonly project: Project;
}

export interface Question {
  readonly loss: Loss;
  readonly answer: (isAgreed: boolean) => void;
}

export const useConsent = create<{ question: Question | undefined }>(() => ({ question: undefined }));

/** Asks the user to agree to a loss. An earlier question that is still open counts as declined. */
export function agreesTo(loss: Loss): Promise<boolean> {
  useConsent.getState().question?.answer(false);
  return new Promise((resolve) => {
    function answer(isAgreed: boolean): void {
      useConsent.setState({ question: undefined });
      resolve(isAgreed);
    }
    useConsent.setState({ question: { loss, answer } });
  });
}

const downloaded = new WeakSet<Project['files']>();

/** Notes that the user has a copy of the project's edits. The note does not survive a reload. */
export const markDownloaded = ({ files }: Project): void => void downloaded.add(files);

/** The open project, or else the closed one, if it has edits that exist only in this browser. */
export function unsavedWork(): Work | undefined {
  const { project: open, closed, drafts } = useEditor.getState();
  const project = open ?? closed;
  if (!project) return undefined;
  const isEdited = project.beforeUpgrade !== undefined || project.files.some(isModified);
  return (isEdited && !downloaded.has(project.files)) || Object.keys(drafts).length > 0
    ? { project, drafts }
    : undefined;
}

/** Whether another project may be opened. The user is asked only if that would replace unsaved work. */
export async function mayReplaceWith(incoming: string): Promise<boolean> {
  endRun();
  const work = unsavedWork();
  return !work || agreesTo({ is: 'project', incoming, work });
}
