import type { Clash, Definition, Fault, Mutable, Source } from '../definition';
import { BeyondLimits } from '../limits';
import type { Span } from '../text';
import { NoValue, type Value, type WordSize } from '../value';
import type { Context } from './expression';
import { Layers } from './layers';
import type { Budget, Macro } from './macros';

/** A macro that a condition tests and that nothing had defined by then. */
export interface Assumption {
  readonly name: string;
  readonly file: string;
  readonly span: Span;
}

/** What all the units of one reading share, and what they find. */
export interface Shared {
  readonly wordSize: WordSize;
  readonly budget: Budget;
  readonly include: (name: string, from: string) => Source | undefined;
  /** Names that another language gives to C++. */
  readonly external: (name: string) => Value | undefined;
  /** Each file's definitions and faults are taken from the first unit that reads it. */
  readonly owners: Map<string, Unit>;
  readonly definitions: Definition[];
  readonly faults: Fault[];
  readonly clashes: Clash[];
  readonly assumptions: Assumption[];
}

/** The state of the compiler while it reads one header, on top of what it had read before. */
export class Unit {
  readonly macros: Layers<Macro>;
  readonly symbols: Layers<Definition>;
  readonly includedOnce: Layers<true>;
  readonly usedNamespaces: Set<string>;

  constructor(
    readonly shared: Shared,
    before?: Unit,
  ) {
    this.macros = new Layers(before?.macros);
    this.symbols = new Layers(before?.symbols);
    this.includedOnce = new Layers(before?.includedOnce);
    this.usedNamespaces = new Set(before?.usedNamespaces);
  }

  owns(file: string): boolean {
    return this.shared.owners.get(file) === this;
  }

  record(definition: Mutable<Definition>): void {
    if (this.owns(definition.file)) this.shared.definitions.push(definition);
  }

  report(fault: Omit<Fault, 'repairs'> & Partial<Fault>): void {
    if (this.owns(fault.file) || fault.code === 'beyond-limits') this.shared.faults.push({ repairs: [], ...fault });
  }

  /** Runs an evaluation, and reports it at the given place if it runs into a limit. */
  evaluate(place: { file: string; span: Span }, evaluation: () => Value): Value {
    try {
      return evaluation();
    } catch (error) {
      if (!(error instanceof NoValue)) throw error;
      const { file, span } = place;
      if (error instanceof BeyondLimits)
        this.report({ code: 'beyond-limits', message: `${error.message}.`, file, span });
      return error.outcome;
    }
  }

  /** Finds a declared name as C++ does: from the innermost scope outwards. */
  symbol(name: string, scope: readonly string[]): Definition | undefined {
    if (name.startsWith('::')) return this.symbols.get(name.slice(2));
    for (let depth = scope.length; depth > 0; depth--) {
      const found = this.symbols.get(`${scope.slice(0, depth).join('::')}::${name}`);
      if (found) return found;
    }
    let found = this.symbols.get(name);
    for (const namespace of this.usedNamespaces) found ??= this.symbols.get(`${namespace}::${name}`);
    return found;
  }

  context(scope: readonly string[]): Context {
    const { wordSize, external } = this.shared;
    return { wordSize, lookUp: (name) => this.symbol(name, scope)?.value ?? external(name) };
  }
}
