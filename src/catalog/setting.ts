import type { Primitive } from '../syntax/value';
import type { Failure } from './failure';
import { RELEASE_IDS, type Changes, type Versioned } from './releases';
import type { SectionId } from './sections';
import type { Subject } from './subject';

export interface Option {
  /** What is written in the file. */
  readonly text: string;
  readonly value: number;
  readonly label: string;
}

export interface Member {
  readonly name: string;
  /** Absent if the member's number is one more than that of the member before it. */
  readonly default?: string;
  readonly about?: string;
  /** F´ refers to it by name. */
  readonly required?: boolean;
  /** Its name in earlier releases. */
  readonly formerly?: string;
}

export type Kind =
  | { readonly is: 'switch' }
  | { readonly is: 'integer'; readonly min: number; readonly max: number; readonly unit?: string | undefined }
  | { readonly is: 'type'; readonly choices: readonly Primitive[] }
  | { readonly is: 'choice'; readonly options: readonly Option[] }
  | { readonly is: 'string' }
  /** A time, written as `Fw::TimeInterval(seconds, microseconds)` and edited as milliseconds. */
  | { readonly is: 'interval' }
  /** An enum whose entries a project may change. */
  | {
      readonly is: 'list';
      readonly members: readonly Member[];
      /** The setting whose type must hold the entries. */
      readonly storedAs?: string;
      /** Set where the numbers index an array, or are bits of a mask. */
      readonly numbering?: 'index' | 'bits';
      /** An entry that stays last, and so counts the others. */
      readonly counter?: string;
    }
  /** Any expression, edited as text. A `free` macro need not even be one. */
  | { readonly is: 'text'; readonly free?: boolean }
  /** Something that the file must provide and nobody should change. */
  | { readonly is: 'fixed' };

/** How a setting is written in its file. */
export type Form =
  /** A macro inside an `#ifndef` of its name, so that a compiler flag can set it. Unit tests may need another value. */
  | { readonly as: 'guarded-macro'; readonly inTests?: string }
  | { readonly as: 'macro' }
  | { readonly as: 'enumerator'; readonly of?: string }
  | { readonly as: 'enum'; readonly typedef?: boolean }
  | { readonly as: 'constant'; readonly type: string; readonly constexpr?: boolean }
  | { readonly as: 'typedef' }
  | { readonly as: 'using' }
  | { readonly as: 'key' }
  | { readonly as: 'fpp-constant' }
  /** An alias, or without a default an abstract type. */
  | { readonly as: 'fpp-type' }
  | { readonly as: 'fpp-enum'; readonly type?: string }
  /** An array type, whose default is the value. */
  | { readonly as: 'fpp-array'; readonly shape: string }
  | { readonly as: 'fpp-struct' }
  | { readonly as: 'fpp-member'; readonly of: string; readonly type: string }
  /** Written by these lines, which have no single value. */
  | { readonly as: 'lines'; readonly lines: readonly string[] };

export interface Setting {
  /** The name that rules and links use. It stays the same when a release renames the setting. */
  readonly id: string;
  readonly name: string;
  /** The namespaces or modules around it. */
  readonly scope: readonly string[];
  readonly title: string;
  readonly about: string;
  readonly section: SectionId;
  readonly group: string;
  readonly kind: Kind;
  readonly default: string;
  /** The id of its file in `files.ts`. */
  readonly file: string;
  readonly form: Form;
  /** What the setting measures, if it is one of a family of settings. */
  readonly subject?: Subject;
  /**
   * The setting matters only to a deployment that has one of these parts. The default is the parts of its file. Absent
   * if the setting always matters.
   */
  readonly usedBy?: readonly string[] | undefined;
  /** Set where the standard deployment lacks the part that uses it. */
  readonly isExtra?: boolean;
  /**
   * How F´ fails on a value below or above the range. A type with the wrong sign counts as too small. Without these two
   * fields, the range is only advice.
   */
  readonly tooSmall?: Failure | undefined;
  readonly tooLarge?: Failure | undefined;
  /** The switch without which it has no effect. */
  readonly needs?: string | undefined;
  /** What the header does while that switch is off: leave the setting out, or define it as 0. */
  readonly whenOff?: 'absent' | 'zero' | undefined;
  /** Set where the release's code never reads it. */
  readonly unused?: boolean;
  /** Set where the framework builds without it. */
  readonly optional?: boolean;
  /** Set where it is not certain that the release has it here. Only a checkout can then call it missing. */
  readonly inferred?: boolean;
  /**
   * Set if the setting shapes packets. The standard ground system has its default built in, or learns it from the
   * dictionary.
   */
  readonly ground?: 'built-in' | 'learned' | undefined;
  /**
   * Set if the ground or the radio sees the setting, though the standard ground system need not be told of a change.
   */
  readonly wire?: boolean;
  /** Set where a smaller number only shortens text that is meant for people, or costs time. */
  readonly isSoftLimit?: boolean;
  /** Set on the size of a table if F´ merely refuses the next entry, with an event, when the table is full. */
  readonly refusesWhenFull?: boolean;
  /** The CMake options that turn it on, where the build owns it. Each is written as it follows `-D`. */
  readonly cmakeOptions?: readonly string[];
  /** Why editing it here would do nothing. */
  readonly locked?: string | undefined;
  /** Set where its number counts a string's terminator. */
  readonly terminator?: boolean;
  /** Set where FPP is to put it in the ground dictionary. */
  readonly exported?: boolean;
  /** Lines that its definition needs ahead of it. */
  readonly preamble?: readonly string[];
  /** A name that the release's earlier files give it. */
  readonly formerly?: string;
  /** The setting that this one repeats: as the same number, as its printf format or as its size. */
  readonly mirrors?: { readonly id: string; readonly as: 'number' | 'format' | 'size' };
  /** What the F´ guide calls it, where that differs. */
  readonly guideNames?: readonly string[];
}

