import type { Setting } from '../catalog/setting';
import type { Configuration, SettingState } from '../configuration/configuration';
import { isOutOfStep, mirrorText, mirrored } from '../configuration/mirrors';
import { originalOf, resolve } from '../configuration/resolve';
import { sortProblem, typedText } from '../configuration/schemas';
import { editFile, fileAt, type Outcome, type Project } from '../project/project';
import { COMMAND_LINE, type Definition } from '../syntax/definition';
import { editsWithin } from '../syntax/fpp/parts';
import { sameSpelling, unbracketed } from '../syntax/spelling';
import { between, endOf, replacement, slice, type Edit } from '../syntax/text';
import { valueText } from '../syntax/value';
import { isMalformed } from '../syntax/value-slips';
import { addMissing } from './add-missing';
import { lostDefinition, whyEntangled } from './guard';
import { intervalOf, millisecondsOf } from './interval';
import { keepingComments, withoutMovedComments } from './keep-comments';
import { restoreList } from './lists';
import { respell } from './respell';

/** Why a setting cannot be given a new value, if so. */
export function whyReadOnly({ setting, definition, doubt, isOutside }: SettingState): string | undefined {
  if (!definition && doubt) return `Its definition could not be read: ${doubt}. Edit it in the text.`;
  if (definition && isOutside) return `It is defined in ${definition.file}, which is no config file. Edit it there.`;
  if (setting.locked !== undefined) return setting.locked;
  if (setting.kind.is === 'fixed') return 'F´ relies on this definition as it is.';
  if (definition?.file === COMMAND_LINE) return 'A compiler flag sets it, so the value in the file does not count.';
  if (definition && !definition.valueSpan && setting.kind.is !== 'list')
    return 'No one place in the file holds its value. Edit it in the text.';
  return undefined;
}

export const mayBeEmpty = ({ definition, default: standard }: SettingState): boolean =>
  definition?.form === 'macro' && standard?.text === '';

/** The text that a field shows for a setting. */
export function fieldText({ setting, definition, value }: SettingState): string {
  if (!definition) return '';
  if (setting.kind.is === 'string' && value.kind === 'string') return value.value;
  if (setting.kind.is === 'interval') return String(millisecondsOf(definition.text) ?? definition.text);
  return definition.text === '' ? (valueText(value) ?? '') : unbracketed(definition.text);
}

