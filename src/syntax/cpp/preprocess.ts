import type { Condition, Definition, Mutable, Source } from '../definition';
import { MAX_NESTING, tooDeep } from '../limits';
import { between, endOf, excerpt, lineAt } from '../text';
import { OTHER } from '../value';
import { boolean } from './arithmetic';
import { directiveRepair } from './directive-slips';
import { WORD_OPERATORS, evaluateCondition } from './expression';
import { continuesConditional, guardedName, opensConditional, type Item } from './items';
import { expand, macroShape, type Macro } from './macros';
import { scan } from './scan';
import { closerOf, spell, type Token } from './tokens';
import type { Included, Unit } from './unit';

/** The code between two directives. Its macros are expanded if it is compiled. */
export interface Stretch {
  readonly source: Source;
  readonly tokens: readonly Token[];
  /** The tokens as the file has them, before macros are expanded. */
  readonly written: readonly Token[];
  readonly compiled: boolean;
  readonly condition: Condition | undefined;
}

interface Arm {
  readonly compiled: boolean;
  /** Whether no later arm of the same `#if` can be taken. */
  readonly settled: boolean;
  /** The tests of this arm and of the earlier ones. */
  readonly tests: readonly string[];
  readonly names: readonly string[];
  readonly condition: Condition | undefined;
  /** For an `#ifndef NAME` around `#define NAME`, that name. */
  readonly fallback?: string;
}

const TOP: Arm = { compiled: true, settled: true, tests: [], names: [], condition: undefined };
const IGNORED = new Set(['line', 'warning', 'ident']);
const OPERATOR_WORDS = new Set(['defined', 'true', 'false', '__has_include', ...WORD_OPERATORS.keys()]);
const MAX_TESTS_SHOWN = 8;

const negated = (test: string): string =>
  /^!defined\(\w+\)$/.test(test) ? test.slice(1) : /^(\w+|defined\(\w+\))$/.test(test) ? `!${test}` : `!(${test})`;

function testOf({ directive, tokens }: Item): string {
  if (directive === 'if' || directive === 'elif') return spell(tokens);
  return directive === 'else' ? '' : `${directive === 'ifndef' ? '!' : ''}defined(${tokens[0]?.text ?? ''})`;
}

/** Follows the directives of a header and of the headers it includes. */
export class Preprocessor {
  readonly stretches: Stretch[] = [];
  /** Every macro met, the skipped ones too. */
  readonly macros: Macro[] = [];
  private readonly pushed: { name: string; macro: Macro | undefined }[] = [];

  constructor(private readonly unit: Unit) {}

  read(source: Source, depth = 0): void {
    const { shared } = this.unit;
    const { items, faults, guard } = scan(source);
    const firstVisit = !shared.owners.has(source.path);
    if (firstVisit) shared.owners.set(source.path, this.unit);
    for (const fault of firstVisit ? faults : []) this.unit.report(fault);
    const guardName = guard?.tokens[0]?.text;
    if (!firstVisit && guardName !== undefined && this.unit.macros.get(guardName)) return;

    const arms = [TOP];
    for (const [index, item] of items.entries()) {
      shared.budget.left -= item.tokens.length + 1;
      const arm = arms.at(-1) ?? TOP;
      if (opensConditional(item)) {
        const guarded = guardedName(items, index);
        if (guarded !== undefined) arms.push(this.guardArm(guarded, arm));
        else arms.push(this.nextArm(source, item, { ...TOP, settled: !arm.compiled }, arm));
      } else if (continuesConditional(item)) {
        arms.pop();
        arms.push(this.nextArm(source, item, arm, arms.at(-1) ?? TOP));
      } else if (item.directive === 'endif') arms.pop();
      else if (!arm.compiled && !firstVisit) continue;
      else if (item.directive === undefined) this.code(source, item, arm);
      else if (item.directive === 'define') this.define(source, item, arm, firstVisit && item !== guard);
      else if (arm.compiled) this.directive(source, item, arm, depth);
    }
  }

  private guardArm(name: string, outer: Arm): Arm {
    const compiled = outer.compiled && !this.unit.macros.get(name);
    const settled = compiled || !outer.compiled;
    return {
      compiled,
      settled,
      tests: [`!defined(${name})`],
      names: [name],
      condition: outer.condition,
      fallback: name,
    };
  }

