import { BASE_FLAGS, FILE_KEYWORDS, KEYWORDS, REGISTER, SOURCE_FILES } from '../catalog/cmake';
import { CMAKE_LISTS } from '../catalog/files';
import { Follower, type Exit, type Host } from '../syntax/cmake/follow';
import { UNKNOWN, absolute, flattened, inTree, isKnown, type Item, type Place } from '../syntax/cmake/values';
import type { Scope } from '../syntax/cmake/variables';
import type { Source } from '../syntax/definition';
import { asFolder, baseName, directoryOf } from '../syntax/paths';
import { isOneSlipAway } from '../syntax/slips';
import type { BuildEnvironment } from './context';
import { SETTINGS_INI, SettingsIni } from './settings-ini';

/** A file that CMake hands to the build. Its place is that of the argument which names the file. */
export interface Listing extends Place {
  readonly path: string;
  readonly keyword: string;
  /** The call that the file is handed to. */
  readonly call: Place;
  /** The undecided condition that this entry depends on, if there is one. */
  readonly doubt: Place | undefined;
}

export interface PlacedMessage extends Place {
  readonly message: string;
}

/** What we learn by following a project's CMake files. */
export interface Build {
  /** The config files, in the order of the build. Of several with one name, the last wins. */
  readonly listings: Listing[];
  /** The files of every other module. */
  readonly sources: Listing[];
  /** The folders of the deployments that are registered. */
  readonly deployments: string[];
  /**
   * The calls of register_fprime_deployment, each with its folder. A deployment has a topology, which an executable
   * need not.
   */
  readonly topologies: (Place & { readonly folder: string })[];
  /** The CMake files that are reached. */
  readonly reached: Set<string>;
  /**
   * The names of files that are registered from an unknown folder. `UNKNOWN` in the set means that any file may be
   * registered.
   */
  readonly vague: Set<string>;
  readonly rejected: (PlacedMessage & { readonly isCertain: boolean })[];
  readonly unfollowed: PlacedMessage[];
  /** The macros that the framework is compiled with, as `NAME` or `NAME=VALUE`. */
  readonly macros: string[];
  /** The other compiler options that the framework is sure to get, such as `-Werror`. */
  readonly options: Set<string>;
  /** The folders that the platform puts on the include path. */
  readonly includeFolders: string[];
  /** The files and folders that the scripts need, and that have not been read yet. */
  readonly wanted: Set<string>;
  /** The CMake files that are included, or whose folders are added, and that are not there. */
  readonly absent: Set<string>;
  /** The command that brings in the framework's code. */
  setup: Place | undefined;
  hasBaseFlag: boolean;
  readonly valueOf: (variable: string) => string | undefined;
  /** Whether any script reads a variable. */
  readonly reads: (variable: string) => boolean;
}

export interface BuildInput {
  /** Files that add to those of the environment, or replace them. Only CMake files need their text. */
  readonly files: readonly Source[];
  readonly environment?: BuildEnvironment | undefined;
  /** A folder to follow even if the top-level CMake file does not add it. Before v4 this is the config directory. */
  readonly entry?: string | undefined;
}

/** Variables that CMake, F´ or a toolchain may set without our seeing it. */
const FOREIGN = /^(CMAKE_|PROJECT_|FPRIME_|CONFIG_|ZEPHYR|BOARD|ARDUINO|TOOLCHAIN)|_(FOUND|SOURCE_DIR|BINARY_DIR)$/;
const NOWHERE: Place = { file: '', span: { offset: 0, length: 0 } };

/** Stands in for F´'s own CMake functions, so that the scripts of the checkout never have to be followed. */
class FprimeHost implements Host {
  readonly follower: Follower;
  readonly build: Build;
  private readonly texts: ReadonlyMap<string, string>;
  private readonly added = new Map<string, Set<string>>();
  private readonly targets = new Set<string>();
  private isInPlatform = false;
  private mayHaveMissed = false;

