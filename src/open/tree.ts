import { baseName, normalizePath } from '../syntax/paths';
import { excerpt } from '../syntax/text';
import { MAX_TREE_ENTRIES, Refusal } from './limits';

/** A file in a folder or zip. Its content is read only on request. */
export interface Entry {
  readonly path: string;
  readonly size: () => Promise<number>;
  readonly read: () => Promise<Uint8Array>;
  /** Set for a symbolic link. The entry's content is then the path of its target. */
  readonly isLink?: boolean;
}

/**
 * A folder on the disk, a zip, or a folder in the browser. A folder's path ends in a slash, and the root's path is
 * empty.
 */
export interface Tree {
  readonly name: string;
  /** The names in a folder, with a slash after those of folders. None if it is absent. */
  readonly list: (folder: string) => Promise<readonly string[]>;
  readonly size: (path: string) => Promise<number>;
  readonly read: (path: string) => Promise<Uint8Array>;
  /** The symbolic links that could not be followed, each with the reason. */
  readonly brokenLinks?: ReadonlyMap<string, string>;
  /** Set where symbolic links are invisible, as in a folder that a browser hands over. */
  readonly hidesLinks?: boolean | undefined;
  /** The folders that are links to another folder of the tree. */
  readonly aliases?: ReadonlySet<string>;
}

/** Folders of tools and builds. They hold copies of config files, or a great many other files. */
export const isIgnoredFolder = (name: string): boolean =>
  /^(\.git|\.svn|\.hg|__MACOSX|__pycache__|node_modules|\.?venv|fprime-venv|build-artifacts|build-fprime-.*)$/.test(
    name,
  );

/** What operating systems and tools leave behind. That includes the drafts of an interrupted save, by Chrome or by our command. */
export const isLitter = (path: string): boolean =>
  /^(\.DS_Store|Thumbs\.db|desktop\.ini|\._.*|.*\.crswap|\.fprime-config-.*\.tmp)$/.test(baseName(path)) ||
  path.split('/').slice(0, -1).some(isIgnoredFolder);

export function checkTreeSize(count: number): void {
  if (count > MAX_TREE_ENTRIES)
    throw new Refusal(`There are more than ${MAX_TREE_ENTRIES} files here. Choose the config directory itself.`);
}

/** Normalises a path, and refuses one that could lead out of the folder that it is written to, on any system. */
export function safePath(path: string): string {
  const climbs = path.split(/[\\/]/).includes('..') || /^([\\/]|[A-Za-z]:)/.test(path);
  const normal = climbs ? undefined : normalizePath(path);
  if (!normal) throw new Refusal(`"${excerpt(path)}" names a place outside its folder.`);
  return normal;
}

/** Normalises the paths of the entries, and drops the files that operating systems and builds leave behind. */
export function tidy(entries: readonly Entry[]): Entry[] {
  checkTreeSize(entries.length);
  return entries.map((entry) => ({ ...entry, path: safePath(entry.path) })).filter(({ path }) => !isLitter(path));
}

export const memoryEntry = (path: string, bytes: Uint8Array): Entry => ({
  path,
  size: () => Promise.resolve(bytes.length),
  read: () => Promise.resolve(bytes),
});
