import { create } from 'zustand';
import { check } from '../../check/check';
import { keyOf, type Finding } from '../../check/finding';
import type { Configuration } from '../../configuration/configuration';
import { resolve } from '../../configuration/resolve';
import type { Outcome, Project } from '../../project/project';
import { groupBy } from '../../syntax/group-by';
import { PAUSE_MS, holdKeys, takeInKeys, useWaitingKeys } from './waiting-keys';

/** Text that was typed into a field but is not a valid value. It is never written to a file. */
export interface Draft {
  readonly setting: string;
  readonly text: string;
  readonly problem: string;
}

export interface Snapshot {
  readonly project: Project | undefined;
  /** Each draft is stored under the key of its field. */
  readonly drafts: Readonly<Record<string, Draft>>;
}

interface Step extends Snapshot {
  /** What was done, in words that can follow "Undo" or "Redo". */
  readonly label: string;
}

export interface EditorState extends Snapshot {
  readonly configuration: Configuration | undefined;
  readonly findings: readonly Finding[];
  /**
   * Set until the typing pauses. It holds the findings that are marked already, grouped by `keyOf`. A new or graver
   * finding is not marked before the pause, so that 1, 10 and 102 raise no alarm on the way to 1024.
   */
  readonly burst: ReadonlyMap<string, readonly Finding[]> | undefined;
  readonly past: readonly Step[];
  readonly future: readonly Step[];
  /** The field or file that a run of keystrokes is going into. The whole run is the last step of `past`. */
  readonly run: string | undefined;
  /** What "New project" last closed, which the start page can open again. */
  readonly closed: Project | undefined;
}

const MAX_STEPS = 200;
/** Undo steps share the files that they did not change. This limits the total length of the files that they did. */
const MAX_HISTORY_CHARACTERS = 50_000_000;

export const useEditor = create<EditorState>(() => ({
  project: undefined,
  drafts: {},
  configuration: undefined,
  findings: [],
  burst: undefined,
  past: [],
  future: [],
  run: undefined,
  closed: undefined,
}));

/**
 * The state with every key that has been typed. An action must start from this, since `useEditor.getState()` may lack
 * the last keys, and committing a project that was made from it would lose them.
 */
export function latestState(): EditorState {
  takeInKeys();
  return useEditor.getState();
}

/** Selects from the configuration. The result is undefined while no project is open. */
export function useConfiguration<T>(select: (configuration: Configuration) => T): T | undefined {
  return useEditor(({ configuration }) => configuration && select(configuration));
}

/** The findings to mark and list now. */
export const markedFindings = ({ findings, burst }: EditorState): readonly Finding[] =>
  burst
    ? findings.filter((finding) => burst.get(keyOf(finding))?.some(({ severity }) => severity === finding.severity))
    : findings;

function derived({ project, drafts }: Snapshot, isKeystroke = false): Partial<EditorState> {
  const configuration = project && resolve(project);
  const burst = isKeystroke ? groupBy(markedFindings(useEditor.getState()), keyOf) : undefined;
  return { project, drafts, configuration, findings: configuration ? check(configuration) : [], burst };
}

/** Whether a key has been typed since the last pause. */
export const isInBurst = (): boolean => (useWaitingKeys.getState().keys ?? useEditor.getState().burst) !== undefined;

/** Takes in the waiting keys and marks every finding, as happens when the typing pauses. */
export function endBurst(): void {
  takeInKeys();
  useEditor.setState((state) => (state.burst ? { burst: undefined } : state));
}

let pause: ReturnType<typeof setTimeout> | undefined;

function awaitPause(): void {
  clearTimeout(pause);
  pause = setTimeout(endBurst, PAUSE_MS);
}

/** The undo steps with the present state as one more, less the oldest if there are too many. */
function withStep(state: EditorState, label: string): Step[] {
  const steps = [...state.past, { label, project: state.project, drafts: state.drafts }].slice(-MAX_STEPS);
  let characters = 0;
  const tooOld = steps.findLastIndex(({ project }, index) => {
    const later = steps[index + 1]?.project?.files;
    for (const [at, file] of project?.files.entries() ?? [])
      if (later && later[at] !== file) characters += file.text.length;
    return characters > MAX_HISTORY_CHARACTERS;
  });
  return steps.slice(tooOld + 1);
}

/** A draft is dropped once its setting is changed in some other way. */
function survivingDrafts(project: Project | undefined, dropped: readonly string[]): Snapshot['drafts'] {
  const { drafts, configuration } = useEditor.getState();
  const survives = ({ setting }: Draft): boolean => {
    const now = project && resolve(project).byId.get(setting);
    return (
      now !== undefined &&
      !dropped.includes(setting) &&
      now.definition?.text === configuration?.byId.get(setting)?.definition?.text
    );
  };
  return Object.values(drafts).every(survives)
    ? drafts
    : Object.fromEntries(Object.entries(drafts).filter(([, draft]) => survives(draft)));
}

