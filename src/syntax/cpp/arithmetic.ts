import {
  BOOL,
  F32,
  I32,
  I64,
  fits,
  integerType,
  invalid,
  isSigned,
  unknown,
  wrap,
  type Primitive,
  type Value,
} from '../value';

type Integer = Extract<Value, { kind: 'integer' }>;
type Numeric = Extract<Value, { kind: 'integer' | 'float' }>;

/** The narrowest type that arithmetic is done in: `int` in code, the widest integer in an `#if`. */
export type Floor = typeof I32;

export const boolean = (holds: boolean): Value => ({ kind: 'integer', value: holds ? 1n : 0n, type: BOOL });

function numeric(value: Value): Numeric {
  if (value.kind === 'integer' || value.kind === 'float') return value;
  throw value.kind === 'string' ? invalid('a string is used as a number') : unknown('it computes with an object');
}

const classOf = (value: Value): string | undefined => (value.kind === 'integer' ? value.type?.scoped : undefined);

/** Throws if a value of an enum class is used as another type without a cast, or the other way round. */
export function checkClass(value: Value, wanted: string | undefined): void {
  const given = classOf(value);
  if (given !== wanted) throw invalid(`the enum class ${given ?? wanted ?? ''} and a number do not mix without a cast`);
}

const float = (value: number, isSingle = false): Value =>
  isSingle ? { kind: 'float', value: Math.fround(value), isSingle } : { kind: 'float', value };

const areSingle = (...values: Value[]): boolean => values.every((each) => each.kind !== 'float' || each.isSingle);

export const isTrue = (value: Value): boolean => Number(numeric(value).value) !== 0;

function promoted({ type = I64 }: Integer, floor: Floor): Primitive {
  return type.bytes < floor.bytes ? floor : type;
}

/** C's usual arithmetic conversions. */
function commonType(a: Primitive, b: Primitive): Primitive {
  return a.bytes === b.bytes ? (isSigned(a) ? b : a) : a.bytes > b.bytes ? a : b;
}

/** Unsigned results wrap; a signed overflow is an error in a constant expression. */
function result(value: bigint, type: Primitive): Value {
  if (isSigned(type) && !fits(value, type)) throw invalid(`${value} overflows a signed ${type.bytes * 8}-bit integer`);
  return { kind: 'integer', value: wrap(value, type), type };
}

export function convert(from: Value, type: Primitive): Value {
  const { value } = numeric(from);
  if (type.category === 'float') return float(Number(value), type === F32);
  if (type.category === 'bool') return boolean(isTrue(from));
  if (typeof value === 'bigint') return { kind: 'integer', value: wrap(value, type), type };
  const whole = Number.isFinite(value) ? BigInt(Math.trunc(value)) : undefined;
  if (whole === undefined || !fits(whole, type)) throw invalid(`${value} does not fit ${type.name}`);
  return { kind: 'integer', value: whole, type };
}

/** Converts as an initializer in braces does, which rejects any narrowing. */
export function convertExactly(from: Value, type: Primitive): Value {
  const [{ value }, to] = [numeric(from), numeric(convert(from, type))];
  const isKept = typeof value === 'number' ? to.kind === 'float' : BigInt(to.value) === value;
  if (!isKept) throw invalid(`braces do not let ${value} be narrowed to ${type.name}`);
  return to;
}

export function unary(operator: string, from: Value, floor: Floor): Value {
  if (classOf(from)) throw unknown(`it needs the project’s own operator ${operator}`);
  if (operator === '!') return boolean(!isTrue(from));
  const operand = numeric(from);
  if (operand.kind === 'float') {
    if (operator === '~') throw invalid('~ needs a whole number');
    return operator === '-' ? { ...operand, value: -operand.value } : operand;
  }
  const { value } = operand;
  return result(operator === '-' ? -value : operator === '~' ? ~value : value, promoted(operand, floor));
}

function compare(operator: string, a: bigint | number, b: bigint | number): Value | undefined {
  switch (operator) {
    case '==':
      return boolean(a === b);
    case '!=':
      return boolean(a !== b);
    case '<':
      return boolean(a < b);
    case '<=':
      return boolean(a <= b);
    case '>':
      return boolean(a > b);
    case '>=':
      return boolean(a >= b);
    default:
      return undefined;
  }
}

function shift(operator: string, value: bigint, count: bigint, type: Primitive): Value {
  if (count < 0n || count >= type.bytes * 8) throw invalid(`a ${type.bytes * 8}-bit value is shifted by ${count}`);
  if (operator === '>>') return result(value >> count, type);
  // C++11 lets a one be shifted into the sign bit, but no further.
  if (isSigned(type) && !fits(value << count, integerType(type.bytes, false))) {
    throw invalid(`${value} << ${count} overflows a signed ${type.bytes * 8}-bit integer`);
  }
  return { kind: 'integer', value: wrap(value << count, type), type };
}

const INTEGER_OPERATIONS: Partial<Record<string, (a: bigint, b: bigint) => bigint>> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
  '&': (a, b) => a & b,
  '|': (a, b) => a | b,
  '^': (a, b) => a ^ b,
};

const FLOAT_OPERATIONS: Partial<Record<string, (a: number, b: number) => number>> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
};

/** In an arm that is not taken (`live` is false) only the type of the result matters, so nothing can fail. */
export function binary(operator: string, first: Value, second: Value, floor: Floor, live: boolean): Value {
  const [left, right] = [numeric(first), numeric(second)];
  if (live && (operator === '/' || operator === '%') && !isTrue(right)) throw invalid('it divides by zero');
  checkClass(left, classOf(right));
  if (classOf(left) && !compare(operator, 0, 0)) throw unknown(`it needs the project’s own operator ${operator}`);
  if (left.kind === 'float' || right.kind === 'float') {
    const isSingle = areSingle(left, right);
    const rounded = ({ value }: Numeric): number => (isSingle ? Math.fround(Number(value)) : Number(value));
    const [a, b] = [rounded(left), rounded(right)];
    const operation = FLOAT_OPERATIONS[operator];
    const value = operation ? float(operation(a, b), isSingle) : compare(operator, a, b);
    if (!value) throw invalid(`${operator} needs whole numbers`);
    return value;
  }
  if (operator === '<<' || operator === '>>') {
    return shift(operator, live ? left.value : 0n, live ? right.value : 0n, promoted(left, floor));
  }
  const type = commonType(promoted(left, floor), promoted(right, floor));
  const [a, b] = live ? [wrap(left.value, type), wrap(right.value, type)] : [1n, 1n];
  return compare(operator, a, b) ?? result(INTEGER_OPERATIONS[operator]?.(a, b) ?? 0n, type);
}

/** The chosen arm of `?:`, in the type that both arms share. */
export function choose(chosen: Value, other: Value, floor: Floor): Value {
  if (chosen.kind !== 'integer' && chosen.kind !== 'float') return chosen;
  if (chosen.kind === 'float' || other.kind === 'float') return float(Number(chosen.value), areSingle(chosen, other));
  if (other.kind !== 'integer' || other.type === chosen.type) return chosen;
  return convert(chosen, commonType(promoted(chosen, floor), promoted(other, floor)));
}
