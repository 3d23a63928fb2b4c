import { closes, opens, tokensOf } from './cpp/tokens';
import type { Definition } from './definition';

// A slip is a typing mistake, such as a lost bracket or a stray sign. These are the slips within one value, in any language.

/** A value's text without its slip. */
export interface Mend {
  readonly title: string;
  readonly text: string;
}

/** A longer text is taken to be a table, and is not searched for slips. */
const MAX_LENGTH = 400;
const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}' };
const DANGLING = /\s*(<<|>>|[-+*/%&|^.=\\])(?=[\s)]*$)/;
const BINARY = /^([-+*/%&|^?:.<>]|[<>=!]=|<<|>>|&&|\|\||::|->)$/;
const PREFIX = /^([-!~]|::)$/;
const MULTIPLE = /^(\d+) ?(k|m)(?:i?b|(?:ilo|ega)?bytes?)?$/i;

const withoutStrings = (text: string): string =>
  text.replace(/"(?:\\.|[^"\\])*"/g, (string) => `"${'_'.repeat(string.length - 2)}"`);

/** A remark is words after a value that were meant as a comment. Its comment sign is wrong, incomplete or missing. */
const REMARKS = [
  /^(.*?[^\s;#@])\s*(?:[;#@]+<?|\/!<?)\s*([^\s;].*)$/d,
  /^(.*?(?:\b(?:\d\w*|[A-Z][A-Z_\d]+|true|false)|[)"]))\s+[/!<]*\s*([A-Za-z][\w']*[,.:]? +[A-Za-z(].*)$/d,
  /^(.*?\b\d\w*\)?)\s+(?:<\s*)?([A-Za-z][a-z]{2,}\b.*)$/d,
];

/** Splits a text into a value and the words after it that were meant as a comment. */
export function remarkIn(text: string): { value: string; remark: string } | undefined {
  if (MULTIPLE.test(text) || text.length > MAX_LENGTH) return undefined;
  const matches = REMARKS.map((pattern) => pattern.exec(withoutStrings(text)));
  const [, value, remark] = matches.find((match) => /\p{L}{2}/u.test(match?.[2] ?? ''))?.indices ?? [];
  return value && remark && { value: text.slice(...value), remark: text.slice(...remark) };
}

/** Whether operands and operators take turns and the brackets pair up. Every valid expression of C++ or FPP passes. */
function isWellFormed(text: string): boolean {
  const wanted: string[] = [];
  const tokens = tokensOf(text);
  let hasOperand = false;
  for (const [index, { kind, text: word }] of tokens.entries()) {
    const last = tokens[index - 1];
    // A name may be a type, a function or a macro, and what ends in a bracket may be a cast.
    const mayLead = last?.kind === 'name' || (last?.text === ')' && tokens[index - 2]?.kind !== 'number');
    if (opens(word)) {
      if (hasOperand && !mayLead && (word !== '[' || last?.kind === 'number')) return false;
      wanted.push(CLOSERS[word] ?? '');
      hasOperand = false;
    } else if (closes(word)) {
      if (wanted.pop() !== word || !(hasOperand || /^[([{,]$/.test(last?.text ?? ''))) return false;
      hasOperand = true;
    } else if (kind === 'punctuation') {
      const isBinary = BINARY.test(word) || (wanted.length > 0 && /^[,=]$/.test(word));
      if (!(hasOperand ? isBinary : PREFIX.test(word))) return false;
      hasOperand = false;
    } else {
      const follows = kind === 'number' ? mayLead && last.kind !== 'name' : mayLead || last?.kind === 'string';
      if ((hasOperand && !follows) || (/^["']/.test(word) && !/^(.).*\1$/.test(word))) return false;
      hasOperand = true;
    }
  }
  return hasOperand && wanted.length === 0;
}

/** The text without a stray sign, if there is just one way to make it well-formed by deleting a sign. */
function withoutStraySign(text: string): Mend | undefined {
  const mends = [...text.matchAll(/[^\w\s]/g)]
    .map(({ 0: sign, index }) => ({
      title: `Remove the stray ${sign}`,
      text: `${text.slice(0, index)} ${text.slice(index + 1)}`
        .replace(/ +/g, ' ')
        .replace(/(?<=\() | (?=\))/g, '')
        .trim(),
    }))
    .filter((mend) => isWellFormed(mend.text));
  return mends.every((mend) => mend.text === mends[0]?.text) ? mends[0] : undefined;
}

function withBracketsPaired(text: string): Mend | undefined {
  const wanted: string[] = [];
  for (const token of tokensOf(text)) {
    if (opens(token.text)) wanted.unshift(CLOSERS[token.text] ?? '');
    else if (closes(token.text) && wanted.shift() === undefined)
      return { title: `Remove the extra ${token.text}`, text: text.slice(0, token.offset) + text.slice(token.end) };
  }
  if (/[([{]$/.test(text)) return { title: `Remove the ${text.slice(-1)} at the end`, text: text.slice(0, -1) };
  return wanted.length > 0 ? { title: `Add the ${wanted.join('')}`, text: text + wanted.join('') } : undefined;
}

function withBracketsOrSignMended(text: string): Mend | undefined {
  const paired = withBracketsPaired(text);
  // One number in square brackets or braces is no list.
  const isMeant = paired && isWellFormed(paired.text) && !/^[[{][^,=]*$/.test(text);
  return isMeant ? paired : withoutStraySign(text);
}

/** The first slip in a text, if it is one whose cure is plain. */
function firstMend(text: string, language: Definition['language']): Mend | undefined {
  const without = (pattern: RegExp, what?: string): Mend | undefined => {
    const found = pattern.exec(text)?.[0].trim();
    return found === undefined ? undefined : { title: `Remove the ${what ?? found}`, text: text.replace(pattern, '') };
  };
  const [, count, unit = ''] = MULTIPLE.exec(text) ?? [];
  if (count !== undefined) {
    const product = `${count} * 1024${/m/i.test(unit) ? ' * 1024' : ''}`;
    return { title: `Write it as ${product}`, text: product };
  }
  if (/^"[^"\s][^"]*$/.test(text)) return { title: 'Add the closing quote', text: `${text}"` };
  if (/".*"/.test(text)) return without(/(?<=")\s*[;,]+$/) ?? without(/^=\s*/);
  const { value = '', remark = '' } = remarkIn(text) ?? {};
  // In "64 times 1024" the words are part of the value.
  if (isWellFormed(value) && !/^\w+\s*([-+*/]\s*)?\d+$/.test(remark))
    return { title: 'Make the words after the value a comment', text: value };
  return (
    without(/\s*[;,]+$/, `${text.slice(-1)} after the value`) ??
    without(/^[=:]\s*/, `${text.charAt(0)} before the value`) ??
    without(/(?<=^\(?\d{1,3}(?:[,_' ]\d{3})*)[,_' ](?=\d{3}(?:[,_' ]\d{3})*\)?$)/g, 'separators from the number') ??
    (language === 'fpp' ? without(/(?<=\b(?:\d+|0x[\da-f]+))[ul]+\b/gi, 'suffix, which FPP lacks') : undefined) ??
    without(DANGLING, `${DANGLING.exec(text)?.[1] ?? ''} that nothing follows`) ??
    (isWellFormed(text) ? undefined : withBracketsOrSignMended(text))
  );
}

const MAX_SLIPS = 3;

/** A definition's text with its slips mended and all of its numbers kept, if we can tell what was meant. */
export function mendOf({ text, language }: Pick<Definition, 'text' | 'language'>): Mend | undefined {
  if (text.length > MAX_LENGTH) return undefined;
  let mend = firstMend(text, language);
  for (let count = 1; mend && count < MAX_SLIPS; count++) {
    const next = firstMend(mend.text.trim(), language);
    if (!next) break;
    mend = { title: `Write it as ${next.text.trim()}`, text: next.text };
  }
  return mend?.text.trim() ? { ...mend, text: mend.text.trim() } : undefined;
}

/** Whether a definition's own text is no expression. A value that merely uses a broken definition is not malformed. */
export function isMalformed(definition: Definition): boolean {
  const { value, text, form } = definition;
  if (form === 'function' || (value.kind !== 'invalid' && value.kind !== 'unknown')) return false;
  if (text === '') return value.kind === 'invalid';
  return !isWellFormed(text) || mendOf(definition) !== undefined;
}
