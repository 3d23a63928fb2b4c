import { COMMAND_LINE } from '../syntax/cpp/read';
import type { Definition } from '../syntax/definition';
import { replacement, slice } from '../syntax/text';
import { valueText } from '../syntax/value';
import type { SettingState } from './configuration';
import { addDefinition } from './insert';
import { restoreList } from './lists';
import { editFile, fileAt, type Outcome, type Project } from './project';
import { originalOf, resolve } from './resolve';
import { respell, sameSpelling, unbracketed } from './spelling';
import { shapeProblem, sortProblem } from './typed';

/** Why a setting cannot be given a new value, if so. */
export function whyReadOnly({ setting, definition }: SettingState): string | undefined {
  if (setting.locked !== undefined) return setting.locked;
  if (setting.kind.is === 'fixed') return 'F´ relies on this definition as it is.';
  if (definition?.file === COMMAND_LINE) return 'A compiler flag sets it, so the value in the file does not count.';
  if (definition && !definition.valueSpan)
    return 'Its value is made by a macro or cut in two by a directive. Edit it in the file.';
  return undefined;
}

/** The text that a field shows for a setting. */
export function fieldText({ setting, definition, value }: SettingState): string {
  if (!definition) return '';
  if (setting.kind.is === 'string' && value.kind === 'string') return value.value;
  return definition.text === '' ? (valueText(value) ?? '') : unbracketed(definition.text);
}

const isLiteral = (text: string): boolean => /^(-?\d[\w']*|true|false|"(\\.|[^"\\])*"|)$/.test(unbracketed(text));

function write(project: Project, { file, valueSpan, nameSpan, form }: Definition, text: string): Project {
  if (!valueSpan) return project;
  const source = fileAt(project, file)?.text ?? '';
  const implicit = form === 'enumerator' && valueSpan.offset === nameSpan.offset + nameSpan.length;
  if (implicit) return editFile(project, file, [replacement(valueSpan, ` = ${text}`)]);
  // Without a space the value would join the macro's name, or turn it into a function.
  const lead =
    valueSpan.offset === nameSpan.offset + nameSpan.length ||
    (valueSpan.length === 0 && source[valueSpan.offset - 1] === '=')
      ? ' '
      : '';
  return editFile(project, file, [replacement(valueSpan, lead + text)]);
}

/** A definition's first text, byte for byte, if the new text is only another way to write the same. */
function firstSpelling(project: Project, { setting, definition, value }: SettingState): string | undefined {
  const first = originalOf(project).byId.get(setting.id);
  const was = first?.definition;
  if (!first || !definition || !was?.valueSpan || was.text === '') return undefined;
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

function replaceValue(project: Project, state: SettingState, definition: Definition, text: string): Outcome {
  const { id, kind } = state.setting;
  const spelled = respell(text, definition);
  const edited = write(project, definition, spelled);
  const result = resolve(edited).byId.get(id);
  if (!result?.definition || !sameSpelling(result.definition.text, spelled))
    return { problem: 'That is not one value.' };
  // A project's own macro may stand for any text at all.
  const isFree = kind.is === 'text' && (definition.form === 'macro' || definition.form === 'function');
  const wrong = isFree || sameSpelling(text, state.default?.text ?? '') ? undefined : sortProblem(kind, result.value);
  if (wrong !== undefined) return { problem: sentence(wrong) };
  const first = firstSpelling(edited, result);
  return { project: first === undefined ? edited : write(edited, result.definition, first) };
}

/**
 * Replaces the text of one value, keeping its base, suffix and brackets. A setting that is missing is added first.
 * Any well-formed value is taken: whether it is a good one is for the rules to say.
 */
export function setValue(start: Project, id: string, typed: string): Outcome {
  const known = resolve(start).byId.get(id);
  if (!known) return { problem: `${id} is not a setting of ${start.release}.` };
  if (known.setting.kind.is === 'list') return { problem: `${known.setting.name} is a list. Set one of its entries.` };
  const project = known.definition ? start : addDefinition(start, known.setting);
  const state = resolve(project).byId.get(id);
  const definition = state?.definition;
  if (!state || !definition) return { problem: `${known.setting.name} cannot be added until its file is mended.` };

  const text = typed.trim();
  const isSameNumber = state.value.kind === 'integer' && isLiteral(definition.text) && text === valueText(state.value);
  if (text !== '' && (isSameNumber || sameSpelling(text, definition.text))) return { project };
  const problem = whyReadOnly(state) ?? shapeProblem(text);
  return problem === undefined ? replaceValue(project, state, definition, text) : { problem };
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
