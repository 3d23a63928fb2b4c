import { BUILT_IN, qualifiedName } from '../../syntax/definition';
import type { Declaration } from '../../syntax/fpp/declaration';
import { Evaluator, type Origin } from '../../syntax/fpp/evaluate';
import type { Expression } from '../../syntax/fpp/expression';
import type { ModelNode, ModelUnit, NodeOf, Path, Site } from '../../syntax/fpp/model';
import { baseName } from '../../syntax/paths';
import { meantBy } from '../../syntax/slips';
import { NoValue } from '../../syntax/value';
import type { Gap, Quantity } from '../deployment';
import { RANK, type ConfigLayer, type Model, type Top } from './model';
import { entriesIn, parsedModel, type Entry, type Parse, type ParsedModel } from './parsed-model';
import { STAND_INS } from './stand-ins';

/** Where a name is used: in which module, and in which definition of which file. */
export type Use = Origin & { readonly site?: Site };

/** A name that no file defines, at its first use. */
export interface Absence {
  /** The sorts of definition that would do, such as `instance` or `type`. */
  readonly spaces: readonly string[];
  readonly path: Path;
  readonly from: Use;
}

const CONFIG_RANK = -1;
const LAST_RANK = 9;
const MAX_HINTS = 20;

/** How many leading folders two paths have in common. */
const sharedLength = (a: string, b: string): number =>
  a.split('/').findIndex((part, index) => part !== b.split('/')[index]) >>> 0;

/** Looks up names as one deployment's build would. It notes which files were needed, and which names no file defines. */
export class Symbols {
  /** The files that a definition was taken from, the config files among them, each with its rank. */
  readonly used = new Map<ModelUnit, number>();
  readonly configFiles = new Set<string>();
  readonly absent = new Map<string, Absence>();
  /** What FPP rejects though it can be parsed and every name in it is defined. */
  readonly rejected: Gap[] = [];
  readonly evaluator: Evaluator;
  private readonly model: ParsedModel;
  /** The config files and our stand-ins, each with its rank. */
  private readonly beside: readonly (readonly [Parse, rank: number])[];
  private readonly chosen = new Map<string, Entry | undefined>();
  private readonly configured = new Set<Declaration | ModelNode>();
  private readonly isTopListed: boolean;
  private hints = 0;
  readonly stringLength: ConfigLayer['stringLength'];

  constructor(
    { files }: Pick<Model, 'files'>,
    private readonly top: Top,
    { config, prelude, version, stringLength }: ConfigLayer,
  ) {
    this.stringLength = stringLength;
    this.model = parsedModel(files);
    this.beside = [
      ...config.map((source) => [this.model.beside(source), CONFIG_RANK] as const),
      [this.model.beside({ path: BUILT_IN, text: `${prelude}\n${STAND_INS}` }), LAST_RANK],
    ];
    this.isTopListed = files.find(({ path }) => path === top.path)?.rank !== RANK.unlisted;
    this.evaluator = new Evaluator({
      version,
      lookUp: (space, name) => this.entry(space, name)?.definition as Declaration | undefined,
      onLimit: () => undefined,
      onAbsent: (space, path, from) => this.lack([space], path, from),
    });
  }

  /** Finds the definition of a name. Of several, the one with the lowest rank counts, and then the one nearest to the topology. */
  private entry(space: string, name: string): Entry | undefined {
    const key = `${space} ${name}`;
    if (this.chosen.has(key)) return this.chosen.get(key);
    const { top, isTopListed } = this;
    const rankOf = ({ rank, unit }: Entry): number =>
      !isTopListed && rank === RANK.unlisted && unit.path.startsWith(top.folder) ? RANK.listed : rank;
    const [entry] = [
      ...this.beside.flatMap(([parse, rank]) => entriesIn(parse, key, rank)),
      ...this.model.entriesOf(key),
    ].sort(
      (a, b) => rankOf(a) - rankOf(b) || sharedLength(top.path, b.unit.path) - sharedLength(top.path, a.unit.path),
    );
    this.chosen.set(key, entry);
    if (entry?.rank === CONFIG_RANK) {
      this.configured.add(entry.definition);
      this.configFiles.add(baseName(entry.unit.path));
    }
    if (entry && entry.rank !== LAST_RANK) this.used.set(entry.unit, entry.rank);
    return entry;
  }

