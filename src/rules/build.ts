import { CMAKE_LISTS } from '../catalog/files';
import { takesOverrides } from '../catalog/releases';
import { isActive } from '../configuration/configuration';
import { isOutOfStep, mirrorText, mirrored } from '../configuration/mirrors';
import type { Values } from '../configuration/values';
import { removeDefinition } from '../edit/definitions';
import { isOverride, register, unlisted, withEntries } from '../project/overrides';
import { fileAt, isModified, updateFile, type Project, type ProjectFile } from '../project/project';
import { OVERRIDES, SOURCE_FILES, registrationOf, withoutListed, type Listing } from '../project/registration';
import { COMMAND_LINE, languageOf } from '../syntax/definition';
import { baseName } from '../syntax/paths';
import { valueText } from '../syntax/value';
import { error, note, setTo, warning, type Problem, type Rule } from './rule';

const atTop = ({ path }: ProjectFile) => ({ file: path, span: { offset: 0, length: 0 } });

const unlist = (project: Project, { file, span }: Listing): Project =>
  updateFile(project, file, { text: withoutListed(fileAt(project, file)?.text ?? '', span) });

function unregistered({ configuration: { project } }: Values): Problem[] {
  const { isBase, isOpaque } = registrationOf(project.files);
  const isV4 = takesOverrides(project.release);
  const matters = (file: ProjectFile): boolean =>
    isV4 ? file.origin === 'imported' || isModified(file) : languageOf(file.path) === 'fpp';
  const hasList = fileAt(project, CMAKE_LISTS)?.origin === 'imported';
  return (isOpaque ? [] : unlisted(project, project.files.filter(matters))).flatMap((file) => {
    if (!isOverride(project, file)) {
      const isModel = languageOf(file.path) === 'fpp' && hasList;
      return isModel
        ? { ...note([], `No CMakeLists.txt here lists ${file.path}, so the build does not read it.`), at: atTop(file) }
        : [];
    }
    const fix = {
      title: `Register ${baseName(file.path)}`,
      apply: (current: Project) => (isV4 ? register(current, [file]) : withEntries(current, SOURCE_FILES, [file.path])),
    };
    if (!isV4)
      return {
        ...error([], `CMakeLists.txt does not list ${file.path}, so F´ will not find what it defines.`, fix),
        at: atTop(file),
      };
    const why = hasList
      ? `No CMakeLists.txt here registers ${file.path} as an override`
      : `There is no CMakeLists.txt among these files to register ${file.path}`;
    const outcome =
      languageOf(file.path) === 'fpp'
        ? 'the build uses the framework’s file, and its values do nothing'
        : 'the build may well use the framework’s file instead';
    const remedy = hasList ? '' : ' A bundle from the editor has one that does.';
    return { ...warning([], `${why}. Unless it is registered, ${outcome}.${remedy}`, !isBase && fix), at: atTop(file) };
  });
}

function misregistered({ configuration: { project } }: Values): Problem[] {
  const { listings, isBase } = registrationOf(project.files);
  return listings.flatMap((listing) => {
    const { path, keyword } = listing;
    const file = fileAt(project, path);
    // After loose files were picked, one that is not here may simply not have been.
    if (!file)
      return {
        ...warning(
          [],
          `${listing.file} lists ${path}, which is not among these files. CMake stops if it does not exist.`,
          { title: 'Remove the entry', apply: (current) => unlist(current, listing) },
        ),
        at: listing,
      };
    if (isBase || keyword === OVERRIDES || keyword === SOURCE_FILES || !isOverride(project, file)) return [];
    const fix = {
      title: `Move it under ${OVERRIDES}`,
      apply: (current: Project) => register(unlist(current, listing), [file]),
    };
    return {
      ...error([], `${path} is one of the framework’s files, so CMake rejects it under ${keyword}.`, fix),
      at: listing,
    };
  });
}

