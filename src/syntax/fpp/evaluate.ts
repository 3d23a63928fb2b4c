import { qualifiedName } from '../definition';
import { BeyondLimits, MAX_NESTING, tooDeep } from '../limits';
import { excerpt } from '../text';
import { BOOL, I32, NoValue, OTHER, PRIMITIVES, attempt, invalid, itemsOf, unknown, type Value } from '../value';
import type { Declaration, Written } from './declaration';
import type { Expression, TypeName } from './expression';

/** Types and values have separate namespaces, so an enum's entry may have the name of a type. */
export type Space = 'type' | 'value';

/** Where a name is used. */
export type Origin = Pick<Declaration, 'scope'> & { readonly is?: string };

export interface Environment {
  readonly lookUp: (space: Space, name: string, from: Origin) => Declaration | undefined;
  /** The FPP version, such as 3.1. Expressions that came later are invalid. */
  readonly version: number;
  readonly onLimit: (declaration: Declaration, limit: BeyondLimits) => void;
  /** Called for a name that nothing defines. */
  readonly onAbsent?: (space: Space, path: readonly string[], from: Origin) => void;
}

const MAX_MAGNITUDE = 1n << 4096n;
/** The length of a string type that states none, where no constant gives it. */
const DEFAULT_STRING_SIZE = 80n;

const integer = (value: bigint): Value => ({ kind: 'integer', value });

function usable(value: Value): Value {
  if ('reason' in value) throw new NoValue(value);
  return value;
}

function numberOf(value: Value): bigint | number {
  if ((value.kind === 'integer' && value.type !== BOOL) || value.kind === 'float') return value.value;
  throw invalid('only numbers can be used in arithmetic');
}

function wholeNumber(value: Value): bigint {
  const number = numberOf(usable(value));
  if (typeof number === 'number' && !Number.isFinite(number)) throw invalid('the number is not finite');
  return typeof number === 'bigint' ? number : BigInt(Math.trunc(number));
}

function arithmetic(operator: string, left: Value, right: Value): Value {
  const [a, b] = [numberOf(left), numberOf(right)];
  if (operator === '/' && Number(b) === 0) throw invalid('it divides by zero');
  if (operator === '<<' || operator === '>>') {
    if (typeof a !== 'bigint' || typeof b !== 'bigint' || b < 0n || b > 255n)
      throw invalid('a shift needs whole numbers, and a count from 0 to 255');
    return integer(operator === '<<' ? a << b : a >> b);
  }
  if (typeof a === 'bigint' && typeof b === 'bigint') {
    return integer(operator === '+' ? a + b : operator === '-' ? a - b : operator === '*' ? a * b : a / b);
  }
  const [x, y] = [Number(a), Number(b)];
  return {
    kind: 'float',
    value: operator === '+' ? x + y : operator === '-' ? x - y : operator === '*' ? x * y : x / y,
  };
}

/** Whether the elements of an array have a type in common, as far as their outermost level tells. */
function areAlike(items: readonly Value[]): boolean {
  const sorts = items.flatMap((item) => {
    if (item.kind === 'integer') return item.type ? 'bool' : 'number';
    return item.kind === 'float' ? 'number' : item.kind === 'string' ? 'string' : [];
  });
  return new Set(sorts).size < 2 && new Set(items.flatMap((item) => itemsOf(item)?.length ?? [])).size < 2;
}

/** Works out each declaration once, on demand: a name may be used before its definition, or in another file. */
export class Evaluator {
  private readonly values = new Map<Declaration, Value | undefined>();
  private readonly sizes = new Map<Declaration, bigint>();
  private depth = 0;

  constructor(private readonly environment: Environment) {}

  valueOf(declaration: Declaration): Value {
    if (this.values.has(declaration))
      return (
        this.values.get(declaration) ?? { kind: 'invalid', reason: `${declaration.name} is defined in terms of itself` }
      );
    this.values.set(declaration, undefined);
    const value = attempt(() => {
      try {
        return this.deeper(() => this.compute(declaration));
      } catch (error) {
        if (error instanceof BeyondLimits) this.environment.onLimit(declaration, error);
        throw error;
      }
    });
    this.values.set(declaration, value);
    return value;
  }

