import { catalogOf } from '../../catalog/catalog';
import type { Configuration } from '../../configuration/configuration';
import type { Values } from '../../configuration/values';
import { toWindows1252 } from '../../project/charsets';
import { configFile } from '../../project/config-file';
import { modelOf } from '../../project/current-model';
import { fileAt, isText, type Project, type ProjectFile } from '../../project/project';
import { configurationFiles } from '../../project/roles';
import { deploymentsOf } from '../../sizing/deployments';
import { languageOf, type Fault, type FaultCode } from '../../syntax/definition';
import { baseName } from '../../syntax/paths';
import { meantBy } from '../../syntax/slips';
import { slice } from '../../syntax/text';
import { UNREAD_CODE } from '../conditions';
import { fixBy, restore } from '../fix';
import { doesNotBuild, when, type Problem } from '../problem';
import { MAX_PER_RULE, type Rule } from '../rule';

const FAULTS: Record<FaultCode, string> = {
  syntax: 'A file has text that its language does not allow.',
  'merge-conflict': 'Merge markers were left in a file.',
  'unclosed-comment': 'A comment has no end.',
  'unbalanced-conditional': 'An #if has no #endif, or the other way round.',
  'failed-assertion': 'A static_assert or #error in the project’s own files stops the compiler.',
  'beyond-limits': 'A file cannot be read, because its macros expand to too much text or its nesting is too deep.',
  'undefined-name': 'A value or type uses a name that is misspelt, is defined too late, or is not visible there.',
  'absent-include': 'A file that is included is not there.',
  'later-language': 'A file uses a later C++ or FPP than its release builds with.',
  'invalid-definition': 'FPP rejects a type, its size, format or default, or a name that is taken.',
  'ini-section': 'The [Component] line is missing, misspelt, repeated or too late.',
  'ini-repeated-key': 'A key of the ini file appears twice.',
  'ini-indented-key': 'A key is indented under another, and so becomes part of its value.',
  'ini-inline-comment': 'A # follows a value. Only ; starts a comment there.',
  'ini-percent': 'A lone % follows a key.',
};

/** These faults are harmless on an ini key that no model uses. F´'s own models never use a key of the project's. */
const ONLY_IF_USED: readonly FaultCode[] = ['ini-inline-comment', 'ini-percent', 'ini-indented-key'];

/** These faults are harmless in a file of the project's own that nothing reads. */
const ONLY_IF_BUILT: readonly FaultCode[] = [
  'syntax',
  'undefined-name',
  'absent-include',
  'later-language',
  'invalid-definition',
];

/** The config headers that are included but not among the files. A library may have one, or the user may not have picked it. */
const absentHeaders = ({ reading, project }: Configuration): Fault[] =>
  reading.unseen.flatMap(({ name, file, span }): Fault | [] => {
    const meant = meantBy(
      baseName(name),
      configurationFiles(project).map(({ path }) => baseName(path)),
    );
    const message = `${name} is not among these files. ${meant ? `Did you mean ${meant}?` : 'The compiler stops if it does not exist.'}`;
    return meant || /^config[^/]*\//.test(name)
      ? { code: 'absent-include', message, file, span, repairs: [], isUnsure: true }
      : [];
  });

/** Whether the rest of the project's FPP model defines what a config file could not find. */
function isInModel(configuration: Configuration, { file, span }: Fault): boolean {
  const { project } = configuration;
  const name = /\w+$/.exec(slice(fileAt(project, file)?.text ?? '', span))?.[0];
  const definition = new RegExp(`\\b(constant|type|enum|struct|array) +${name ?? '-'}\\b`);
  const used = new Set(deploymentsOf(configuration).flatMap(({ topology }) => topology?.files ?? []));
  return modelOf(project)?.files.some(({ path, text }) => used.has(path) && definition.test(text)) ?? false;
}

/** The ids of the changed settings that may have caused a fault: the faulty definition itself, and those that it uses. */
function causesOf({ reading, settings, project }: Configuration, { file, span }: Fault): string[] {
  const whole = reading.definitions.find((each) => each.file === file && each.nameSpan.offset === span.offset);
  const words: string[] = (whole && slice(fileAt(project, file)?.text ?? '', whole.span).match(/\w+/g)) ?? [];
  return settings
    .filter(({ changed, setting }) => changed && words.includes(setting.name))
    .map(({ setting }) => setting.id);
}

