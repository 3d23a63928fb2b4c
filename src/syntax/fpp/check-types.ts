import { qualifiedName } from '../definition';
import { MAX_NESTING } from '../limits';
import { BOOL, NoValue, PRIMITIVES, invalid, valueText, type Primitive, type Value } from '../value';
import type { Declaration, Written } from './declaration';
import type { Evaluator } from './evaluate';
import type { Expression, TypeName } from './expression';

type Compound = Extract<Declaration, { is: 'array' | 'struct' | 'enum' | 'alias' }>;

/** A declaration that has an element type: an array, or a member of a struct. */
type Part = Extract<Declaration, { is: 'array' | 'member' }>;

/** A type with its aliases followed. Absent where it is not known. */
type Resolved = Primitive | 'string' | Compound | undefined;

const FIELD = /\{\{|\}\}|\{([cdxo]|(?:\.(\d+))?[efg])?\}|[{}]/g;
const MAX_PRECISION = 100;
const MAX_EARLY_ARRAY = 256;
const MAX_STEPS = 100_000;

/** Checks the definitions of types, their formats and their defaults. Each method throws the `NoValue` that FPP would stop at. */
export class TypeChecker {
  private steps = 0;

  constructor(
    private readonly evaluator: Evaluator,
    private readonly version: number,
  ) {}

  /** Why FPP rejects a declaration, as a clause. What is wrong with its own value is left to the evaluator. */
  problemOf(declaration: Declaration): string | undefined {
    try {
      this.check(declaration);
    } catch (error) {
      if (!(error instanceof NoValue)) throw error;
      if (error.outcome.kind === 'invalid') return error.message;
    }
    return undefined;
  }

  private check(declaration: Declaration): void {
    if (declaration.is === 'alias') {
      const type = declaration.type?.parsed;
      if (type && !(type instanceof NoValue) && type.is === 'string') this.resolve(type, declaration);
    } else if (declaration.is === 'array' || declaration.is === 'member') {
      const count = this.size(declaration.count, declaration) ?? 0;
      if (declaration.is === 'array' && this.version < 3.1 && count > MAX_EARLY_ARRAY)
        throw invalid(`before FPP 3.1 an array has at most ${MAX_EARLY_ARRAY} elements`);
      const type = this.resolve(declaration.type, declaration);
      if (
        this.holds(
          type,
          declaration.is === 'array' ? qualifiedName(declaration) : declaration.scope.join('.'),
          new Set(),
        )
      )
        throw invalid('the type contains itself');
      if (declaration.format !== undefined) checkFormat(declaration.format, type);
      const value = this.evaluator.valueOf(declaration);
      if (declaration.value && declaration.is === 'array') this.convert(value, declaration, 0);
      else if (declaration.value) this.convertPart(value, declaration, 0);
    } else if (declaration.is === 'enum') {
      const type = declaration.type && this.resolve(declaration.type, declaration);
      if (type && categoryOf(type) !== 'integer') throw invalid('an enum must be stored as an integer type');
      if (declaration.members.length === 0) throw invalid('an enum needs at least one entry');
      const inside = { ...declaration, scope: [...declaration.scope, declaration.name] };
      if (declaration.chosen) this.convert(this.written(declaration.chosen, inside), declaration, 0);
    } else if (declaration.is === 'struct' && declaration.chosen)
      this.convert(this.written(declaration.chosen, declaration), declaration, 0);
  }

  private written({ parsed }: Written<Expression>, from: Declaration): Value {
    const value = parsed instanceof NoValue ? parsed.outcome : this.evaluator.evaluate(parsed, from);
    if (value.kind === 'invalid') throw new NoValue(value);
    // The default of an enum is one of its entries, or a constant that is.
    if (
      value.kind === 'unknown' &&
      from.is === 'enum' &&
      !(parsed instanceof NoValue) &&
      parsed.is === 'name' &&
      parsed.path.length === 1
    )
      throw invalid(`the default, ${parsed.path.join()}, is not one of its entries`);
    return value;
  }

  private size(expression: Expression | undefined, from: Declaration): number | undefined {
    const value = expression && this.evaluator.evaluate(expression, from);
    if (!value || value.kind === 'unknown') return undefined;
    if (value.kind === 'invalid') throw new NoValue(value);
    const size = isNumber(value) ? Math.trunc(Number(valueText(value))) : 0;
    if (size < 1) throw invalid(`a size must be at least 1, and is ${valueText(value) ?? 'no number'}`);
    return size;
  }

