import { catalogOf } from '../catalog/catalog';
import { FRAMEWORK_HEADER } from '../catalog/framework';
import { takesOverrides } from '../catalog/releases';
import { STANDARD_HEADER } from '../syntax/cpp/standard';
import { languageOf } from '../syntax/definition';
import { baseName, directoryOf, nearbyPath } from '../syntax/paths';
import { shadowFolder, type Context } from './context';
import type { Project, ProjectFile } from './project';

/** Whether a header is the compiler's or the framework's, and so defines nothing of the project's. */
export const isStockHeader = (name: string): boolean => STANDARD_HEADER.test(name) || FRAMEWORK_HEADER.test(name);

/** Where the compiler looks for a header. A config directory on its own is taken to lie in the project's root. */
export function placesOf(name: string, from: string, context: Context | undefined): string[] {
  const { home = '', projectRoot = '../', root = '../', libraries = [] } = context ?? {};
  const inConfig = name.replace(/^config[^/]*\//i, '');
  const paths = [
    directoryOf(from) + name,
    home + inConfig,
    ...[projectRoot, root, ...libraries].map((folder) => folder + name),
  ];
  return name.startsWith('/') ? [] : [...new Set(paths.flatMap((path) => nearbyPath(path) ?? []))];
}

/** Whether a header takes the place of the framework's just by lying in `shadowFolder`. */
export function isShadow(
  { context, release }: Pick<Project, 'context' | 'release'>,
  { path, origin }: ProjectFile,
): boolean {
  if (!context || origin !== 'imported' || !takesOverrides(release) || directoryOf(path) !== shadowFolder(context))
    return false;
  return (
    languageOf(path) === 'cpp' &&
    catalogOf(release).files.some(
      ({ name, elsewhere }) => name === baseName(path) && !elsewhere && name !== 'RawTimeSource.hpp',
    )
  );
}