const isLiteral = (text: string): boolean => /^(-?\d[\w']*|true|false|"(\\.|[^"\\])*"|)$/.test(unbracketed(text));

function write(project: Project, definition: Definition, text: string): Project {
  const { file, valueSpan, nameSpan, form, language } = definition;
  if (!valueSpan) return project;
  const source = fileAt(project, file)?.text ?? '';
  const implicit = form === 'enumerator' && valueSpan.offset === nameSpan.offset + nameSpan.length;
  if (implicit) {
    // In FPP either every entry has a number or none has.
    const siblings =
      language === 'fpp'
        ? resolve(project).reading.definitions.find(({ body }) =>
            body?.members.some((each) => each.file === file && each.nameSpan.offset === nameSpan.offset),
          )?.body?.members
        : [];
    const pins = (siblings ?? []).flatMap((each) =>
      each.valueSpan?.length === 0 && each.nameSpan.offset !== nameSpan.offset
        ? replacement(each.valueSpan, ` = ${valueText(each.value) ?? ''}`)
        : [],
    );
    return editFile(project, file, [replacement(valueSpan, ` = ${text}`), ...pins]);
  }
  const edit = (edits: readonly Edit[]): Project =>
    editFile(project, file, [
      ...withoutMovedComments(source, definition, text),
      ...keepingComments(source, definition, edits),
    ]);
  if (language === 'fpp' && valueSpan.length > 0) return edit(editsWithin(source, valueSpan, text));
  if (text === '') return edit([replacement(between(endOf(nameSpan), endOf(valueSpan)), '')]);
  // Without a space the value would join the macro's name, or turn it into a function.
  const lead =
    valueSpan.offset === nameSpan.offset + nameSpan.length ||
    (valueSpan.length === 0 && source[valueSpan.offset - 1] === '=')
      ? ' '
      : '';
  return edit([replacement(valueSpan, lead + text)]);
}

/** A definition's first text, byte for byte, if the new text is only another way to write the same. */
function firstSpelling(project: Project, { setting, definition, value }: SettingState): string | undefined {
  const first = originalOf(project).byId.get(setting.id);
  const was = first?.definition;
  if (!first || !definition || !was?.valueSpan || was.text === '' || isMalformed(was)) return undefined;
  if (was.file !== definition.file || was.condition?.text !== definition.condition?.text) return undefined;
  const sameValue =
    value.kind === first.value.kind &&
    isLiteral(was.text) &&
    isLiteral(definition.text) &&
    valueText(value) === valueText(first.value);
  if (!sameValue && !sameSpelling(was.text, definition.text)) return undefined;
  return slice(fileAt(project, was.file)?.original.text ?? '', was.valueSpan);
}

const sentence = (clause: string): string =>
  `${clause.replace(/^(it|its|an?|the) /, (word) => word.charAt(0).toUpperCase() + word.slice(1))}.`;

export interface SetOptions {
  /** Takes a text whose value cannot be worked out. */
  readonly unchecked?: boolean;
}

function replaceValue(
  project: Project,
  state: SettingState,
  definition: Definition,
  text: string,
  { unchecked }: SetOptions,
): Outcome {
  const { id, kind } = state.setting;
  const entangled = whyEntangled(fileAt(project, definition.file)?.text ?? '', definition);
  if (entangled !== undefined) return { problem: entangled };
  const spelled = respell(text, definition);
  const edited = write(project, definition, spelled);
  const result = resolve(edited).byId.get(id);
  if (!result?.definition || !sameSpelling(result.definition.text, spelled))
    return { problem: 'That is not one value.' };
  const lost = lostDefinition(project, edited, definition);
  if (lost !== undefined) return { problem: `With that value, ${lost} would no longer be defined.` };
  // A project's own macro may stand for any text at all.
  const isFree =
    kind.is === 'text' &&
    (kind.free ?? (state.role === 'own' && (definition.form === 'macro' || definition.form === 'function')));
  const isUnknown =
    state.role !== 'own' && result.value.kind === 'unknown' && definition.language === 'fpp'
      ? result.value.reason
      : undefined;
  // A fallback's value stays unknown whatever it is, where a header that we cannot see may come first.
  const isFallback = result.value.kind === 'unknown' && definition.form === 'macro' && /^\d+$/.test(text);
  const wrong =
    unchecked || isFree || isFallback || sameSpelling(text, state.default?.text ?? '')
      ? undefined
      : (sortProblem(kind, result.value) ?? isUnknown);
  if (wrong !== undefined) return { problem: sentence(wrong) };
  const first = firstSpelling(project, result);
  return { project: first === undefined ? edited : write(edited, result.definition, first) };
}

/** What a plain number means for a setting that is written otherwise. */
function spelledOut({ kind }: Setting, text: string): string {
  if (kind.is === 'interval' && /^\d{1,12}$/.test(text)) return intervalOf(BigInt(text));
  return (kind.is === 'choice' ? kind.options.find(({ value }) => String(value) === text)?.text : undefined) ?? text;
}

function setOne(start: Project, id: string, typed: string, options: SetOptions): Outcome {
  const known = resolve(start).byId.get(id);
  if (!known) return { problem: `${id} is not a setting of ${start.release}.` };
  if (known.setting.kind.is === 'list') return { problem: `${known.setting.name} is a list. Set one of its entries.` };
  const project = known.definition ? start : addMissing(start, known.setting);
  const state = resolve(project).byId.get(id);
  const definition = state?.definition;
  if (!state || !definition)
    return { problem: whyReadOnly(known) ?? `${known.setting.name} cannot be added to its file from here.` };

  const text = spelledOut(state.setting, typed.trim());
  const isSameNumber =
    state.value.kind === 'integer' && isLiteral(definition.text) && typed.trim() === valueText(state.value);
  if (text !== '' && (isSameNumber || sameSpelling(text, definition.text))) return { project };
  const problem =
    whyReadOnly(state) ??
    (text === '' && mayBeEmpty(state) ? undefined : typedText.safeParse(text).error?.issues[0]?.message);
  return problem === undefined ? replaceValue(project, state, definition, text, options) : { problem };
}

/** Rewrites the second definition of the setting that was set, and any other that this put out of step. */
function keepInStep(before: Configuration, start: Project, id: string): Project {
  let project = start;
  for (const was of before.settings.filter(
    ({ setting, definition }) => setting.mirrors && setting.id !== id && definition,
  )) {
    const now = resolve(project);
    const mirror = now.byId.get(was.setting.id);
    if (!mirror) continue;
    const isTarget = was.setting.mirrors?.id === id;
    const wasRetyped = isTarget && mirrored(before, was)?.definition?.text !== mirrored(now, mirror)?.definition?.text;
    const isDue = isOutOfStep(now, mirror)
      ? isTarget || !isOutOfStep(before, was)
      : wasRetyped && was.setting.mirrors.as !== 'number';
    const text = isDue ? mirrorText(now, mirror) : undefined;
    if (text !== undefined) project = setOne(project, was.setting.id, text, { unchecked: true }).project ?? project;
  }
  return project;
}

/**
 * Replaces the text of one value, keeping its base, suffix and brackets, and whatever says it a second time. A setting
 * that is missing is added first. Any well-formed value is taken: whether it is a good one is for the rules to say.
 */
export function setValue(project: Project, wanted: string, typed: string, options: SetOptions = {}): Outcome {
  const before = resolve(project);
  const mirrors = before.byId.get(wanted)?.setting.mirrors;
  const id = mirrors?.as === 'number' ? mirrors.id : wanted;
  const outcome = setOne(project, id, typed, options);
  return outcome.project ? { project: keepInStep(before, outcome.project, id) } : outcome;
}

/** Sets several values, or none. */
export function setValues(project: Project, values: Readonly<Record<string, string>>): Outcome {
  let outcome: Outcome = { project };
  for (const [id, text] of Object.entries(values))
    outcome = outcome.project ? setValue(outcome.project, id, text) : outcome;
  return outcome;
}

/** Puts settings back to their defaults. Those that cannot be edited stay as they are. */
export function resetValues(start: Project, ids: readonly string[]): Project {
  let project = start;
  for (const id of ids) {
    const state = resolve(project).byId.get(id);
    if (!state?.default || (state.definition && !state.changed)) continue;
    if (state.setting.kind.is === 'list') project = restoreList(project, id);
    else
      project = setValue(project, id, state.default.text || (valueText(state.default.value) ?? '')).project ?? project;
  }
  return project;
}
