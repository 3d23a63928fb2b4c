import { MAX_NESTING, tooDeep } from '../limits';
import { between, excerpt } from '../text';
import { OTHER, fits, unknown, type Primitive, type Value } from '../value';
import { convert } from './arithmetic';
import type { Code, Range } from './code';
import { readEnum } from './enums';
import { evaluateExpression, evaluateType } from './expression';
import { closerOf, opens, spell, splitAtCommas } from './tokens';

const SPECIFIERS = new Set(['static', 'const', 'constexpr', 'extern', 'inline', 'volatile', 'STATIC']);
const STARTERS = new Set(['static', 'constexpr', 'typedef', 'namespace', 'using', 'enum']);
const ACCESS = new Set(['public', 'protected', 'private']);

/** Finds the constants, enums and type aliases in C++ code, and steps over everything else. */
class Reader {
  private at = 0;

  constructor(private readonly code: Code) {}

  /** Reads up to the brace that closes the block, or to the end. */
  block(scope: readonly string[], depth: number, inClass = false): void {
    const { code } = this;
    for (;;) {
      for (const skipped of code.skippedBefore(this.at)) new Reader(skipped).block(scope, 0, inClass);
      const text = code.text(this.at);
      if (text === '' || (text === '}' && depth > 0)) return;
      if (text === '}') code.complain(this.at++, 'This } closes nothing.');
      else if (text === ';') this.at++;
      else if (ACCESS.has(text)) this.at += 2;
      else this.statement(scope, depth, inClass);
    }
  }

  /** The index of the semicolon, body or closing brace that ends the declaration starting here. */
  private headEnd(): number {
    const { code } = this;
    let assigned = false;
    for (let at = this.at; ; at++) {
      const text = code.text(at);
      if (text === '' || text === ';' || text === '}' || (text === '{' && !assigned))
        return Math.min(at, code.tokens.length);
      if (assigned && (STARTERS.has(text) || text === 'const') && code.tokens[at]?.gap === 'line') return at;
      if (at > this.at + 1 && text === 'typedef') return at;
      if (text === '=' && code.text(at - 1) !== 'operator' && code.text(this.at) !== 'template') assigned = true;
      if (opens(text)) at = closerOf(code.tokens, at);
    }
  }

  private statement(scope: readonly string[], depth: number, inClass: boolean): void {
    const { code } = this;
    const start = this.at;
    const end = this.headEnd();
    const first = code.text(start);
    const keyword = first === 'typedef' || first === 'inline' ? start + 1 : start;
    const word = code.text(keyword);
    if (code.text(end) !== '{') {
      this.at = Math.max(end, start + 1);
      if (this.simple([start, end], scope, inClass) && code.text(end) !== ';') {
        code.complain(end - 1, 'A semicolon is missing.', ';');
      }
    } else if (word === 'enum') this.at = readEnum(code, start, keyword, end, scope);
    else if (
      word === 'namespace' ||
      word === 'struct' ||
      word === 'class' ||
      (word === 'extern' && end === start + 2)
    ) {
      const names = code.slice([keyword + 1, end]).filter(({ kind }) => kind === 'name');
      const isClass = word === 'struct' || word === 'class';
      this.nested(
        end,
        [...scope, ...names.slice(0, isClass ? 1 : MAX_NESTING).map(({ text }) => text)],
        depth,
        isClass,
      );
    } else {
      const close = closerOf(code.tokens, end);
      this.at = close + 1;
      const initialised = end > start + 1 && code.isName(end - 1) && code.text(close + 1) === ';';
      const head = code.slice([start, end]);
      if (initialised && head.some(({ text }) => SPECIFIERS.has(text)) && !head.some(({ text }) => text === '(')) {
        this.constant([start, end - 1], end - 1, [start, close + 2], [end + 1, close], scope);
      }
    }
  }

  private nested(open: number, scope: readonly string[], depth: number, inClass: boolean): void {
    const { code } = this;
    const token = code.tokens[open];
    if (token && (depth >= MAX_NESTING || scope.length > MAX_NESTING)) {
      const message = `${tooDeep('Namespaces').message}.`;
      code.unit.report({ code: 'beyond-limits', message, file: token.file, span: between(token.offset, token.end) });
      this.at = code.tokens.length;
      return;
    }
    this.at = open + 1;
    this.block(scope, depth + 1, inClass);
    if (code.text(this.at++) !== '}') code.complain(open, 'This { is never closed.');
  }

