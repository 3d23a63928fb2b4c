import type { Setting } from '../catalog/setting';
import { scan } from '../syntax/cpp/scan';
import type { Definition } from '../syntax/definition';
import { parseIni } from '../syntax/ini/parse';
import {
  between,
  endOf,
  indentAt,
  insertLines,
  lineEnd,
  lineStart,
  nextLine,
  replacement,
  wholeLines,
} from '../syntax/text';
import type { Edit } from '../syntax/text';
import { INI_SECTION, definitionLines, scopedLines } from './generate';
import { editFile, fileAt, isText, type Project, type ProjectFile } from './project';
import { configFile } from './read';

/** The start of the next line, past any comment that runs on from this one. */
export function afterLine(text: string, offset: number): number {
  const rest = text.slice(offset, lineEnd(text, offset));
  const open = rest.lastIndexOf('/*');
  const close = open < 0 || rest.slice(0, open).includes('//') ? -1 : text.indexOf('*/', offset + open + 2);
  return nextLine(text, close < 0 ? offset : close);
}

function iniEdit(file: ProjectFile, setting: Setting): Edit {
  const { entries, sections } = parseIni(file);
  const last = entries.findLast(({ section }) => section?.name === INI_SECTION) ?? entries.at(-1);
  const anchor = last?.valueSpan ?? sections.find(({ name }) => name === INI_SECTION)?.span;
  const lines = definitionLines(setting).map((line) => (last ? indentAt(file.text, last.keySpan.offset) : '') + line);
  return insertLines(file.text, anchor ? nextLine(file.text, endOf(anchor)) : file.text.length, lines);
}

/** A macro goes first, since a later `#if` may test it. Anything else goes last, after the names that it may use. */
function headerEdit(file: ProjectFile, setting: Setting): Edit {
  const { text } = file;
  const { items, guard } = scan(file);
  const lines = scopedLines([setting], definitionLines);
  if (setting.form.as === 'guarded-macro' || setting.form.as === 'macro') {
    const top = guard ? afterLine(text, endOf(guard.span)) : 0;
    return insertLines(text, top, guard ? ['', ...lines] : [...lines, '']);
  }
  const last = items.at(-1);
  const closesGuard = guard && last?.directive === 'endif' && last.span.length > 0;
  return insertLines(
    text,
    closesGuard ? lineStart(text, last.span.offset) : text.length,
    closesGuard ? [...lines, ''] : lines,
  );
}

/** Adds a setting that its file lacks, with its default. */
export function addDefinition(project: Project, setting: Setting): Project {
  const file = configFile(project, setting.file);
  if (!file || !isText(file)) return project;
  // The enum that it belongs in may exist already, and the framework never names that enum.
  const form = setting.form.as === 'enumerator' ? { as: setting.form.as } : setting.form;
  return editFile(project, file.path, [
    setting.form.as === 'key' ? iniEdit(file, setting) : headerEdit(file, { ...setting, form }),
  ]);
}

/** Deletes a definition. If it has its lines to itself they go too, with the comment at their end. */
export function removal(text: string, { span, language }: Definition): Edit {
  const before = text.slice(lineStart(text, span.offset), span.offset);
  const after = text.slice(endOf(span), lineEnd(text, endOf(span)));
  const onlyComment = language === 'cpp' ? /^\s*(\/\/.*[^\\]|\/\/|\/\*((?!\*\/).)*\*\/\s*)?$/ : /^\s*([#;@].*)?$/;
  if (before.trim() === '' && onlyComment.test(after)) return replacement(wholeLines(text, span), '');
  return replacement(between(span.offset, endOf(span) + (after.startsWith(' ') ? 1 : 0)), '');
}

export function removeDefinition(project: Project, definition: Definition): Project {
  return editFile(project, definition.file, [removal(fileAt(project, definition.file)?.text ?? '', definition)]);
}

export function renameDefinition(project: Project, { file, nameSpan }: Definition, name: string): Project {
  const source = fileAt(project, file);
  if (!source) return project;
  // The #ifndef around a macro is renamed with it.
  const { items } = scan(source);
  const test = items[items.findIndex(({ tokens }) => tokens[0]?.offset === nameSpan.offset) - 1];
  const old = source.text.slice(nameSpan.offset, endOf(nameSpan));
  const guard =
    test?.directive === 'ifndef' && test.tokens[0]?.text === old
      ? [between(test.tokens[0].offset, test.tokens[0].end)]
      : [];
  return editFile(
    project,
    file,
    [...guard, nameSpan].map((span) => replacement(span, name)),
  );
}