  private nextArm(source: Source, item: Item, previous: Arm, outer: Arm): Arm {
    const test = testOf(item);
    const tested = item.tokens.filter(({ kind, text }) => kind === 'name' && !OPERATOR_WORDS.has(text));
    const names = [...new Set([...previous.names.slice(-MAX_NESTING), ...tested.map(({ text }) => text)])];
    const taken = !previous.settled && (item.directive === 'else' || this.holds(source, item));
    const own = previous.tests.length > 0 && /\|\||\?/.test(test) ? `(${test})` : test;
    const text = [...previous.tests.map(negated), own].filter((part) => part !== '').join(' && ');
    return {
      compiled: taken,
      settled: previous.settled || taken,
      tests: [...previous.tests, test].slice(-MAX_TESTS_SHOWN),
      names,
      condition: { text, taken, names, outer: outer.condition },
    };
  }

  private holds(source: Source, item: Item): boolean {
    const { macros, shared } = this.unit;
    const place = { file: source.path, span: item.span };
    const isDefined = (name: string): boolean => {
      if (macros.get(name) || name === '__has_include') return true;
      if (this.unit.owns(source.path)) shared.assumptions.push({ name, ...place });
      return false;
    };
    if (item.directive === 'ifdef' || item.directive === 'ifndef') {
      if (item.tokens[0]?.kind !== 'name')
        this.unit.report({ code: 'syntax', message: `#${item.directive} needs a name.`, ...place });
      return isDefined(item.tokens[0]?.text ?? '') === (item.directive === 'ifdef');
    }
    const answer = (tokens: readonly Token[]): Token[] => {
      const answered: Token[] = [];
      for (let at = 0, token = tokens[0]; token; token = tokens[++at]) {
        if (token.text !== 'defined' && token.text !== '__has_include') {
          answered.push(token);
          continue;
        }
        const bracketed = tokens[at + 1]?.text === '(';
        const end = bracketed ? closerOf(tokens, at + 1) : at + 1;
        const operand = bracketed ? tokens.slice(at + 2, end) : tokens.slice(end, end + 1);
        const found =
          token.text === 'defined'
            ? isDefined(spell(operand))
            : this.included(source, operand) !== 'unseen' || isDefined(`__has_include(${spell(operand)})`);
        answered.push({ ...token, kind: 'number', text: found ? '1' : '0' });
        at = end;
      }
      return answered;
    };
    const value = this.unit.evaluate(place, () => {
      const tokens = answer(expand(answer(item.tokens), macros, shared.budget));
      for (const { kind, text } of tokens) if (kind === 'name' && !OPERATOR_WORDS.has(text)) isDefined(text);
      // A foreign macro with arguments cannot be expanded; like any foreign macro it is taken as absent.
      const callsForeign = tokens.some(
        ({ kind, text }, at) =>
          kind === 'name' && !OPERATOR_WORDS.has(text) && text !== 'sizeof' && tokens[at + 1]?.text === '(',
      );
      return boolean(!callsForeign && evaluateCondition(tokens, shared.standard));
    });
    if (value.kind === 'invalid') {
      this.unit.report({
        code: 'syntax',
        message: `The preprocessor rejects this condition: ${value.reason}.`,
        ...place,
      });
    }
    return value.kind === 'integer' && value.value === 1n;
  }

  private expanded(source: Source, item: Item): readonly Token[] {
    let tokens = item.tokens;
    const place = { file: source.path, span: item.span };
    const outcome = this.unit.evaluate(place, () => {
      tokens = expand(item.tokens, this.unit.macros, this.unit.shared.budget);
      return OTHER;
    });
    if (outcome.kind === 'invalid') {
      this.unit.report({ code: 'syntax', message: `A macro here cannot be expanded: ${outcome.reason}.`, ...place });
    }
    return tokens;
  }

  private code(source: Source, item: Item, { compiled, condition }: Arm): void {
    const tokens = compiled ? this.expanded(source, item) : item.tokens;
    this.stretches.push({ source, tokens, written: item.tokens, compiled, condition });
  }

  private define(source: Source, item: Item, arm: Arm, listed: boolean): void {
    const name = item.tokens[0];
    if (name?.kind !== 'name') {
      if (arm.compiled)
        this.unit.report({ code: 'syntax', message: '#define needs a name.', file: source.path, span: item.span });
      return;
    }
    const { parameters, variadic, body } = macroShape(item.tokens);
    const definition: Mutable<Definition> = {
      language: 'cpp',
      form: parameters ? 'function' : 'macro',
      name: name.text,
      scope: [],
      file: source.path,
      span: item.span,
      nameSpan: between(name.offset, name.end),
      valueSpan: between(body[0]?.offset ?? endOf(item.span), endOf(item.span)),
      text: spell(body),
      value: OTHER,
      status: arm.compiled ? 'counts' : 'skipped',
      condition: arm.condition,
    };
    const { unseen, shared } = this.unit;
    const doubt =
      unseen &&
      arm.fallback === name.text &&
      !shared.keepsFallback(name.text) &&
      `${unseen}, which is not among these files, may define ${name.text} first`;
    const macro = { parameters, variadic, body: doubt ? body.map((token) => ({ ...token, doubt })) : body, definition };
    if (listed) this.unit.record(definition);
    this.macros.push(macro);
    if (!arm.compiled) return;
    const earlier = this.unit.macros.get(name.text)?.definition;
    if (earlier && listed) this.unit.shared.clashes.push({ first: earlier, second: definition });
    this.retire(name.text);
    this.unit.macros.set(name.text, macro);
  }