  constructor(
    files: readonly Source[],
    private readonly environment: BuildEnvironment | undefined,
  ) {
    this.texts = new Map(files.map(({ path, text }) => [path, text]));
    for (const { path } of files) {
      for (let entry = path; entry !== '';) {
        const folder = directoryOf(entry.replace(/\/$/, ''));
        this.added.set(folder, (this.added.get(folder) ?? new Set()).add(entry.slice(folder.length)));
        entry = folder;
      }
    }
    const follower = (this.follower = new Follower(this));
    this.build = {
      listings: [],
      sources: [],
      deployments: [],
      topologies: [],
      reached: new Set(),
      vague: new Set(),
      rejected: [],
      unfollowed: [],
      macros: [],
      options: new Set(),
      includeFolders: [],
      wanted: new Set(),
      absent: new Set(),
      setup: undefined,
      hasBaseFlag: false,
      valueOf: (name) => follower.valueOf(name),
      reads: (name) => follower.variables.used.has(name),
    };
  }

  readonly read = (path: string): string | undefined => {
    const text = this.texts.get(path) ?? this.environment?.scripts.get(path);
    if (text === undefined && this.follower.exists(path) !== false) this.build.wanted.add(path);
    if (text !== undefined) this.build.reached.add(path);
    return text;
  };

  readonly list = (folder: string): readonly string[] | undefined => {
    const [listed, added] = [this.environment ? this.environment.folders.get(folder) : [], this.added.get(folder)];
    if (!listed) this.build.wanted.add(folder);
    return listed && added ? [...new Set([...listed, ...added])] : listed;
  };

  /**
   * A config directory on its own may inherit any variable, except one whose name looks like a misspelling of a
   * variable that it sets.
   */
  readonly isForeign = (name: string, scope: Scope): boolean =>
    this.environment
      ? this.mayHaveMissed || FOREIGN.test(name)
      : name.length < 5 || ![...scope.keys()].some((other) => isOneSlipAway(name, other));

  readonly reject = (message: string, place: Place): void =>
    void this.build.rejected.push({ ...place, message, isCertain: !this.follower.doubt });

  readonly giveUp = (place: Place): void => {
    if (!this.build.vague.has(UNKNOWN)) this.skip(place, 'the scripts loop or nest too far');
  };

  private skip(place: Place, message: string, mayRegister = true): void {
    this.build.unfollowed.push({ ...place, message });
    if (mayRegister) this.build.vague.add(UNKNOWN);
  }

  private get roots(): string[] {
    const { environment } = this;
    return environment
      ? [
          environment.projectRoot,
          ...environment.libraries,
          ...(environment.framework === undefined ? [] : [environment.framework]),
        ]
      : [];
  }

  private includeFirst(paths: readonly string[]): boolean {
    return paths.some((path) => this.follower.include(path));
  }

  /**
   * Sets the variables that fprime-util gives to CMake, then follows the toolchain file and the top-level
   * CMakeLists.txt.
   */
  start({ root, projectRoot, framework, libraries, toolchain }: BuildEnvironment): void {
    const { follower } = this;
    const settings = new SettingsIni(
      { path: root + SETTINGS_INI, text: this.texts.get(root + SETTINGS_INI) ?? '' },
      toolchain,
    );
    const native = toolchain === 'native' && {
      FPRIME_PLATFORM: 'Linux',
      CMAKE_SYSTEM_NAME: 'Linux',
      UNIX: '1',
      LINUX: '1',
      CMAKE_TOOLCHAIN_FILE: '',
      CMAKE_CROSSCOMPILING: '',
    };
    const given = {
      BUILD_TESTING: 'OFF',
      CMAKE_MODULE_PATH: '',
      CMAKE_CXX_FLAGS: '',
      ...Object.fromEntries(settings.options()),
      ...native,
      CMAKE_SOURCE_DIR: absolute(root),
      PROJECT_SOURCE_DIR: absolute(root),
      FPRIME_PROJECT_ROOT: absolute(projectRoot),
      FPRIME_FRAMEWORK_PATH: framework === undefined ? UNKNOWN : absolute(framework),
      FPRIME_LIBRARY_LOCATIONS: libraries.map(absolute).join(';'),
      TOOLCHAIN_NAME: native ? 'Linux' : toolchain,
      FPRIME_TOOLCHAIN_NAME: native ? 'Linux' : toolchain,
    };
    for (const [name, text] of Object.entries(given))
      follower.variables.cache.set(name, flattened([{ ...NOWHERE, text, maybe: false }]));
    follower.folder = root;
    follower.define('CMAKE_CURRENT_SOURCE_DIR', absolute(root));
    if (!native) this.includeFirst(this.roots.map((each) => `${each}cmake/toolchain/${toolchain}.cmake`));
    follower.include(root + CMAKE_LISTS);
  }

