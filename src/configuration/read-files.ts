import { catalogOf } from '../catalog/catalog';
import { INI, OTHER_OVERRIDES } from '../catalog/files';
import { formatMacro, frameworkHeader, frameworkModel, systemHeader } from '../catalog/framework';
import { LATEST, cppStandard, fppVersion, signsAfter, takesOverrides } from '../catalog/releases';
import type { Setting } from '../catalog/setting';
import { configFile } from '../project/config-file';
import { standardFiles } from '../project/default-files';
import { INI_SECTION } from '../project/generate-text';
import { isText, targetOf, type Project, type ProjectFile } from '../project/project';
import { registrationOf } from '../project/registration';
import { configurationFiles, filesOfRole } from '../project/roles';
import { readCpp, type CppReading } from '../syntax/cpp/read';
import { languageOf, qualifiedName, type Definition, type Language } from '../syntax/definition';
import { readFpp, type FppReading } from '../syntax/fpp/read';
import { readIni } from '../syntax/ini/read';
import { baseName } from '../syntax/paths';
import { I32, I64, U32, U64, fits, type Value } from '../syntax/value';
import { headerFinder } from './find-header';
import { filesWithSyntaxErrors } from './syntax-errors';

/** What the files of a project define, in every language. */
export interface Reading extends Omit<CppReading, 'find' | 'doubt' | 'reaches'> {
  /** The definition that the build gets for a setting. */
  readonly find: (setting: Pick<Setting, 'file' | 'name' | 'scope' | 'form'>) => Definition | undefined;
  /** Why a setting that was not found may be defined after all. */
  readonly doubt: (setting: Pick<Setting, 'file' | 'name' | 'scope'>) => string | undefined;
  /** Whether a file, or one that it includes, has a syntax error. What such a file defines is not wholly known. */
  readonly hasSyntaxError: (path: string) => boolean;
  /** Whether the build reads one of the project's own files along with F´'s. */
  readonly isBuilt: (path: string) => boolean;
  /** Whether the files show signs of a later release than the one they are read as. Only a checkout has its exact defaults. */
  readonly isNewer: boolean;
}

function readModel(project: Project, sources: readonly ProjectFile[], version: number): FppReading {
  const built = new Set(sources.length === 0 ? [] : registrationOf(project).listings.map(({ path }) => path));
  for (const name of sources.length === 0
    ? []
    : [...standardFiles(project).map(({ path }) => baseName(path)), ...OTHER_OVERRIDES]) {
    if (name.endsWith('.fpp')) built.add(configFile(project, name)?.path ?? name);
  }
  const [model, spare] = [
    sources.filter(({ path }) => built.has(path)),
    sources.filter(({ path }) => !built.has(path)),
  ];
  const textAt = (path: string): string | null | undefined => {
    const found = [...configurationFiles(project), ...(project.included ?? [])].find((file) => file.path === path);
    return found && (found.text ?? null);
  };
  return readFpp({ model, spare, prelude: frameworkModel(project.release), version, textAt });
}

/** What the code that FPP generates gives to C++: each integer as an enumerator, and each alias as a type. */
function generated(fpp: FppReading, cppName: string): Value | undefined {
  const name = cppName.replace(/^::/, '').replaceAll('::', '.');
  const value = (fpp.find('value', name) ?? fpp.find('type', name))?.value;
  if (value?.kind !== 'integer' || value.type) return value?.kind === 'other' ? undefined : value;
  return { ...value, type: [I32, U32, I64].find((type) => fits(value.value, type)) ?? U64 };
}

/** The PRI_ format macro that FPP generates for each type alias. */
const generatedMacros = ({ definitions }: FppReading): string =>
  definitions
    .map(({ form, scope, name, value }) =>
      form === 'alias' && scope.length === 0 && value.kind === 'type'
        ? `#define PRI_${name} ${formatMacro(value.type)}\n`
        : '',
    )
    .join('');

