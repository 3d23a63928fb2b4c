import type { Source } from '../syntax/definition';
import { parseIni, type Entry, type Ini } from '../syntax/ini/parse';
import { directoryOf, normalizePath } from '../syntax/paths';
import { excerpt } from '../syntax/text';

export const SETTINGS_INI = 'settings.ini';
export const MAIN_SECTION = 'fprime';

/**
 * The keys that a toolchain's section may give too. `MAIN_KEYS` count only in [fprime]. Both are from
 * fbuild/settings.py.
 */
export const PLATFORM_KEYS = [
  'config_directory',
  'ac_constants',
  'install_destination',
  'install_dest',
  'environment_file',
  'default_cmake_options',
];
export const MAIN_KEYS = [
  'project_root',
  'framework_path',
  'library_locations',
  'default_toolchain',
  'default_ut_toolchain',
  'component_cookiecutter',
  'deployment_cookiecutter',
  'subtopology_cookiecutter',
];

/** The keys whose paths must exist. */
export const PATH_KEYS = [
  'project_root',
  'framework_path',
  'library_locations',
  'config_directory',
  'ac_constants',
  'environment_file',
];

const MAX_REFERENCES = 1000;

export interface IniValue {
  readonly entry: Entry;
  readonly text: string;
  /** Why Python's configparser cannot work out the value. */
  readonly problem: string | undefined;
}

export interface NamedPath {
  readonly entry: Entry;
  readonly written: string;
  /** The path in the tree. Absent where the written path leads out of the tree. */
  readonly path: string | undefined;
}

/** A project's settings.ini, as fprime-tools reads it for one toolchain. */
export class SettingsIni {
  readonly ini: Ini;
  readonly toolchain: string;

  constructor(
    readonly source: Source,
    toolchain?: string,
  ) {
    this.ini = parseIni(source, (key) => key.toLowerCase() === 'default_cmake_options');
    this.toolchain = toolchain ?? (this.inSection(MAIN_SECTION, 'default_toolchain')?.text || 'native');
  }

  private entryIn(section: string, key: string): Entry | undefined {
    const { entries, sections } = this.ini;
    const find = (name: string) =>
      entries.findLast((entry) => entry.section?.name === name && entry.key.toLowerCase() === key);
    return sections.some(({ name }) => name === section) ? (find(section) ?? find('DEFAULT')) : undefined;
  }

  private inSection(section: string, key: string): IniValue | undefined {
    const entry = this.entryIn(section, key);
    let problem: string | undefined;
    let references = 0;
    const interpolated = (raw: string, depth: number): string =>
      raw.replace(/%(?:%|\(([^)]+)\)s)?/g, (sign, name: string | undefined) => {
        const target = name === undefined ? undefined : this.entryIn(section, name.toLowerCase());
        if (target && depth < 10 && ++references < MAX_REFERENCES) return interpolated(target.raw, depth + 1);
        if (sign !== '%%')
          problem ??=
            name === undefined
              ? 'a lone % must be written as %%'
              : `${excerpt(sign)} ${target ? 'refers to itself' : 'names no key'}`;
        return sign === '%%' ? '%' : sign;
      });
    const text = interpolated(entry?.raw ?? '', 0).trim();
    return entry && { entry, text, problem };
  }

  get(key: string): IniValue | undefined {
    return (
      (PLATFORM_KEYS.includes(key) ? this.inSection(this.toolchain, key) : undefined) ??
      this.inSection(MAIN_SECTION, key)
    );
  }

  /** The paths that a key names, separated by colons. fprime-tools takes a backslash as part of a name. */
  paths(key: string): NamedPath[] {
    const value = this.get(key);
    if (!value) return [];
    return value.text
      .split(':')
      .filter(Boolean)
      .map((written) => {
        const path = written.startsWith('/')
          ? undefined
          : normalizePath(directoryOf(this.source.path) + written.replaceAll('\\', '\0'));
        return { entry: value.entry, written, path: path?.replaceAll('\0', '\\') };
      });
  }

  /** The variables that default_cmake_options gives to CMake. */
  options(): Map<string, string> {
    const lines = this.get('default_cmake_options')?.text.split('\n') ?? [];
    return new Map(
      lines
        .filter((line) => line.trim() !== '')
        .map((line) => {
          const [name = '', ...value] = line.trim().split('=');
          return [name.trim().replace(/:\w+$/, ''), value.join('=').trim()];
        }),
    );
  }
}
