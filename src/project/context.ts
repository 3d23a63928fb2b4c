import type { ReleaseId } from '../catalog/releases';
import type { Model } from '../deployment/model/model';
import { baseName, directoryOf } from '../syntax/paths';
import type { Content } from './content';

/** Which release a project is of, and how that was found out. */
export interface Detection {
  readonly release: ReleaseId;
  /** Other releases that fit as well. */
  readonly alternatives: readonly ReleaseId[];
  readonly guess: boolean;
  readonly reason: string;
}

/** A config file of the checkout or a library. Its `path` is its bare name, since overrides are matched by name. */
export interface LayerFile extends Content {
  readonly path: string;
  /** The file's path in the tree. */
  readonly source: string;
}

/**
 * What following a project's CMake files needs. Each folder is a path from the tree's root, and is empty or ends in a
 * slash.
 */
export interface BuildEnvironment {
  /** The folder of settings.ini and the top-level CMakeLists.txt. */
  readonly root: string;
  readonly projectRoot: string;
  readonly framework?: string | undefined;
  readonly libraries: readonly string[];
  readonly toolchain: string;
  /** The CMake files that were read, by path. */
  readonly scripts: ReadonlyMap<string, string>;
  /** The names in each folder that was listed, with a slash after those of folders. */
  readonly folders: ReadonlyMap<string, readonly string[]>;
}

/** What the build sees around a whole project's config files. It is read once, and never written. */
export interface Context extends BuildEnvironment {
  readonly name: string;
  readonly detection: Detection;
  /** The framework's default config files. Absent where it is not checked out. */
  readonly checkout?: readonly LayerFile[] | undefined;
  /** The config files that the platform and the libraries add, or put in place of the framework's. */
  readonly overlays: readonly LayerFile[];
  /** Before v4, the folders of config files that settings.ini does not name. */
  readonly strays: readonly string[];
  /** The folders of the tree's other settings.ini files. */
  readonly otherRoots: readonly string[];
  /** The toolchains that the project or a library has settings or a file for. */
  readonly toolchains: readonly string[];
  readonly target?: Target | undefined;
  /** Before v4, the primitives that the platform's header gives its types. */
  readonly platformTypes: Readonly<Record<string, string>>;
  /** The folder that new config files go to, and the CMake file that lists them. */
  readonly home: string;
  readonly list: string;
  /** The file that ac_constants names. */
  readonly constants?: string | undefined;
  /** The model as it was opened; `modelOf` gives it with the user's edits. Absent where no deployment was found. */
  readonly model?: Model | undefined;
}

/** `posix` is Linux or macOS; `other` is a real-time system, or none. */
export type Target = 'posix' | 'other';

/** The framework or library that a path lies in. A deployment inside a checkout, such as Ref, is the project's. */
export function foreignRoot(
  { root, framework, libraries }: Pick<BuildEnvironment, 'root' | 'framework' | 'libraries'>,
  path: string,
): string | undefined {
  return [framework, ...libraries].find(
    (other) =>
      other !== undefined &&
      path.startsWith(other) &&
      !(root.startsWith(other) && path.startsWith(root) && (root !== other || other !== framework)),
  );
}

/** Whether a file or folder is in the tree. Nothing if its folder was not listed. */
export function isInTree({ folders }: BuildEnvironment, path: string): boolean | undefined {
  const names = folders.get(directoryOf(path));
  return path === '' || (names && (names.includes(baseName(path)) || names.includes(`${baseName(path)}/`)));
}

/** From v4 the project's root comes first on the include path, so a header here answers `#include <config/…>`, registered or not. */
export const shadowFolder = ({ projectRoot }: BuildEnvironment): string => `${projectRoot}config/`;
