import { settingsNamed, type Configuration } from '../configuration/configuration';
import { resolve } from '../configuration/resolve';
import { typedText } from '../configuration/schemas';
import type { Outcome, Project } from '../project/project';
import { partNamed, partsOf, type ValuePart } from '../syntax/fpp/parts';
import { applyEdits, excerpt, replacement } from '../syntax/text';
import { setValue } from './set-value';

/** If a part is just the name of an array or struct constant, this is the text of that constant's value. */
export function spelledOutPart(configuration: Configuration, { text }: ValuePart): string | undefined {
  const [named, other] = /^[\w.]+$/.test(text) ? settingsNamed(configuration, text) : [];
  const written = other ? undefined : named?.definition?.text;
  return written !== undefined && partsOf(written).parts.length > 0 ? written : undefined;
}

/**
 * Changes one element or member of an FPP value. If the part lies in another constant that the value names, the name
 * is replaced with that constant's text first, so that the other constant stays as it is.
 */
export function setPart(project: Project, id: string, keys: string, typed: string): Outcome {
  const configuration = resolve(project);
  const { definition, setting } = configuration.byId.get(id) ?? {};
  const problem = typedText.safeParse(typed).error?.issues[0]?.message;
  if (problem !== undefined) return { problem };
  let text = definition?.language === 'fpp' ? definition.text : '';
  for (const { index } of keys.matchAll(/[.[]/g)) {
    const outer = partNamed(partsOf(text), keys.slice(0, index));
    const whole = outer && spelledOutPart(configuration, outer);
    if (outer && whole !== undefined) text = applyEdits(text, [replacement(outer.span, whole)]);
  }
  const part = partNamed(partsOf(text), keys);
  if (!part) return { problem: `${setting?.name ?? id} has no part ${excerpt(keys)}.` };
  return setValue(project, id, applyEdits(text, [replacement(part.span, typed.trim())]));
}