  /** Reads a declaration without a body. Returns whether it was one that we know. */
  private simple([start, end]: Range, scope: readonly string[], inClass: boolean): boolean {
    const { code } = this;
    const whole = [start, code.text(end) === ';' ? end + 1 : end] as const;
    switch (code.text(start)) {
      case 'typedef':
        return end > start + 2 && this.alias(end - 1, whole, [start + 1, end - 1], scope);
      case 'using':
        if (code.text(start + 1) === 'namespace' && code.compiled && code.unit.usedNamespaces.size < MAX_NESTING) {
          code.unit.usedNamespaces.add(spell(code.slice([start + 2, end])).replaceAll(' ', ''));
        }
        return code.text(start + 2) === '=' && this.alias(start + 1, whole, [start + 3, end], scope);
      case 'static_assert':
        this.assertion([start, end], scope);
        return true;
      case 'template':
      case 'namespace':
        return false;
      default:
        return (
          (!inClass || code.slice([start, end]).some(({ text }) => text === 'static')) &&
          this.variables([start, end], whole, scope)
        );
    }
  }

  private alias(name: number, whole: Range, target: Range, scope: readonly string[]): boolean {
    const { code } = this;
    if (!code.isName(name)) return false;
    const definition = code.define('alias', scope, name, whole, target);
    definition.value = code.unit.evaluate(definition, () => {
      const tokens = code.expanded(target);
      const context = code.unit.context(scope);
      const type = evaluateType(tokens, context);
      if (type) return { kind: 'type', type };
      if (tokens.length > 1) return OTHER;
      const named = context.lookUp(spell(tokens));
      if (named) return named.kind === 'unknown' ? named : OTHER;
      throw unknown(`${excerpt(spell(tokens))} is not defined in these files`);
    });
    code.declare(definition, [scope]);
    return true;
  }

  private assertion([start, end]: Range, scope: readonly string[]): void {
    const { code } = this;
    const [first, last] = [code.tokens[start], code.tokens[end - 1]];
    if (!code.compiled || !first || last?.file !== first.file) return;
    const [test = [], message = test] = splitAtCommas(code.slice([start + 2, end - 1]));
    const place = { file: first.file, span: between(first.offset, last.end) };
    const value = code.unit.evaluate(place, () => evaluateExpression(test, code.unit.context(scope)));
    if (value.kind === 'integer' && value.value === 0n) {
      code.unit.report({
        code: 'failed-assertion',
        message: `This static_assert fails: ${excerpt(spell(message))}`,
        ...place,
      });
    }
  }

  private variables([start, end]: Range, whole: Range, scope: readonly string[]): boolean {
    const { code } = this;
    const parts = splitAtCommas(code.slice([start, end]));
    let type: Range | undefined;
    let from = start;
    for (const part of parts) {
      const to = from + part.length;
      const equals = part.findIndex(({ text }) => text === '=');
      const head = equals < 0 ? part : part.slice(0, equals);
      const bracket = head.findIndex(({ text }) => text === '[' || text === '(');
      const name = from + (bracket < 0 ? head.length : bracket) - 1;
      const isCall = head[bracket]?.text === '(';
      // `const U32 SIZE(8)` is told from a function's declaration by the number in the brackets.
      const direct = isCall && equals < 0 && head[bracket + 1]?.kind === 'number';
      if (!code.isName(name) || (equals < 0 && !direct) || (isCall && !direct) || (!type && name === start)) break;
      type ??= [start, name];
      const value = direct ? ([name + 2, to - 1] as const) : ([from + equals + 1, to] as const);
      this.constant(type, name, parts.length === 1 ? whole : [name, name + 1], value, scope);
      from = to + 1;
    }
    return type !== undefined;
  }

  private constant(declared: Range, name: number, whole: Range, range: Range, scope: readonly string[]): void {
    const { code } = this;
    const definition = code.define('constant', scope, name, whole, range);
    if (range[0] >= range[1]) definition.valueSpan = { offset: code.tokens[range[0] - 1]?.end ?? 0, length: 0 };
    const context = code.unit.context(scope);
    const stored = (value: Value, type: Primitive): Value => {
      const overflows = value.kind === 'integer' && type.category === 'integer' && !fits(value.value, type);
      definition.storage = { type, overflow: overflows ? value.value : undefined };
      return convert(value, type);
    };
    definition.value = code.unit.evaluate(definition, () => {
      const typeTokens = code.expanded(declared).filter(({ text }) => !SPECIFIERS.has(text));
      const type = code.text(name + 1) === '[' ? undefined : evaluateType(typeTokens, context);
      const tokens = code.expanded(range);
      if (!type && splitAtCommas(tokens).length > 1) return OTHER;
      const braced = type && tokens[0]?.text === '{' && tokens.at(-1)?.text === '}';
      const value = evaluateExpression(braced ? tokens.slice(1, -1) : tokens, context);
      if (type) return stored(value, type);
      if (value.kind === 'string' || value.kind === 'other' || spell(typeTokens) === 'auto') return value;
      throw unknown(`its type, ${excerpt(spell(typeTokens))}, is not defined in these files`);
    });
    code.declare(definition, [scope]);
  }
}

export function readDeclarations(code: Code): void {
  new Reader(code).block([], 0);
}
