import { MAX_NESTING, tooDeep } from '../limits';
import { excerpt } from '../text';
import {
  BOOL,
  F32,
  F64,
  I32,
  I64,
  NoValue,
  OTHER,
  integerType,
  invalid,
  unknown,
  type Primitive,
  type Value,
  type WordSize,
} from '../value';
import { binary, boolean, choose, convert, convertExactly, isTrue, unary, type Floor } from './arithmetic';
import { characterValue, numberValue, stringValue } from './literals';
import { closerOf, type Token } from './tokens';

export interface Context {
  readonly wordSize: WordSize;
  /** The value or type that a name stands for. Qualified names are joined with `::`. */
  readonly lookUp: (name: string) => Value | undefined;
  /** The year of the language standard, such as 14. */
  readonly standard: number;
  /** Whether the project may have given numbers a suffix of this name. */
  readonly hasSuffix?: (suffix: string) => boolean;
  /** Called for a name that nothing defines, with the last token of the name. */
  readonly onUndefinedName?: (name: string, token: Token) => void;
}

const PRECEDENCE = new Map(
  ['||', '&&', '|', '^', '&', '== !=', '< <= > >=', '<< >>', '+ -', '* / %'].flatMap((level, index) =>
    level.split(' ').map((operator) => [operator, index + 1] as const),
  ),
);
export const WORD_OPERATORS = new Map(
  Object.entries({ and: '&&', or: '||', not: '!', not_eq: '!=', xor: '^', bitand: '&', bitor: '|', compl: '~' }),
);
export const TYPE_WORDS = new Set(['unsigned', 'signed', 'char', 'short', 'int', 'long', 'bool', 'float', 'double']);
const QUALIFIERS = new Set(['const', 'volatile', 'enum']);
const ZERO: Value = { kind: 'integer', value: 0n, type: I32 };

function builtInType(words: readonly string[], wordSize: WordSize): Primitive {
  if (words.includes('bool')) return BOOL;
  if (words.includes('float')) return F32;
  if (words.includes('double')) return F64;
  const longs = words.filter((word) => word === 'long').length;
  const bytes = words.includes('char') ? 1 : words.includes('short') ? 2 : ([4, wordSize / 8][longs] ?? 8);
  return integerType(bytes, !words.includes('unsigned'));
}

function literal(text: string, { wordSize, standard, hasSuffix }: Context): Value {
  if (standard < 14 && text.includes("'"))
    throw invalid('digit separators came with C++14, and this release builds as C++11');
  const suffix = /(_\w+|[a-z]+)$/.exec(text.slice(-MAX_NESTING))?.[0];
  if (suffix && hasSuffix?.(suffix)) throw unknown(`only the compiler can evaluate ${excerpt(text)}`);
  return numberValue(text, wordSize);
}

/** Evaluates while it parses. `live` is false inside an operand that C++ does not evaluate. */
class Parser {
  private at = 0;
  private depth = 0;

  constructor(
    private readonly tokens: readonly Token[],
    private readonly context: Context,
    private readonly floor: Floor,
  ) {}

  wholeType(): Primitive | undefined {
    const type = this.type();
    if (this.at === this.tokens.length) return type;
    this.at = 0;
    return undefined;
  }

  wholeExpression(): Value {
    const value = this.conditional(true);
    if (this.at < this.tokens.length) throw this.unexpected();
    return value;
  }

  private get next(): string {
    const token = this.tokens[this.at];
    return token?.kind === 'name' ? (WORD_OPERATORS.get(token.text) ?? token.text) : (token?.text ?? '');
  }

  private accept(text: string): boolean {
    if (this.next !== text) return false;
    this.at++;
    return true;
  }

  private expect(text: string): void {
    if (!this.accept(text)) throw this.next === '' ? invalid(`a ${text} is missing`) : this.unexpected();
  }

  private unexpected(): NoValue {
    return invalid(this.next === '' ? 'the expression stops short' : `${excerpt(this.next)} is out of place`);
  }

  private nested(parse: () => Value): Value {
    if (++this.depth > MAX_NESTING) throw tooDeep('Expressions');
    const value = parse();
    this.depth--;
    return value;
  }

  private name(): string {
    let name = this.accept('::') ? '::' : '';
    while (this.tokens[this.at]?.kind === 'name') {
      name += this.next;
      this.at++;
      if (!this.accept('::')) break;
      name += '::';
    }
    return name;
  }

