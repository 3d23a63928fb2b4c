import type { Fault, Source } from '../definition';
import { between, lineEnd, nextLine, replacement, type Span } from '../text';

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

export const RESERVED: ReadonlySet<string> = new Set(
  `F32 F64 I16 I32 I64 I8 U16 U32 U64 U8 action active activity always array assert async at base block bool change choice
  command component connections constant container cpu default diagnostic dictionary do drop else enter entry enum event
  every exit external false fatal format get group guard guarded health high hook id if import include initial input
  instance interface internal locate low machine match module omit on opcode orange output packet packets param passive
  phase port priority private product queue queued record recv red ref reg request resp save send serial set severity
  signal size sizeof stack state string struct sync telemetry text throttle time topology true type unmatched update
  warning with yellow`.split(/\s+/),
);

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

/** Comments and annotations are left out, and so are the line breaks that end nothing. */
export function tokenize({ path, text }: Source): { tokens: Token[]; faults: Fault[] } {
  const tokens: Token[] = [];
  const faults: Fault[] = [];
  const tabs: Span[] = [];
  const report = (message: string, span: Span, repairs: Fault['repairs'] = []): void => {
    faults.push({ code: 'syntax', message, file: path, span, repairs });
  };

  for (let at = 0; at < text.length;) {
    const character = text.charAt(at);
    const last = tokens.at(-1);
    let end: number | undefined;
    const take = (kind: Token['kind'], to: number, from = at): void => {
      tokens.push({ kind, text: text.slice(from, to), offset: at, end: to });
    };
    if (character === ' ') end = at + 1;
    else if (character === '\n' || character === '\r') {
      end = nextLine(text, at);
      if (last && last.kind !== 'newline' && !(last.kind === 'sign' && ENDS_NO_LINE.has(last.text)))
        take('newline', at + 1);
    } else if (character === '#' || character === '@') end = lineEnd(text, at);
    else if (character === '\t') tabs.push({ offset: at, length: 1 });
    else if (character === '"') {
      end = stringEnd(text, at);
      if (end === undefined) report('This string is never closed.', between(at, at + 1));
      take('string', (end ??= lineEnd(text, at)));
    } else if ((end = endAt(WORD, text, at)))
      take(character === '$' ? 'name' : 'word', end, character === '$' ? at + 1 : at);
    else if ((end = endAt(NUMBER, text, at))) take('number', end);
    else if ((end = endAt(SIGN, text, at))) {
      if (last?.kind === 'newline' && STARTS_NO_LINE.has(character)) tokens.pop();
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
  return { tokens, faults };
}
