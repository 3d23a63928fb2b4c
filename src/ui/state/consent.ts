import { create } from 'zustand';
import { isModified, type Project } from '../../project/project';
import { endRun, useEditor, type Snapshot } from './editor';

/** What a step would take from the user, who is asked before the step is made. */
export type Loss =
  /** The whole project gives way to `incoming`, which is a name for the user to read. */
  | { readonly is: 'project'; readonly incoming: string; readonly work: Work }
  /** Imported files take the place of edited files. */
  | { readonly is: 'files'; readonly paths: readonly string[]; readonly before: Project; readonly after: Project }
  /** Other defaults have no place for some changed settings, or do without the baseline. */
  | { readonly is: 'settings'; readonly dropped: readonly string[]; readonly before: Project; readonly after: Project };

export interface Work extends Snapshot {
  readonly project: Project;
}

export interface Question {
  readonly loss: Loss;
  readonly answer: (isAgreed: boolean) => void;
}

export const useConsent = create<{ question: Question | undefined }>(() => ({ question: undefined }));

/** Asks the user. A question that is still open counts as declined. */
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

/** Notes that the user has a copy of the project's edits. A reload forgets that, and the user is then asked again. */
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
