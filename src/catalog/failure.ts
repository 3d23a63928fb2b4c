/** What real builds have shown to happen when a number lies outside its setting's range. */
export interface Failure {
  readonly consequence: 'does-not-build' | 'asserts' | 'loses-data';
  /** The compiler options that make the build fail. Without them the compiler at most warns. */
  readonly options?: readonly string[];
  /** The parts that fail, where those are not simply the parts that use the setting. */
  readonly in?: readonly string[];
  /** Set where the code that fails is compiled into every deployment, whether or not it uses the setting. */
  readonly isInCore?: boolean;
}

export const PEDANTIC = ['-Werror', '-pedantic'];
export const CONVERSION = ['-Werror', '-Wconversion'];

export const STOPS_BUILD: Failure = { consequence: 'does-not-build' };
export const ASSERTS: Failure = { consequence: 'asserts' };
/** An array of no elements is a compiler extension, which `-pedantic` rejects. */
export const EMPTY_ARRAY: Failure = { consequence: 'does-not-build', options: PEDANTIC };
/** The compiler warns of a constant that its type cannot hold, even if no warning is asked for. */
export const OVERFLOWS: Failure = { consequence: 'does-not-build', options: ['-Werror'] };
