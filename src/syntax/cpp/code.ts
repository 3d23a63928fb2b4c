import { lostBraceFault, lostBraces, surplusBrace, surplusBraceFault, unclosedCount } from '../braces';
import { BUILT_IN, type Definition, type Form, type Mutable, type Repair } from '../definition';
import { groupBy } from '../group-by';
import { between, countUpTo, endOf, insertion, replacement, slice, type Span } from '../text';
import { OTHER } from '../value';
import { expand } from './macros';
import type { Stretch } from './preprocess';
import { closerOf, spell, tokensOf, type Token } from './tokens';
import type { Unit } from './unit';

/** A run of tokens, from the first index up to but not including the second. */
export type Range = readonly [start: number, end: number];

/** The first and the last token of a value, and the tokens just outside it. */
type Neighbours = readonly [before: Token | undefined, first: Token, last: Token, after: Token | undefined];

/** The last token of an attribute that starts here. Attributes change no value, and may stand almost anywhere. */
function attributeEnd(tokens: readonly Token[], at: number, text: string): number | undefined {
  if (text === '[') return tokens[at + 1]?.text === '[' ? closerOf(tokens, at) : undefined;
  if (text === '__attribute__' || text === 'alignas' || text === '_Pragma') return closerOf(tokens, at + 1);
  return text === '__extension__' ? at : undefined;
}

/**
 * The span of a value's tokens. A macro that expands to nothing leaves no token, so `300 + SPARE` would seem to end at
 * the `+`. If the value starts or ends with an operator, the span takes in such macros beside that operator.
 */
function spanWithEmptyMacros({ source, written }: Stretch, [before, first, last, after]: Neighbours): Span {
  const isOperator = ({ kind, text }: Token): boolean => kind === 'punctuation' && !'()[]{}'.includes(text);
  const vanished = (from: number, to = source.text.length): Token[] =>
    /\w/.test(source.text.slice(from, to)) ? written.filter(({ offset, end }) => offset >= from && end <= to) : [];
  const opening = isOperator(first) && before ? vanished(before.end, first.offset)[0] : undefined;
  const closing = isOperator(last) ? vanished(last.end, after?.offset).at(-1) : undefined;
  return between((opening ?? first).offset, (closing ?? last).end);
}

/** What the indentation says of the braces that have no partner. */
interface Braces {
  readonly surplus: ReadonlySet<Token>;
  /** From each opening brace that has lost its partner to the last token of its block. */
  readonly lastInBlock: ReadonlyMap<Token | undefined, Token | undefined>;
}

/** Looks at the braces of each file, and reports a closing brace that is one too many. */
function judgeBraces(unit: Unit, stretches: readonly Stretch[]): Braces {
  const braces = { surplus: new Set<Token>(), lastInBlock: new Map<Token | undefined, Token | undefined>() };
  const compiled = stretches.filter((stretch) => stretch.compiled);
  if (compiled.reduce((count, { tokens }) => count + unclosedCount(tokens), 0) === 0) return braces;
  for (const [source, own] of groupBy(compiled, (stretch) => stretch.source)) {
    const tokens = own.flatMap((stretch) => stretch.tokens);
    for (const { open, before } of lostBraces(source.text, tokens))
      braces.lastInBlock.set(tokens[open], tokens[before - 1]);
    const surplus = surplusBrace(source.text, tokens);
    if (surplus?.origin !== 'written') continue;
    braces.surplus.add(surplus);
    unit.report(surplusBraceFault(source, surplus));
  }
  return braces;
}

/** The tokens that the compiler reads, or those of one stretch that it skips, with where each came from. */
export class Code {
  readonly tokens: Token[] = [];
  private readonly stretches: Stretch[] = [];
  private readonly starts: number[] = [];
  private readonly skipped: { index: number; stretch: Stretch }[] = [];
  private skippedTaken = 0;
  /** Whether more braces are opened than closed. */
  readonly lacksBraces: boolean;
  private readonly lastInBlock: Braces['lastInBlock'];

