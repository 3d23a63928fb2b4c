import type { Definition, Mutable } from '../definition';
import { BeyondLimits, MAX_EXPANSION, MAX_NESTING, tooDeep } from '../limits';
import { invalid } from '../value';
import type { Layers } from './layers';
import { closerOf, spell, tokensOf, type Token } from './tokens';

export interface Macro {
  /** Absent for an object-like macro. The variable arguments, if any, come last. */
  readonly parameters: readonly string[] | undefined;
  readonly variadic: boolean;
  readonly body: readonly Token[];
  readonly definition: Mutable<Definition>;
}

/** The tokens that may still be read or produced, shared by all files. */
export interface Budget {
  left: number;
}

/** Takes apart what follows `#define NAME`. */
export function macroShape(tokens: readonly Token[]): Omit<Macro, 'definition'> {
  if (tokens[1]?.text !== '(' || tokens[1].gap !== 'none') {
    return { parameters: undefined, variadic: false, body: tokens.slice(1) };
  }
  const close = closerOf(tokens, 1);
  const list = tokens.slice(2, close);
  const variadic = list.at(-1)?.text === '...';
  const parameters = list.filter(({ kind }) => kind === 'name').map(({ text }) => text);
  if (variadic && list.at(-2)?.kind !== 'name') parameters.push('__VA_ARGS__');
  return { parameters, variadic, body: tokens.slice(close + 1) };
}

interface Frame {
  readonly tokens: readonly Token[];
  index: number;
  readonly name?: string;
}

class Expansion {
  private readonly underWay = new Set<string>();

  constructor(
    private readonly macros: Layers<Macro>,
    private readonly budget: Budget,
    private allowance: number,
  ) {}

  run(tokens: readonly Token[], depth: number): Token[] {
    if (depth > MAX_NESTING) throw tooDeep('Macro arguments');
    const base: Frame = { tokens, index: 0 };
    const frames = [base];
    const output: Token[] = [];
    let site: Token | undefined;
    for (let token = this.take(frames); token; token = this.take(frames)) {
      const written = frames.length === 1;
      if (written) site = token;
      const macro = token.kind === 'name' && token.origin !== 'frozen' ? this.macros.get(token.text) : undefined;
      if (macro && (!macro.parameters || this.peek(frames)?.text === '(')) {
        const body = this.substitute(macro, macro.parameters ? this.takeArguments(frames, macro) : [], depth);
        this.underWay.add(token.text);
        frames.push({ tokens: body, index: 0, name: token.text });
      } else if (written || !site) output.push(token);
      else {
        const origin = token.origin === 'frozen' ? 'frozen' : 'expanded';
        output.push({
          ...token,
          file: site.file,
          offset: site.offset,
          end: tokens[base.index - 1]?.end ?? site.end,
          origin,
        });
      }
    }
    return output;
  }

  private spend(amount: number): void {
    this.allowance -= amount;
    this.budget.left -= amount;
    if (this.allowance < 0 || this.budget.left < 0) throw new BeyondLimits('Macros expand to too much text');
  }

  private peek(frames: Frame[]): Token | undefined {
    for (let frame = frames.at(-1); frame; frame = frames.at(-1)) {
      if (frame.index < frame.tokens.length || frame.name === undefined) return frame.tokens[frame.index];
      this.underWay.delete(frame.name);
      frames.pop();
    }
    return undefined;
  }

  private take(frames: Frame[]): Token | undefined {
    const token = this.peek(frames);
    const frame = frames.at(-1);
    if (!token || !frame) return undefined;
    frame.index++;
    return token.kind === 'name' && this.underWay.has(token.text) ? { ...token, origin: 'frozen' } : token;
  }

  private takeArguments(frames: Frame[], { parameters = [], variadic, definition }: Macro): Token[][] {
    let current: Token[] = [];
    const all = [current];
    let depth = 0;
    this.take(frames);
    for (let token = this.take(frames); token; token = this.take(frames)) {
      this.spend(1);
      if (token.text === ')' && depth === 0) {
        const given = parameters.length === 0 && all.length === 1 && current.length === 0 ? 0 : all.length;
        if (given === parameters.length || (variadic && given === parameters.length - 1)) return all;
        throw invalid(`${definition.name} is given ${given} arguments and takes ${parameters.length}`);
      }
      if (token.text === ',' && depth === 0 && !(variadic && all.length === parameters.length))
        all.push((current = []));
      else current.push(token);
      depth += token.text === '(' ? 1 : token.text === ')' ? -1 : 0;
    }
    throw invalid(`the arguments of ${definition.name} are never closed`);
  }

  private substitute({ parameters, body }: Macro, given: readonly Token[][], depth: number): readonly Token[] {
    this.spend(body.length + 1);
    if (!parameters && !body.some(({ text }) => text === '##')) return body;
    const argument = (token: Token | undefined): Token[] | undefined => {
      const index = token?.kind === 'name' ? (parameters?.indexOf(token.text) ?? -1) : -1;
      return index < 0 ? undefined : (given[index] ?? []);
    };
    const output: Token[] = [];
    let leftIsEmpty = true;
    for (let at = 0, token = body[0]; token; token = body[++at]) {
      if (token.text === '##') continue;
      const pasted = body[at - 1]?.text === '##';
      const quoted = token.text === '#' ? argument(body[at + 1]) : undefined;
      let piece = argument(token);
      if (quoted) {
        piece = [{ ...token, kind: 'string', text: JSON.stringify(spell(quoted)) }];
        this.spend(piece[0]?.text.length ?? 0);
        at++;
      } else if (piece && !pasted && body[at + 1]?.text !== '##') piece = this.run(piece, depth + 1);
      piece ??= [token];
      this.spend(piece.length);
      const left = pasted && !leftIsEmpty && piece[0] ? output.pop() : undefined;
      for (const each of left ? [...this.paste(left, piece[0]), ...piece.slice(1)] : piece) output.push(each);
      leftIsEmpty = piece.length === 0 && (leftIsEmpty || !pasted);
    }
    return output;
  }

  private paste(left: Token, right: Token | undefined): Token[] {
    const text = left.text + (right?.text ?? '');
    this.spend(text.length);
    return tokensOf(text).map((token) => ({ ...token, gap: left.gap }));
  }
}

/** Replaces macros as the preprocessor does. Throws `NoValue` where it would fail or where a limit is reached. */
export function expand(tokens: readonly Token[], macros: Layers<Macro>, budget: Budget): readonly Token[] {
  if (!tokens.some((token) => token.kind === 'name' && macros.get(token.text))) return tokens;
  return new Expansion(macros, budget, MAX_EXPANSION + 4 * tokens.length).run(tokens, 0);
}
