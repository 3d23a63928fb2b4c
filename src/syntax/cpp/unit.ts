import type { Clash, Definition, Fault, Mutable, Source } from '../definition';
import { BeyondLimits } from '../limits';
import type { Span } from '../text';
import { NoValue, type Value, type WordSize } from '../value';
import type { Context } from './expression';
import { Layers } from './layers';
import type { Budget, Macro } from './macros';
import type { Token } from './tokens';

/** A macro that a condition tests and that nothing had defined by then. */
export interface Assumption {
  readonly name: string;
  readonly file: string;
  readonly span: Span;
}

/** A name in a value that nothing had defined by then. */
export interface UndefinedName {
  readonly name: string;
  readonly token: Token;
  readonly scope: readonly string[];
  /** The definition whose value or type uses the name. */
  readonly user: Definition;
  readonly unit: Unit;
}

/** An included header: its text, `known` for a stock header that defines no setting, or `unseen` for any other. */
export type Included = Source | 'known' | 'unseen';

/** What all the units of one reading share, and what they find. */
export interface Shared {
  readonly wordSize: WordSize;
  readonly budget: Budget;
  readonly standard: number;
  readonly include: (name: string, from: string) => Included;
  /** Whether a macro keeps the value of its `#ifndef` fallback, though a header that we cannot see comes first. */
  readonly keepsFallback: (name: string) => boolean;
  /** Names that another language gives to C++. */
  readonly external: (name: string) => Value | undefined;
  /** Each file's definitions and faults are taken from the first unit that reads it. */
  readonly owners: Map<string, Unit>;
  readonly definitions: Definition[];
  readonly faults: Fault[];
  readonly clashes: Clash[];
  readonly assumptions: Assumption[];
  readonly undefinedNames: UndefinedName[];
  /** The includes that could not be followed. */
  readonly unseen: Assumption[];
}

const MAX_DETOURS = 30;

const prefixOf = (scope: readonly string[]): string => scope.map((part) => `${part}::`).join('');

/** The state of the compiler while it reads one header, on top of what it had read before. */
export class Unit {
  readonly macros: Layers<Macro>;
  readonly symbols: Layers<Definition>;
  readonly includedOnce: Layers<true>;
  readonly namespaces: Layers<true>;
  /** The names in declarations that were stepped over, with their files. */
  readonly unread: Layers<string>;
  /** An included header that we cannot see, and which may define anything. */
  unseen: string | undefined;
  /** From `using namespace` and the like. A name that starts with `from` is also looked up with `to` in its place. */
  private readonly detours: (readonly [from: string, to: string])[];

  constructor(
    readonly shared: Shared,
    before?: Unit,
  ) {
    this.macros = new Layers(before?.macros);
    this.symbols = new Layers(before?.symbols);
    this.includedOnce = new Layers(before?.includedOnce);
    this.namespaces = new Layers(before?.namespaces);
    this.unread = new Layers(before?.unread);
    this.unseen = before?.unseen;
    this.detours = [...(before?.detours ?? [])];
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

  /** Makes the names of a namespace visible in the scope `from`. The namespace's own name is looked up from `scope`. */
  lead(from: readonly string[], namespace: string, scope: readonly string[]): void {
    const to = this.outwards(namespace, scope, (key) => this.namespaces.get(key) && key) ?? namespace;
    if (this.detours.length < MAX_DETOURS) this.detours.push([prefixOf(from), to && `${to}::`]);
  }

  /** Looks for a name as C++ does: from the innermost scope outwards. */
  private outwards<T>(name: string, scope: readonly string[], get: (key: string) => T | undefined): T | undefined {
    const find = (key: string, hops: number): T | undefined => {
      let found = get(key);
      for (const [from, to] of hops > 0 ? this.detours : [])
        if (key.startsWith(from)) found ??= find(to + key.slice(from.length), hops - 1);
      return found;
    };
    if (name.startsWith('::')) return find(name.slice(2), 2);
    for (let depth = scope.length; depth > 0; depth--) {
      const found = find(prefixOf(scope.slice(0, depth)) + name, 2);
      if (found) return found;
    }
    return find(name, 2);
  }

  symbol(name: string, scope: readonly string[]): Definition | undefined {
    return this.outwards(name, scope, (key) => this.symbols.get(key));
  }

  /** What is needed to evaluate the value or the type of the definition `user`, or an expression that stands alone. */
  context(scope: readonly string[], user?: Definition): Context {
    const { wordSize, standard, external, undefinedNames } = this.shared;
    return {
      wordSize,
      standard,
      lookUp: (name) => this.outwards(name, scope, (key) => this.symbols.get(key)?.value ?? external(key)),
      hasSuffix: (suffix) =>
        suffix.startsWith('_')
          ? (this.unread.get(suffix) ?? (/^_\D/.test(suffix) ? this.unseen : undefined)) !== undefined
          : /^(h|min|[mun]?s)$/.test(suffix) && this.detours.some(([, to]) => to.startsWith('std::')),
      onUndefinedName: (name, token) => {
        if (user?.status === 'counts' && !this.unseen && this.owns(token.file) && !this.unread.get(token.text))
          undefinedNames.push({ name, token, scope, user, unit: this });
      },
    };
  }
}
