import { create } from 'zustand';
import { check } from '../../check/check';
import { keyOf, type Finding } from '../../check/finding';
import type { Configuration } from '../../configuration/configuration';
import { resolve } from '../../configuration/resolve';
import type { Outcome, Project } from '../../project/project';
import { groupBy } from '../../syntax/group-by';

/** Text in a field that is not a value. It never reaches a file. */
export interface Draft {
  readonly setting: string;
  readonly text: string;
  readonly problem: string;
}

export interface Snapshot {
  readonly project: Project | undefined;
  /** By the key of their field. */
  readonly drafts: Readonly<Record<string, Draft>>;
}

interface Step extends Snapshot {
  /** What was done, to follow "Undo" and "Redo". */
  readonly label: string;
}

export interface EditorState extends Snapshot {
  readonly configuration: Configuration | undefined;
  readonly findings: readonly Finding[];
  /**
   * Set from a keystroke until the typing pauses, to the findings that may be marked meanwhile, by their keys. New or
   * graver ones wait, so that 1, 10 and 102 raise no alarm on the way to 1024.
   */
  readonly burst: ReadonlyMap<string, readonly Finding[]> | undefined;
  readonly past: readonly Step[];
  readonly future: readonly Step[];
  /** The field or file that a run of keystrokes is going into. The whole run is the last step of `past`. */
  readonly run: string | undefined;
  /** What "New project" last closed, which the start page can open again. */
  readonly closed: Project | undefined;
}

const PAUSE_MS = 250;
const MAX_STEPS = 200;
/** Steps share the files that they leave alone. This caps the characters of those that they do not. */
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

/** For the parts of the page that exist only while a project is open. */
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

export function endBurst(): void {
  useEditor.setState((state) => (state.burst ? { burst: undefined } : state));
}

let pause: ReturnType<typeof setTimeout> | undefined;

function awaitPause(): void {
  clearTimeout(pause);
  pause = setTimeout(endBurst, PAUSE_MS);
}

function remembered(past: readonly Step[], step: Step): Step[] {
  const steps = [...past, step].slice(-MAX_STEPS);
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
  /** Settings whose drafts go, whether or not they change. */
  readonly dropDrafts?: readonly string[];
}

/** Makes a project the current one, as one undo step. */
export function commit(
  label: string,
  project: Project | undefined,
  { run, isKeystroke, dropDrafts = [] }: CommitOptions = {},
): void {
  const state = useEditor.getState();
  const drafts = survivingDrafts(project, dropDrafts);
  if (project === state.project && drafts === state.drafts) return;
  const past =
    run !== undefined && run === state.run
      ? state.past
      : remembered(state.past, { label, project: state.project, drafts: state.drafts });
  if (isKeystroke) awaitPause();
  useEditor.setState({ ...derived({ project, drafts }, isKeystroke), past, future: [], run });
}

/** Changes what the last step came to. */
export function amend(project: Project): void {
  useEditor.setState((state) => derived({ project, drafts: state.drafts }));
}

/** Changes the project and every step before and after it alike, without being a step. */
export function rewriteHistory(rewrite: (project: Project) => Project): void {
  const each = <T extends Snapshot>(step: T): T => ({ ...step, project: step.project && rewrite(step.project) });
  useEditor.setState((state) => ({
    ...derived(each(state)),
    past: state.past.map(each),
    future: state.future.map(each),
  }));
}

export function change(label: string, edit: (project: Project) => Project, options?: CommitOptions): void {
  const { project } = useEditor.getState();
  if (project) commit(label, edit(project), options);
}

export interface Typing {
  readonly key: string;
  readonly setting: string;
  readonly label: string;
  readonly edit: (project: Project, text: string) => Outcome;
}

/**
 * Takes what a field now holds. Each keystroke is applied to the project as it was before the run, so half-typed
 * text leaves no trace, and text that is no value leaves the file as it was.
 */
export function typeInto({ key, setting, label, edit }: Typing, text: string): void {
  const state = useEditor.getState();
  const past =
    state.run === key ? state.past : remembered(state.past, { label, project: state.project, drafts: state.drafts });
  const base = past.at(-1)?.project;
  if (!base) return;
  const { project = base, problem } = edit(base, text);
  const others = Object.entries(state.drafts).filter(([other]) => other !== key);
  const drafts = Object.fromEntries(problem === undefined ? others : [...others, [key, { setting, text, problem }]]);
  awaitPause();
  useEditor.setState({ ...derived({ project, drafts }, true), past, future: [], run: key });
}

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

/** Replaces the whole project, drafts and all, as one undo step. */
export function replaceProject(label: string, project: Project | undefined, drafts: Snapshot['drafts'] = {}): void {
  const state = useEditor.getState();
  const past = remembered(state.past, { label, project: state.project, drafts: state.drafts });
  useEditor.setState({
    ...derived({ project, drafts }),
    past,
    future: [],
    run: undefined,
    closed: state.project ?? state.closed,
  });
}

/** Starts from a saved state, with nothing to undo. */
export function restore(snapshot: Snapshot, closed: Project | undefined): void {
  useEditor.setState({ ...derived(snapshot), closed });
}
