import type { Configuration, SettingState } from '../configuration/configuration';
import { isOutOfStep, mirrorText, mirrored } from '../configuration/mirrors';
import { resolve } from '../configuration/resolve';
import type { Outcome, Project } from '../project/project';
import { valueText } from '../syntax/value';
import { planAddMissing } from './add-missing';
import { cannotAdd } from './definitions';
import { whyReadOnly } from './field';
import { planRestoreEntries } from './lists';
import { originalSpelling } from './original-spelling';
import { allOrNone, applyPlan } from './plan';
import { whyNotOneValue, whyWrongSort } from './read-back';
import { newValue, planValue, valueEdits } from './write-value';

export interface SetOptions {
  /** Takes a text even if its value cannot be worked out, or is of the wrong sort. */
  readonly unchecked?: boolean;
}

/** Plans the edits for one value, applies them, and reads the value back. */
function write(before: Configuration, id: string, typed: string, { unchecked }: SetOptions): Outcome {
  const state = before.byId.get(id);
  if (!state) return { problem: `${id} is not a setting of ${before.project.release}.` };
  if (!state.definition) return { problem: whyReadOnly(state) ?? cannotAdd(state.setting).problem };
  const wanted = newValue(state, state.definition, typed);
  if (!wanted) return { project: before.project };

  const edited = applyPlan(before.project, planValue(before, wanted));
  if (!edited.project) return edited;

  const after = resolve(edited.project);
  const now = after.byId.get(id) ?? state;
  const problem = whyNotOneValue(before, after, wanted) ?? (unchecked ? undefined : whyWrongSort(wanted, now.value));
  if (problem !== undefined) return { problem };

  const original = originalSpelling(before.project, state, now);
  return original === undefined || !now.definition
    ? edited
    : applyPlan(edited.project, valueEdits(after, now.definition, original));
}

/** The new text for a second definition, if setting `id` has made the old text wrong. */
function dueText(before: Configuration, now: Configuration, was: SettingState, id: string): string | undefined {
  const mirror = now.byId.get(was.setting.id);
  if (!mirror) return undefined;
  const isOfId = was.setting.mirrors?.id === id;
  const isRetyped = isOfId && mirrored(before, was)?.definition?.text !== mirrored(now, mirror)?.definition?.text;
  const isDue = isOutOfStep(now, mirror)
    ? isOfId || !isOutOfStep(before, was)
    : isRetyped && was.setting.mirrors.as !== 'number';
  return isDue ? mirrorText(now, mirror) : undefined;
}

/**
 * Replaces the text of one value, keeping its base, suffix and brackets. Any well-formed value is taken: whether it is
 * a good one is for the rules to say. The project is read again only after a step that has changed it.
 */
export function setValue(start: Project, wanted: string, typed: string, options: SetOptions = {}): Outcome {
  const before = resolve(start);
  const mirrors = before.byId.get(wanted)?.setting.mirrors;
  const id = mirrors?.as === 'number' ? mirrors.id : wanted;
  const state = before.byId.get(id);
  if (state?.setting.kind.is === 'list') return { problem: `${state.setting.name} is a list. Set one of its entries.` };

  // First, a setting that is missing is added with its default.
  const added = state && !state.definition ? applyPlan(start, planAddMissing(before, state.setting)) : undefined;

  // Then the value is written.
  const written = write(resolve(added?.project ?? start), id, typed, options);
  if (!written.project) return written;

  // Last, the definitions that repeat a value follow, such as the format macro of a type.
  let { project } = written;
  for (const mirror of before.settings) {
    if (!mirror.setting.mirrors || mirror.setting.id === id || !mirror.definition) continue;
    const now = resolve(project);
    const text = dueText(before, now, mirror, id);
    if (text !== undefined) project = write(now, mirror.setting.id, text, { unchecked: true }).project ?? project;
  }
  return { project };
}

/** Sets several values, or none. */
export const setValues = (project: Project, values: Readonly<Record<string, string>>): Outcome =>
  allOrNone(project, Object.entries(values), (current, [id, text]) => setValue(current, id, text));

/** Puts settings back to their defaults. A setting that cannot be edited stays as it is. */
export function resetValues(start: Project, ids: readonly string[]): Project {
  let project = start;
  for (const id of ids) {
    const configuration = resolve(project);
    const state = configuration.byId.get(id);
    if (!state?.default || (state.definition && !state.changed)) continue;
    const outcome =
      state.setting.kind.is === 'list'
        ? applyPlan(project, planRestoreEntries(configuration, state))
        : setValue(project, id, state.default.text || (valueText(state.default.value) ?? ''));
    project = outcome.project ?? project;
  }
  return project;
}
