import { OVERRIDES, REGISTER, SOURCE_FILES } from '../../catalog/cmake';
import { CMAKE_LISTS, OTHER_OVERRIDES } from '../../catalog/files';
import { isReconstructed, takesOverrides } from '../../catalog/releases';
import type { Values } from '../../configuration/values';
import type { Wish } from '../../edit/wish';
import { foreignRoot, isInTree } from '../../project/context';
import { standardFiles } from '../../project/default-files';
import type { Listing } from '../../project/follow-build';
import { mayBeLink } from '../../project/hidden-links';
import { isOverride } from '../../project/overrides';
import { baselineOf, fileAt, isModified, listOf, type Project, type ProjectFile } from '../../project/project';
import { mayBeListed, registrationOf, winner } from '../../project/registration';
import { configurationFiles } from '../../project/roles';
import { SETTINGS_INI } from '../../project/settings-ini';
import { isIgnoredByBuild } from '../../project/wiring';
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

/** A folder's overrides that a whole project's build never comes to. */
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
  return { ...misleads([], `${cause}, so the build does not read ${names} there.`, fix), ...(at && { at }) };
}

function idleOverrides(project: Project): Problem[] {
  const registration = registrationOf(project);
  const idle = configurationFiles(project).filter(
    (file) =>
      (isIgnoredByBuild(project, file) && !winner(registration, baseName(file.path))) ||
      (file.origin === 'generated' &&
        isModified(file) &&
        isOverride(project, file) &&
        !mayBeListed(registration, file.path)),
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
    .filter((file) => matters(file) && !mayBeListed(registration, file.path))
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
      const remedy = hasList ? '' : ' A bundle from the editor has one that does.';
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
  // After loose files were picked, one that is not here may simply not have been.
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
      `${file} lists ${path}, which does not exist, so CMake stops${doubt ? ' if it comes there' : ''}.`,
      remove,
    ),
    at: listing,
  };
}

/** cmake/config_assembler.cmake wants an earlier file for each override, and none for any other entry. */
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

/** A remark on a file that is not open, such as a library's, goes to the project's top. */
function placed(project: Project, { file, span }: Place): { where: string; at: NonNullable<Problem['at']> } {
  const text = project.context?.scripts.get(file);
  if (text === undefined || fileAt(project, file)) return { where: '', at: { file, span } };
  return {
    where: ` in ${file}, line ${positionAt(lineStarts(text), span.offset).line}`,
    at: { file: (project.context?.root ?? '') + SETTINGS_INI, span: between(0, 0) },
  };
}

function unfollowed({ configuration: { project } }: Values): Problem[] {
  const { unfollowed: remarks, listings } = registrationOf(project);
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
  return [...remarks.filter(isOwn), ...undecided].map((remark) => {
    const { where, at } = placed(project, remark);
    return { ...advice([], `CMake was not followed${where || ' here'}: ${remark.message}.`), at };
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
      registrationOf(project).rejected.map((remark) => {
        const { where, at } = placed(project, remark);
        return {
          ...when(!remark.isCertain && UNREAD_CODE, doesNotBuild)(
            [],
            `CMake stops${where || ' here'}: ${remark.message}.`,
          ),
          at,
        };
      }),
  },
  {
    id: 'cmake-not-followed',
    about: 'Part of a CMake file is computed, or leads to what is not here.',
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
