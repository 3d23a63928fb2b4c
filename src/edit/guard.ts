import { resolve } from '../configuration/resolve';
import { type Project } from '../project/project';
import { type Definition } from '../syntax/definition';
import { indentAt, slice } from '../syntax/text';
import { isMalformed, remarkIn } from '../syntax/value-slips';

// The last checks before an edit, for the slips that the readers could not confine to their own definition.

/** Why no definition can be added to a file or removed from it, if so. */
export const whyUnsound = (project: Project, path: string): string | undefined =>
  resolve(project).reading.hasSyntaxError(path) ? `${path} has a syntax error. Mend that first.` : undefined;

/** Why a value cannot be replaced, if a slip may have made a neighbour or a comment look like a part of it. */
export function whyEntangled(source: string, definition: Definition): string | undefined {
  const { valueSpan, span, value, language, text } = definition;
  if (!valueSpan || (value.kind !== 'invalid' && value.kind !== 'unknown')) return undefined;
  const written = slice(source, valueSpan);
  const [, ...below] = written.split(/\r\n|\r|\n/);
  const margin = indentAt(source, span.offset).length;
  const isNeighbour = (line: string): boolean => /^\s*\w/.test(line) && indentAt(line, 0).length <= margin;
  const code = remarkIn(text)?.value ?? text;
  const holdsMore =
    /\w\s*=\s*[^=\s]/.test(code) ||
    /#\s*(define|if|endif|else|include)|\*\//.test(text) ||
    (language === 'fpp' ? /\s[#@]/ : /\s\/[/*]/).test(code);
  return (isMalformed(definition) ? below.length > 0 || holdsMore : below.some(isNeighbour))
    ? 'Its value cannot be read, and may run into what follows it. Mend it in the text.'
    : undefined;
}

/** The name of a definition that an edit of one value has made vanish, if there is one. */
export function lostDefinition(before: Project, after: Project, edited: Definition): string | undefined {
  const namesIn = (project: Project): string[] =>
    resolve(project).reading.definitions.flatMap(({ file, name }) => (file === edited.file ? name : []));
  const left = new Set(namesIn(after));
  return namesIn(before).find((name) => !left.has(name));
}