  /** The value of an expression that stands outside any declaration. */
  evaluate(expression: Expression, from: Origin): Value {
    return attempt(() => this.expression(expression, from));
  }

  private deeper<T>(work: () => T): T {
    if (this.depth >= 4 * MAX_NESTING) throw tooDeep('References');
    this.depth++;
    try {
      return work();
    } finally {
      this.depth--;
    }
  }

  private parsed<T>({ parsed }: Written<T>): T {
    if (parsed instanceof NoValue) throw parsed;
    return parsed;
  }

  private compute(declaration: Declaration): Value {
    switch (declaration.is) {
      case 'constant':
        return this.expression(this.parsed(declaration.value), declaration);
      case 'enumerator':
        return {
          kind: 'integer',
          value: declaration.value
            ? wholeNumber(this.expression(this.parsed(declaration.value), declaration))
            : BigInt(declaration.index),
          entryOf: declaration.scope.join('.'),
        };
      case 'member':
        return declaration.value ? this.expression(this.parsed(declaration.value), declaration) : OTHER;
      case 'alias':
        return declaration.type ? this.type(this.parsed(declaration.type), declaration) : OTHER;
      case 'enum':
        return declaration.type ? this.type(declaration.type, declaration) : { kind: 'type', type: I32 };
      case 'array':
        return declaration.value ? this.expression(this.parsed(declaration.value), declaration) : OTHER;
      default:
        return OTHER;
    }
  }

  /** Looks a name up from the innermost module outwards. The value of a member does not see the other members. */
  find(space: Space, path: readonly string[], from: Origin): Declaration | undefined {
    const modules = from.is === 'member' ? from.scope.slice(0, -1) : from.scope;
    for (let depth = modules.length; depth >= 0; depth--) {
      const found = this.environment.lookUp(
        space,
        qualifiedName({ scope: modules.slice(0, depth), name: path.join('.') }),
        from,
      );
      if (found) return found;
    }
    return undefined;
  }

  /** Why a name that was not found has no value. */
  absence(space: Space, path: readonly string[], from: Origin): NoValue {
    if (space === 'value' && this.find('type', path, from)?.is === 'enum')
      return invalid(`${path.join('.')} is an enum, and only its entries are values`);
    // Another file can add to a module, but not to an enum.
    const owner = path.length > 1 ? this.find('type', path.slice(0, -1), from) : undefined;
    if (owner?.is !== 'enum') this.environment.onAbsent?.(space, path, from);
    return owner?.is === 'enum'
      ? invalid(`${owner.name} has no entry ${excerpt(path.at(-1) ?? '')}`)
      : unknown(`${excerpt(path.join('.'))} is not defined in these files`);
  }

  private typeNamed(path: readonly string[], from: Origin): Declaration {
    const found = this.find('type', path, from);
    if (!found) throw this.absence('type', path, from);
    return found;
  }

  /** An undefined name gives a value instead of throwing. The defaults use some, and a throw costs more than the lookup. */
  private valueNamed(path: readonly string[], from: Origin): Value {
    for (let length = Math.min(path.length, MAX_NESTING); length > 0; length--) {
      const found = this.find('value', path.slice(0, length), from);
      if (found) return this.select(usable(this.valueOf(found)), path.slice(length), from);
    }
    return this.absence('value', path, from).outcome;
  }

  private type(name: TypeName, from: Origin): Value {
    if (name.is === 'string') return OTHER;
    const primitive = PRIMITIVES.get(name.path.join('.'));
    if (primitive) return { kind: 'type', type: primitive };
    const target = this.typeNamed(name.path, from);
    // The value of an array type is its default.
    return target.is === 'array' ? OTHER : usable(this.valueOf(target));
  }

  defaultStringSize(): Value {
    const standard = this.find('value', ['FW_FIXED_LENGTH_STRING_SIZE'], { scope: [] });
    return standard ? this.valueOf(standard) : integer(DEFAULT_STRING_SIZE);
  }