  /** Takes a type if one comes next. */
  private type(): Primitive | undefined {
    const start = this.at;
    const words: string[] = [];
    for (; TYPE_WORDS.has(this.next) || QUALIFIERS.has(this.next); this.at++) {
      if (TYPE_WORDS.has(this.next)) words.push(this.next);
    }
    if (words.length > 0 && (this.next.startsWith('__') || (words.includes('long') && words.includes('double'))))
      throw unknown('its type differs between targets');
    if (words.length > 0) return builtInType(words, this.context.wordSize);
    if (this.accept('decltype')) {
      const value = this.nested(() => this.argument(false));
      while (QUALIFIERS.has(this.next)) this.at++;
      if (value.kind === 'integer' && value.type) return value.type;
      throw unknown('only the compiler can work out this decltype');
    }
    const name = this.name();
    const named = name === '' ? undefined : this.context.lookUp(name);
    while (QUALIFIERS.has(this.next)) this.at++;
    if (named?.kind === 'type') return named.type;
    this.at = start;
    return undefined;
  }

  private requiredType(close: string): Primitive {
    const type = this.type();
    if (!type) throw this.tokens[this.at]?.kind === 'name' ? this.foreign(this.name()) : this.unexpected();
    this.refusePointer();
    this.expect(close);
    return type;
  }

  private refusePointer(): void {
    if (this.next === '*' || this.next === '&') throw unknown('it works with an address');
  }