function faultProblem(values: Values, fault: Fault): Problem | [] {
  const { reading, settings, project } = values.configuration;
  const { code, message, file, span, repairs, name, isUnsure } = fault;
  const state =
    name === undefined
      ? undefined
      : settings.find(
          ({ definition }) => definition?.file === file && definition.name.toLowerCase() === name.toLowerCase(),
        );
  const isOwn = state?.role === 'own';
  // A macro of the project's own may stand for any text.
  if (
    code === 'undefined-name' &&
    ((isOwn && state.definition?.form === 'macro') || isInModel(values.configuration, fault))
  )
    return [];
  // A header outside the config directory may rely on other headers that we have not read.
  if (!fileAt(project, file) && languageOf(file) === 'cpp') return [];
  // From v3 only XML models look for the section, and only if they use one of its keys.
  if (code === 'ini-section' && values.since('v3.0') && !reading.definitions.some((each) => each.file === file))
    return [];
  const isSpare =
    !catalogOf(project.release).files.some((known) => known.name === baseName(file)) && !reading.isBuilt(file);
  const report = when(
    (isUnsure || (isOwn && ONLY_IF_USED.includes(code)) || (isSpare && ONLY_IF_BUILT.includes(code))) && UNREAD_CODE,
    doesNotBuild,
  );
  const fixes = repairs.map(({ title, edits }) => fixBy(title, { to: 'edit-text', file, edits }));
  const causes = code === 'invalid-definition' ? causesOf(values.configuration, fault) : [];
  return {
    ...report(state ? [state.setting.id] : causes, message, ...fixes, ...causes.map((id) => restore(values, id))),
    at: { file, span },
  };
}

const faultRules = (Object.keys(FAULTS) as FaultCode[]).map((code): Rule => ({
  id: code,
  about: FAULTS[code],
  check: (values) =>
    [...values.configuration.reading.faults, ...(code === 'absent-include' ? absentHeaders(values.configuration) : [])]
      .filter((fault) => fault.code === code)
      .slice(0, MAX_PER_RULE)
      .flatMap((fault) => faultProblem(values, fault)),
}));

function encodingProblem(project: Project, { path, text, encoding }: ProjectFile): Problem | undefined {
  const language = languageOf(path);
  const isWide = encoding.charset === 'utf-16le' || encoding.charset === 'utf-16be';
  const isLegacy = encoding.charset === 'windows-1252';
  const problem = (message: string, offset = 0, title = 'Convert it to UTF-8'): Problem => ({
    ...doesNotBuild([], message, fixBy(title, { to: 'save-as-utf8', file: path })),
    at: { file: path, span: { offset, length: 1 } },
  });
  const foreign = isLegacy ? [...text.matchAll(/[^\0-\x7f]/gu)] : [];
  const unwritable = foreign.find(([character]) => toWindows1252(character) === undefined);
  if (unwritable)
    return problem(
      `${path} is in Windows-1252, which has no ${unwritable[0]}. The file would hold two encodings.`,
      unwritable.index,
    );
  if (!language || (language === 'ini' && configFile(project, 'AcConstants.ini')?.path !== path)) return undefined;
  const tool = { cpp: 'the compiler', ini: 'the autocoder', fpp: 'the FPP compiler' }[language];
  if (isWide) return problem(`${path} is saved as UTF-16, which ${tool} cannot read.`);
  if (language === 'cpp') return undefined;
  if (encoding.bom)
    return problem(
      `${path} starts with a byte-order mark, which ${tool} cannot read.`,
      0,
      isLegacy ? undefined : 'Remove the mark',
    );
  return (
    foreign[0] &&
    problem(
      `${path} holds ${foreign[0][0]} as a Latin-1 byte, but ${tool} reads UTF-8 and stops there.`,
      foreign[0].index,
    )
  );
}

/** The rules about the files as text. */
export const files: readonly Rule[] = [
  ...faultRules,
  {
    id: 'file-encoding',
    about: 'A file is in an encoding that the tool which reads it rejects.',
    check: ({ configuration: { project } }) =>
      configurationFiles(project).flatMap((file) => (isText(file) ? (encodingProblem(project, file) ?? []) : [])),
  },
];
