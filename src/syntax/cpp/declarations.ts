import { MAX_NESTING, tooDeep } from '../limits';
import { between, excerpt } from '../text';
import { OTHER, unknown } from '../value';
import type { Code, Range } from './code';
import { readConstants } from './constants';
import { readEnum } from './enums';
import { evaluateExpression, evaluateType } from './expression';
import {
  checkBrackets,
  checkCommentSign,
  checkHead,
  checkKeyword,
  reportNoSemicolon,
  startsDeclaration,
} from './garbled';
import { closerInValue, closerOf, groupEnd, opens, spell, splitAtCommas } from './tokens';

const BODIES = new Set(['enum', 'struct', 'class', 'union', 'namespace', 'template', 'operator']);
const CLASSES = new Set(['struct', 'class', 'union']);
const NEXT_DECLARATION = /^(static|const|constexpr|enum|namespace|typedef|using|struct|class|\})$/;
const ACCESS = new Set(['public', 'protected', 'private']);

/** Finds the constants, enums and type aliases in C++ code, and steps over everything else. */
class Reader {
  private at = 0;

  constructor(private readonly code: Code) {}

  /** Reads up to the brace that closes the block, or up to the token at `limit`. */
  block(scope: readonly string[], depth: number, inClass = false, limit = Infinity): void {
    const { code } = this;
    for (;;) {
      for (const skipped of code.skippedBefore(this.at)) new Reader(skipped).block(scope, 0, inClass);
      const text = code.text(this.at);
      if (text === '' || this.at >= limit || (text === '}' && depth > 0)) return;
      if (text === '}') code.complain(this.at++, 'This } closes nothing.');
      else if (text === ';') this.at++;
      else if (ACCESS.has(text)) this.at += 2;
      else if (checkCommentSign(code, this.at)) this.at = code.nextLine(this.at);
      else {
        this.checkStart(text);
        this.statement(scope, depth, inClass);
      }
    }
  }