  /** The bytes that a type takes when it is serialized. */
  private sizeOf(name: TypeName, from: Origin): bigint {
    if (name.is === 'string') {
      const length = name.size ? this.expression(name.size, from) : this.defaultStringSize();
      return wholeNumber(length) + this.sizeOf({ is: 'named', path: ['FwSizeStoreType'] }, from);
    }
    const value = this.type(name, from);
    if (value.kind === 'type') return BigInt(value.type.bytes);
    const target = this.typeNamed(name.path, from);
    const times = (count: Expression | undefined, type: TypeName): bigint =>
      (count ? wholeNumber(this.expression(count, target)) : 1n) * this.sizeOf(type, target);
    const size =
      this.sizes.get(target) ??
      this.deeper(() => {
        if (target.is === 'array') return times(target.count, target.type);
        if (target.is === 'struct')
          return target.members.reduce((sum, { count, type }) => sum + times(count, type), 0n);
        if (target.is === 'alias' && target.type) return this.sizeOf(this.parsed(target.type), target);
        throw invalid(`${target.name} is abstract, and has no size`);
      });
    this.sizes.set(target, size);
    return size;
  }

  private needs(version: number, what: string): void {
    if (this.environment.version < version)
      throw invalid(`${what} came with FPP ${version}, which is later than this release’s`);
  }

  private select(start: Value, steps: readonly (string | Expression)[], from: Origin): Value {
    return steps.reduce<Value>((value, step) => {
      this.needs(3.1, 'taking a part of an array or struct');
      const whole = value.kind === 'other' ? value : undefined;
      const part =
        typeof step === 'string'
          ? whole?.members?.get(step)
          : whole?.items?.[Number(wholeNumber(this.expression(step, from)))];
      if (!part)
        throw invalid(typeof step === 'string' ? `there is no member ${excerpt(step)}` : 'there is no such element');
      return usable(part);
    }, start);
  }

  /** A part of an array or struct may be unknown, as the framework's enums are, while the whole is still usable. */
  private part(expression: Expression, from: Origin): Value {
    const value = attempt(() =>
      expression.is === 'name' ? this.valueNamed(expression.path, from) : this.expression(expression, from),
    );
    return value.kind === 'invalid' ? usable(value) : value;
  }

  private expression(expression: Expression, from: Origin): Value {
    switch (expression.is) {
      case 'literal':
        return usable(expression.value);
      case 'name':
        return usable(this.valueNamed(expression.path, from));
      case 'negation':
        return arithmetic(
          '-',
          integer(0n),
          this.deeper(() => this.expression(expression.operand, from)),
        );
      case 'chain':
        return this.deeper(() =>
          expression.rest.reduce(
            (left, [operator, right]) => this.operate(operator, left, this.expression(right, from)),
            this.expression(expression.first, from),
          ),
        );
      case 'selection':
        return this.deeper(() => this.select(this.expression(expression.from, from), expression.steps, from));
      case 'array':
        return this.deeper(() => {
          const items = expression.items.map((item) => this.part(item, from));
          if (items.length === 0) throw invalid('an array cannot be empty');
          if (!areAlike(items)) throw invalid('the elements of the array differ in type or length');
          return { kind: 'other', items };
        });
      case 'struct':
        return this.deeper(() => {
          const members = new Map(expression.members.map(([name, value]) => [name, this.part(value, from)]));
          if (members.size < expression.members.length) throw invalid('a member is given twice');
          return { kind: 'other', members };
        });
      case 'sizeof':
        this.needs(3.2, 'sizeof');
        return integer(this.sizeOf(expression.type, from));
    }
  }

  private operate(operator: string, left: Value, right: Value): Value {
    if (operator === '<<' || operator === '>>') this.needs(3.3, 'shifting');
    if (operator === '+' && left.kind === 'string' && right.kind === 'string') {
      this.needs(3.3, 'adding strings');
      if (left.value.length + right.value.length > 2 ** 16) throw new BeyondLimits('A string grows too long');
      return { kind: 'string', value: left.value + right.value };
    }
    const value = arithmetic(operator, left, right);
    if (value.kind === 'integer' && (value.value > MAX_MAGNITUDE || value.value < -MAX_MAGNITUDE))
      throw new BeyondLimits('A number grows beyond 4096 bits');
    return value;
  }
}
