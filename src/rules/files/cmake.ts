import { OVERRIDES, REGISTER, SOURCE_FILES } from '../../catalog/cmake';
import { CMAKE_LISTS, OTHER_OVERRIDES } from '../../catalog/files';
import { isReconstructed, takesOverrides } from '../../catalog/releases';
import type { Values } from '../../configuration/values';
import type { Wish } from '../../edit/wish';
import { foreignRoot, isInTree } from '../../project/context';
import { standardFiles } from '../../project/default-files';
import type { Listing } from '../../project/follow-build';
import { mayBeLink } from '../../project/hidden-links';
import { isOverride, unlisted } from '../../project/overrides';
import { baselineOf, fileAt, isModified, listOf, type Project, type ProjectFile } from '../../project/project';
import { mayBeListed, registrationOf, winner } from '../../project/registration';
import { configurationFiles } from '../../project/roles';
import { SETTINGS_INI } from '../../project/settings-ini';
import { isIgnoredByBuild } from '../../project/wiring';
import { parseBlocks } from '../../syntax/cmake/blocks';
import { parseCMake } from '../../syntax/cmake/parse';
import type { Place } from '../../syntax/cmake/values';
import { languageOf } from '../../syntax/definition';
import { groupBy } from '../../syntax/group-by';
import { baseName, directoryOf, folderName } from '../../syntax/paths';
import { listed } from '../../syntax/prose';
import { between, lineStarts, positionAt } from '../../syntax/text';
import { UNREAD_CODE } from '../conditions';
import { fixBy } from '../fix';
import { advice, atTop, doesNotBuild, misleads, when, type Problem } from '../problem';
import type { Rule } from '../rule';

const unregistering = ({ file, span }: Listing): Wish => ({ to: 'unregister', file, span });

/**
 * Whether nothing hands a file to the build. Editing a default file registers it, unless the CMake file has a syntax
 * error. An entry that we could not follow must not hide that, since it was written before the file existed.
 */
function isUnregistered(project: Project, file: ProjectFile): boolean {
  const registration = registrationOf(project);
  return file.origin === 'generated' && registration.rejected.length > 0
    ? unlisted(project, [file]).length > 0
    : !mayBeListed(registration, file.path);
}

/** A sentence that names the CMake file which has to be mended before a file can be registered, if there is one. */
function mendFirst(project: Project): string {
  const broken = registrationOf(project).rejected.find(
    ({ file }) => parseBlocks(fileAt(project, file)?.text ?? '').fault,
  );
  return broken ? ` Mend the syntax error in ${broken.file} first, since nothing can be registered until then.` : '';
}

/** The problem with a folder of overrides that a whole project's build never reads. */
function idleFolder(project: Project, folder: string, files: readonly ProjectFile[]): Problem {
  const { reached } = registrationOf(project);
  const names = listed(
    files
      .slice(0, 3)
      .map(({ path }) => baseName(path))
      .concat(files.length > 3 ? [`${files.length - 3} more`] : []),
  );
  const list = fileAt(project, folder + CMAKE_LISTS);
  const isPassedOver = list && !reached.has(list.path) && list.text.includes(REGISTER);
  const isMentioned = (path: string): boolean =>
    parseCMake({ path, text: fileAt(project, path)?.text ?? project.context?.scripts.get(path) ?? '' }).some(
      ({ args }) => args.some(({ text }) => text.split('/').includes(baseName(folder.slice(0, -1)))),
    );
  const at = files[0] && atTop(files[0]);
  if (isPassedOver && [...reached].some(isMentioned))
    return {
      ...advice(
        [],
        `With the default options the build does not add ${folderName(folder)}, so ${names} there ${files.length > 1 ? 'do' : 'does'} not count.`,
      ),
      ...(at && { at }),
    };
  const cause = isPassedOver
    ? `No CMake file adds the folder ${folderName(folder)}`
    : `No CMake file registers what is in ${folderName(folder)}`;
  const title = isPassedOver ? `Add ${folderName(folder)} to the build` : `Register ${names}`;
  const fix = fixBy(title, { to: 'register', files: files.map(({ path }) => path) });
  return {
    ...misleads([], `${cause}, so the build does not read ${names} there.${mendFirst(project)}`, fix),
    ...(at && { at }),
  };
}

