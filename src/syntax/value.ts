export interface Primitive {
  readonly name: string;
  readonly category: 'integer' | 'float' | 'bool';
  readonly bytes: number;
  readonly min: bigint;
  readonly max: bigint;
  /** If the type is a C++ enum class, its name. */
  readonly scoped?: string;
}

export type Value =
  /** A boolean is 0 or 1 with the type `bool`. An FPP integer has no width, and so no type, but may be of an enum. */
  | { readonly kind: 'integer'; readonly value: bigint; readonly type?: Primitive; readonly entryOf?: string }
  | { readonly kind: 'float'; readonly value: number; readonly isSingle?: boolean }
  | { readonly kind: 'string'; readonly value: string }
  | { readonly kind: 'type'; readonly type: Primitive }
  /** Well-formed, but not a single value: an array, an object, an empty macro. */
  | { readonly kind: 'other'; readonly items?: readonly Value[]; readonly members?: ReadonlyMap<string, Value> }
  /** It depends on something outside the files. */
  | { readonly kind: 'unknown'; readonly reason: string }
  /** The compiler rejects it. */
  | { readonly kind: 'invalid'; readonly reason: string };

export type WordSize = 32 | 64;

function describeInteger(bytes: number, signed: boolean): Primitive {
  const range = 1n << BigInt(bytes * 8);
  const min = signed ? -range / 2n : 0n;
  return { name: `${signed ? 'I' : 'U'}${bytes * 8}`, category: 'integer', bytes, min, max: min + range - 1n };
}

export const U8 = describeInteger(1, false);
const U16 = describeInteger(2, false);
export const U32 = describeInteger(4, false);
export const U64 = describeInteger(8, false);
export const I8 = describeInteger(1, true);
export const I16 = describeInteger(2, true);
export const I32 = describeInteger(4, true);
export const I64 = describeInteger(8, true);
export const F32: Primitive = { name: 'F32', category: 'float', bytes: 4, min: 0n, max: 0n };
export const F64: Primitive = { name: 'F64', category: 'float', bytes: 8, min: 0n, max: 0n };
export const BOOL: Primitive = { name: 'bool', category: 'bool', bytes: 1, min: 0n, max: 1n };

export const UNSIGNED = [U8, U16, U32, U64] as const;
export const SIGNED = [I8, I16, I32, I64] as const;

export const PRIMITIVES: ReadonlyMap<string, Primitive> = new Map(
  [...UNSIGNED, ...SIGNED, F32, F64, BOOL].map((type) => [type.name, type]),
);

export const OTHER: Value = { kind: 'other' };

export const isSigned = (type: Primitive): boolean => type.min < 0n;

export const integerType = (bytes: number, signed: boolean): Primitive =>
  (signed ? SIGNED : UNSIGNED).find((type) => type.bytes === bytes) ?? (signed ? I64 : U64);

export const fits = (value: bigint, type: Primitive): boolean => value >= type.min && value <= type.max;

/** The value after conversion to an integer or boolean type. */
export function wrap(value: bigint, type: Primitive): bigint {
  if (fits(value, type)) return value;
  if (type.category === 'bool') return 1n;
  return isSigned(type) ? BigInt.asIntN(type.bytes * 8, value) : BigInt.asUintN(type.bytes * 8, value);
}

/** The value as a short text, where it has one. */
export function valueText(value: Value): string | undefined {
  switch (value.kind) {
    case 'integer':
    case 'float':
      return String(value.value);
    case 'string':
      return JSON.stringify(value.value);
    case 'type':
      return value.type.name;
    default:
      return undefined;
  }
}

/** Ends an evaluation early with the reason that there is no value. That is routine, and an Error's stack trace is slow. */
export class NoValue {
  constructor(readonly outcome: Extract<Value, { reason: string }>) {}

  get message(): string {
    return this.outcome.reason;
  }
}

export const invalid = (reason: string): NoValue => new NoValue({ kind: 'invalid', reason });

export const unknown = (reason: string): NoValue => new NoValue({ kind: 'unknown', reason });

export function attempt(evaluate: () => Value): Value {
  try {
    return evaluate();
  } catch (error) {
    if (error instanceof NoValue) return error.outcome;
    throw error;
  }
}

/** Whether a value is an array or a struct. */
export const isCompound = (value: Value): boolean =>
  value.kind === 'other' && (value.items ?? value.members) !== undefined;

export const itemsOf = (value: Value | undefined): readonly Value[] | undefined =>
  value?.kind === 'other' ? value.items : undefined;