  private foreign(name: string): NoValue {
    const token = this.tokens[this.at - 1];
    // A name right before a quote is the literal's prefix.
    if (token?.kind === 'name' && !/^["']/.test(this.next)) this.context.onUndefinedName?.(name, token);
    return unknown(`${excerpt(name)} is not defined in these files`);
  }

  private conditional(live: boolean): Value {
    const test = this.operation(1, live);
    if (!this.accept('?')) return test;
    const holds = isTrue(test);
    const first = this.nested(() => this.conditional(live && holds));
    this.expect(':');
    const second = this.nested(() => this.conditional(live && !holds));
    return holds ? choose(first, second, this.floor) : choose(second, first, this.floor);
  }

  private operation(minimum: number, live: boolean): Value {
    let left = this.operand(live);
    for (let level = PRECEDENCE.get(this.next); level && level >= minimum; level = PRECEDENCE.get(this.next)) {
      const operator = this.next;
      this.at++;
      if (operator === '&&' || operator === '||') {
        const decided = isTrue(left) === (operator === '||');
        const right = this.operation(level + 1, live && !decided);
        left = boolean(isTrue(decided ? left : right));
      } else left = binary(operator, left, this.operation(level + 1, live), this.floor, live);
    }
    return left;
  }

  private operand(live: boolean): Value {
    const token = this.tokens[this.at];
    const text = this.next;
    if (token?.kind === 'string') {
      let value = '';
      for (; this.tokens[this.at]?.kind === 'string'; this.at++) value += stringValue(this.next);
      if (this.tokens[this.at]?.kind === 'name') throw this.foreign(this.next);
      return { kind: 'string', value };
    }
    if (token?.kind === 'number' || token?.kind === 'character') {
      this.at++;
      if (token.kind === 'character') return characterValue(text);
      if (this.floor === I32) return literal(text, this.context);
      // In an #if every integer is as wide as long long.
      const plain = literal(text, this.context);
      return plain.kind === 'integer'
        ? convert(plain, integerType(8, !/u/i.test(text) && plain.value <= I64.max))
        : plain;
    }
    if (text === '+' || text === '-' || text === '!' || text === '~') {
      this.at++;
      const operand = this.nested(() => this.operand(live));
      return unary(text, live || operand.kind !== 'integer' ? operand : { ...operand, value: 0n }, this.floor);
    }
    if (this.accept('(')) return this.nested(() => this.bracketed(live));
    if (token?.kind === 'name' || text === '::') return this.nested(() => this.named(live));
    const following = this.tokens[this.at + 1];
    if (this.floor === I32 && (following?.kind === 'name' || following?.text === '(')) this.refusePointer();
    if (this.floor === I32 && text === '[' && this.tokens.some((each) => each.text === 'return'))
      throw unknown('it is a lambda');
    throw this.unexpected();
  }

  /** A cast or a bracketed expression, after its opening bracket. */
  private bracketed(live: boolean): Value {
    const start = this.at;
    const type = this.type();
    if (type && this.accept(')')) return convert(this.operand(live), type);
    if (type || this.accept('void')) this.refusePointer();
    this.at = start;
    let value = this.conditional(live);
    while (this.accept(',')) value = this.conditional(live);
    this.expect(')');
    return value;
  }

  private argument(live: boolean): Value {
    const close = this.accept('{') ? '}' : ')';
    if (close === ')') this.expect('(');
    const value = this.next === close ? ZERO : this.conditional(live);
    this.expect(close);
    return value;
  }

  private sizeOf(): Value {
    const start = this.at;
    const word = this.context.wordSize / 8;
    let bytes = this.accept('(') ? (this.accept('void') ? word : this.type()?.bytes) : undefined;
    while (bytes !== undefined && this.accept('*')) bytes = word;
    if (bytes === undefined || !this.accept(')')) {
      this.at = start;
      const value = this.operand(true);
      const isLiteral = this.tokens.slice(start, this.at).some(({ kind }) => kind === 'string');
      if (value.kind === 'integer') bytes = value.type?.bytes;
      else if (value.kind === 'float') bytes = value.isSingle ? 4 : 8;
      else bytes = value.kind === 'string' && isLiteral ? new TextEncoder().encode(value.value).length + 1 : undefined;
    }
    if (bytes === undefined) throw unknown('it needs the size of an object');
    return { kind: 'integer', value: BigInt(bytes), type: integerType(word, false) };
  }

  private named(live: boolean): Value {
    if (this.accept('true')) return boolean(true);
    if (this.accept('false')) return boolean(false);
    if (this.floor === I32) {
      if (this.accept('sizeof')) return this.sizeOf();
      if (this.accept('static_cast')) {
        this.expect('<');
        const target = this.requiredType('>');
        return convert(this.argument(live), target);
      }
      const type = this.type();
      if (type && this.next !== '(' && this.next !== '{') throw invalid(`the type ${type.name} is used as a value`);
      if (type) return (this.next === '{' ? convertExactly : convert)(this.argument(live), type);
    }
    const name = this.name();
    if (name.endsWith('numeric_limits') && this.accept('<')) return this.limit();
    const value = this.context.lookUp(name);
    if (this.next === '(' && this.floor === I32) {
      this.at = closerOf(this.tokens, this.at) + 1;
      if (value?.kind === 'other' && this.at === this.tokens.length) return OTHER;
      throw unknown(`it calls ${excerpt(name)}, which only the compiler can evaluate`);
    }
    if (value?.kind === 'unknown' || value?.kind === 'invalid') throw new NoValue(value);
    if (value && ['[', '.', '->'].includes(this.next)) throw unknown(`it needs a part of ${excerpt(name)}`);
    if (value) return value;
    if (this.floor === I32) throw this.foreign(name);
    return ZERO;
  }

  private limit(): Value {
    const type = this.requiredType('>');
    this.expect('::');
    const member = this.name();
    if (type.category === 'float' || (member !== 'max' && member !== 'min') || !this.accept('('))
      throw unknown(`only the compiler can evaluate this ${excerpt(member)}`);
    this.expect(')');
    return { kind: 'integer', value: type[member], type };
  }
}

/** The type that expanded tokens name, if they hold nothing but a type. */
export const evaluateType = (tokens: readonly Token[], context: Context): Primitive | undefined =>
  new Parser(tokens, context, I32).wholeType();

/** The value of a constant expression whose macros are expanded. Throws `NoValue`. */
export function evaluateExpression(tokens: readonly Token[], context: Context): Value {
  for (const { doubt } of tokens) if (doubt) throw unknown(doubt);
  if (tokens.length === 1 && tokens[0]?.kind === 'number') return literal(tokens[0].text, context);
  if (tokens[0]?.text === '{') return OTHER;
  return new Parser(tokens, context, I32).wholeExpression();
}

/** Whether an `#if` holds, once `defined` and macros are replaced. Any name left counts as zero. Throws `NoValue`. */
export function evaluateCondition(tokens: readonly Token[], standard: number): boolean {
  const value = new Parser(tokens, { wordSize: 64, standard, lookUp: () => undefined }, I64).wholeExpression();
  if (value.kind !== 'integer') throw invalid('it is not a whole number');
  return value.value !== 0n;
}
