import type { Fault, Source } from '../definition';
import { between, insertion, lineEnd, nextLine, replacement, type Span } from '../text';
import { foreignComment } from './foreign-comments';

export interface Token {
  /** A `word` may be a keyword; a `name` was written with a `$`, which its text leaves out. */
  readonly kind: 'word' | 'name' | 'number' | 'string' | 'sign' | 'newline';
  readonly text: string;
  readonly offset: number;
  readonly end: number;
}

const WORD = /\$?[A-Za-z_]\w*/y;
const NUMBER = /0[xX][\da-fA-F]+|(?:\d+\.\d*|\.\d+|\d+)(?:[eE][+-]?\d+)?/y;
const SIGN = /->|<<|>>|[()[\]{}*+,\-/:;=.]/y;
const CONTINUATION = /\\ *(?:#[^\r\n]*)?(?:\r\n|\r|\n)/y;
const ENDS_NO_LINE = new Set(['(', '*', '+', ',', '-', '->', '/', ':', ';', '=', '[', '{', '<<', '>>']);
const STARTS_NO_LINE = new Set([')', ']', '}']);

/** The reserved words, by the version of FPP that they came with. */
const KEYWORDS = {
  1: `F32 F64 I16 I32 I64 I8 U16 U32 U64 U8 active activity always array assert async at base block bool change command
  component connections constant cpu default diagnostic drop enum event false fatal format get guarded health high id
  import include input instance internal locate low match module on opcode orange output param passive phase port
  priority private queue queued recv red ref reg resp save serial set severity size stack string struct sync telemetry
  text throttle time topology true type update warning with yellow`,
  2.1: 'container product record request send',
  2.2: 'action choice do else enter entry exit guard hook if initial machine signal state unmatched',
  3: 'external group interface omit packet packets',
  3.1: 'dictionary every',
  3.2: 'implements sizeof',
  3.3: 'deployment system',
};

export const RESERVED: ReadonlyMap<string, number> = new Map(
  Object.entries(KEYWORDS).flatMap(([since, words]) => words.split(/\s+/).map((word) => [word, Number(since)])),
);

export const isReserved = (word: string, version: number): boolean =>
  (RESERVED.get(word) ?? Infinity) <= version && (word !== 'private' || version < 3.2);

function endAt(pattern: RegExp, text: string, offset: number): number | undefined {
  pattern.lastIndex = offset;
  return pattern.test(text) ? pattern.lastIndex : undefined;
}

function stringEnd(text: string, offset: number): number | undefined {
  const quote = text.startsWith('"""', offset) ? '"""' : '"';
  const limit = quote === '"' ? lineEnd(text, offset) : text.length;
  for (let at = offset + quote.length; at < limit; at += text[at] === '\\' ? 2 : 1) {
    if (text.startsWith(quote, at)) return at + quote.length;
  }
  return undefined;
}

/** Splits FPP into tokens, without comments and the line breaks that end nothing. Annotations are given only as offsets. */
export function tokenize({ path, text }: Source): { tokens: Token[]; faults: Fault[]; annotations: number[] } {
  const annotations: number[] = [];
  const tokens: Token[] = [];
  const faults: Fault[] = [];
  const tabs: Span[] = [];
  const report = (message: string, span: Span, repairs: Fault['repairs'] = []): void => {
    faults.push({ code: 'syntax', message, file: path, span, repairs });
  };

  for (let at = 0; at < text.length;) {
    const character = text.charAt(at);
    const last = tokens.at(-1);
    const foreign = character === '/' ? foreignComment(text, at) : undefined;
    let end: number | undefined;
    const take = (kind: Token['kind'], to: number, from = at): void => {
      tokens.push({ kind, text: text.slice(from, to), offset: at, end: to });
    };
    if (character === ' ') end = at + 1;
    else if (character === '\n' || character === '\r') {
      end = nextLine(text, at);
      if (last && last.kind !== 'newline' && !(last.kind === 'sign' && ENDS_NO_LINE.has(last.text)))
        take('newline', at + 1);
    } else if (character === '#' || character === '@') {
      if (character === '@') annotations.push(at);
      end = lineEnd(text, at);
    } else if (foreign) {
      report(
        `In FPP a comment starts with #, not with ${text.slice(at, at + 2)}.`,
        between(at, at + 2),
        foreign.repairs,
      );
      end = foreign.end;
    } else if (character === '\t') tabs.push({ offset: at, length: 1 });
    else if (character === '"') {
      end = stringEnd(text, at);
      if (end === undefined) {
        // A comment after the string is not part of the slip.
        end = at + text.slice(at, lineEnd(text, at)).search(/(?<! ) +[#@]|(?<! ) *$/);
        const isOpening = last?.kind !== 'number' && last?.kind !== 'string' && end > at + 1 && text[at + 1] !== ' ';
        const repair = isOpening
          ? { title: 'Add the closing quote', edits: [insertion(end, '"')] }
          : { title: 'Remove the quote', edits: [replacement(between(at, at + 1), '')] };
        report('This string is never closed.', between(at, at + 1), [repair]);
      }
      take('string', end);
    } else if ((end = endAt(WORD, text, at)))
      take(character === '$' ? 'name' : 'word', end, character === '$' ? at + 1 : at);
    else if ((end = endAt(NUMBER, text, at))) take('number', end);
    else if ((end = endAt(SIGN, text, at))) {
      if (last?.kind === 'newline' && STARTS_NO_LINE.has(character)) tokens.pop();
      if (
        ',;'.includes(character) &&
        (!last || last.kind === 'newline' || (last.kind === 'sign' && ',;[{'.includes(last.text)))
      )
        report(`This ${character} follows no element on its line.`, between(at, end), [
          { title: 'Remove it', edits: [replacement(between(at, end), '')] },
        ]);
      take('sign', end);
    } else if (!(end = endAt(CONTINUATION, text, at))) take('sign', at + 1);
    at = end ?? at + 1;
  }
  if (tabs[0]) {
    const edits = tabs.map((span) => replacement(span, ' '));
    report('FPP allows no tab outside comments and strings.', tabs[0], [
      { title: 'Replace the tabs with spaces', edits },
    ]);
  }
  const returns = [...text.matchAll(/\r(?!\n)/g)].map(({ index }) => between(index, index + 1));
  if (returns[0]) {
    const edits = returns.map((span) => replacement(span, '\n'));
    report('FPP does not take a lone carriage return as the end of a line.', returns[0], [
      { title: 'End the lines with line feeds', edits },
    ]);
  }
  return { tokens, faults, annotations };
}