  /** Handles the end of a macro. If another header ends it, it still counts for code that does not include that header. */
  private retire(name: string): void {
    const definition = this.unit.macros.get(name)?.definition;
    if (definition && this.unit.owns(definition.file)) definition.status = 'replaced';
  }

  private included(source: Source, tokens: readonly Token[]): Included {
    return this.unit.shared.include(spell(tokens).slice(1, -1), source.path);
  }

  private include(source: Source, item: Item, depth: number): void {
    const { unit } = this;
    const place = { file: source.path, span: item.span };
    const tokens = item.tokens[0]?.kind === 'name' ? this.expanded(source, item) : item.tokens;
    const written = spell(tokens);
    const isPath = /^(<.+>|".+")/.test(written);
    // Two slashes in a path look like a comment to the scanner.
    if (!isPath && tokens.length !== 1 && !/<.*>/.test(lineAt(source.text, item.span.offset)))
      unit.report({ code: 'syntax', message: '#include needs a file name in "" or <>.', ...place });
    const target = isPath && item.directive === 'include' ? this.included(source, tokens) : 'unseen';
    if (target === 'unseen') {
      const name = excerpt(isPath ? written.slice(1, -1) : written);
      unit.unseen ??= name;
      if (unit.owns(source.path)) unit.shared.unseen.push({ name, ...place });
    }
    if (typeof target === 'string' || unit.includedOnce.get(target.path)) return;
    if (depth < MAX_NESTING && unit.shared.budget.left > 0) return this.read(target, depth + 1);
    const message = depth < MAX_NESTING ? 'Includes add up to too much text' : tooDeep('Includes').message;
    unit.shared.budget.left = 0;
    unit.report({ code: 'beyond-limits', message: `${message}.`, ...place });
  }

  private pragma({ path }: Source, { tokens, span }: Item): void {
    const { unit, pushed } = this;
    const [word, second, third = ''] = tokens.map(({ text }) => text);
    const name = third.slice(1, -1);
    if (word === 'once') unit.includedOnce.set(path, true);
    else if (word === 'GCC' && second === 'error')
      unit.report({
        code: 'failed-assertion',
        message: `The compiler stops at #pragma ${excerpt(spell(tokens))}`,
        file: path,
        span,
      });
    else if (word === 'push_macro' && pushed.length < MAX_NESTING) pushed.push({ name, macro: unit.macros.get(name) });
    else if (word === 'pop_macro') {
      const index = pushed.findLastIndex((each) => each.name === name);
      if (index < 0) return;
      const macro = pushed.splice(index, 1)[0]?.macro;
      this.retire(name);
      if (!macro) return unit.macros.delete(name);
      macro.definition.status = 'counts';
      unit.macros.set(name, macro);
    }
  }

  private directive(source: Source, item: Item, arm: Arm, depth: number): void {
    const place = { file: source.path, span: item.span };
    const operand = item.tokens[0];
    if (item.directive === 'undef') {
      if (operand?.kind !== 'name') this.unit.report({ code: 'syntax', message: '#undef needs a name.', ...place });
      this.retire(operand?.text ?? '');
      this.unit.macros.delete(operand?.text ?? '');
    } else if (item.directive === 'pragma') {
      this.pragma(source, item);
    } else if (item.directive === 'include' || item.directive === 'include_next') {
      this.include(source, item, depth);
    } else if (item.directive === 'error') {
      // The line may be reached only because we lack a macro that the build defines, such as the operating system's name.
      for (let around = arm.condition; around; around = around.outer) {
        if (around.names.some((name) => !this.unit.macros.get(name))) return;
      }
      this.unit.report({
        code: 'failed-assertion',
        message: `The compiler stops at #error ${excerpt(spell(item.tokens))}`,
        ...place,
      });
    } else if (!IGNORED.has(item.directive ?? '') && !/^\d/.test(item.directive ?? '')) {
      this.unit.report({
        code: 'syntax',
        message: `#${excerpt(item.directive ?? '')} is not a directive.`,
        ...place,
        repairs: [directiveRepair(source, item) ?? []].flat(),
      });
    }
  }
}
