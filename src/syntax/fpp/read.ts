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
import type { Value } from '../value';
import { Evaluator, type Origin, type Space } from './evaluate';
import { parseFpp, type Declaration } from './parse';

export interface FppInput {
  /** The files that the build reads together. */
  readonly model: readonly Source[];
  /** Files that it may not read at all, such as a spare copy. Each may define again what the model defines. */
  readonly spare: readonly Source[];
  /** FPP that stands in for files we do not have. Any other definition of a name takes its place. */
  readonly prelude: string;
  readonly version: number;
}

export interface FppReading {
  readonly definitions: readonly Definition[];
  readonly faults: readonly Fault[];
  readonly clashes: readonly Clash[];
  /** By a name that is qualified with dots. A struct's members count as values. */
  readonly find: (space: Space, name: string) => Definition | undefined;
}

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
  readonly path: string;
}

/** From a qualified name to its place among all the entries. */
type Table = Record<Space, Map<string, number>>;

const newTable = (): Table => ({ type: new Map(), value: new Map() });

/** Lists the entries of all files. A name belongs to the first that has it; a spare file sees its own before that. */
function indexed(sources: readonly Source[], firstSpare: number) {
  const entries: Entry[] = [];
  const shared = newTable();
  const privates = new Map<Origin, Table>();
  const twins = new Map<number, number>();
  for (const [at, source] of sources.entries()) {
    const own = at < firstSpare ? undefined : newTable();
    for (const declaration of parseFpp(source).declarations) {
      const [name, space] = [qualifiedName(declaration), spaceOf(declaration)];
      const index = entries.push({ declaration, path: source.path }) - 1;
      const earlier = (own ?? shared)[space].get(name);
      if (earlier === undefined) (own ?? shared)[space].set(name, index);
      else twins.set(index, earlier);
      if (own) privates.set(declaration, own);
      if (own && !shared[space].has(name)) shared[space].set(name, index);
    }
  }
  return { entries, shared, privates, twins };
}

function definitionOf({ declaration, path }: Entry, value: Value, status: Definition['status']): Definition {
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
    file: path,
    span,
    nameSpan,
    valueSpan,
    text,
    value,
    status,
  };
}

/** Reads FPP files as the compiler would, and lists their constants and types. */
export function readFpp({ model, spare, prelude, version }: FppInput): FppReading {
  const sources = [...model, ...spare, { path: BUILT_IN, text: prelude }];
  const { entries, shared, privates, twins } = indexed(sources, model.length);
  const limits = new Map<Declaration, string>();
  const evaluator = new Evaluator({
    version,
    lookUp(space, name, from) {
      const index = privates.get(from)?.[space].get(name) ?? shared[space].get(name);
      return index === undefined ? undefined : entries[index]?.declaration;
    },
    onLimit: (declaration, { message }) => limits.set(declaration, message),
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
  const limitFault = ({ declaration, path }: Entry): Fault | [] => {
    const reason = limits.get(declaration);
    return reason === undefined
      ? []
      : { code: 'beyond-limits', message: `${reason}.`, file: path, span: declaration.nameSpan, repairs: [] };
  };

  return {
    definitions: definitions.filter(({ file }) => file !== BUILT_IN),
    faults: [...sources.flatMap((source) => parseFpp(source).faults), ...entries.flatMap(limitFault)],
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
