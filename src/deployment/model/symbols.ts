import { BUILT_IN, qualifiedName, type Source } from '../../syntax/definition';
import type { Declaration } from '../../syntax/fpp/declaration';
import { Evaluator, type Origin } from '../../syntax/fpp/evaluate';
import type { Expression } from '../../syntax/fpp/expression';
import type { ModelNode, ModelUnit, NodeOf, Path } from '../../syntax/fpp/model';
import { Includes, parseModel } from '../../syntax/fpp/parse-model';
import { groupBy } from '../../syntax/group-by';
import { baseName } from '../../syntax/paths';
import { remember } from '../../syntax/remember';
import { NoValue } from '../../syntax/value';
import type { Quantity } from '../deployment';
import { RANK, type ConfigLayer, type Model, type ModelFile, type Top } from './model';
import { STAND_INS } from './stand-ins';

interface Entry {
  readonly definition: Declaration | ModelNode;
  readonly unit: ModelUnit;
  readonly rank: number;
}

/** From a sort of name and a qualified name, such as `type Fw.Time`, to all its definitions. */
type Table = ReadonlyMap<string, readonly Entry[]>;

const CONFIG_RANK = -1;
const LAST_RANK = 9;

function tableOf(units: readonly (readonly [ModelUnit, rank: number])[]): Table {
  const entries = units.flatMap(([unit, rank]) => [
    ...unit.declarations
      .filter(({ is }) => is !== 'member')
      .map((definition) => ({
        definition,
        unit,
        rank,
        space: definition.is === 'constant' || definition.is === 'enumerator' ? 'value' : 'type',
      })),
    ...unit.nodes.map((definition) => ({ definition, unit, rank, space: definition.is })),
  ]);
  return groupBy(entries, ({ space, definition }) => `${space} ${qualifiedName(definition)}`);
}

/** A model's files, parsed. */
export const parsedModel = remember(2, (files: readonly ModelFile[]) => {
  const includes = new Includes(new Map(files.map(({ path, text }) => [path, text])));
  const units = files
    .filter(({ rank, path }) => rank !== RANK.included && path.endsWith('.fpp'))
    .map((file) => [parseModel(file, includes), file.rank] as const);
  return { units: units.map(([unit]) => unit), table: tableOf(units), texts: includes.texts };
});

const configUnit = remember(100, (path: string, text: string, files: readonly ModelFile[]): ModelUnit =>
  parseModel({ path, text }, new Includes(parsedModel(files).texts)),
);

const sharedLength = (a: string, b: string): number =>
  a.split('/').findIndex((part, index) => part !== b.split('/')[index]) >>> 0;

/** The names of a model as one deployment's build sees them. It notes which files were needed, and what was not to be had. */
export class Symbols {
  readonly used = new Set<ModelUnit>();
  readonly configFiles = new Set<string>();
  readonly absent = new Set<string>();
  readonly evaluator: Evaluator;
  private readonly tables: readonly Table[];
  private readonly chosen = new Map<string, Entry | undefined>();
  private readonly configured = new Set<Declaration | ModelNode>();
  private readonly isTopListed: boolean;

  constructor(
    { files }: Pick<Model, 'files'>,
    private readonly top: Top,
    { config, prelude, version }: ConfigLayer,
  ) {
    const unitOf = ({ path, text }: Source): ModelUnit => configUnit(path, text, files);
    const around = tableOf([
      ...config.map((source) => [unitOf(source), CONFIG_RANK] as const),
      [unitOf({ path: BUILT_IN, text: `${prelude}\n${STAND_INS}` }), LAST_RANK],
    ]);
    this.tables = [around, parsedModel(files).table];
    this.isTopListed = files.find(({ path }) => path === top.path)?.rank !== RANK.unlisted;
    this.evaluator = new Evaluator({
      version,
      lookUp: (space, name) => this.entry(space, name)?.definition as Declaration | undefined,
      onLimit: () => undefined,
    });
  }

  /** Of several definitions, the build's. If that does not tell, the one nearest to the topology. */
  private entry(space: string, name: string): Entry | undefined {
    const key = `${space} ${name}`;
    if (this.chosen.has(key)) return this.chosen.get(key);
    const { top, isTopListed } = this;
    const rankOf = ({ rank, unit }: Entry): number =>
      !isTopListed && rank === RANK.unlisted && unit.path.startsWith(top.folder) ? RANK.listed : rank;
    const [entry] = this.tables
      .flatMap((table) => table.get(key) ?? [])
      .sort(
        (a, b) => rankOf(a) - rankOf(b) || sharedLength(top.path, b.unit.path) - sharedLength(top.path, a.unit.path),
      );
    this.chosen.set(key, entry);
    if (entry?.rank === CONFIG_RANK) {
      this.configured.add(entry.definition);
      this.configFiles.add(baseName(entry.unit.path));
    } else if (entry) this.used.add(entry.unit);
    return entry;
  }

  /** From the innermost module outwards. */
  find<Kind extends ModelNode['is']>(kind: Kind, path: Path, scope: Path): NodeOf<Kind> | undefined {
    for (let depth = scope.length; depth >= 0; depth--) {
      const entry = this.entry(kind, [...scope.slice(0, depth), ...path].join('.'));
      if (entry) return entry.definition as NodeOf<Kind>;
    }
    return undefined;
  }

  /** The same for what the model cannot do without. */
  need<Kind extends ModelNode['is']>(kind: Kind, path: Path, scope: Path): NodeOf<Kind> | undefined {
    const node = this.find(kind, path, scope);
    if (!node) this.absent.add(path.join('.'));
    else if (node.site.file === BUILT_IN) this.absent.add(qualifiedName(node));
    return node;
  }

  number(expression: Expression | undefined, from: Origin): number | undefined {
    const value = expression && this.evaluator.evaluate(expression, from);
    if (value?.kind === 'unknown') this.absent.add(value.reason.split(' ')[0] ?? '');
    return value?.kind === 'integer' || value?.kind === 'float' ? Math.trunc(Number(value.value)) : undefined;
  }

  quantity(expression: Expression | undefined, from: Origin): Quantity | undefined {
    const value = this.number(expression, from);
    if (!expression || value === undefined) return undefined;
    const [constants, seen] = [new Set<string>(), new Set<Declaration>()];
    /** Gives the config constant that an expression simply is. */
    const trace = (part: Expression, origin: Origin): string | undefined => {
      if (part.is === 'chain')
        for (const each of [part.first, ...part.rest.map(([, operand]) => operand)]) trace(each, origin);
      if (part.is === 'negation') trace(part.operand, origin);
      const found = part.is === 'name' ? this.evaluator.find('value', part.path, origin) : undefined;
      if (found && this.configured.has(found)) {
        constants.add(qualifiedName(found));
        return qualifiedName(found);
      }
      if (found?.is !== 'constant' || found.value.parsed instanceof NoValue || seen.has(found)) return undefined;
      seen.add(found);
      return trace(found.value.parsed, found);
    };
    const constant = trace(expression, from);
    return { value, constant, constants: [...constants] };
  }
}