function idleOverrides(project: Project): Problem[] {
  const registration = registrationOf(project);
  const idle = configurationFiles(project).filter(
    (file) =>
      (isIgnoredByBuild(project, file) && !winner(registration, baseName(file.path))) ||
      (file.origin === 'generated' && isModified(file) && isOverride(project, file) && isUnregistered(project, file)),
  );
  return [...groupBy(idle, ({ path }) => directoryOf(path))].map(([folder, files]) =>
    idleFolder(project, folder, files),
  );
}

function unregistered({ configuration: { project } }: Values): Problem[] {
  const registration = registrationOf(project);
  const isV4 = takesOverrides(project.release);
  const hasList = fileAt(project, listOf(project))?.origin === 'imported';
  if (project.context && (isV4 || !hasList)) return isV4 ? idleOverrides(project) : [];
  const isOwn = (file: ProjectFile): boolean => file.origin === 'imported' || isModified(file);
  const matters = (file: ProjectFile): boolean =>
    isV4 ? isOwn(file) : languageOf(file.path) === 'fpp' && (isOwn(file) || !project.context);
  return configurationFiles(project)
    .filter((file) => matters(file) && isUnregistered(project, file))
    .flatMap((file) => {
      if (!isOverride(project, file)) {
        const isModel = languageOf(file.path) === 'fpp' && hasList;
        return isModel
          ? {
              ...advice([], `No CMakeLists.txt here lists ${file.path}, so the build does not read it.`),
              at: atTop(file),
            }
          : [];
      }
      const fix = fixBy(`Register ${baseName(file.path)}`, { to: 'register', files: [file.path] });
      if (!isV4)
        return {
          ...doesNotBuild([], `CMakeLists.txt does not list ${file.path}, so F´ will not find what it defines.`, fix),
          at: atTop(file),
        };
      const why = hasList
        ? `No CMakeLists.txt here registers ${file.path} as an override`
        : `There is no CMakeLists.txt among these files to register ${file.path}`;
      const outcome =
        languageOf(file.path) === 'fpp'
          ? 'the build uses the framework’s file, and its values do nothing'
          : 'the build uses it only if this is the folder config in the project’s root';
      const remedy = hasList ? mendFirst(project) : ' A bundle from the editor has one that does.';
      return {
        ...misleads([], `${why}. Unless it is registered, ${outcome}.${remedy}`, !registration.isBase && fix),
        at: atTop(file),
      };
    });
}

function absent(project: Project, listing: Listing): Problem | [] {
  const { context } = project;
  const { path, file, doubt } = listing;
  const remove = fixBy('Remove the entry', unregistering(listing));
  // If the user picked loose files, the listed file may exist and just not have been picked.
  if (!context)
    return {
      ...misleads(
        [],
        `${file} lists ${path}, which is not among these files. CMake stops if it does not exist.`,
        remove,
      ),
      at: listing,
    };
  if (isInTree(context, path) !== false) return [];
  if (mayBeLink(project, path))
    return {
      ...misleads(
        [],
        `${file} lists ${path}, which the browser does not show. Unless it is a symbolic link, CMake stops.`,
      ),
      at: listing,
    };
  return {
    ...when(doubt && UNREAD_CODE, doesNotBuild)(
      [],
      `${file} lists ${path}, which does not exist, so CMake stops${doubt ? ' if it reaches that line' : ''}.`,
      remove,
    ),
    at: listing,
  };
}

