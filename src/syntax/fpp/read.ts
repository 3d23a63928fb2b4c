import {
  BUILT_IN,
  qualifiedName,
  type Clash,
  type Definition,
  type Fault,
  type Form,
  type Source,
} from '../definition';
import { endOf } from '../text';
import { NoValue, type Value } from '../value';
import { TypeChecker } from './check-types';
import type { Declaration } from './declaration';
import { Evaluator, type Origin, type Space } from './evaluate';
import { misspelt, rejection, versionFaults, type Absence } from './faults';
import { withIncludes, type Stretch, type TextAt } from './includes';

export interface FppInput {
  /** The files that the build reads together. */
  readonly model: readonly Source[];
  /** Files that the build may not read at all, such as a spare copy. Each may define again what the model defines. */
  readonly spare: readonly Source[];
  /** FPP that stands in for files we do not have. Any other definition of a name takes its place. */
  readonly prelude: string;
  readonly version: number;
  /** Gives the text of an included file. */
  readonly textAt?: TextAt;
}

export interface FppReading {
  readonly definitions: readonly Definition[];
  readonly faults: readonly Fault[];
  readonly clashes: readonly Clash[];
  /** Finds a definition by its name, qualified with dots. A struct's members count as values. */
  readonly find: (space: Space, name: string) => Definition | undefined;
  /** Why a name that a file does not seem to define in a module may be defined after all. */
  readonly doubt: (file: string, name: string, scope: readonly string[]) => string | undefined;
  /** Whether the text of one file is part of another's. */
  readonly includes: (root: string, file: string) => boolean;
  /** The files of the model, and those that they include. */
  readonly built: ReadonlySet<string>;
}

const MAX_ABSENCES = 100;

const FORMS: Record<Declaration['is'], Form> = {
  constant: 'constant',
  enumerator: 'enumerator',
  member: 'member',
  alias: 'alias',
  array: 'alias',
  enum: 'enum',
  struct: 'struct',
};

const spaceOf = ({ is }: Declaration): Space =>
  is === 'constant' || is === 'enumerator' || is === 'member' ? 'value' : 'type';

interface Entry {
  readonly declaration: Declaration;
  readonly stretch: Stretch;
}

/** From a qualified name to its place among all the entries. */
type Table = Record<Space, Map<string, number>>;

const newTable = (): Table => ({ type: new Map(), value: new Map() });

/** Lists the entries of all files. The first definition of a name counts, except that a spare file sees its own first. */
function indexed(files: readonly (readonly Stretch[])[], firstSpare: number) {
  const entries: Entry[] = [];
  const shared = newTable();
  const privates = new Map<Origin, Table>();
  const twins = new Map<number, number>();
  for (const [at, stretches] of files.entries()) {
    const own = at < firstSpare ? undefined : newTable();
    for (const entry of stretches.flatMap((stretch) =>
      stretch.fpp.declarations.map((declaration) => ({ declaration, stretch })),
    )) {
      const { declaration } = entry;
      const [name, space] = [qualifiedName(declaration), spaceOf(declaration)];
      const index = entries.push(entry) - 1;
      const earlier = (own ?? shared)[space].get(name);
      if (earlier === undefined) (own ?? shared)[space].set(name, index);
      else twins.set(index, earlier);
      if (own) privates.set(declaration, own);
      if (own && !shared[space].has(name)) shared[space].set(name, index);
    }
  }
  return { entries, shared, privates, twins };
}

function definitionOf({ declaration, stretch }: Entry, value: Value, status: Definition['status']): Definition {
  const { is, name, scope, span, nameSpan } = declaration;
  const written =
    declaration.is === 'alias' ? declaration.type : 'value' in declaration ? declaration.value : undefined;
  const valueSpan = written?.span ?? (is === 'enumerator' ? { offset: endOf(nameSpan), length: 0 } : undefined);
  const text = written?.text ?? '';
  return {
    language: 'fpp',
    form: FORMS[is],
    name,
    scope,
    file: stretch.path,
    span,
    nameSpan,
    valueSpan,
    text,
    value,
    status,
  };
}

