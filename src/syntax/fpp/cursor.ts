import { MAX_NESTING, tooDeep } from '../limits';
import { between, excerpt, type Span } from '../text';
import { invalid, type NoValue } from '../value';
import { RESERVED, type Token } from './tokens';

const OPENERS = '([{';
const CLOSERS = ')]}';

/** A place in a list of tokens. It throws `NoValue` at a token that was not expected. */
export class Cursor {
  at = 0;
  /** The words that were taken as names, though some version of FPP reserves them. */
  readonly keywords: Token[] = [];
  private depth = 0;

  constructor(readonly tokens: readonly Token[]) {}

  get token(): Token | undefined {
    return this.tokens[this.at];
  }

  /** Whether this keyword or sign comes next. */
  sees(text: string): boolean {
    return this.token?.text === text && this.token.kind !== 'name';
  }

  accept(text: string): boolean {
    if (!this.sees(text)) return false;
    this.at++;
    return true;
  }

  /** Takes several keywords, or none. */
  acceptAll(...words: string[]): boolean {
    const isThere = words.every(
      (word, index) => this.tokens[this.at + index]?.text === word && this.tokens[this.at + index]?.kind === 'word',
    );
    if (isThere) this.at += words.length;
    return isThere;
  }

  /** The token after the next. */
  get following(): Token | undefined {
    return this.tokens[this.at + 1];
  }

  expect(text: string): void {
    if (!this.accept(text)) throw this.atEnd ? invalid(`a ${text} is missing`) : this.unexpected();
  }

  unexpected(): NoValue {
    return invalid(
      !this.token || this.token.kind === 'newline' ? 'it stops short' : `${excerpt(this.token.text)} is out of place`,
    );
  }

  get seesName(): boolean {
    return this.token?.kind === 'word' || this.token?.kind === 'name';
  }

  name(): Token {
    const { token } = this;
    if (!token || !this.seesName) throw this.unexpected();
    if (token.kind === 'word' && RESERVED.has(token.text)) this.keywords.push(token);
    this.at++;
    return token;
  }

  /** Whether a definition or an element of a list ends here. */
  get atEnd(): boolean {
    const { token } = this;
    return !token || token.kind === 'newline' || (token.kind === 'sign' && `;,${CLOSERS}`.includes(token.text));
  }

  skipSeparators(sign: string): void {
    while (this.token?.kind === 'newline' || this.sees(sign)) this.at++;
  }

  /** Moves to the end of the current definition or element, over any brackets. Returns whether they were all closed. */
  skipToEnd(): boolean {
    let depth = 0;
    for (let token = this.token; token && (depth > 0 || !this.atEnd); token = this.tokens[++this.at]) {
      if (token.kind === 'sign') depth += OPENERS.includes(token.text) ? 1 : CLOSERS.includes(token.text) ? -1 : 0;
    }
    return depth === 0;
  }

  /** Moves past the bracket that closes one which has been taken. */
  skipToClose(): void {
    while (this.skipToEnd() && this.token && !CLOSERS.includes(this.token.text)) this.at++;
    this.at++;
  }

  nested<T>(parse: () => T): T {
    if (this.depth >= MAX_NESTING) throw tooDeep('Brackets');
    this.depth++;
    try {
      return parse();
    } finally {
      this.depth--;
    }
  }

  /** The span from the token at an index to the last one taken. */
  spanFrom(start: number): Span {
    const end = this.tokens[this.at - 1]?.end ?? 0;
    return between(this.at > start ? (this.tokens[start]?.offset ?? end) : end, end);
  }

  /** The tokens from an index to the last one taken, as one line of text. */
  textFrom(start: number): string {
    let text = '';
    for (let at = start, token = this.tokens[at]; token && at < this.at; token = this.tokens[++at]) {
      const gap = at > start && token.offset > (this.tokens[at - 1]?.end ?? 0) ? ' ' : '';
      text += token.kind === 'newline' ? ',' : `${gap}${token.kind === 'name' ? '$' : ''}${token.text}`;
    }
    return text;
  }
}
