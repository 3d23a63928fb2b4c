import { catalogOf } from '../catalog/catalog';
import { frameworkHeader } from '../catalog/framework';
import type { Setting } from '../catalog/setting';
import { readCpp } from '../syntax/cpp/read';
import type { Assumption } from '../syntax/cpp/unit';
import { languageOf, type Clash, type Definition, type Fault } from '../syntax/definition';
import { readIni } from '../syntax/ini/read';
import { INI_SECTION } from './generate';
import { isText, type Project, type ProjectFile } from './project';

/** What the files of a project define, in every language. */
export interface Reading {
  readonly definitions: readonly Definition[];
  readonly faults: readonly Fault[];
  readonly clashes: readonly Clash[];
  readonly assumptions: readonly Assumption[];
  /** The definition that the build gets for a setting. */
  readonly find: (setting: Setting) => Definition | undefined;
}

/** The project's copy of one of its release's files. */
export const configFile = ({ files }: Project, name: string): ProjectFile | undefined =>
  files.find(({ path }) => path === name);

export function read(project: Project): Reading {
  const { release, flags, wordSize } = project;
  const { files } = catalogOf(release);
  const pathOf = (name: string): string => configFile(project, name)?.path ?? name;

  const iniFile = files.some(({ name }) => name === 'AcConstants.ini')
    ? configFile(project, 'AcConstants.ini')
    : undefined;
  const ini = iniFile && isText(iniFile) ? readIni(iniFile, INI_SECTION, wordSize) : { definitions: [], faults: [] };
  const cpp = readCpp({
    headers: project.files.filter((file) => isText(file) && languageOf(file.path) === 'cpp'),
    common: files.filter(({ common }) => common).map(({ name }) => pathOf(name)),
    prelude: frameworkHeader(release, wordSize),
    flags,
    wordSize,
  });

  return {
    definitions: [...ini.definitions, ...cpp.definitions],
    faults: [...ini.faults, ...cpp.faults],
    clashes: cpp.clashes,
    assumptions: cpp.assumptions,
    find: ({ file, name, scope }) =>
      languageOf(file) === 'ini'
        ? ini.definitions.findLast((key) => key.name.toLowerCase() === name.toLowerCase())
        : cpp.find(pathOf(file), name, scope),
  };
}
