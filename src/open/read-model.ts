import { CMAKE_LISTS } from '../catalog/files';
import type { Candidates } from '../deployment/model/build-model';
import { RANK, type ModelFile } from '../deployment/model/model';
import type { Content } from '../project/content';
import { foreignRoot, type BuildEnvironment } from '../project/context';
import type { Build } from '../project/follow-build';
import type { Place } from '../syntax/cmake/values';
import type { Site } from '../syntax/fpp/model';
import { directoryOf, normalizePath } from '../syntax/paths';
import { layerFiles } from './checkout';
import { MAX_MODEL_BYTES } from './limits';
import { Reader } from './reader';

/** The parts of a checkout that deployments are built from. */
const PACKAGES = ['Fw/', 'Svc/', 'Drv/', 'Os/', 'Utils/'];
const MODEL_FILE = /\.fpp$|Packets\.xml$/;
/** Signs that CMake fetches or generates FPP files, which are then in no folder that we read. */
const MAKES_FILES = /^[^#\n]*(FetchContent_|CPMAddPackage|ExternalProject_|BINARY_DIR\S*\.fpp|\.fppi?\.in\b)/im;
const INCLUDE = /\binclude\s+"([^"\r\n]*)"/g;

export interface ModelSearch {
  readonly environment: BuildEnvironment;
  readonly build: Build;
  /** The files of the tree that are the project's own. */
  readonly own: readonly string[];
  /** The folders of further deployments that share the configuration. */
  readonly sharing: readonly string[];
  /** The paths of the config files. They are evaluated beside the model, and are no part of it. */
  readonly config: ReadonlySet<string>;
}

/** The FPP files that the build may use, each with a rank that says how sure we are that it does. */
async function ranked(reader: Reader, { environment, build, own }: ModelSearch): Promise<Map<string, number>> {
  const ranks = new Map<string, number>();
  const below = (folder: string): Promise<string[]> =>
    reader.walk(
      folder,
      (inner) => !/\/(tests?|docs?|\.[^/]*|[^/]*\{\{[^/]*)\/$/.test(inner) && inner !== environment.framework,
    );
  const add = (paths: readonly string[], rank: number): void => {
    for (const path of paths) if (path.endsWith('.fpp')) ranks.set(path, rank);
  };
  add(own, RANK.unlisted);
  for (const library of environment.libraries) add(await below(library), RANK.unlisted);
  for (const part of environment.framework === undefined ? [] : PACKAGES)
    add(await below(`${environment.framework ?? ''}${part}`), RANK.framework);
  for (const { path, doubt } of [...build.sources, ...build.listings])
    if (MODEL_FILE.test(path))
      ranks.set(path, Math.min(ranks.get(path) ?? RANK.unlisted, doubt ? RANK.perhaps : RANK.listed));
  return ranks;
}

/** Whether the framework, every library and every folder that CMake adds are at hand. */
function seesEveryFile(
  reader: Reader,
  { environment, build }: ModelSearch,
  ranks: ReadonlyMap<string, number>,
): boolean {
  return (
    [...ranks.values()].includes(RANK.framework) &&
    reader.notes((path) => foreignRoot(environment, path) === undefined).length === 0 &&
    build.unfollowed.length === 0 &&
    ![...environment.scripts.values()].some((text) => MAKES_FILES.test(text))
  );
}

const siteOf = ({ file, span }: Place): Site => ({ file, offset: span.offset });

/** Reads the ranked files and all that they include, and adds the includes to `ranks`. Nothing if that is too much. */
async function readWithIncludes(
  reader: Reader,
  ranks: Map<string, number>,
  own: readonly string[],
): Promise<Map<string, Content> | undefined> {
  const contents = new Map<string, Content>();
  /** For an included file, the folders of the files that lead to it. FPP looks for its own includes there too. */
  const leadingTo = new Map<string, readonly string[]>();
  let [size, left] = [0, ranks.size];
  const add = (path: string, folders: readonly string[]): void => {
    if (ranks.has(path) || /\.h(pp)?$/.test(path)) return;
    ranks.set(path, RANK.included);
    leadingTo.set(path, folders);
    left++;
  };
  // This loop also comes to the paths that are added to the map while it runs.
  for (const path of ranks.keys()) {
    const content = await reader.content(path);
    if (content) contents.set(path, content);
    if ((size += content?.text.length ?? 0) > MAX_MODEL_BYTES) {
      reader.leaveOut('The FPP model', 'it has more than 64 MB');
      return undefined;
    }
    const folders = [...new Set([directoryOf(path), ...(leadingTo.get(path) ?? [])])];
    for (const [, written = ''] of content?.text.matchAll(INCLUDE) ?? [])
      for (const included of folders.flatMap((folder) => normalizePath(folder + written) ?? [])) add(included, folders);
    // Last come the project's includes that no file names, since an edit may name one.
    if (--left === 0) for (const each of own) if (each.endsWith('.fppi')) add(each, []);
  }
  return contents;
}

/** Reads all that may be part of the model. Nothing if the project has no FPP file of its own, or more than can be read. */
export async function readCandidates(
  reader: Reader,
  search: ModelSearch,
): Promise<{ candidates: Candidates; contents: ReadonlyMap<string, Content> } | undefined> {
  const { environment, build, own, sharing, config } = search;
  if (![...own, ...build.sources.map(({ path }) => path)].some((path) => path.endsWith('.fpp') && !config.has(path)))
    return undefined;
  const ranks = await ranked(reader, search);
  const contents = await readWithIncludes(reader, ranks, own);
  if (!contents) return undefined;
  const files = [...ranks].flatMap(([path, rank]): ModelFile | [] => {
    const text = config.has(path) ? undefined : contents.get(path)?.text;
    return text === undefined ? [] : { path, text, rank, isOwn: foreignRoot(environment, path) === undefined };
  });
  const read = new Set([...config, ...files.map(({ path }) => path)]);
  const missing = build.sources
    .filter(({ path, doubt }) => MODEL_FILE.test(path) && !doubt && !read.has(path))
    .filter(({ path }) => foreignRoot(environment, path) === undefined)
    .map((listing) => ({ path: listing.path, site: siteOf(listing) }));
  const beside = new Set(
    files
      .filter(({ isOwn, text }) => isOwn && /^\s*(deployment\s+)?topology\s/m.test(text))
      .map(({ path }) => directoryOf(path)),
  );
  const isFollowed = build.setup !== undefined && build.unfollowed.length === 0;
  const isPassedOver = (folder: string): boolean =>
    isFollowed &&
    own.includes(folder + CMAKE_LISTS) &&
    !build.reached.has(folder + CMAKE_LISTS) &&
    !sharing.some((other) => folder.startsWith(other));
  const code = await layerFiles(
    reader,
    own.filter((path) => path.endsWith('.cpp') && beside.has(directoryOf(path))),
  );
  const places = {
    folders: [...build.deployments, ...sharing],
    registered: [...new Map(build.topologies.map((call) => [call.folder, siteOf(call)]))].map(([folder, site]) => ({
      folder,
      site,
    })),
    passedOver: [...beside].filter(isPassedOver),
    code: code.map(({ source, text }) => ({ path: source, text })),
  };
  const absent = [...ranks.keys()].filter((path) => !contents.has(path));
  const sawEveryFile = missing.length === 0 && seesEveryFile(reader, search, ranks);
  return { candidates: { files, places, missing, absent, sawEveryFile }, contents };
}
