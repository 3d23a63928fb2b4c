import { qualifiedName, type Source } from '../../syntax/definition';
import type { Declaration } from '../../syntax/fpp/declaration';
import type { ModelNode, ModelUnit } from '../../syntax/fpp/model';
import { Includes, parseModel } from '../../syntax/fpp/parse-model';
import { groupBy } from '../../syntax/group-by';
import { remember } from '../../syntax/remember';
import { RANK, type ModelFile, type Outline } from './model';

/** A definition, with the file that it comes from. */
export interface Entry {
  readonly definition: Declaration | ModelNode;
  readonly unit: ModelUnit;
  readonly rank: number;
}

/** A file's definitions by their keys. A key is a sort of name and a qualified name, such as `type Fw.Time`. */
type Definitions = ReadonlyMap<string, readonly (Declaration | ModelNode)[]>;

export interface Parse {
  readonly text: string;
  readonly unit: ModelUnit;
  readonly definitions: Definitions;
  /** What lay at each path where the parser looked for an include. */
  readonly lookedAt: readonly (readonly [path: string, text: string | undefined])[];
}

function definitionsIn({ declarations, nodes }: ModelUnit): Definitions {
  const spaceOf = ({ is }: Declaration): string => (is === 'constant' || is === 'enumerator' ? 'value' : 'type');
  const declared = declarations.filter(({ is }) => is !== 'member');
  return new Map<string, readonly (Declaration | ModelNode)[]>([
    ...groupBy(declared, (each) => `${spaceOf(each)} ${qualifiedName(each)}`),
    ...groupBy(nodes, (each) => `${each.is} ${qualifiedName(each)}`),
  ]);
}

export const entriesIn = ({ unit, definitions }: Parse, key: string, rank: number): Entry[] =>
  definitions.get(key)?.map((definition) => ({ definition, unit, rank })) ?? [];

function parseOf(source: Source, includes: Includes): Parse {
  const unit = parseModel(source, includes);
  const lookedAt = unit.lookedAt.map((path) => [path, includes.texts.get(path)] as const);
  return { text: source.text, unit, definitions: definitionsIn(unit), lookedAt };
}

const parsedAlone = remember(100, (path: string, text: string) => parseOf({ path, text }, new Includes(new Map())));

/** The last parse of each file, by its path. It is used again while the file and all that it includes are unchanged. */
const lastParses = new Map<string, Parse>();

/** Whether FPP is given a file, rather than coming to it through an include. A packet list in XML is neither. */
const standsAlone = ({ rank, path }: ModelFile): boolean => rank !== RANK.included && path.endsWith('.fpp');

/** The files of a model. Each is parsed on its own, and only once something in it is asked for. */
export class ParsedModel {
  private readonly includes: Includes;
  private readonly parses = new Map<ModelFile, Parse>();
  private definers: Map<string, ModelFile[]> | undefined;

  constructor(private readonly files: readonly ModelFile[]) {
    this.includes = new Includes(new Map(files.map(({ path, text }) => [path, text])));
    for (const path of lastParses.keys()) if (!this.includes.texts.has(path)) lastParses.delete(path);
  }

  private parse(file: ModelFile): Parse {
    const { includes } = this;
    const known = this.parses.get(file);
    if (known) return known;
    const last = lastParses.get(file.path);
    const holds = last?.text === file.text && last.lookedAt.every(([path, text]) => includes.texts.get(path) === text);
    const parse = holds ? last : parseOf(file, includes);
    lastParses.set(file.path, parse);
    this.parses.set(file, parse);
    return parse;
  }

  unitOf(file: ModelFile): ModelUnit {
    return this.parse(file).unit;
  }

  /** Nothing for a file with a mistake in it, which must always be parsed so that the mistake is reported. */
  outlineOf(file: ModelFile): Outline | undefined {
    if (!standsAlone(file)) return undefined;
    const { unit, definitions } = this.parse(file);
    return unit.faults.length > 0 ? undefined : { defines: [...definitions.keys()], includes: unit.includes };
  }

  private keysIn(file: ModelFile): readonly string[] {
    return file.outline?.defines ?? (standsAlone(file) ? [...this.parse(file).definitions.keys()] : []);
  }

  private get filesByKey(): ReadonlyMap<string, readonly ModelFile[]> {
    if (this.definers) return this.definers;
    const definers = new Map<string, ModelFile[]>();
    for (const file of this.files)
      for (const key of this.keysIn(file)) if (!definers.get(key)?.push(file)) definers.set(key, [file]);
    return (this.definers = definers);
  }

  keys(): string[] {
    return [...this.filesByKey.keys()];
  }

  /** Every definition that has a key, in the order of the files. */
  entriesOf(key: string): Entry[] {
    return (this.filesByKey.get(key) ?? []).flatMap((file) => entriesIn(this.parse(file), key, file.rank));
  }

  /** The files that have a mistake in them. */
  broken(): ModelFile[] {
    return this.files.filter((file) => standsAlone(file) && !file.outline && this.unitOf(file).faults.length > 0);
  }

  withTopologies(): ModelFile[] {
    return this.files.filter((file) => this.keysIn(file).some((key) => key.startsWith('topology ')));
  }

  /** The paths of the files that some other file includes. */
  included(): Set<string> {
    return new Set(this.files.filter(standsAlone).flatMap((file) => (file.outline ?? this.unitOf(file)).includes));
  }

  /** Parses a file that lies beside the model and may include the model's files, such as a config file. */
  beside({ path, text }: Source): Parse {
    const alone = parsedAlone(path, text);
    return alone.lookedAt.length === 0 ? alone : parseOf({ path, text }, new Includes(this.includes.texts));
  }
}

export const parsedModel = remember(2, (files: readonly ModelFile[]) => new ParsedModel(files));