  private checkStart(text: string): void {
    const { code, at } = this;
    const isFirst = at === 0 || code.text(at - 1) === ';' || code.text(at - 1) === '{';
    if (isFirst && !code.isName(at) && !/^(::|[~(]|\p{L})/u.test(text)) {
      const cause = code.tokens[at - 1]?.origin === 'expanded' ? ' The macro before it ends in a semicolon.' : '';
      code.complain(at, `A declaration cannot start with ${excerpt(text)}.${cause}`, code.removing(at));
    } else checkKeyword(code, at);
  }

  /** The index of the semicolon, body or closing brace that ends the declaration starting here. */
  private headEnd(): number {
    const { code } = this;
    let assigned = false;
    let hasBody = false;
    for (let at = this.at; ; at++) {
      const text = code.text(at);
      hasBody ||= BODIES.has(text) || (text === '(' && code.text(at - 1) !== 'decltype');
      if (text === '{' && !hasBody && at > this.at + 1 && code.tokens[at - 1]?.kind !== 'string') assigned = true;
      if (text === '' || text === ';' || text === '}' || (text === '{' && !assigned))
        return Math.min(at, code.tokens.length);
      const mayBeOver = assigned || (code.text(this.at) === 'typedef' && at > this.at + 2);
      if (mayBeOver && startsDeclaration(code, at)) return at;
      if (at > this.at + 1 && text === 'typedef') return at;
      if (text === '=' && code.text(at - 1) !== 'operator' && code.text(this.at) !== 'template') assigned = true;
      if (opens(text)) at = this.groupEnd(at);
      // A macro from another header may bring its own semicolon.
      if (
        text === '(' &&
        code.text(this.at + 1) === '(' &&
        !assigned &&
        /^[A-Z_\d]+$/.test(code.text(this.at)) &&
        code.isName(at + 1)
      )
        return at + 1;
    }
  }

  /** The last token of the group that a bracket opens. Without its partner, the bracket ends with its declaration. */
  private groupEnd(open: number): number {
    const { code } = this;
    const { at: last, isPaired } = closerInValue(code.tokens, open);
    const isLambda = code.text(open) === '{' && /^[)\]]$/.test(code.text(open - 1));
    // Where a brace is missing, a list in braces may have taken the brace of the namespace around it.
    if (isPaired && (isLambda || code.text(open) !== '{' || !code.lacksBraces)) return last;
    let at = open + 1;
    while (at <= last && code.text(at) !== ';' && !startsDeclaration(code, at)) at++;
    return at - 1;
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
      if (!this.simple([start, end], scope, inClass)) {
        checkBrackets(code, [start, end]);
        code.passOver([start, end]);
      } else if (code.text(end) !== ';') reportNoSemicolon(code, end - 1);
    } else if (word === 'enum') this.at = readEnum(code, start, keyword, end, scope);
    else if (
      word === 'namespace' ||
      word === 'struct' ||
      word === 'class' ||
      (word === 'extern' && end === start + 2)
    ) {
      const names = code.slice([keyword + 1, end]).filter(({ kind }) => kind === 'name');
      const isClass = word === 'struct' || word === 'class';
      const inner = [...scope, ...names.slice(0, isClass ? 1 : MAX_NESTING).map(({ text }) => text)];
      if (isClass) code.passOver([start, end]);
      else if (names.length > 1) code.needs17(keyword + 2, 'A namespace written as A::B');
      code.unit.namespaces.set(inner.join('::'), true);
      // What an inline namespace holds belongs to the one around it.
      if (first === 'inline') code.unit.lead(inner, scope.join('::'), []);
      this.nested(end, first === 'inline' ? scope : inner, depth, isClass);
    } else {
      this.at = closerOf(code.tokens, end) + 1;
      // Stray text before an enum or a namespace makes its body look like that of a function.
      const mayDefine = code.slice([start, end]).some(({ text }) => text === 'enum' || text === 'namespace');
      code.passOver([start, mayDefine ? this.at : end]);
      checkBrackets(code, [start, end]);
    }
    const head = code.text(end) === '{' ? code.slice([start, end]) : [];
    if (head.some(({ text }) => CLASSES.has(text)) && !head.some(({ text }) => text === '(' || text === 'enum'))
      this.afterClass();
  }

  /** Steps over what a class declares between its body and its semicolon. */
  private afterClass(): void {
    const { code, at } = this;
    if (code.tokens[at]?.gap === 'line' && NEXT_DECLARATION.test(code.text(at))) reportNoSemicolon(code, at - 1);
    else if (code.text(at) !== ';') {
      while (!/^[;}]?$/.test(code.text(this.at))) this.at = groupEnd(code.tokens, this.at) + 1;
      code.passOver([at, this.at]);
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
    const end = code.lostBlockEnd(open);
    this.block(scope, depth + 1, inClass, end);
    if (end !== undefined) code.reportLostBrace([open, end], inClass ? '};' : '}');
    else if (code.text(this.at++) !== '}') code.complain(open, 'This { is never closed.');
  }

  /** Reads a declaration without a body. Returns whether it was one that we know. */
  private simple([start, end]: Range, scope: readonly string[], inClass: boolean): boolean {
    const { code } = this;
    const whole = [start, code.text(end) === ';' ? end + 1 : end] as const;
    switch (code.text(start)) {
      case 'typedef':
        return end > start + 2 && this.alias(end - 1, whole, [start + 1, end - 1], scope);
      case 'using':
        return code.text(start + 2) === '='
          ? this.alias(start + 1, whole, [start + 3, end], scope)
          : this.using([start + 1, end], scope);
      case 'static_assert':
        this.assertion([start, end], scope);
        return true;
      case 'namespace':
        if (code.compiled) code.unit.lead([...scope, code.text(start + 1)], this.nameIn([start + 3, end]), scope);
        return false;
      case 'template':
        return false;
      default:
        if (code.compiled && !inClass) checkHead(code, [start, end]);
        return (
          (!inClass || code.slice([start, end]).some(({ text }) => text === 'static')) &&
          readConstants(code, [start, end], whole, scope)
        );
    }
  }

  private nameIn(range: Range): string {
    return spell(this.code.slice(range)).replaceAll(' ', '');
  }

  private using([start, end]: Range, scope: readonly string[]): boolean {
    const { code } = this;
    if (!code.compiled) return false;
    if (code.text(start) === 'namespace') code.unit.lead(scope, this.nameIn([start + 1, end]), scope);
    const found = code.unit.symbol(this.nameIn([start, end]), scope);
    if (found) code.unit.symbols.set([...scope, found.name].join('::'), found);
    return found !== undefined;
  }

  private alias(name: number, whole: Range, target: Range, scope: readonly string[]): boolean {
    const { code } = this;
    if (!code.isName(name) || code.slice(target).some(({ text }) => text === '{')) return false;
    const definition = code.define('alias', scope, name, whole, target);
    definition.value = code.unit.evaluate(definition, () => {
      const tokens = code.expanded(target);
      const context = code.unit.context(scope, definition);
      const type = evaluateType(tokens, context);
      if (type) return { kind: 'type', type };
      if (tokens.length > 1) return OTHER;
      const named = context.lookUp(spell(tokens));
      if (named) return named.kind === 'unknown' ? named : OTHER;
      if (tokens[0]) context.onUndefinedName?.(tokens[0].text, tokens[0]);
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
    if (message === test) code.needs17(start, 'A static_assert without a message');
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
}

export function readDeclarations(code: Code): void {
  new Reader(code).block([], 0);
}