  /** Notes a name that nothing defines. The enum of a state machine's states is defined by the machine. */
  lack(spaces: readonly string[], path: Path, from: Use): void {
    const [name, state] = [path.join('.'), path.lastIndexOf('State')];
    if (state >= 0 && this.isMachine(path.slice(0, state), from)) return;
    if (!this.absent.has(name)) this.absent.set(name, { spaces, path, from });
  }

  /** Whether a path names a state machine. An empty path stands for the definition that it is used in. */
  isMachine(path: Path, { scope }: Use): boolean {
    return this.find('machine', path, scope) !== undefined;
  }

  reject(message: string, site: Site | undefined): void {
    this.rejected.push({ message, site, isMistake: true });
  }

  /** A question that names the definition which an absent name was probably meant to be, or an empty text. */
  hintFor({ spaces, path, from: { scope } }: Absence): string {
    // Each hint goes through every name, so only the first few mistakes get one.
    if (this.hints++ >= MAX_HINTS) return '';
    const prefixes = spaces.flatMap((space) =>
      [...scope, ''].map((_, depth) => `${space} ${[...scope.slice(0, depth), ''].join('.')}`),
    );
    const inSight = [
      ...this.beside.flatMap(([{ definitions }]) => [...definitions.keys()]),
      ...this.model.keys(),
    ].flatMap((key) => prefixes.filter((prefix) => key.startsWith(prefix)).map(({ length }) => key.slice(length)));
    const meant = meantBy(path.join('.'), inSight);
    return meant === undefined ? '' : ` Did you mean ${meant}?`;
  }

  /** Looks for a definition in the innermost module first, and then in each module around it. */
  find<Kind extends ModelNode['is']>(kind: Kind, path: Path, scope: Path): NodeOf<Kind> | undefined {
    for (let depth = scope.length; depth >= 0; depth--) {
      const entry = this.entry(kind, [...scope.slice(0, depth), ...path].join('.'));
      if (entry) return entry.definition as NodeOf<Kind>;
    }
    return undefined;
  }

  /** Finds a definition that the model cannot do without, and notes it if it is absent or only one of our stand-ins. */
  need<Kind extends ModelNode['is']>(kind: Kind, path: Path, from: Use): NodeOf<Kind> | undefined {
    const node = this.find(kind, path, from.scope);
    if (!node) this.lack([kind], path, from);
    else if (node.site.file === BUILT_IN) this.lack([kind], [...node.scope, node.name], from);
    return node;
  }

  /** Evaluates an expression. If it gives no number, that is noted as a gap in the model. */
  number(expression: Expression | undefined, from: Use): number | undefined {
    if (!expression) return undefined;
    const value = this.evaluator.evaluate(expression, from);
    if (value.kind === 'integer' || value.kind === 'float') return Math.trunc(Number(value.value));
    if (value.kind !== 'unknown')
      this.reject(`FPP needs a number here${value.kind === 'invalid' ? `, but ${value.reason}` : ''}.`, from.site);
    else if (this.absent.size === 0)
      this.rejected.push({ message: `This number is unknown: ${value.reason}.`, site: from.site, isMistake: false });
    return undefined;
  }

  quantity(expression: Expression | undefined, from: Use): Quantity | undefined {
    const value = this.number(expression, from);
    if (!expression || value === undefined) return undefined;
    const [constants, seen] = [new Set<string>(), new Set<Declaration>()];
    /** Collects the config constants in an expression. If the expression is just one such constant, gives its name. */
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
