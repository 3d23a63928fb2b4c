import { OVERRIDES_FOLDER, OWN_FOLDER } from '../../catalog/cmake';
import { Values } from '../../configuration/values';
import { shadowFolder } from '../../project/context';
import { CONFIG_FILE_NAMES } from '../../project/file-names';
import { isShadow } from '../../project/include-path';
import { baselineOf } from '../../project/project';
import { mayBeListed, registrationOf, winner } from '../../project/registration';
import { configurationFiles } from '../../project/roles';
import { SETTINGS_INI } from '../../project/settings-ini';
import { baseName, directoryOf, folderName } from '../../syntax/paths';
import { between } from '../../syntax/text';
import { BOOL } from '../../syntax/value';
import { UNREAD_CODE } from '../conditions';
import { fixBy } from '../fix';
import { atTop, doesNotBuild, misleads, when, type Problem } from '../problem';
import type { Rule } from '../rule';

/** The config files whose modules the framework does not build as libraries. They can hold nothing that has to be linked. */
const INTERFACE_FILES = /^(CdhCore|ComLoggerTee)Config\.fpp$/;

const RENAME = `Call the folder ${folderName(OVERRIDES_FOLDER)} to end this.`;

function shadows({ configuration: { project } }: Values): Problem[] {
  const registration = registrationOf(project);
  return configurationFiles(project)
    .filter((file) => isShadow(project, file))
    .flatMap((file) => {
      const name = baseName(file.path);
      const registered = winner(registration, name)?.path;
      if (registered === file.path || (registered === undefined && mayBeListed(registration, file.path))) return [];
      const outcome =
        registered === undefined
          ? 'though no CMake file registers it'
          : `in place of ${registered}, which is the registered copy`;
      const problem = misleads(
        [],
        `The compiler takes ${file.path} ${outcome}: the project’s root comes first on the include path. ${RENAME}`,
        registered === undefined && fixBy(`Register ${name}`, { to: 'register', files: [file.path] }),
      );
      return { ...problem, at: atTop(file) };
    });
}

/** The framework includes its generated headers as config/NAME, so a folder called config can hide those too. */
function hiddenConstants({ configuration: { project, reading } }: Values): Problem[] {
  const { context } = project;
  if (!context) return [];
  const stale =
    context.folders.get(shadowFolder(context))?.filter((name) => /^(FppConstants|Fw\w+Alias)Ac\.h(pp)?$/.test(name)) ??
    [];
  const models = registrationOf(project).listings.filter(
    ({ keyword, call, path }) =>
      keyword === 'AUTOCODER_INPUTS' &&
      directoryOf(call.file) === shadowFolder(context) &&
      reading.definitions.some(({ file, form }) => file === path && form === 'constant'),
  );
  return [
    ...stale.map((name) => ({
      ...misleads(
        [],
        `${shadowFolder(context)}${name} hides the header of that name that the build generates, so changes to the FPP files do not reach C++. Delete it.`,
      ),
      at: { file: context.root + SETTINGS_INI, span: between(0, 0) },
    })),
    ...models.map((listing) => ({
      ...when(listing.doubt && UNREAD_CODE, doesNotBuild)(
        [],
        `The header that FPP makes of ${listing.path} becomes config/FppConstantsAc.hpp, and hides the framework’s, so F´ will not compile. ${RENAME}`,
      ),
      at: listing,
    })),
  ];
}

/** The check is in cmake/config_assembler.cmake. It came in v4.3.0, as CFDP did, so a checkout without CFDP lacks it. */
function shallowHeaders({ configuration: { project } }: Values): Problem[] {
  const { context } = project;
  const { listings, isBase } = registrationOf(project);
  if (isBase || baselineOf(project)?.every(({ path }) => path !== 'CfdpCfg.fpp')) return [];
  const isShallow = (path: string): boolean =>
    context
      ? path.startsWith(context.projectRoot) && path.slice(context.projectRoot.length).split('/').length <= 2
      : directoryOf(path) === '';
  return listings
    .filter(
      ({ keyword, path }) =>
        (keyword === 'HEADERS' || keyword === 'SOURCES') &&
        isShallow(path) &&
        !CONFIG_FILE_NAMES.includes(baseName(path)),
    )
    .map((listing) => {
      const { path, doubt } = listing;
      const where = context
        ? `${path} lies too near the project’s root, so`
        : `If this folder lies directly in the project’s root, ${path} is too near it, and`;
      return {
        ...when((!context || doubt) && UNREAD_CODE, doesNotBuild)(
          [],
          `${where} CMake stops: from v4.3 a file of your own must lie two folders deep. Move it to ${directoryOf(path)}${OWN_FOLDER}${baseName(path)}.`,
        ),
        at: listing,
      };
    });
}

/** The rules about where a v4 project keeps its overrides, and what it adds to them. */
export const overrideFolder: readonly Rule[] = [
  {
    id: 'config-folder-shadows',
    about: 'A folder called config in the project’s root hides headers that the build copies or generates.',
    since: 'v4.0',
    check: (values) => [...shadows(values), ...hiddenConstants(values)],
  },
  {
    id: 'own-header-too-shallow',
    about: 'A header of the project’s own is registered from a folder directly in its root.',
    since: 'v4.3',
    check: shallowHeaders,
  },
  {
    id: 'constant-not-linked',
    about: 'A subtopology’s file has gained a value that needs code of its own, which that module does not compile.',
    since: 'v4.0',
    check: ({ configuration: { settings } }) =>
      settings
        .filter(
          ({ setting, definition, value }) =>
            setting.section === 'own' &&
            definition?.form === 'constant' &&
            INTERFACE_FILES.test(baseName(definition.file)) &&
            (value.kind === 'string' || value.kind === 'float' || (value.kind === 'integer' && value.type === BOOL)),
        )
        .map(({ setting }) =>
          when(UNREAD_CODE, doesNotBuild)(
            [setting.id],
            `${setting.name} is not a whole number, and nothing is compiled for ${baseName(setting.file)}. C++ that uses it will not link. Put it in a module of your own.`,
          ),
        ),
  },
];