function readAll(project: Project, isNewer: boolean): Reading {
  const { release, flags, wordSize } = project;
  const { files, settings } = catalogOf(release);
  const pathOf = (name: string): string => configFile(project, name)?.path ?? name;
  const isOutranked = (file: ProjectFile): boolean =>
    project.context !== undefined && takesOverrides(release) && configFile(project, baseName(file.path)) !== file;
  const config = filesOfRole(project, 'config');
  const written = (language: Language): ProjectFile[] =>
    config.filter((file) => isText(file) && languageOf(file.path) === language && !isOutranked(file));

  const iniFile = files.some(({ name }) => name === INI) ? configFile(project, INI) : undefined;
  const ini = iniFile && isText(iniFile) ? readIni(iniFile, INI_SECTION, wordSize) : { definitions: [], faults: [] };
  const fpp = readModel(project, written('fpp'), fppVersion(isNewer ? LATEST : release));
  const isStandard = ({ path }: Pick<ProjectFile, 'path'>): boolean =>
    files.some(({ name }) => name === baseName(path));
  const [standard, own] = [written('cpp').filter(isStandard), written('cpp').filter((file) => !isStandard(file))];
  const isLinux = targetOf(project) !== 'other' && !flags.some((flag) => /^TGT_OS_TYPE_/.test(flag));
  const cpp = readCpp({
    headers: [...standard, ...own],
    include: headerFinder(project, [...standard, ...own]),
    standard: cppStandard(isNewer ? LATEST : release),
    // Otherwise a platform header that FpConfig.h includes would make every setting unknown. A note states the assumption.
    keepsFallback: (macro) => settings.some(({ name }) => name === macro),
    externalNames: fpp.definitions.map(({ name }) => name),
    common: files.filter(({ common }) => common).map(({ name }) => pathOf(name)),
    prelude:
      frameworkHeader(release, wordSize, project.context?.platformTypes) +
      (isLinux ? systemHeader(release) : '') +
      generatedMacros(fpp),
    flags,
    wordSize,
    external: (name) => generated(fpp, name),
  });

  const keys = new Map(ini.definitions.map((key) => [key.name.toLowerCase(), key]));
  const find: Reading['find'] = ({ file, name, scope, form }) => {
    if (form.as === 'key') return keys.get(name.toLowerCase());
    if (!form.as.startsWith('fpp')) return cpp.find(pathOf(file), name, scope);
    const isValue = form.as === 'fpp-constant' || form.as === 'fpp-member';
    return fpp.find(
      isValue ? 'value' : 'type',
      qualifiedName({ scope: form.as === 'fpp-member' ? [...scope, form.of] : scope, name }),
    );
  };
  const definitions = [...ini.definitions, ...fpp.definitions, ...cpp.definitions];
  const faults = [...ini.faults, ...fpp.faults, ...cpp.faults];
  const broken = filesWithSyntaxErrors(definitions, faults, settings);
  const hasSyntaxError = (path: string): boolean =>
    broken.some(
      (file) => file === path || (cpp.reaches(path, file) && !isStandard({ path: file })) || fpp.includes(path, file),
    );
  return {
    definitions,
    faults,
    hasSyntaxError,
    clashes: [...fpp.clashes, ...cpp.clashes],
    assumptions: cpp.assumptions,
    unseen: cpp.unseen,
    isCommon: cpp.isCommon,
    find,
    doubt({ file, name, scope }) {
      const path = pathOf(baseName(file));
      if (hasSyntaxError(path)) return `${path} has a syntax error, which may hide it`;
      return languageOf(file) === 'cpp' ? cpp.doubt(path, name) : fpp.doubt(path, name, scope);
    },
    isBuilt: (path) => fpp.built.has(path) || standard.some((header) => cpp.reaches(header.path, path)),
    isNewer,
  };
}

export function read(project: Project): Reading {
  if (!takesOverrides(project.release)) return readAll(project, false);
  const signs = new Set(signsAfter(project.release));
  const reading = readAll(
    project,
    project.newer === true || configurationFiles(project).some(({ path }) => signs.has(baseName(path))),
  );
  return !reading.isNewer && reading.definitions.some(({ name }) => signs.has(name)) ? readAll(project, true) : reading;
}
