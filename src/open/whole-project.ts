import { OVERRIDES, OVERRIDES_FOLDER } from '../catalog/cmake';
import { CMAKE_LISTS } from '../catalog/files';
import { RELEASE_IDS, atLeast, takesOverrides, type ReleaseId } from '../catalog/releases';
import { buildModel, type Candidates } from '../deployment/model/build-model';
import type { Model } from '../deployment/model/model';
import { configLayerOf } from '../project/config-layer';
import { foreignRoot, shadowFolder, type Context, type Detection, type BuildEnvironment } from '../project/context';
import { editableModelFiles } from '../project/current-model';
import { newProject, withDefaults } from '../project/default-files';
import { detect, likeliest } from '../project/detect-release';
import { CONFIG_FILE_NAMES } from '../project/file-names';
import type { Build, Listing } from '../project/follow-build';
import { ABSENT_OR_LINK, namedByBuild } from '../project/hidden-links';
import { UTF8, isText, newFile, type ProjectFile } from '../project/project';
import { PATH_KEYS, SettingsIni } from '../project/settings-ini';
import { parseBlocks } from '../syntax/cmake/blocks';
import { UNKNOWN, inTree } from '../syntax/cmake/values';
import { languageOf } from '../syntax/definition';
import { asFolder, baseName, directoryOf } from '../syntax/paths';
import { gather, environmentOf } from './build-environment';
import { filesIn, holdsSettings, layerFiles, readCheckout } from './checkout';
import { readFiles, type Loaded } from './load';
import { foldersOf, settingsAt, type Location } from './locate';
import { releaseOfCheckout, releaseOfPins } from './pinned-release';
import { readIncluded } from './read-included';
import { readCandidates } from './read-model';
import type { Reader } from './reader';
import { isAside } from './survey';
import { platformTypesFrom, targetFrom, toolchainsOf } from './target';

export interface Choices {
  readonly toolchain?: string | undefined;
  /** The release that the user named. It decides whether the build uses a config directory or overrides. */
  readonly release?: ReleaseId | undefined;
  /** Stands in for `buildModel`, the slow part of opening. The page has a worker do it. */
  readonly buildModel?: (candidates: Candidates) => Promise<Model | undefined>;
}

/** Which files are the project's configuration, and where new ones go. */
interface Holdings extends Pick<Context, 'home' | 'list' | 'constants' | 'strays'> {
  readonly paths: readonly string[];
  readonly overlays: readonly string[];
}

interface Opening {
  readonly reader: Reader;
  readonly environment: BuildEnvironment;
  readonly build: Build;
  readonly settings: SettingsIni;
  /** The project's files that are named like config files. */
  readonly candidates: readonly string[];
}

/**
 * The CMake file to list further overrides in. A call inside a function serves other callers too, so then the file that
 * named the override is used.
 */
function listingFile({ scripts }: BuildEnvironment, { call, file }: Listing): string {
  const isInFunction = parseBlocks(scripts.get(call.file) ?? '').statements.some(
    ({ command }, index, all) =>
      /^(function|macro)$/.test(command.name) &&
      command.span.offset < call.span.offset &&
      call.span.offset < (all[index + 1]?.command.span.offset ?? Infinity),
  );
  return isInFunction ? file : call.file;
}

async function overridesOf({ reader, environment, build, candidates }: Opening): Promise<Holdings> {
  const isOwn = ({ path }: Listing): boolean =>
    foreignRoot(environment, path) === undefined && !/(^|\/)cmake\/platform\//.test(path);
  const own = build.listings.filter(isOwn);
  const certain = own.filter(
    ({ keyword, doubt, call }) => keyword === OVERRIDES && !doubt && foreignRoot(environment, call.file) === undefined,
  );
  // The shallowest list is the one that every deployment and platform passes through.
  const depth = ({ call }: Listing): number => call.file.split('/').length;
  const [first] = certain.filter(({ path }) => !/(^|\/)Top\/[^/]*$/.test(path)).sort((a, b) => depth(a) - depth(b));
  const [lone] = environment.scripts.has(environment.root + CMAKE_LISTS) ? [] : foldersOf(candidates);
  const home = first ? directoryOf(first.path) : (lone ?? environment.root + OVERRIDES_FOLDER);
  const list = first ? listingFile(environment, first) : home + CMAKE_LISTS;
  const named = [...own.map(({ path }) => path), ...candidates];
  const beside = (await filesIn(reader, home)).filter(
    (path) => home !== environment.root && languageOf(path) !== undefined,
  );
  const lists = [
    list,
    build.setup?.file ?? list,
    ...own.map(({ file }) => file),
    ...candidates.map((path) => directoryOf(path) + CMAKE_LISTS),
  ];
  const overlays = build.listings
    .filter((listing) => !isOwn(listing))
    .sort((a, b) => Number(!a.doubt) - Number(!b.doubt));
  return {
    home,
    list,
    constants: undefined,
    strays: [],
    paths: [...named.filter((path) => languageOf(path) !== undefined), ...beside, ...lists],
    overlays: overlays.map(({ path }) => path).filter(holdsSettings),
  };
}

