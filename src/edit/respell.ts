import { integerLiteral } from '../syntax/cpp/literals';
import { tokensOf } from '../syntax/cpp/tokens';
import type { Definition } from '../syntax/definition';
import { unbracketed } from '../syntax/spelling';

/** Whether a text is one number, truth value or string, or is empty. */
export const isLiteral = (text: string): boolean =>
  /^(-?\d[\w']*|true|false|"(\\.|[^"\\])*"|)$/.test(unbracketed(text));

/** A decimal number in the base, letter case, width and suffix of an existing literal. */
function likeLiteral(value: bigint, model: string, { language }: Definition): string {
  const literal = integerLiteral(model);
  // FPP has no suffixes, so one that is there is a mistake.
  if (!literal || (language === 'fpp' && literal.suffix !== '')) return String(value);
  const [, prefix = '', digits = ''] = /^(0[xXbB]|0(?=\d))?(.*)$/.exec(literal.digits) ?? [];
  if (prefix === '' || (prefix === '0' && language === 'fpp')) return String(value) + literal.suffix;
  const written = value.toString(prefix === '0' ? 8 : /x/i.test(prefix) ? 16 : 2);
  const padded =
    prefix === '0'
      ? written
      : written.padStart(digits.startsWith('0') ? digits.length : Math.min(digits.length, 2), '0');
  return prefix + (/[a-f]/.test(digits) ? padded : padded.toUpperCase()) + literal.suffix;
}

/** New text for a definition, in the manner of the text that it replaces. */
export function respell(typed: string, definition: Definition): string {
  const model = unbracketed(definition.text);
  const bracketed = model !== definition.text;
  let text = bracketed ? unbracketed(typed) : typed;
  const truth = ['0', '1', 'false', 'true'].indexOf(text);
  if (truth >= 0 && (model === 'true' || model === 'false')) text = truth % 2 === 1 ? 'true' : 'false';
  else if (truth >= 2 && integerLiteral(model)) text = String(truth % 2);
  else if (/^(0|[1-9]\d*)$/.test(text)) text = likeLiteral(BigInt(text), model, definition);
  if (definition.language === 'fpp' && !text.includes('"')) text = text.replaceAll('\t', ' ');
  if (definition.language === 'ini') text = text.replace(/%(%|\(\w+\)s)?/g, (sign) => (sign === '%' ? '%%' : sign));

  // A macro is pasted into other expressions, where a bare sum would bind to its neighbours.
  const hasOperator = tokensOf(text).some((token, index) => index > 0 && /^[-+*/%<>&|^?=!]/.test(token.text));
  const needsBrackets = definition.form === 'macro' && hasOperator && unbracketed(text) === text;
  return bracketed || needsBrackets ? `(${text})` : text;
}
