import { lostBraceFault, lostBraces, startsLine, surplusBrace, surplusBraceFault } from '../braces';
import type { Fault, Repair, Source } from '../definition';
import { isOneSlipAway } from '../slips';
import { between, indentAt, insertion, lineAt, lineStart, replacement } from '../text';
import type { Token } from './tokens';

// How the parser goes on after a typing mistake, so that it still reads every other definition.

const DEFINITION_WORDS = ['constant', 'type', 'module', 'enum', 'struct', 'array', 'dictionary'];
const MAX_LINE_LENGTH = 400;
const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}' };

const isName = (token: Token | undefined): boolean => token?.kind === 'word' || token?.kind === 'name';

const startsDefinition = (tokens: readonly Token[], at: number): boolean =>
  tokens[at]?.kind === 'word' && DEFINITION_WORDS.includes(tokens[at].text) && isName(tokens[at + 1]);

/** Whether a token is the first of its line. The tokenizer leaves out the line breaks that end nothing. */
export const isFirstOnLine = (text: string, tokens: readonly Token[], at: number): boolean =>
  tokens[at - 1]?.kind === 'newline' || startsLine(text, tokens, at);

/**
 * The index after the last token of something that cannot be read, and that goes on at `from`. It ends with its line,
 * unless the lines below are indented further than the token at `head`, and it never takes in the next definition.
 * `isListed` is set for an element of a list, which a comma ends too.
 */
export function brokenEnd(
  text: string,
  tokens: readonly Token[],
  [head, from]: readonly [head: number, from: number],
  isListed: boolean,
): number {
  const wanted: string[] = [];
  let margin: number | undefined;
  let at = from;
  for (let token = tokens[at]; token; token = tokens[++at]) {
    const sign = token.kind === 'sign' ? token.text : '';
    if (token.kind === 'newline') {
      if (wanted.length === 0) break;
      continue;
    }
    if (at > head && isFirstOnLine(text, tokens, at)) {
      margin ??= indentAt(text, tokens[head]?.offset ?? 0).length;
      // A bracket that closes the value may stand right under the start of the definition.
      if (indentAt(text, token.offset).length + Number(sign === wanted.at(-1)) <= margin) break;
    }
    const isBraced = wanted[0] === '}' || wanted.at(-1) === '}';
    const isEntry = (index: number): boolean => isListed && isName(tokens[index]) && tokens[index + 1]?.text === '=';
    const isSeparator = isListed
      ? (sign === ',' || sign === ';') &&
        !/^\d,\d{3}/.test(text.slice(token.offset - 1, token.end + 3)) &&
        (wanted.length === 0 || isEntry(at + 1) || wanted.at(-1) === ')')
      : sign === ';' && (startsDefinition(tokens, at + 1) || isFirstOnLine(text, tokens, at + 1));
    if (!isBraced && (sign === '}' || isSeparator || (at > head && (startsDefinition(tokens, at) || isEntry(at)))))
      break;
    if (sign in CLOSERS) wanted.push(CLOSERS[sign] ?? '');
    else if (sign === wanted.at(-1)) wanted.pop();
    else if (sign === '}') wanted.length = Math.max(0, wanted.lastIndexOf(sign));
  }
  while (at > from && tokens[at - 1]?.kind === 'newline') at--;
  return at;
}

/** The tokens with a lost brace put back, or a surplus one left out, where the indentation shows which. */
export function withBracesPaired(source: Source, all: readonly Token[]): { tokens: readonly Token[]; faults: Fault[] } {
  const { text } = source;
  const written = all.filter(({ kind }) => kind !== 'newline');
  const surplus = surplusBrace(text, written);
  if (surplus)
    return { tokens: all.filter((token) => token !== surplus), faults: [surplusBraceFault(source, surplus)] };
  const tokens = [...all];
  const faults = lostBraces(text, written).flatMap(({ open, before }) => {
    const [first, last, next] = [written[open], written[before - 1], written[before]];
    if (!first || !last) return [];
    const added: Token = { kind: 'sign', text: '}', offset: last.end, end: last.end };
    const at = tokens.indexOf(last) + 1;
    tokens.splice(at, next?.text === 'default' && tokens[at]?.kind === 'newline' ? 1 : 0, added);
    return lostBraceFault(source, [first, last, next], '}');
  });
  return { tokens, faults };
}

/** How to mend a definition or an element that cannot be read, going by its first line and the token at fault. */
export function lineRepairs(text: string, { offset }: Token, culprit: Token | undefined, isListed: boolean): Repair[] {
  const line = lineAt(text.slice(offset, offset + MAX_LINE_LENGTH), 0);
  const replacing = (title: string, from: number, to: number, put: string): Repair[] => [
    { title, edits: [replacement(between(offset + from, offset + to), put)] },
  ];
  const head = isListed
    ? /^(\$?\w+)( *: *| +)(?=[-\d(])/
    : /^((?:dictionary +)?constant +\$?\w+)( *: *| +)(?=[-\w("[{])/;
  const [whole, name = '', gap = ''] = head.exec(line) ?? [];
  if (whole !== undefined && !/^[^#@]*=/.test(line))
    return replacing('Write = before the value', name.length, whole.length, `${gap.replace(/:.*/, '') || ' '}= `);
  const word = /^\w+(?= +\$?\w+ *[={:])/.exec(line)?.[0] ?? '';
  const meant =
    word === 'const' ? 'constant' : DEFINITION_WORDS.find((each) => isOneSlipAway(each, word.toLowerCase()));
  if (!isListed && meant !== undefined && meant !== word)
    return replacing(`Change it to ${meant}`, 0, word.length, meant);
  if (!isListed && /^\$?\w+ *= *\S/.test(line) && text.slice(lineStart(text, offset), offset).trim() === '')
    return replacing('Write constant before it', 0, 0, 'constant ');
  const isProse =
    /^<? *[A-Za-z][^={}]*$/.test(line) &&
    /[a-z] +[a-z]+ +[a-z]/i.test(line) &&
    !/^(dictionary +)?constant\b/.test(line);
  if (isProse) return [{ title: 'Make it a comment', edits: [insertion(offset, '# ')] }];
  const isStray = culprit?.kind === 'sign' && !'{}'.includes(culprit.text);
  return isStray ? replacing(`Remove the ${culprit.text}`, culprit.offset - offset, culprit.end - offset, '') : [];
}