async function directoryOfProject({ reader, environment, build, settings, candidates }: Opening): Promise<Holdings> {
  const given = (key: string, variable: string): string | undefined =>
    inTree(build.valueOf(variable) ?? UNKNOWN, environment.root) ?? settings.paths(key)[0]?.path;
  const [directory, ini] = [
    given('config_directory', 'FPRIME_CONFIG_DIR'),
    given('ac_constants', 'FPRIME_AC_CONSTANTS_FILE'),
  ];
  const named = directory === undefined ? undefined : asFolder(directory);
  const lender = named === undefined ? undefined : foreignRoot(environment, named);
  const outside = settings.paths('config_directory').find(({ path }) => path === undefined);
  if (outside) reader.leaveOut(`The config directory ${outside.written}`, `it lies outside ${reader.tree.name}`);
  // From v3.2 the generated code finds the directory only if it is called config and lies in the project's root.
  const usual = `${foreignRoot(environment, `${environment.projectRoot}config/`) === undefined ? environment.projectRoot : environment.root}config/`;
  const found = foldersOf(candidates.filter((path) => /FpConfig\.h(pp)?$/.test(path)));
  const home =
    named !== undefined && lender === undefined
      ? named
      : found.length === 1 && named === undefined && found[0] === `${environment.root}config/`
        ? found[0]
        : usual;
  const constants =
    ini !== undefined && foreignRoot(environment, ini) === undefined && (await reader.has(ini)) ? ini : undefined;
  const inside = home === environment.root ? await filesIn(reader, home) : await reader.walk(home);
  return {
    home,
    list: home + CMAKE_LISTS,
    constants,
    strays: found.filter(
      (folder) => folder !== home && !settings.source.text.includes(folder.slice(environment.root.length, -1)),
    ),
    paths: [...inside, ...(constants === undefined ? [] : [constants])],
    overlays:
      named !== undefined && lender !== undefined && lender !== environment.framework
        ? await filesIn(reader, named)
        : [],
  };
}

async function releaseOf(
  reader: Reader,
  { framework, root, projectRoot }: BuildEnvironment,
  checkout: Context['checkout'],
): Promise<Detection | undefined> {
  const requirements = async (folder: string): Promise<string> =>
    (await reader.text(`${folder}requirements.txt`)) ?? '';
  if (framework !== undefined && checkout) return releaseOfCheckout(checkout, await requirements(framework), framework);
  const texts = await Promise.all(
    [...new Set([...(framework === undefined ? [] : [framework]), root, projectRoot, ''])].map(requirements),
  );
  return texts.map(releaseOfPins).find(Boolean);
}

