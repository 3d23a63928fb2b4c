import type { Fault, Source } from './definition';
import {
  between,
  excerpt,
  indentAt,
  insertLines,
  insertion,
  lineAt,
  lineStart,
  nextLine,
  removalOf,
  replacement,
  type Edit,
} from './text';

/** What the tokens of C++ and FPP have in common. */
export interface Placed {
  readonly text: string;
  readonly offset: number;
  readonly end: number;
}

/** A `{` without its `}`, which belongs before the token at `before`. Both are indexes of tokens. */
export interface LostBrace {
  readonly open: number;
  readonly before: number;
}

/** If a file lacks more braces than this, we do not guess where they belong. */
const MAX_LOST = 10;

/** What follows a closing brace on its line: an FPP default, a semicolon, or the name that a typedef gives. */
const TRAILER = /^(default\b|\w*\s*;)/;

/** Whether a line break comes between a token and the token before it. */
export const startsLine = (text: string, tokens: readonly Placed[], index: number): boolean =>
  index === 0 || /[\r\n]/.test(text.slice(tokens[index - 1]?.end, tokens[index]?.offset));

/** How many more braces are opened than closed. */
export const unclosedCount = (tokens: readonly Placed[]): number =>
  tokens.reduce((count, { text }) => count + Number(text === '{') - Number(text === '}'), 0);

/** Finds the closing braces that are missing. It finds none unless the indentation shows the place of every one. */
export function lostBraces(text: string, tokens: readonly Placed[]): LostBrace[] {
  const missing = unclosedCount(tokens);
  if (missing <= 0 || missing > MAX_LOST) return [];
  const lost: LostBrace[] = [];
  // `inner` is the indent of a block's first line. A block that is not indented does not show where it ends.
  const blocks: { open: number; outer: number; inner: number }[] = [];
  const endBlocks = (before: number, indent: number, isCloser: boolean): void => {
    for (let block = blocks.at(-1); block && block.inner > block.outer; block = blocks.at(-1)) {
      // Where only the brace was deleted, the space after it is left.
      const isOutside = isCloser ? indent < block.outer : indent <= Math.min(block.outer + 1, block.inner - 1);
      if (!isOutside) return;
      lost.push({ open: block.open, before });
      blocks.pop();
    }
  };
  let indent = 0;
  for (const [index, token] of tokens.entries()) {
    if (startsLine(text, tokens, index)) {
      indent = indentAt(text, token.offset).length;
      const block = blocks.at(-1);
      if (block?.open === index - 1) block.inner = indent;
      endBlocks(index, indent, token.text === '}');
    }
    // No block starts after a number or an operator, so an opening brace there was typed by mistake.
    if (token.text === '{' && /^[-+*/\d]/.test(tokens[index - 1]?.text ?? '')) return [];
    if (token.text === '{') blocks.push({ open: index, outer: indent, inner: indent + 1 });
    else if (token.text === '}') blocks.pop();
  }
  endBlocks(tokens.length, -1, false);
  return lost.length === missing ? lost : [];
}

function closingEdit(text: string, open: Placed, last: Placed, next: Placed | undefined, closer: string): Edit {
  const indent = indentAt(text, open.offset);
  if (next && TRAILER.test(lineAt(text, next.offset).trim()))
    return replacement(between(lineStart(text, next.offset), next.offset), `${indent}}${next.text === ';' ? '' : ' '}`);
  if (lineStart(text, last.offset) <= open.offset) return insertion(last.end, ` ${closer}`);
  // The comments that are indented like the block are part of the block.
  let end = nextLine(text, last.end);
  const limit = next ? lineStart(text, next.offset) : text.length;
  for (let at = end; at < limit; at = nextLine(text, at)) {
    if (lineAt(text, at).trim() === '') continue;
    if (indentAt(text, at).length <= indent.length) break;
    end = nextLine(text, at);
  }
  const isLeftOver = indent !== '' && lineAt(text, end) === indent;
  return isLeftOver ? insertion(end + indent.length, closer) : insertLines(text, end, [indent + closer]);
}

/** Marks the last token of a block whose brace is lost. `closer` is the text that ends such a block. */
export function lostBraceFault(
  { path, text }: Source,
  [open, last, next]: readonly [open: Placed, last: Placed, next: Placed | undefined],
  closer: string,
): Fault {
  return {
    code: 'syntax',
    message: `"${excerpt(text.slice(lineStart(text, open.offset), open.end))}" is never closed. By the indentation, its } belongs after this line.`,
    file: path,
    span: between(last.offset, last.end),
    repairs: [{ title: 'Add the }', edits: [closingEdit(text, open, last, next, closer)] }],
  };
}

/**
 * The one closing brace too many, where the indentation shows it: it is doubled, or it stands among the
 * lines of a block that goes on after it. A brace that ends deeper lines has lost its opening brace, and is needed.
 */
export function surplusBrace<T extends Placed>(text: string, tokens: readonly T[]): T | undefined {
  if (unclosedCount(tokens) !== -1) return undefined;
  const outers: number[] = [];
  let [indent, above] = [0, 0];
  for (const [index, token] of tokens.entries()) {
    const isFirst = startsLine(text, tokens, index);
    if (isFirst) [above, indent] = [indent, indentAt(text, token.offset).length];
    if (token.text === '{') outers.push(indent);
    if (token.text !== '}') continue;
    const next = tokens[index + 1];
    const goesOn = next && startsLine(text, tokens, index + 1) && indentAt(text, next.offset).length > indent + 1;
    if (outers.pop() !== indent || (goesOn && !isFirst)) return !isFirst || above <= indent ? token : undefined;
  }
  return undefined;
}

export function surplusBraceFault({ path, text }: Source, { offset, end }: Placed): Fault {
  const span = between(offset, end);
  const repairs = [{ title: 'Remove the }', edits: [removalOf(text, span)] }];
  return { code: 'syntax', message: 'This } is one too many.', file: path, span, repairs };
}