  private setUp(place: Place): void {
    const { follower, build, environment } = this;
    if (build.setup ?? !environment) return;
    build.setup = place;
    this.define(follower.valueOf('CMAKE_CXX_FLAGS')?.split(/\s+/) ?? []);
    const platform = platformOf(build);
    this.isInPlatform = true;
    if (platform !== undefined) this.includeFirst(this.roots.map((root) => `${root}cmake/platform/${platform}.cmake`));
    this.isInPlatform = false;
    for (const library of environment.libraries)
      this.includeFirst([`${library}library.cmake`, `${library}${baseName(library.slice(0, -1))}.cmake`]);
  }

  private define(options: readonly string[]): void {
    const macros = options.flatMap((option) => /^-D([A-Za-z_]\w*(=.*)?)$/.exec(option)?.[1] ?? []);
    if (this.follower.doubt) return;
    this.build.macros.push(...macros.filter(isKnown));
    for (const option of options) {
      // A later option can turn a warning off, or stop it from being an error.
      const undone = /^-Wno-(?:error=)?(.*)$/.exec(option)?.[1];
      if (undone === undefined) this.build.options.add(option === '-Wpedantic' ? '-pedantic' : option);
      else this.build.options.delete(undone === 'pedantic' ? '-pedantic' : `-W${undone}`);
    }
  }

  private include([text = '', ...options]: readonly string[], place: Place): void {
    const { follower, environment } = this;
    if (text.endsWith('/FPrime-Code.cmake')) return this.setUp(place);
    if (text.endsWith('/FPrime.cmake')) return;
    if (isKnown(text) && !text.endsWith('.cmake') && !text.endsWith('.txt')) {
      // A module that is in none of these folders belongs to CMake or to F´.
      const own = (follower.valueOf('CMAKE_MODULE_PATH') ?? '')
        .split(';')
        .flatMap((each) => (each && inTree(each, follower.folder)) || []);
      const folders = [
        ...own.map(asFolder),
        ...this.roots.filter((root) => root !== environment?.framework).map((root) => `${root}cmake/`),
      ];
      return void this.includeFirst(folders.map((folder) => `${folder}${text}.cmake`));
    }
    const path = inTree(text, follower.folder);
    const isFrameworks =
      environment?.framework !== undefined &&
      path?.startsWith(`${environment.framework}cmake/`) &&
      !/\/(toolchain|platform)\//.test(path);
    if (isFrameworks || (path !== undefined && (follower.include(path) || options.includes('OPTIONAL')))) return;
    this.mayHaveMissed = true;
    if (path !== undefined) this.build.absent.add(path);
    this.skip(
      place,
      path === undefined ? 'the included file is computed, or lies outside' : `${path} is not here`,
      path === undefined || !environment,
    );
  }

  private subdirectory(text: string, place: Place): void {
    const path = inTree(text, this.follower.folder);
    if (path === undefined) return this.skip(place, 'the added folder is computed, or lies outside', !isKnown(text));
    if (asFolder(path) === this.environment?.framework) return this.setUp(place);
    if (this.follower.subdirectory(asFolder(path)) || !this.environment) return;
    this.build.absent.add(asFolder(path) + CMAKE_LISTS);
    this.skip(place, `${asFolder(path)}${CMAKE_LISTS} is not here`, false);
  }

