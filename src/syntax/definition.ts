import type { Edit, Span } from './text';
import type { Primitive, Value } from './value';

export interface Source {
  readonly path: string;
  readonly text: string;
}

/** Definitions from outside the files have one of these as their file. */
export const BUILT_IN = '<built-in>';
export const COMMAND_LINE = '<command line>';

export type Language = 'cpp' | 'ini' | 'fpp';

/** One arm of an `#if`. */
export interface Condition {
  /** What must hold for the arm to be taken. */
  readonly text: string;
  readonly taken: boolean;
  /** The macros tested by this arm and by those before it. */
  readonly names: readonly string[];
  readonly outer: Condition | undefined;
}

export type Form = 'macro' | 'function' | 'enum' | 'enumerator' | 'constant' | 'alias' | 'key' | 'struct' | 'member';

export interface Definition {
  readonly language: Language;
  readonly form: Form;
  readonly name: string;
  /** Enclosing namespaces, modules and named enums, outermost first. */
  readonly scope: readonly string[];
  readonly file: string;
  /** The whole definition: what to delete to be rid of it. */
  readonly span: Span;
  readonly nameSpan: Span;
  /** For an implicit value, this is an empty span at the end of the name. It is absent if no single span holds the value. */
  readonly valueSpan: Span | undefined;
  /** The value as written, on one line and without comments. */
  readonly text: string;
  readonly value: Value;
  /** `skipped` by the preprocessor, or `replaced` by an `#undef` or by another definition of the name. */
  readonly status: 'counts' | 'skipped' | 'replaced';
  /** The innermost `#if` around it. Include guards and the `#ifndef` of a macro's own name are left out. */
  readonly condition?: Condition | undefined;
  /** What stands before the name of a C++ constant, such as `static const U32`. */
  readonly declaredAs?: string;
  /** The type that holds a constant or enumerator, and the number written where it does not fit that type. */
  readonly storage?: { readonly type: Primitive; readonly overflow?: bigint | undefined } | undefined;
  /** The members of an enum or struct, and the offsets of the braces that close them and a struct's defaults. */
  readonly body?: {
    readonly members: readonly Definition[];
    readonly close: number;
    readonly defaultsClose?: number | undefined;
  };
}

export type Mutable<T> = { -readonly [Key in keyof T]: T[Key] };

export type FaultCode =
  | 'syntax'
  | 'merge-conflict'
  | 'unclosed-comment'
  | 'unbalanced-conditional'
  | 'failed-assertion'
  | 'beyond-limits'
  | 'undefined-name'
  | 'absent-include'
  | 'later-language'
  | 'invalid-definition'
  | 'ini-section'
  | 'ini-repeated-key'
  | 'ini-indented-key'
  | 'ini-inline-comment'
  | 'ini-percent';

export interface Repair {
  readonly title: string;
  readonly edits: readonly Edit[];
}

/** Text that a reader finds the real tools would reject. Reading goes on past it, and a rule reports it as a problem. */
export interface Fault {
  readonly code: FaultCode;
  readonly message: string;
  readonly file: string;
  readonly span: Span;
  readonly repairs: readonly Repair[];
  /** The definition concerned, where the fault matters only if that one is used. */
  readonly name?: string;
  /** Set where something that we cannot see, such as a compiler flag, could make the text valid. */
  readonly isUnsure?: boolean;
}

/** Two definitions of one name that both reach the compiler. */
export interface Clash {
  readonly first: Definition;
  readonly second: Definition;
}

export const qualifiedName = ({ scope, name }: { scope: readonly string[]; name: string }): string =>
  scope.length === 0 ? name : `${scope.join('.')}.${name}`;

export function languageOf(path: string): Language | undefined {
  if (/\.(h|hh|hpp|hxx)$/i.test(path)) return 'cpp';
  if (/\.fpp$/i.test(path)) return 'fpp';
  return /\.ini$/i.test(path) ? 'ini' : undefined;
}