  constructor(
    readonly unit: Unit,
    stretches: readonly Stretch[],
    readonly compiled: boolean,
  ) {
    const { surplus, lastInBlock } = judgeBraces(unit, compiled ? stretches : []);
    this.lastInBlock = lastInBlock;
    for (const stretch of stretches) {
      if (stretch.compiled !== compiled) this.skipped.push({ index: this.tokens.length, stretch });
      else {
        this.stretches.push(stretch);
        this.starts.push(this.tokens.length);
        const { tokens } = stretch;
        for (let at = 0, token = tokens[0]; token; token = tokens[++at]) {
          const end = attributeEnd(tokens, at, token.text);
          if (end !== undefined) at = end;
          else if (!surplus.has(token)) this.tokens.push(token);
        }
      }
    }
    this.lacksBraces = unclosedCount(this.tokens) > 0;
  }

  /** The index after a block that has lost its closing brace, if the indentation shows where the block ends. */
  lostBlockEnd(open: number): number | undefined {
    const last = this.lastInBlock.get(this.tokens[open]);
    const index = last ? this.tokens.indexOf(last, open) : -1;
    return index < 0 ? undefined : index + 1;
  }

  /** Reports that the block from the brace at `open` up to `end` is not closed. `closer` is the text that would close it. */
  reportLostBrace([open, end]: Range, closer: string | undefined): void {
    const [first, last, next] = [this.tokens[open], this.tokens[end - 1], this.tokens[end]];
    const source = this.stretchOf(open)?.source;
    if (!this.compiled || !source || !first || last?.file !== first.file) return;
    const fault = lostBraceFault(source, [first, last, next?.file === first.file ? next : undefined], closer ?? '');
    this.unit.report(closer === undefined ? { ...fault, repairs: [] } : fault);
  }

  startsLine(index: number): boolean {
    return this.tokens[index]?.gap === 'line';
  }

  /** The index of the first token on a later line. */
  nextLine(index: number): number {
    let at = index + 1;
    while (at < this.tokens.length && !this.startsLine(at)) at++;
    return at;
  }

  text(index: number): string {
    return this.tokens[index]?.text ?? '';
  }

  isName(index: number): boolean {
    return this.tokens[index]?.kind === 'name';
  }

  slice([start, end]: Range): Token[] {
    return this.tokens.slice(start, end);
  }

  /** The tokens with their macros expanded. In skipped code the preprocessor has not done that yet. Throws `NoValue`. */
  expanded(range: Range): readonly Token[] {
    return this.compiled ? this.slice(range) : expand(this.slice(range), this.unit.macros, this.unit.shared.budget);
  }

  /** Hands out, once each, the skipped stretches that stand before a token. */
  *skippedBefore(index: number): Generator<Code> {
    for (
      let next = this.skipped[this.skippedTaken];
      next && next.index <= index;
      next = this.skipped[++this.skippedTaken]
    ) {
      yield new Code(this.unit, [next.stretch], false);
    }
  }

  /** The repair that adds text after a token. */
  adding(index: number, text: string): Repair {
    return { title: `Add the ${text.trim()}`, edits: [insertion(this.tokens[index]?.end ?? 0, text)] };
  }

  /** The repair that puts other text in the place of a token. There is none for a token that comes out of a macro. */
  replacing(index: number, text: string, title: string): Repair | undefined {
    const token = this.tokens[index];
    return token?.origin === 'written'
      ? { title, edits: [replacement(between(token.offset, token.end), text)] }
      : undefined;
  }

  /** The repair that removes a stray sign. */
  removing(index: number): Repair | undefined {
    const isSign = this.tokens[index]?.kind === 'punctuation' && !'{}'.includes(this.text(index));
    return isSign ? this.replacing(index, '', `Remove the ${this.text(index)}`) : undefined;
  }

  /** Reports a mistake at a token. */
  complain(index: number, message: string, repair?: Repair, isUnsure = false): void {
    const token = this.tokens[index];
    if (!token || !this.compiled) return;
    const repairs = repair ? [repair] : [];
    this.unit.report({
      code: 'syntax',
      message,
      file: token.file,
      span: between(token.offset, token.end),
      repairs,
      isUnsure,
    });
  }