/** In cmake/config_assembler.cmake, an override must replace an earlier file of its name, and no other entry may. */
function misregistered({ configuration: { project, reading } }: Values): Problem[] {
  const { listings, isBase, supplied } = registrationOf(project);
  const hasAllLayers = project.context?.checkout !== undefined && !project.unread?.length;
  const standard = new Set([...standardFiles(project).map(({ path }) => baseName(path)), ...OTHER_OVERRIDES]);
  return listings.flatMap((listing) => {
    const { path, keyword, doubt } = listing;
    const [file, name] = [fileAt(project, path), baseName(path)];
    const isStandIn = takesOverrides(project.release) && file?.origin === 'generated' && !isModified(file);
    if (!file || isStandIn) return absent(project, listing);
    if (isBase || !takesOverrides(project.release)) return [];
    if (keyword === OVERRIDES) {
      if (
        standard.has(name) ||
        supplied.has(name) ||
        (!baselineOf(project) &&
          (reading.isNewer || (isReconstructed(project.release) && /^Os(Delegate|Selection)/.test(name))))
      )
        return [];
      const isCertain = hasAllLayers && !doubt;
      const remedy = `A file of the project’s own belongs under ${languageOf(path) === 'fpp' ? 'AUTOCODER_INPUTS' : 'HEADERS'}`;
      return {
        ...when(!isCertain && UNREAD_CODE, doesNotBuild)(
          [],
          `F´ ${project.release} has no ${name} to override, so CMake stops${isCertain ? '' : ' unless a library has one'}. ${remedy}.`,
        ),
        at: listing,
      };
    }
    if (!isOverride(project, file)) return [];
    const fix = fixBy(`Move it under ${OVERRIDES}`, unregistering(listing), { to: 'register', files: [file.path] });
    const message =
      keyword === SOURCE_FILES
        ? `${path} is handed to an ordinary module. From v4 only ${REGISTER} can override a file of the framework’s.`
        : `${path} is one of the framework’s files, so CMake rejects it under ${keyword}.`;
    return { ...when(doubt && UNREAD_CODE, doesNotBuild)([], message, fix), at: listing };
  });
}

/** A problem in a CMake file that is not open, such as a library's, is shown at the top of settings.ini. */
function placed(project: Project, { file, span }: Place): { where: string; at: NonNullable<Problem['at']> } {
  const text = project.context?.scripts.get(file);
  if (text === undefined || fileAt(project, file)) return { where: '', at: { file, span } };
  return {
    where: ` in ${file}, line ${positionAt(lineStarts(text), span.offset).line}`,
    at: { file: (project.context?.root ?? '') + SETTINGS_INI, span: between(0, 0) },
  };
}

function unfollowed({ configuration: { project } }: Values): Problem[] {
  const { unfollowed: skipped, listings } = registrationOf(project);
  const doubts = groupBy(
    listings.filter(({ doubt, keyword }) => doubt && keyword === OVERRIDES),
    ({ doubt }) => `${doubt?.file ?? ''} ${doubt?.span.offset ?? 0}`,
  );
  const undecided = [...doubts.values()].flatMap((all) =>
    all[0]?.doubt
      ? {
          ...all[0].doubt,
          message: `only the build can decide this, and with it whether ${listed([...new Set(all.map(({ path }) => path))].slice(0, 3))} counts`,
        }
      : [],
  );
  const isOwn = ({ file }: Place): boolean => !project.context || foreignRoot(project.context, file) === undefined;
  return [...skipped.filter(isOwn), ...undecided].map((part) => {
    const { where, at } = placed(project, part);
    return { ...advice([], `CMake was not followed${where || ' here'}: ${part.message}.`), at };
  });
}

/** The rules about how files reach the build. */
export const cmake: readonly Rule[] = [
  {
    id: 'file-not-registered',
    about: 'No CMake file hands a config file to the build.',
    since: 'v3.2',
    check: unregistered,
  },
  {
    id: 'bad-registration',
    about: 'A CMake file lists a file that is absent, or lists it under the wrong keyword.',
    since: 'v3.2',
    check: misregistered,
  },
  {
    id: 'cmake-rejected',
    about: 'CMake stops at a file that the build reads.',
    check: ({ configuration: { project } }) =>
      registrationOf(project).rejected.map((fault) => {
        const { where, at } = placed(project, fault);
        return {
          ...when(!fault.isCertain && UNREAD_CODE, doesNotBuild)(
            [],
            `CMake stops${where || ' here'}: ${fault.message}.`,
          ),
          at,
        };
      }),
  },
  {
    id: 'cmake-not-followed',
    about: 'Part of a CMake file is computed during the build, or includes a file that is not here.',
    check: unfollowed,
  },
  {
    id: 'not-read',
    about:
      'Something was left out on opening: a submodule that is absent, a path that leaves the folder, a broken link or a large file.',
    check: ({ configuration: { project } }) =>
      (project.unread ?? []).map((sentence) => ({
        ...advice([], sentence),
        ...(project.context && { at: { file: project.context.root + SETTINGS_INI, span: between(0, 0) } }),
      })),
  },
];
