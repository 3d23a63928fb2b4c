import type { Primitive } from '../syntax/value';
import { RELEASE_IDS, type Changes, type Versioned } from './releases';
import type { SectionId } from './sections';

export interface Option {
  /** What is written in the file. */
  readonly text: string;
  readonly value: number;
  readonly label: string;
}

export interface Member {
  readonly name: string;
  /** Absent where it counts on from the member before. */
  readonly default?: string;
  readonly about?: string;
  /** F´ refers to it by name. */
  readonly required?: boolean;
}

export type Kind =
  | { readonly is: 'switch' }
  | { readonly is: 'integer'; readonly min: number; readonly max: number; readonly unit?: string | undefined }
  | { readonly is: 'type'; readonly choices: readonly Primitive[] }
  | { readonly is: 'choice'; readonly options: readonly Option[] }
  | { readonly is: 'string' }
  /** An enum whose entries a project may change. `storedAs` is the setting whose type must hold them. */
  | { readonly is: 'list'; readonly members: readonly Member[]; readonly storedAs?: string }
  /** Any expression, edited as text. */
  | { readonly is: 'text' }
  /** Something that the file must provide and nobody should change. */
  | { readonly is: 'fixed' };

/** How a setting is written in its file. */
export type Form =
  /** A macro inside an `#ifndef` of its name, so that a compiler flag can set it. */
  | { readonly as: 'guarded-macro' }
  | { readonly as: 'macro' }
  | { readonly as: 'enumerator'; readonly of?: string }
  | { readonly as: 'enum' }
  | { readonly as: 'constant'; readonly type: string }
  | { readonly as: 'key' }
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
  /** The switch without which it has no effect. */
  readonly needs?: string | undefined;
  /** What the header does while that switch is off: leave the setting out, or define it as 0. */
  readonly whenOff?: 'absent' | 'zero' | undefined;
  /** Set where the release's code never reads it. */
  readonly unused?: boolean;
  /** Set where the framework builds without it. */
  readonly optional?: boolean;
  /** Set where the standard ground system has the default built in. */
  readonly ground?: boolean;
  /** Why editing it here would do nothing. */
  readonly locked?: string;
  /** What the F´ guide calls it, where that differs. */
  readonly guideNames?: readonly string[];
}

export type SettingEntry = Versioned<Setting>;

type Shared = Partial<SettingEntry>;
type Own = Shared & Pick<Setting, 'name' | 'title' | 'about'>;

function mergeChanges(shared: Changes<Setting> = {}, own: Changes<Setting> = {}): Changes<Setting> {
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

export const SWITCH: Kind = { is: 'switch' };
export const FIXED: Kind = { is: 'fixed' };

export const count = (unit?: string, min = 1, max = INT_MAX): Kind => ({ is: 'integer', min, max, unit });
export const oneOf = (choices: readonly Primitive[]): Kind => ({ is: 'type', choices });

export const BYTES = count('bytes');
export const BYTE_VALUE = count(undefined, 0, 255);

export const MACRO: Form = { as: 'macro' };
export const ENUMERATOR: Form = { as: 'enumerator' };
export const constant = (type: string): Form => ({ as: 'constant', type });

/** A macro in the main header. */
export const MAIN = { file: 'FpConfig', form: { as: 'guarded-macro' } } as const;
