import { BUILT_IN, type Definition, type Form, type Mutable } from '../definition';
import { between, countUpTo, insertion, slice } from '../text';
import { OTHER } from '../value';
import { expand } from './macros';
import type { Stretch } from './preprocess';
import { closerOf, spell, tokensOf, type Token } from './tokens';
import type { Unit } from './unit';

/** A run of tokens, from the first index up to but not including the second. */
export type Range = readonly [start: number, end: number];

/** The last token of an attribute that starts here. Attributes change no value, and may stand almost anywhere. */
function attributeEnd(tokens: readonly Token[], at: number, text: string): number | undefined {
  if (text === '[') return tokens[at + 1]?.text === '[' ? closerOf(tokens, at) : undefined;
  if (text === '__attribute__' || text === 'alignas' || text === '_Pragma') return closerOf(tokens, at + 1);
  return text === '__extension__' ? at : undefined;
}

/** The tokens that the compiler reads, or those of one stretch that it skips, with where each came from. */
export class Code {
  readonly tokens: Token[] = [];
  private readonly stretches: Stretch[] = [];
  private readonly starts: number[] = [];
  private readonly skipped: { index: number; stretch: Stretch }[] = [];
  private skippedTaken = 0;

  constructor(
    readonly unit: Unit,
    stretches: readonly Stretch[],
    readonly compiled: boolean,
  ) {
    for (const stretch of stretches) {
      if (stretch.compiled !== compiled) this.skipped.push({ index: this.tokens.length, stretch });
      else {
        this.stretches.push(stretch);
        this.starts.push(this.tokens.length);
        const { tokens } = stretch;
        for (let at = 0, token = tokens[0]; token; token = tokens[++at]) {
          const end = attributeEnd(tokens, at, token.text);
          if (end === undefined) this.tokens.push(token);
          else at = end;
        }
      }
    }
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

  /** The tokens with their macros expanded, which skipped code has not had done. Throws `NoValue`. */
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

  /** Reports a mistake after a token, with the text that would mend it there. */
  complain(index: number, message: string, missing?: string, isUnsure = false): void {
    const token = this.tokens[index];
    if (!token || !this.compiled) return;
    const repairs =
      missing === undefined ? [] : [{ title: `Add the ${missing}`, edits: [insertion(token.end, missing)] }];
    this.unit.report({
      code: 'syntax',
      message,
      file: token.file,
      span: between(token.offset, token.end),
      repairs,
      isUnsure,
    });
  }

  /** Reports what g++ takes only with a warning, since it is of a later standard. */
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
      valueSpan = alone ? between(first.offset, last.end) : undefined;
      const expanded = tokens.some(({ origin }) => origin !== 'written');
      text = spell(expanded && valueSpan && stretch ? tokensOf(slice(stretch.source.text, valueSpan)) : tokens);
    }
    const [opening, closing] = [this.tokens[whole[0]], this.tokens[Math.min(whole[1], this.tokens.length) - 1]];
    const inOneStretch = this.stretchOf(whole[0]) === this.stretchOf(whole[1] - 1);
    const definition: Mutable<Definition> = {
      language: 'cpp',
      form,
      name: token?.text ?? '',
      scope,
      file: token?.file ?? '',
      span: opening && closing && (inOneStretch || form === 'enum') ? between(opening.offset, closing.end) : nameSpan,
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