  private register(isConfig: boolean, given: readonly Item[], call: Place): void {
    const { follower, build } = this;
    const args = flattened(given);
    const name = args[0] && !KEYWORDS.has(args[0].text) ? args[0].text : `${follower.folder}/`;
    if (this.targets.has(name) && isConfig && !follower.doubt)
      this.reject(
        'this call has the same module name as an earlier one. Give it a name of its own as its first argument',
        call,
      );
    if (!follower.doubt && isKnown(name)) this.targets.add(name);

    // A repeated keyword starts its list afresh.
    const lists = new Map<string, readonly Item[]>();
    let current: Item[] = [];
    for (const item of args) {
      if (KEYWORDS.has(item.text)) lists.set(item.text, (current = []));
      else current.push(item);
    }
    if (!isConfig && lists.size === 0) lists.set(SOURCE_FILES, follower.variables.scope.get(SOURCE_FILES) ?? []);
    build.hasBaseFlag ||= BASE_FLAGS.some((flag) => lists.has(flag));
    for (const [keyword, items] of lists) {
      for (const { text, file, span, maybe } of keyword === SOURCE_FILES || FILE_KEYWORDS.includes(keyword)
        ? items
        : []) {
        const path = inTree(text, follower.folder);
        const doubt = follower.doubt ?? (maybe ? { file, span } : undefined);
        if (path !== undefined)
          (isConfig ? build.listings : build.sources).push({ path, keyword, file, span, call, doubt });
        else if (isConfig || !this.environment) {
          build.vague.add(isKnown(baseName(text)) ? baseName(text) : UNKNOWN);
          this.skip({ file, span }, 'this entry is computed, or lies outside', false);
        }
      }
    }
  }

  /** restrict_platforms returns from the calling file unless the target is among the platforms that it names. */
  private isRestricted(allowed: readonly string[]): boolean {
    const { follower, build } = this;
    const platform = platformOf(build);
    const has = (feature: string): boolean => /^(ON|TRUE|1|YES)$/i.test(follower.valueOf(feature) ?? '');
    return (
      platform !== undefined &&
      !allowed.some(
        (each) =>
          [platform, follower.valueOf('TOOLCHAIN_NAME')].includes(each) ||
          !isKnown(each) ||
          has(each === 'Posix' ? 'FPRIME_USE_POSIX' : `FPRIME_HAS_${each.toUpperCase()}`) ||
          (platform === 'Linux' && /^(Posix|SOCKETS)$/i.test(each)),
      )
    );
  }

  readonly call = (name: string, args: readonly Item[], place: Place): Exit | false => {
    const { follower, build } = this;
    const texts = args.map(({ text }) => text);
    if (/^register_fprime_(deployment|executable)$/.test(name)) build.deployments.push(follower.folder);
    if (name === 'register_fprime_deployment') build.topologies.push({ ...place, folder: follower.folder });
    if (name === 'include') this.include(texts, place);
    else if (name === 'add_fprime_subdirectory' || name === 'add_subdirectory')
      this.subdirectory(texts[0] ?? '', place);
    else if (name === REGISTER || name === 'fprime_add_config_build_target') this.register(true, args, place);
    else if (/^register_fprime_(module|library|deployment)$/.test(name)) this.register(false, args, place);
    else if (name === 'restrict_platforms') return this.isRestricted(texts) ? 'return' : undefined;
    else if (name === 'fprime_setup_included_code') this.setUp(place);
    else if (name === 'find_package' && texts[0] === 'FPrime') {
      if (!/^(OFF|FALSE|0)$/i.test(follower.valueOf('FPRIME_INCLUDE_FRAMEWORK_CODE') ?? '')) this.setUp(place);
    } else if (name === 'include_directories' && this.isInPlatform)
      build.includeFolders.push(...texts.flatMap((text) => inTree(text, follower.folder) ?? []).map(asFolder));
    else if (/^add_(compile_definitions|definitions|compile_options)$/.test(name)) {
      // Options that are added after the framework's code apply only to the project's code.
      if (!build.setup || this.isInPlatform)
        this.define(texts.map((text) => (name === 'add_compile_definitions' ? text.replace(/^(-D)?/, '-D') : text)));
    } else return false;
    return undefined;
  };
}

export const platformOf = ({ valueOf }: Build): string | undefined =>
  ['FPRIME_PLATFORM', 'CMAKE_SYSTEM_NAME']
    .map(valueOf)
    .find((name) => name !== undefined && /^\w+$/.test(name) && name !== 'Generic');

export function followBuild({ files, environment, entry }: BuildInput): Build {
  const host = new FprimeHost(files, environment);
  if (environment) host.start(environment);
  if (entry !== undefined && !host.build.reached.has(entry + CMAKE_LISTS)) host.follower.subdirectory(entry);
  return host.build;
}