  private resolve(name: TypeName, from: Declaration, depth = 0): Resolved {
    if (name.is === 'string') {
      if (depth === 0) this.size(name.size, from);
      return 'string';
    }
    const primitive = PRIMITIVES.get(name.path.join('.'));
    const found = primitive ? undefined : this.evaluator.find('type', name.path, from);
    if (!primitive && !found && depth === 0) this.evaluator.absence('type', name.path, from);
    if (found?.is !== 'alias' || !found.type) return primitive ?? (found as Compound | undefined);
    const { parsed } = found.type;
    return parsed instanceof NoValue || depth > MAX_NESTING ? undefined : this.resolve(parsed, found, depth + 1);
  }

  private partsOf(type: Resolved): readonly Part[] {
    if (typeof type !== 'object' || !('is' in type)) return [];
    return type.is === 'struct' ? type.members : type.is === 'array' ? [type] : [];
  }

  private holds(type: Resolved, wanted: string, seen: Set<Resolved>): boolean {
    if (typeof type !== 'object' || !('is' in type) || seen.has(type) || seen.size > MAX_NESTING) return false;
    seen.add(type);
    return (
      qualifiedName(type) === wanted ||
      this.partsOf(type).some(
        (part) => ++this.steps < MAX_STEPS && this.holds(this.resolve(part.type, part, 1), wanted, seen),
      )
    );
  }

  /** A member with a size has one default for all its elements. */
  private convertPart(value: Value | undefined, part: Part, depth: number): void {
    if (value) this.convert(value, this.resolve(part.type, part, 1), depth + 1);
  }

  /** A single value fills an array or a struct. */
  private convert(value: Value, type: Resolved, depth: number): void {
    if (!type || 'reason' in value || depth > MAX_NESTING || ++this.steps > MAX_STEPS) return;
    const { items, members } = value.kind === 'other' ? value : {};
    const name = type === 'string' ? 'a string' : type.name;
    let fits: boolean;
    if (type === 'string') fits = value.kind === 'string';
    else if (!('is' in type)) fits = type === BOOL ? value.kind === 'integer' && value.type === BOOL : isNumber(value);
    else if (type.is === 'array') {
      const count = items && this.size(type.count, type);
      if (count && count !== items.length)
        throw invalid(`${name} has ${count} elements, and its default ${items.length}`);
      for (const item of items ?? [value]) if (!members) this.convertPart(item, type, depth);
      fits = !members;
    } else if (type.is === 'struct') {
      const stray = [...(members?.keys() ?? [])].find((key) => !type.members.some((member) => member.name === key));
      if (stray !== undefined) throw invalid(`${name} has no member ${stray}`);
      for (const member of items ? [] : type.members)
        this.convertPart(members ? members.get(member.name) : value, member, depth);
      fits = !items;
    } else fits = value.kind === 'integer' && value.entryOf === qualifiedName(type);
    if (!fits)
      throw invalid(
        `its default has ${valueText(value) ?? (items ? 'an array' : 'a struct')} where it needs ${type === 'string' ? name : `a value of ${name}`}`,
      );
  }
}

const isNumber = (value: Value): boolean => value.kind === 'float' || (value.kind === 'integer' && !value.type);

const categoryOf = (type: Resolved): string | undefined =>
  typeof type === 'object' && 'category' in type ? type.category : undefined;

function checkFormat(format: string, type: Resolved): void {
  const fields = [...format.matchAll(FIELD)].filter(([text]) => text !== '{{' && text !== '}}');
  const [text = '', style, precision] = fields[0] ?? [];
  if (fields.length !== 1 || text.length < 2)
    throw invalid('a format needs exactly one field, such as {}, {x} or {.2f}');
  if (Number(precision) > MAX_PRECISION) throw invalid(`a format shows at most ${MAX_PRECISION} digits`);
  const wanted = style && (/[efg]/.test(style) ? 'float' : 'integer');
  if (type && wanted && categoryOf(type) !== wanted)
    throw invalid(`the format ${text} is only for ${wanted === 'float' ? 'F32 and F64' : 'integers'}`);
}
