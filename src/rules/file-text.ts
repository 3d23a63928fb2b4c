import { catalogOf } from '../catalog/catalog';
import { toWindows1252 } from '../project/charsets';
import { configFile } from '../project/config-file';
import { UTF8, editFile, isText, updateFile, type Project, type ProjectFile } from '../project/project';
import { languageOf, type FaultCode } from '../syntax/definition';
import { baseName } from '../syntax/paths';
import { MAX_PER_RULE, error, warning, type Fix, type Problem, type Rule } from './rule';

const FAULTS: Record<FaultCode, string> = {
  syntax: 'A file has text that its language does not allow.',
  'merge-conflict': 'Merge markers were left in a file.',
  'unclosed-comment': 'A comment has no end.',
  'unbalanced-conditional': 'An #if has no #endif, or the other way round.',
  'failed-assertion': 'A static_assert or #error in the project’s own files stops the compiler.',
  'beyond-limits': 'Macros expand too far, or something is nested too deep, to be read.',
  'ini-section': 'The [Component] line is missing, misspelt, repeated or too late.',
  'ini-repeated-key': 'A key of the ini file appears twice.',
  'ini-indented-key': 'A key is indented under another, and so becomes part of its value.',
  'ini-inline-comment': 'A # follows a value. Only ; starts a comment there.',
  'ini-percent': 'A lone % follows a key.',
};

/** These are harmless on a key that no model uses, and F´'s own models use only F´'s keys. */
const ONLY_IF_USED: readonly FaultCode[] = ['ini-inline-comment', 'ini-percent', 'ini-indented-key'];

const faultRules = (Object.keys(FAULTS) as FaultCode[]).map((code): Rule => ({
  id: code,
  about: FAULTS[code],
  check: ({ configuration: { reading, settings, project } }) =>
    reading.faults
      .filter((fault) => fault.code === code)
      .slice(0, MAX_PER_RULE)
      .map(({ message, file, span, repairs, name }) => {
        const state =
          name === undefined
            ? undefined
            : settings.find(
                ({ definition }) => definition?.file === file && definition.name.toLowerCase() === name.toLowerCase(),
              );
        const isOwnFile = !catalogOf(project.release).files.some((known) => known.name === baseName(file));
        const report =
          (state?.role === 'own' && ONLY_IF_USED.includes(code)) || (isOwnFile && code === 'syntax') ? warning : error;
        const fixes = repairs.map(({ title, edits }): Fix => ({
          title,
          apply: (current) => editFile(current, file, edits),
        }));
        return { ...report(state ? [state.setting.id] : [], message, ...fixes), at: { file, span } };
      }),
}));

function encodingProblem(project: Project, { path, text, encoding }: ProjectFile): Problem | undefined {
  const language = languageOf(path);
  const isWide = encoding.charset === 'utf-16le' || encoding.charset === 'utf-16be';
  const isLegacy = encoding.charset === 'windows-1252';
  const problem = (message: string, offset = 0, title = 'Convert it to UTF-8'): Problem => ({
    ...error([], message, { title, apply: (current) => updateFile(current, path, { encoding: UTF8 }) }),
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
      project.files.flatMap((file) => (isText(file) ? (encodingProblem(project, file) ?? []) : [])),
  },
];
