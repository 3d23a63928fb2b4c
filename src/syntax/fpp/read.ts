import {
  BUILT_IN,
  qualifiedName,
  type Clash,
  type Definition,
  type Fault,
  type Form,
  type Mutable,
  type Source,
} from '../definition';
import { endOf } from '../text';
import { Evaluator, type Space } from './evaluate';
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

const keys = new WeakMap<Declaration, string>();

function keyOf(declaration: Declaration): string {
  const space: Space =
    declaration.is === 'constant' || declaration.is === 'enumerator' || declaration.is === 'member' ? 'value' : 'type';
  const key = keys.get(declaration) ?? `${space} ${qualifiedName(declaration)}`;
  keys.set(declaration, key);
  return key;
}

export function readFpp({ model, spare, prelude, version }: FppInput): FppReading {
  const files = [...model, ...spare, { path: BUILT_IN, text: prelude }].map((source, index) => ({
    path: source.path,
    ...parseFpp(source),
    own: index < model.length ? undefined : new Map<string, Declaration>(),
  }));
  const shared = new Map<string, Declaration>();
  const homes = new Map<Declaration, (typeof files)[number]>();
  const twins: [Declaration, Declaration][] = [];
  for (const file of files) {
    for (const declaration of file.declarations) {
      const key = keyOf(declaration);
      const earlier = (file.own ?? shared).get(key);
      if (earlier) twins.push([earlier, declaration]);
      else file.own?.set(key, declaration);
      if (!shared.has(key)) shared.set(key, declaration);
      homes.set(declaration, file);
    }
  }

  const faults = files.flatMap((file) => file.faults);
  const evaluator = new Evaluator({
    version,
    lookUp: (space, name, from) => homes.get(from)?.own?.get(`${space} ${name}`) ?? shared.get(`${space} ${name}`),
    onLimit: (declaration, { message }) =>
      faults.push({
        code: 'beyond-limits',
        message: `${message}.`,
        file: homes.get(declaration)?.path ?? '',
        span: declaration.nameSpan,
        repairs: [],
      }),
  });

  const definitions = new Map<Declaration, Mutable<Definition>>();
  for (const [declaration, { path }] of homes) {
    const { is, name, scope, span, nameSpan } = declaration;
    const written =
      declaration.is === 'alias' ? declaration.type : 'value' in declaration ? declaration.value : undefined;
    const valueSpan = written?.span ?? (is === 'enumerator' ? { offset: endOf(nameSpan), length: 0 } : undefined);
    const value = evaluator.valueOf(declaration);
    definitions.set(declaration, {
      language: 'fpp',
      form: FORMS[is],
      name,
      scope,
      file: path,
      span,
      nameSpan,
      valueSpan,
      text: written?.text ?? '',
      value,
      status: 'counts',
    });
  }
  for (const [declaration, definition] of definitions) {
    if (declaration.is !== 'enum' && declaration.is !== 'struct') continue;
    const members = declaration.members.flatMap((member) => definitions.get(member) ?? []);
    definition.body = {
      members,
      close: declaration.close,
      defaultsClose: declaration.is === 'struct' ? declaration.defaultsClose : undefined,
    };
  }
  const clashes = twins.flatMap((pair) => {
    const [first, second] = pair.map((declaration) => definitions.get(declaration));
    if (second) second.status = 'replaced';
    return first && second ? { first, second } : [];
  });

  return {
    definitions: [...definitions.values()].filter(({ file }) => file !== BUILT_IN),
    faults,
    clashes,
    find: (space, name) => {
      const declaration = shared.get(`${space} ${name}`);
      return declaration && definitions.get(declaration);
    },
  };
}