  /** Reports a feature of C++17, which g++ takes only with a warning under an earlier standard. */
  needs17(index: number, what: string): void {
    const token = this.tokens[index];
    if (!token || !this.compiled) return;
    const message = `${what} came with C++17, and this release builds as C++${this.unit.shared.standard}. The compiler can warn of it, which stops a build that uses -Werror.`;
    const span = between(token.offset, token.end);
    this.unit.report({ code: 'later-language', message, file: token.file, span, isUnsure: true });
  }

  /** Notes the names in a declaration that we step over, since it may define any of them. */
  passOver(range: Range): void {
    for (const token of this.compiled ? this.slice(range) : []) {
      if (token.kind === 'name') this.unit.unread.set(token.text, token.file);
    }
  }

  /** Lists a definition. An empty range for the value means that it is implicit. */
  define(form: Form, scope: readonly string[], name: number, whole: Range, value: Range): Mutable<Definition> {
    const token = this.tokens[name];
    const nameSpan = between(token?.offset ?? 0, token?.end ?? 0);
    const [before, first, last, after] = [value[0] - 1, value[0], value[1] - 1, value[1]].map((at) => this.tokens[at]);
    const stretch = this.stretchOf(value[0] < value[1] ? value[0] : name);
    let valueSpan = token?.origin === 'written' ? { offset: token.end, length: 0 } : undefined;
    let text = '';
    if (value[0] < value[1] && first && last) {
      const tokens = this.slice(value);
      const apart = (a: Token | undefined, b: Token | undefined): boolean =>
        !a || !b || a.file !== b.file || a.end <= b.offset;
      // A value that a directive cuts in two, or that shares a macro with its neighbours, cannot be replaced alone.
      const alone =
        stretch === this.stretchOf(value[1] - 1) &&
        first.file === token?.file &&
        apart(before, first) &&
        apart(last, after);
      valueSpan = alone && stretch ? spanWithEmptyMacros(stretch, [before, first, last, after]) : undefined;
      const expanded =
        tokens.some(({ origin }) => origin !== 'written') || valueSpan?.length !== last.end - first.offset;
      text = spell(expanded && valueSpan && stretch ? tokensOf(slice(stretch.source.text, valueSpan)) : tokens);
    }
    const [opening, closing] = [this.tokens[whole[0]], this.tokens[Math.min(whole[1], this.tokens.length) - 1]];
    const inOneStretch = this.stretchOf(whole[0]) === this.stretchOf(whole[1] - 1);
    // For one of several constants in a declaration, `whole` is only the name, and must stay so.
    const end = Math.max(closing?.end ?? 0, valueSpan && whole[1] >= value[1] ? endOf(valueSpan) : 0);
    const definition: Mutable<Definition> = {
      language: 'cpp',
      form,
      name: token?.text ?? '',
      scope,
      file: token?.file ?? '',
      span: opening && closing && (inOneStretch || form === 'enum') ? between(opening.offset, end) : nameSpan,
      nameSpan,
      valueSpan,
      text,
      value: OTHER,
      status: this.compiled ? 'counts' : 'skipped',
      condition: stretch?.condition,
    };
    this.unit.record(definition);
    return definition;
  }

  /** Makes a definition visible to the code after it, under its name in each of the given scopes. */
  declare(definition: Mutable<Definition>, scopes: readonly (readonly string[])[]): void {
    if (!this.compiled) return;
    const keys = scopes.map((scope) =>
      scope.length === 0 ? definition.name : `${scope.join('::')}::${definition.name}`,
    );
    const earlier = keys.map((key) => this.unit.symbols.get(key)).find((found) => found !== undefined);
    if (earlier && this.unit.owns(definition.file) && earlier.file !== BUILT_IN) {
      definition.status = 'replaced';
      this.unit.shared.clashes.push({ first: earlier, second: definition });
    } else for (const key of keys) this.unit.symbols.set(key, definition);
  }

  private stretchOf(index: number): Stretch | undefined {
    return this.stretches[countUpTo(this.starts, index) - 1];
  }
}