/** Reads the files that the build of one project would read, and nothing else. */
export async function loadProject(reader: Reader, location: Location, choices: Choices = {}): Promise<Loaded> {
  const { folder: root, survey } = location;
  const settings = await settingsAt(reader, root, choices.toolchain);
  const first = await gather(reader, await environmentOf(reader, root, survey, settings), settings.source);
  const { framework } = first.environment;
  const checkout = framework === undefined ? undefined : await readCheckout(reader, framework);
  const known = await releaseOf(reader, first.environment, checkout);

  const otherRoots = survey.roots.filter(
    (other) => other !== root && foreignRoot(first.environment, other) === undefined,
  );
  const isElsewhere = (path: string): boolean =>
    !path.startsWith(root) ||
    foreignRoot(first.environment, path) !== undefined ||
    isAside(path.slice(root.length)) ||
    otherRoots.some((other) => other.length > root.length && path.startsWith(other));
  const candidates = survey.paths.filter((path) => CONFIG_FILE_NAMES.includes(baseName(path)) && !isElsewhere(path));
  const release = choices.release ?? known?.release;
  const isV4 = release
    ? takesOverrides(release)
    : first.build.listings.length > 0 ||
      (!settings.get('config_directory') && takesOverrides(detect(await layerFiles(reader, candidates)).release));
  const { paths, overlays, ...places } = await (isV4 ? overridesOf : directoryOfProject)({
    reader,
    ...first,
    settings,
    candidates,
  });
  const isEntered = isV4 && first.environment.scripts.has(root + CMAKE_LISTS);
  const { environment, build } = isEntered
    ? first
    : await gather(reader, first.environment, settings.source, places.home);

  const wanted: string[] = [];
  for (const path of new Set([...paths, settings.source.path, ...build.rejected.map(({ file }) => file)]))
    if (foreignRoot(environment, path) === undefined && (await reader.has(path))) wanted.push(path);
  const files = await readFiles(
    reader,
    wanted.map((path) => ({ source: path, path })),
  );
  const ini = files.some(({ path }) => path === settings.source.path)
    ? []
    : [newFile(settings.source.path, 'generated', { text: '', encoding: UTF8 })];
  const { target, wordSize } = targetFrom(environment.toolchain, build);
  const counted = files.filter(
    (file) => isText(file) && (!isEntered || build.listings.some(({ path }) => path === file.path)),
  );
  // The rules ask whether the paths of settings.ini and the entries of CMake exist.
  const asked = [...PATH_KEYS.flatMap((key) => settings.paths(key)), ...build.listings].flatMap(({ path }) =>
    path === undefined ? [] : directoryOf(path),
  );
  const folders = new Map(environment.folders);
  for (const folder of [...asked, shadowFolder(environment)]) folders.set(folder, await reader.list(folder));
  // A patch has to know whether the tree is the top of a repository, and the reader's listings leave .git out.
  const git = (await reader.tree.list('')).filter((name) => name === '.git/');
  folders.set('', [...git, ...(await reader.list(''))]);
  for (const path of reader.tree.hidesLinks ? namedByBuild(environment, build, settings) : [])
    if (!(await reader.has(path))) reader.leaveOut(path, ABSENT_OR_LINK);

  const context: Context = {
    ...environment,
    ...places,
    folders,
    name: reader.tree.name,
    detection: known ?? guessFrom(counted, isV4),
    checkout,
    overlays: await layerFiles(reader, overlays),
    otherRoots,
    toolchains: await toolchainsOf(reader, environment, settings),
    target,
    platformTypes: isV4 ? {} : await platformTypesFrom(reader, build, wordSize),
  };
  const all = [...files, ...ini];
  const sharing: string[] = [];
  for (const other of isV4 ? [] : otherRoots) {
    const named = (await settingsAt(reader, other)).paths('config_directory')[0]?.path;
    if (named !== undefined && asFolder(named) === context.home) sharing.push(other);
  }
  const layer = configLayerOf(withDefaults({ ...newProject(release ?? context.detection.release), context }, all));
  const config = new Set([
    ...layer.config.map(({ path }) => path),
    ...[...(checkout ?? []), ...context.overlays].map(({ source }) => source),
  ]);
  const own = survey.paths.filter((path) => !isElsewhere(path) || sharing.some((other) => path.startsWith(other)));
  const found = atLeast(context.detection.release, 'v3.0')
    ? await readCandidates(reader, { environment, build, own, sharing, config })
    : undefined;
  await reader.progress('Reading the model');
  const model = found && (await (choices.buildModel ?? buildModel)(found.candidates));
  const included = await readIncluded(reader, '', files, context);
  const unread = reader.notes((path) => foreignRoot(environment, path) === undefined);
  const whole = { ...context, model };
  const modelFiles = editableModelFiles(whole, { files: all, included }, ({ path }) => found?.contents.get(path));
  return {
    files: [...all, ...modelFiles],
    sources: new Map(),
    unread,
    included,
    whole: { context: whole, wordSize, macros: build.macros },
  };
}

function guessFrom(files: readonly ProjectFile[], isV4: boolean): Detection {
  const { release, alternatives, reason } = detect(files);
  const fitting = [release, ...alternatives].filter((id) => takesOverrides(id) === isV4);
  const all = fitting.length > 0 ? fitting : RELEASE_IDS.filter((id) => takesOverrides(id) === isV4);
  const best = fitting[0] ?? likeliest(all) ?? release;
  return {
    release: best,
    alternatives: all.filter((id) => id !== best),
    guess: true,
    reason: `F´ is not checked out, and ${reason}`,
  };
}