/** What the catalogue adds to a setting, to tell of the releases that lack it. */
export interface Stated extends Setting {
  /** Set in the releases that lack the setting, though earlier and later ones have it. */
  readonly absent?: boolean;
  /** What became of it, for an upgrade that has to drop it. */
  readonly fate?: string;
}

export type SettingEntry = Versioned<Stated>;

type Shared = Partial<SettingEntry>;
type Own = Shared & Pick<Setting, 'name' | 'title' | 'about'>;

export function mergeChanges(shared: Changes<Stated> = {}, own: Changes<Stated> = {}): Changes<Stated> {
  return Object.fromEntries(
    RELEASE_IDS.filter((id) => shared[id] ?? own[id]).map((id) => [id, { ...shared[id], ...own[id] }]),
  );
}

/** Settings that the form shows under one heading. Each takes from `shared` what it does not state itself. */
export function group(
  section: SectionId,
  heading: string,
  shared: Shared & Pick<Setting, 'file' | 'form'>,
  settings: readonly Own[],
): SettingEntry[] {
  return settings.map((own) => ({
    id: own.name,
    scope: [],
    kind: SWITCH,
    default: '',
    section,
    group: heading,
    ...shared,
    ...own,
    changes: mergeChanges(shared.changes, own.changes),
  }));
}

/** Sizes and counts end up in `int` variables and array bounds. */
const INT_MAX = 2 ** 31 - 1;

const SWITCH: Kind = { is: 'switch' };
export const FREE_TEXT: Kind = { is: 'text', free: true };
export const FIXED: Kind = { is: 'fixed' };

export const count = (unit?: string, min = 1, max = INT_MAX): Kind => ({ is: 'integer', min, max, unit });
export const oneOf = (choices: readonly Primitive[]): Kind => ({ is: 'type', choices });

export const BYTES = count('bytes');
export const BYTE_VALUE = count(undefined, 0, 255);

export const MACRO: Form = { as: 'macro' };
export const ENUMERATOR: Form = { as: 'enumerator' };
export const constant = (type: string): Form => ({ as: 'constant', type });
export const constexpr = (type: string): Form => ({ as: 'constant', type, constexpr: true });

/** A macro in the main header. */
export const MAIN = { file: 'FpConfig', form: { as: 'guarded-macro' } } as const;

export const FPP_CONSTANT: Form = { as: 'fpp-constant' };
export const FPP_TYPE: Form = { as: 'fpp-type' };

/** A macro of the main header that v4.1 made an FPP constant, which no `#if` can leave out. */
export const movedTo = (file: string): Changes<Stated> => ({
  'v4.1': { file, form: FPP_CONSTANT, whenOff: undefined },
});

export const MOVED = { ...MAIN, changes: movedTo('FpConstants.fpp') };

/** The size of a string. It counted the terminator until v3.5. */
export const STRING_SIZE = {
  kind: BYTES,
  terminator: true,
  changes: { 'v3.5': { kind: count('chars'), terminator: false } },
};

/** Whether a setting is a choice of the project's, and not plumbing or a second copy of another. */
export const isPrimary = ({ kind, mirrors }: Setting): boolean => kind.is !== 'fixed' && !mirrors;

/** Whether a change of a setting alters the bytes that the ground or the radio sees. */
export const isOnWire = ({ ground, wire }: Setting): boolean => ground !== undefined || wire === true;