/** Reads FPP files as the compiler would, and lists their constants and types. */
export function readFpp({ model, spare, prelude, version, textAt = () => undefined }: FppInput): FppReading {
  const read = (source: Source): Stretch[] => withIncludes(source, textAt);
  const modelFiles = model.map(read);
  const built = new Set(modelFiles.flat().map(({ path }) => path));
  const files = [
    ...modelFiles,
    ...spare.filter(({ path }) => !built.has(path)).map(read),
    read({ path: BUILT_IN, text: prelude }),
  ];
  const stretches = files.flat();
  const written = stretches.filter(({ path }) => path !== BUILT_IN);
  const { entries, shared, privates, twins } = indexed(files, model.length);
  const absences = new Map<string, Absence>();
  const limits = new Map<Declaration, string>();
  const evaluator = new Evaluator({
    version,
    lookUp(space, name, from) {
      const index = privates.get(from)?.[space].get(name) ?? shared[space].get(name);
      return index === undefined ? undefined : entries[index]?.declaration;
    },
    onLimit: (declaration, { message }) => limits.set(declaration, message),
    onAbsent(space, path, from) {
      // Every name here is used by a declaration.
      const user = from as Declaration;
      if (absences.size < MAX_ABSENCES) absences.set(`${qualifiedName(user)} ${path.join('.')}`, { space, path, user });
    },
  });

  const bare = entries.map((entry, index) =>
    definitionOf(entry, evaluator.valueOf(entry.declaration), twins.has(index) ? 'replaced' : 'counts'),
  );
  // The members of an enum or struct are listed right after it.
  const definitions = bare.map((definition, index): Definition => {
    const whole = entries[index]?.declaration;
    if (whole?.is !== 'enum' && whole?.is !== 'struct') return definition;
    const members = bare.slice(index + 1, index + 1 + whole.members.length);
    const defaultsClose = whole.is === 'struct' ? whole.defaultsClose : undefined;
    return { ...definition, body: { members, close: whole.close, defaultsClose } };
  });

  const checker = new TypeChecker(evaluator, version);
  const modules = new Set(modelFiles.flat().flatMap(({ fpp }) => fpp.modules.map(qualifiedName)));
  function faultOf({ declaration, stretch: { path } }: Entry): Fault | [] {
    const { is, name, nameSpan: span } = declaration;
    const limit = limits.get(declaration);
    if (limit !== undefined) return { code: 'beyond-limits', message: `${limit}.`, file: path, span, repairs: [] };
    // A member whose value has a slip is marked itself.
    if ('members' in declaration && declaration.members.some(({ value }) => value?.parsed instanceof NoValue))
      return [];
    const full = built.has(path) && is !== 'member' && is !== 'enumerator' ? qualifiedName(declaration) : '';
    const value = is === 'enum' ? entries[shared.value.get(full) ?? -1] : undefined;
    const rival = modules.has(full) ? 'module' : value && built.has(value.stretch.path) && 'constant';
    const problem = rival ? `a ${rival} has the same name` : checker.problemOf(declaration);
    const chosen = 'chosen' in declaration ? declaration.chosen : undefined;
    const at = chosen?.parsed instanceof NoValue ? chosen.span : span;
    return problem === undefined || path === BUILT_IN ? [] : rejection(path, at, name, problem);
  }
  const rejected = entries.flatMap(faultOf);
  const slips = [...absences.values()].flatMap((absence) => {
    const { stretch } = entries.find(({ declaration }) => declaration.nameSpan === absence.user.nameSpan) ?? {};
    const isHidden = stretches.some(
      ({ unseen, fpp }) => unseen.length > 0 || absence.path.some((part) => fpp.unread.has(part)),
    );
    return !stretch || stretch.path === BUILT_IN || isHidden
      ? []
      : misspelt(stretch, absence, [...shared[absence.space].keys()]);
  });

  return {
    definitions: definitions.filter(({ file }) => file !== BUILT_IN),
    faults: [
      ...written.flatMap((stretch) => [...stretch.fpp.faults, ...stretch.faults, ...versionFaults(stretch, version)]),
      ...rejected,
      ...slips,
    ],
    built,
    includes: (root, file) => stretches.some((each) => each.root === root && each.path === file),
    doubt(file, name, scope) {
      const own = stretches.filter(({ root }) => root === file);
      if (own.some(({ fpp }) => fpp.unread.has(name))) return `${file} names it in a definition that cannot be read`;
      const include = own
        .flatMap(({ unseen }) => unseen)
        .find((each) => each.scope.every((part, at) => scope[at] === part));
      return include && `it may come from ${include.name}, which is not among these files`;
    },
    clashes: [...twins].flatMap(([later, earlier]) => {
      const [first, second] = [definitions[earlier], definitions[later]];
      return first && second ? { first, second } : [];
    }),
    find(space, name) {
      const index = shared[space].get(name);
      return index === undefined ? undefined : definitions[index];
    },
  };
}