/** The rules about how files reach the build, and about what has to be said twice. */
export const build: readonly Rule[] = [
  {
    id: 'file-not-registered',
    about: 'No CMakeLists.txt hands a file to the build.',
    since: 'v3.2',
    check: unregistered,
  },
  {
    id: 'bad-registration',
    about: 'A CMakeLists.txt lists a file that is absent, or lists it under the wrong keyword.',
    since: 'v3.2',
    check: misregistered,
  },
  {
    id: 'out-of-step',
    about:
      'Two definitions that must agree do not: an ini key and its FPP constant, or a type and its PRI macro or SIZE_OF_ constant.',
    since: 'v3.0',
    check: (values) => {
      const { configuration } = values;
      return configuration.settings
        .filter(({ setting }) => setting.mirrors)
        .flatMap((mirror) => {
          const source = isOutOfStep(configuration, mirror) ? mirrored(configuration, mirror) : undefined;
          if (!source || values.follows(mirror.setting.id)) return [];
          const { id, name, mirrors } = mirror.setting;
          const [own, right] = [valueText(mirror.value) ?? '', mirrorText(configuration, mirror) ?? ''];
          const ids = [id, source.setting.id];
          if (mirrors?.as === 'number') {
            const both = (text: string) => ({ title: `Set both to ${text}`, set: { [source.setting.id]: text } });
            return warning(
              ids.toReversed(),
              `${name} is ${right} in AcConstants.fpp but ${own} in AcConstants.ini. F´’s components use the first; only XML models use the second.`,
              both(right),
              both(own),
            );
          }
          if (mirrors?.as === 'format')
            return warning(
              ids,
              `${name} is ${mirror.definition?.text ?? ''}, which does not print ${values.show(source.setting.id)}. Numbers in logs and file names can come out wrong.`,
              setTo(values, id, right),
            );
          return warning(
            ids,
            `${name} is ${own}, but ${values.show(source.setting.id)} takes ${values.width(source.setting.id)} bytes, so the buffers that follow from it have the wrong size. Nothing in F´ checks this.`,
            setTo(values, id, right),
          );
        });
    },
  },
  {
    id: 'macro-hides-constant',
    about: 'A macro has the name of an FPP constant or type, and so breaks the code that is generated for it.',
    since: 'v4.0',
    check: ({ configuration: { reading, byName } }) =>
      reading.definitions
        .filter(({ form, status }) => form === 'macro' && status === 'counts')
        .flatMap((definition) => {
          const hidden = byName
            .get(definition.name)
            ?.find((state) => state.role === 'catalog' && state.definition?.language === 'fpp' && isActive(state));
          if (!hidden || hidden.setting.scope.length > 0) return [];
          const { id, name, file } = hidden.setting;
          if (definition.file === COMMAND_LINE)
            return error(
              [id],
              `${name} is defined in ${file} in this release. A compiler flag cannot set it, and breaks the generated code.`,
            );
          const problem = error(
            [id],
            `${name} is defined in ${file} in this release. A macro of that name breaks the generated code, so F´ will not compile.`,
            { title: 'Remove the macro', apply: (project) => removeDefinition(project, definition) },
          );
          return { ...problem, at: { file: definition.file, span: definition.nameSpan } };
        }),
  },
  {
    id: 'condition-on-constant',
    about: 'An #if tests an FPP constant, which the preprocessor cannot see.',
    since: 'v4.1',
    check: ({ configuration: { reading, byName } }) =>
      reading.assumptions.flatMap(({ name, file, span }) => {
        const { setting } =
          byName.get(name)?.find(({ role, definition }) => role === 'catalog' && definition?.language === 'fpp') ?? {};
        if (!setting) return [];
        const message = `This condition tests ${name}, which is a constant of ${setting.file} in this release, and no macro. The preprocessor takes it as undefined, and so as 0.`;
        return { ...warning([setting.id], message), at: { file, span } };
      }),
  },
  {
    id: 'newer-release',
    about: 'The files are of a later release than any known here.',
    since: 'v4.0',
    check: ({ configuration: { reading, project }, release }) =>
      reading.isNewer &&
      !project.baseline &&
      note(
        [],
        `These files are newer than F´ ${release}, the latest known here, whose defaults and rules are used. For exact defaults, supply the framework’s own config directory as the baseline.`,
      ),
  },
];