interface CommitOptions {
  /** Changes with the same run, one after another, are undone together. */
  readonly run?: string;
  readonly isKeystroke?: boolean;
  /** The drafts of these settings are dropped even if their values stay the same. */
  readonly dropDrafts?: readonly string[];
}

/** Makes a project the current one, as one undo step. */
export function commit(
  label: string,
  project: Project | undefined,
  { run, isKeystroke, dropDrafts = [] }: CommitOptions = {},
): void {
  const state = latestState();
  const drafts = survivingDrafts(project, dropDrafts);
  if (project === state.project && drafts === state.drafts) return;
  const past = run !== undefined && run === state.run ? state.past : withStep(state, label);
  useEditor.setState({ ...derived({ project, drafts }, isKeystroke), past, future: [], run });
}

/** Replaces the current project without adding an undo step. */
export function amend(project: Project): void {
  useEditor.setState(derived({ project, drafts: latestState().drafts }));
}

/** Makes the same change to the current project and to every undo and redo step. It cannot be undone. */
export function rewriteHistory(rewrite: (project: Project) => Project): void {
  const each = <T extends Snapshot>(step: T): T => ({ ...step, project: step.project && rewrite(step.project) });
  const state = latestState();
  useEditor.setState({ ...derived(each(state)), past: state.past.map(each), future: state.future.map(each) });
}

/** Edits the open project, as one undo step. */
export function change(label: string, edit: (project: Project) => Project, options?: CommitOptions): void {
  const { project } = latestState();
  if (project) commit(label, edit(project), options);
}

/** A text field, and how its text changes a project. */
export interface Typing {
  readonly key: string;
  readonly setting: string;
  readonly label: string;
  readonly edit: (project: Project, text: string) => Outcome;
}

/**
 * A field's text is always applied to the project as it was before the run. So half-typed text leaves no trace, and
 * text that is not a value leaves the file as it was.
 */
function takeInField({ key, setting, label, edit }: Typing, text: string): void {
  const state = useEditor.getState();
  const past = state.run === key ? state.past : withStep(state, label);
  const base = past.at(-1)?.project;
  if (!base) return;
  const { project = base, problem } = edit(base, text);
  const others = Object.entries(state.drafts).filter(([other]) => other !== key);
  const drafts = Object.fromEntries(problem === undefined ? others : [...others, [key, { setting, text, problem }]]);
  useEditor.setState({ ...derived({ project, drafts }, true), past, future: [], run: key });
}

/** Notes what a field holds after a key. The project follows once the key has been drawn. */
export function typeInto(typing: Typing, text: string): void {
  holdKeys({ run: typing.key, takeIn: () => takeInField(typing, text) });
  awaitPause();
}

const waitingEdits: ((project: Project) => Project)[] = [];

/** Notes the edit that a key made to the text of a file. The project follows once the key has been drawn. */
export function typeIntoFile(path: string, edit: (project: Project) => Project): void {
  const run = `text of ${path}`;
  function takeIn(): void {
    const edits = waitingEdits.splice(0);
    change(`editing ${path}`, (start) => edits.reduce((project, next) => next(project), start), {
      run,
      isKeystroke: true,
    });
  }
  holdKeys({ run, takeIn });
  waitingEdits.push(edit);
  awaitPause();
}

/** Closes the undo step that keys were going into. If they changed nothing in the end, the step is dropped. */
export function endRun(): void {
  endBurst();
  const { run, past, project, drafts } = useEditor.getState();
  if (run === undefined) return;
  const before = past.at(-1);
  const cameToNothing = before?.project === project && JSON.stringify(before?.drafts) === JSON.stringify(drafts);
  useEditor.setState({ run: undefined, past: cameToNothing ? past.slice(0, -1) : past });
}

function travel(from: 'past' | 'future', to: 'past' | 'future'): void {
  endRun();
  const state = useEditor.getState();
  const step = state[from].at(-1);
  if (!step) return;
  const here = { label: step.label, project: state.project, drafts: state.drafts };
  useEditor.setState({ ...derived(step), [from]: state[from].slice(0, -1), [to]: [...state[to], here] });
}

export const undo = (): void => travel('past', 'future');
export const redo = (): void => travel('future', 'past');

/** Undoes the run of keys that is going into a field. Earlier steps stay, even if the run changed nothing. */
export function takeBackRun(key: string): void {
  const { run, past } = latestState();
  endRun();
  if (run === key && useEditor.getState().past === past) undo();
}

/** Replaces the whole project, drafts and all, as one undo step. */
export function replaceProject(label: string, project: Project | undefined, drafts: Snapshot['drafts'] = {}): void {
  const state = latestState();
  useEditor.setState({
    ...derived({ project, drafts }),
    past: withStep(state, label),
    future: [],
    run: undefined,
    closed: state.project ?? state.closed,
  });
}

/** Starts from a saved state, with nothing to undo. */
export function restore(snapshot: Snapshot, closed: Project | undefined): void {
  useEditor.setState({ ...derived(snapshot), closed });
}
