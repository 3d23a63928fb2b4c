import { BUILT_IN, COMMAND_LINE, type Clash, type Definition, type Fault, type Source } from '../definition';
import { BASE_WORK, WORK_PER_CHARACTER } from '../limits';
import { directoryOf, normalizePath } from '../paths';
import { OTHER, type Value, type WordSize } from '../value';
import { Code } from './code';
import { readDeclarations } from './declarations';
import { evaluateExpression, evaluateType } from './expression';
import { expand, type Macro } from './macros';
import { Preprocessor } from './preprocess';
import { STANDARD_HEADER, standardHeader } from './standard';
import { undefinedNameFaults } from './undefined-names';
import { Unit, type Assumption, type Shared } from './unit';

export interface CppInput {
  /** The headers in reading order. One that an earlier header includes is read only there, with that header's macros. */
  readonly headers: readonly Source[];
  /** The paths of the headers that all code reads first. Every other header is read on top of them, on its own. */
  readonly common: readonly string[];
  /** C++ that stands in for headers we do not have. */
  readonly prelude: string;
  /** Macros given to the compiler, each as `NAME` or `NAME=VALUE`. */
  readonly flags: readonly string[];
  readonly wordSize: WordSize;
  /** The year of the language standard, such as 14. */
  readonly standard: number;
  readonly external?: Shared['external'];
  readonly externalNames?: readonly string[];
  /** Finds an included header. By default it looks beside the header that includes it. */
  readonly include?: Shared['include'];
  readonly keepsFallback?: Shared['keepsFallback'];
}

export interface CppReading {
  readonly definitions: readonly Definition[];
  readonly faults: readonly Fault[];
  readonly clashes: readonly Clash[];
  /** The macros that conditions test and that no file defines. */
  readonly assumptions: readonly Assumption[];
  /** The definition that code gets for a name after including a header. */
  readonly find: (header: string, name: string, scope: readonly string[]) => Definition | undefined;
  /** The includes that could not be followed. */
  readonly unseen: readonly Assumption[];
  /** Why a name that a header does not seem to define may be defined after all. */
  readonly doubt: (header: string, name: string) => string | undefined;
  /** Whether a file is one of the common headers, or is included by them. */
  readonly isCommon: (file: string) => boolean;
  /** Whether `file` is `header` itself, or was first read because `header` includes it. */
  readonly reaches: (header: string, file: string) => boolean;
}

function macroValue(unit: Unit, { body, definition }: Macro): Value {
  const tokens = expand(body, unit.macros, unit.shared.budget);
  if (definition.form === 'function' || tokens.length === 0) return OTHER;
  const context = unit.context([], definition);
  const type = tokens[0]?.kind === 'number' ? undefined : evaluateType(tokens, context);
  return type ? { kind: 'type', type } : evaluateExpression(tokens, context);
}

function compile(sources: readonly Source[], shared: Shared, before: Unit | undefined): Unit {
  const unit = new Unit(shared, before);
  const preprocessor = new Preprocessor(unit);
  for (const source of sources) if (!unit.owns(source.path)) preprocessor.read(source);
  readDeclarations(new Code(unit, preprocessor.stretches, true));
  // A macro is expanded where it is used, so its value is the one it has after the whole header.
  for (const macro of preprocessor.macros) {
    const { definition } = macro;
    if (definition.form === 'macro') definition.value = unit.evaluate(definition, () => macroValue(unit, macro));
  }
  return unit;
}

function share(input: Omit<CppInput, 'common' | 'prelude' | 'flags'>): Shared {
  const { headers, wordSize, standard, external = () => undefined, keepsFallback = () => false } = input;
  const beside: Shared['include'] = (name, from) =>
    headers.find(({ path }) => path === normalizePath(directoryOf(from) + name)) ??
    (STANDARD_HEADER.test(name) ? 'known' : 'unseen');
  const size = headers.reduce((sum, { text }) => sum + text.length, 0);
  const budget = { left: BASE_WORK + WORK_PER_CHARACTER * size };
  const found = { definitions: [], faults: [], clashes: [], assumptions: [], undefinedNames: [], unseen: [] };
  const include = input.include ?? beside;
  return { wordSize, standard, budget, include, external, keepsFallback, owners: new Map(), ...found };
}

const flagLine = (flag: string): string => `#define ${flag.includes('=') ? flag.replace('=', ' ') : `${flag} 1`}\n`;

/** Reads headers as the compiler would, and lists what they define. */
export function readCpp(input: CppInput): CppReading {
  const shared = share(input);
  const flags = { path: COMMAND_LINE, text: input.flags.map(flagLine).join('') };
  const first = input.common.flatMap((path) => input.headers.filter((header) => header.path === path));
  const prelude = { path: BUILT_IN, text: standardHeader(input.wordSize, input.standard) + input.prelude };
  const builtIn = compile(
    [prelude],
    share({ headers: [], wordSize: input.wordSize, standard: input.standard }),
    undefined,
  );
  const common = compile([flags, ...first], shared, builtIn);
  for (const header of input.headers) if (!shared.owners.has(header.path)) compile([header], shared, common);

  const { definitions, faults, clashes, assumptions, owners } = shared;
  const defined = new Set(
    assumptions.length === 0 ? [] : definitions.filter(({ form }) => form === 'macro').map(({ name }) => name),
  );
  return {
    definitions,
    faults: [...faults, ...undefinedNameFaults(shared, input.externalNames ?? [])],
    clashes: clashes.filter(({ first }) => first.file !== BUILT_IN),
    assumptions: assumptions.filter(({ name }) => !defined.has(name)),
    find: (header, name, scope) => {
      const unit = owners.get(header) ?? common;
      return unit.macros.get(name)?.definition ?? unit.symbol(name, scope);
    },
    unseen: shared.unseen,
    doubt: (header, name) => {
      const { unread, unseen } = owners.get(header) ?? common;
      const file = unread.get(name);
      if (file !== undefined) return `${file} names it in a declaration that only the compiler can read`;
      return unseen && `it may come from ${unseen}, which is not among these files`;
    },
    isCommon: (file) => owners.get(file) === common,
    reaches: (header, file) => owners.has(file) && owners.get(file) === owners.get(header),
  };
}
