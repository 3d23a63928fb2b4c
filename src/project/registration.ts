import { OVERRIDES, SOURCE_FILES } from '../catalog/cmake';
import { CMAKE_LISTS } from '../catalog/files';
import { takesOverrides } from '../catalog/releases';
import { UNKNOWN } from '../syntax/cmake/values';
import type { Source } from '../syntax/definition';
import { baseName } from '../syntax/paths';
import { remember } from '../syntax/remember';
import { foreignRoot, type Context } from './context';
import { isScript } from './file-names';
import { followBuild, type Build, type Listing } from './follow-build';
import { homeOf, type Project, type ProjectFile } from './project';
import { configurationFiles } from './roles';

export interface Registration extends Build {
  /** The directory is the framework's own, edited in place, and overrides nothing. */
  readonly isBase: boolean;
  /** The names of the files that the project and its libraries add, which a later call may override. */
  readonly supplied: ReadonlySet<string>;
}

/** The texts of all CMake files that were read. */
export const scriptsOf = (project: Project): string[] => [
  ...configurationFiles(project)
    .filter(({ path }) => isScript(path))
    .map(({ text }) => text),
  ...(project.context?.scripts.values() ?? []),
];

/**
 * The files come as JSON, so that equal files count as the same argument. Most edits then need no new reading of CMake.
 */
const follow = remember(4, (context: Context | undefined, isV4: boolean, json: string): Registration => {
  const files = JSON.parse(json) as Source[];
  const home = homeOf({ context });
  const hasTop = context?.scripts.has(context.root + CMAKE_LISTS) ?? false;
  const build = followBuild({ files, environment: context, entry: isV4 && hasTop ? undefined : home });
  // The flag alone does not show that this is the framework's directory, since a library's directory may have it too.
  const isBase =
    !context &&
    build.hasBaseFlag &&
    build.listings.some(({ path, keyword }) => /^FpConfig\./.test(path) && keyword !== OVERRIDES);
  // Before v4 the config directory is a module like any other.
  const asModule = build.sources.filter(({ path }) => !context || (!isV4 && path.startsWith(home)));
  const own = build.listings.filter(({ path }) => !context || foreignRoot(context, path) === undefined);
  return {
    ...build,
    isBase,
    supplied: new Set(build.listings.filter(({ keyword }) => keyword !== OVERRIDES).map(({ path }) => baseName(path))),
    listings: [...own, ...asModule.map((listing) => ({ ...listing, keyword: SOURCE_FILES }))],
  };
});

/** What CMake makes of the project's own files. */
export function registrationOf({
  files,
  context,
  release,
}: Pick<Project, 'files' | 'context' | 'release'>): Registration {
  const isV4 = takesOverrides(release);
  const exists = ({ origin, text, original, path }: ProjectFile): boolean =>
    origin === 'imported' || !isV4 || text !== original.text || isScript(path);
  return follow(
    context,
    isV4,
    JSON.stringify(
      configurationFiles({ files })
        .filter(exists)
        .map(({ path, role, text }) => ({ path, text: role === 'build' ? text : '' })),
    ),
  );
}

/** Of the entries for files of one name, the one that the build takes: the last that is certain, or else the first. */
export function winner({ listings }: Registration, name: string): Listing | undefined {
  const rivals = listings.filter(({ path }) => baseName(path) === name);
  return rivals.findLast(({ doubt }) => !doubt) ?? rivals[0];
}

/** Whether CMake hands a file to the build, or might do so in a part that we could not follow. */
export const mayBeListed = ({ listings, vague }: Registration, path: string): boolean =>
  listings.some((listing) => listing.path === path) || vague.has(UNKNOWN) || vague.has(baseName(path));
