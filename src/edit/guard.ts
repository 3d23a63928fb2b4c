import type { Configuration } from '../configuration/configuration';
import { type Definition } from '../syntax/definition';
import { indentAt, slice } from '../syntax/text';
import { isMalformed, remarkIn } from '../syntax/value-slips';

// The checks before an edit. After a syntax error, a reader may be wrong about where a definition ends.

/** Why no definition may be added to a file or removed from it. It is undefined for a sound file. */
export const whyUnsound = ({ reading }: Configuration, path: string): string | undefined =>
  reading.hasSyntaxError(path) ? `${path} has a syntax error. Mend that first.` : undefined;

/** Why a value may not be replaced: a typing mistake may have made the next definition or a comment a part of it. */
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
