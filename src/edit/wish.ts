import type { Member, Setting } from '../catalog/setting';
import type { Definition } from '../syntax/definition';
import type { Edit, Span } from '../syntax/text';

/** Where new lines go in a file. In a header, both places are inside the include guard. */
export type End = 'first' | 'last';

/** A wish about the text of config files. Reading the project once is enough to turn it into edits. */
export type TextWish =
  | { readonly to: 'edit-text'; readonly file: string; readonly edits: readonly Edit[] }
  | { readonly to: 'add-lines'; readonly file: string; readonly lines: readonly string[]; readonly at: End }
  /** Adds a missing setting as the framework's or a library's copy of its file defines it. */
  | { readonly to: 'add-missing'; readonly setting: Setting }
  /** Adds a setting with the catalogue's default. */
  | { readonly to: 'add-definition'; readonly setting: Setting }
  | { readonly to: 'remove-definition'; readonly definition: Definition }
  | { readonly to: 'rename-definition'; readonly definition: Definition; readonly name: string }
  /** Renames the module or namespace `from` that holds a definition. */
  | { readonly to: 'rename-scope'; readonly definition: Definition; readonly from: string; readonly name: string }
  | { readonly to: 'add-entry'; readonly list: string; readonly name: string; readonly number?: bigint | undefined }
  | { readonly to: 'rename-entry'; readonly list: string; readonly from: string; readonly name: string }
  | { readonly to: 'remove-entry'; readonly list: string; readonly name: string }
  | { readonly to: 'replace-entries'; readonly list: string; readonly members: readonly Member[] };

/** A wish about values, which are read back after they are written. */
export type ValueWish =
  /** The texts are keyed by the ids of their settings. */
  | { readonly to: 'set'; readonly values: Readonly<Record<string, string>> }
  | { readonly to: 'reset'; readonly ids: readonly string[] };

/** A wish about whole files: how they are stored, and how the build finds them. */
export type FileWish =
  | { readonly to: 'save-as-utf8'; readonly file: string }
  /** Writes a default file into the project although it is unchanged. */
  | { readonly to: 'copy-default'; readonly file: string }
  /** Lists files in CMake: as overrides from v4, and as source files before. */
  | { readonly to: 'register'; readonly files: readonly string[] }
  /** Removes the entry at `span` from a CMake file. */
  | { readonly to: 'unregister'; readonly file: string; readonly span: Span }
  /** Before v4, adds the keys to settings.ini that name the config directory. */
  | { readonly to: 'name-config-directory' };

/** A change that someone wants, as plain data. `grant` carries it out. */
export type Wish = TextWish | ValueWish | FileWish;
