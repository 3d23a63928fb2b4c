import { catalogOf } from '../catalog/catalog';
import type { Setting } from '../catalog/setting';
import { resolve } from '../configuration/resolve';
import { configFile } from '../project/config-file';
import { INI_SECTION, definitionLines, settingLines } from '../project/generate-text';
import { editFile, fileAt, isText, type Project, type ProjectFile } from '../project/project';
import type { Placed } from '../syntax/braces';
import { scan } from '../syntax/cpp/scan';
import { tokensOf } from '../syntax/cpp/tokens';
import { languageOf, type Definition } from '../syntax/definition';
import { tokenize } from '../syntax/fpp/tokens';
import { parseIni } from '../syntax/ini/parse';
import {
  between,
  endOf,
  indentAt,
  insertLines,
  insertion,
  lineAt,
  lineEnd,
  lineStart,
  nextLine,
  previousLine,
  replacement,
  slice,
  wholeLines,
  type Edit,
  type Span,
} from '../syntax/text';
import { whyUnsound } from './guard';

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

type Place = 'first' | 'last';

/** Inside the include guard, if there is one. */
function offsetIn(file: ProjectFile, place: Place): number {
  const { text } = file;
  if (languageOf(file.path) !== 'cpp') return text.length;
  const { items, guard } = scan(file);
  const last = items.at(-1);
  if (place === 'first') return guard ? afterLine(text, endOf(guard.span)) : 0;
  return guard && last?.directive === 'endif' && last.span.length > 0 ? lineStart(text, last.span.offset) : text.length;
}

/** Adds lines as a paragraph of their own. */
export function addLines(project: Project, file: ProjectFile, lines: readonly string[], place: Place): Project {
  const offset = offsetIn(file, place);
  const padded = offset === 0 || (place === 'last' && offset < file.text.length) ? [...lines, ''] : ['', ...lines];
  return editFile(project, file.path, [insertLines(file.text, offset, padded)]);
}

/** Adds an element before the brace that closes its list. */
export function beforeBrace(text: string, close: number, line: string): Edit {
  const ownLine = text.slice(lineStart(text, close), close).trim() === '';
  const isDivided = /[{,]\s*$/.test(text.slice(0, close));
  return ownLine
    ? insertLines(text, lineStart(text, close), [`${indentAt(text, close)}    ${line}`])
    : insertion(close, `${isDivided ? '' : ', '}${line} `);
}

function memberEdits(text: string, { body }: Definition, setting: Setting): Edit[] {
  if (!body) return [];
  const initial =
    body.defaultsClose === undefined
      ? insertion(body.close + 1, ` default { ${setting.name} = ${setting.default} }`)
      : beforeBrace(text, body.defaultsClose, `${setting.name} = ${setting.default}`);
  return [beforeBrace(text, body.close, definitionLines(setting).join('')), initial];
}

/** The last constant of an FPP module, if it has its lines to itself. */
function lastInModule(project: Project, { path, text }: ProjectFile, scope: readonly string[]): Definition | undefined {
  const last = resolve(project).reading.definitions.findLast(
    (each) => each.file === path && each.form === 'constant' && each.scope.join() === scope.join(),
  );
  const isAlone = ({ span }: Definition): boolean =>
    text.slice(lineStart(text, span.offset), span.offset).trim() === '' &&
    /^\s*([#@].*)?$/.test(text.slice(endOf(span), lineEnd(text, endOf(span))));
  return scope.length > 0 && last && isAlone(last) ? last : undefined;
}

/** The last setting of the enum that one belongs in. The framework compares them, which -Werror allows only within one enum. */
function lastInEnum(project: Project, { path }: ProjectFile, { form, scope }: Setting): Definition | undefined {
  return resolve(project)
    .settings.filter(({ setting }) => JSON.stringify([setting.form, setting.scope]) === JSON.stringify([form, scope]))
    .flatMap(({ definition }) =>
      definition?.file === path && definition.form === 'enumerator' && !definition.condition && definition.text !== ''
        ? definition
        : [],
    )
    .sort((a, b) => b.span.offset - a.span.offset)
    .find(
      ({ span }) =>
        !resolve(project).reading.definitions.some(
          (each) =>
            each.file === path && each.form === 'enumerator' && each.text === '' && each.span.offset > span.offset,
        ),
    );
}

function afterEnumerator(text: string, { span }: Definition, entry: string): Edit[] {
  const comma = slice(text, span).endsWith(',') ? '' : ',';
  const endsLine = /^\s*(\/[/*].*)?$/.test(text.slice(endOf(span), lineEnd(text, endOf(span))));
  if (!endsLine) return [insertion(endOf(span), `${comma} ${entry}`)];
  // A comment beside it may go on in the lines below.
  const below = /^([ \t]{8,}\/\/.*\r?\n)*/.exec(text.slice(afterLine(text, endOf(span))))?.[0].length ?? 0;
  return [
    insertion(endOf(span), comma),
    insertLines(text, afterLine(text, endOf(span)) + below, [indentAt(text, span.offset) + entry]),
  ];
}

/** Adds a setting that its file lacks, with its default. */
export function addDefinition(project: Project, setting: Setting): Project {
  const file = configFile(project, setting.file);
  const { form } = setting;
  if (!file || !isText(file) || (form.as === 'lines' && form.lines.length === 0)) return project;
  if (whyUnsound(project, file.path) !== undefined) return project;
  if (form.as === 'key') return editFile(project, file.path, [iniEdit(file, setting)]);
  if (form.as === 'fpp-member') {
    const struct = resolve(project).reading.find({ ...setting, name: form.of, form: { as: 'fpp-struct' } });
    return struct?.file === file.path ? editFile(project, file.path, memberEdits(file.text, struct, setting)) : project;
  }
  const members =
    form.as === 'fpp-struct'
      ? catalogOf(project.release).settings.filter(
          (each) => each.form.as === 'fpp-member' && each.form.of === setting.name,
        )
      : [];
  const sibling = languageOf(file.path) === 'fpp' && members.length === 0 && lastInModule(project, file, setting.scope);
  if (sibling) {
    const indent = indentAt(file.text, sibling.span.offset);
    const end = endOf(withAnnotations(file.text, wholeLines(file.text, sibling.span)));
    return editFile(project, file.path, [
      insertLines(
        file.text,
        end,
        definitionLines(setting).map((line) => indent + line),
      ),
    ]);
  }
  const neighbour = form.as === 'enumerator' && lastInEnum(project, file, setting);
  if (neighbour)
    return editFile(project, file.path, afterEnumerator(file.text, neighbour, definitionLines(setting).join('')));
  // The framework never names the enum.
  const lines = settingLines(
    [form.as === 'enumerator' ? { ...setting, form: { as: form.as } } : setting, ...members],
    definitionLines,
  );
  // A macro goes first, since a later #if may test it. Anything else goes last, after the names that it may use.
  return addLines(project, file, lines, form.as === 'guarded-macro' || form.as === 'macro' ? 'first' : 'last');
}

/** Annotation lines that were left behind would describe a neighbour. */
function withAnnotations(text: string, lines: Span): Span {
  let [start, end] = [lines.offset, endOf(lines)];
  for (
    let above = previousLine(text, start);
    above !== undefined && /^\s*@(?!<)/.test(lineAt(text, above));
    above = previousLine(text, start)
  )
    start = above;
  while (end < text.length && /^\s*@</.test(lineAt(text, end))) end = nextLine(text, end);
  return between(start, end);
}

/** Deletes a definition. If it has its lines to itself they go too, with the comment at their end. */
export function removal(text: string, { span, language }: Definition): Edit {
  const before = text.slice(lineStart(text, span.offset), span.offset);
  const after = text.slice(endOf(span), lineEnd(text, endOf(span)));
  const onlyComment = language === 'cpp' ? /^\s*(\/\/.*[^\\]|\/\/|\/\*((?!\*\/).)*\*\/\s*)?$/ : /^\s*([#;@].*)?$/;
  if (before.trim() === '' && onlyComment.test(after)) {
    const lines = wholeLines(text, span);
    return replacement(language === 'fpp' ? withAnnotations(text, lines) : lines, '');
  }
  return replacement(between(span.offset, endOf(span) + (after.startsWith(' ') ? 1 : 0)), '');
}

/** In a file with a syntax error nothing is removed, since a definition may only seem to be one too many. */
export function removeDefinition(project: Project, definition: Definition): Project {
  if (whyUnsound(project, definition.file) !== undefined) return project;
  return editFile(project, definition.file, [removal(fileAt(project, definition.file)?.text ?? '', definition)]);
}

export function renameDefinition(project: Project, { file, nameSpan }: Definition, name: string): Project {
  const source = fileAt(project, file);
  if (!source) return project;
  // The #ifndef around a macro is renamed with it.
  const { items } = languageOf(file) === 'cpp' ? scan(source) : { items: [] };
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

/** Renames the module or namespace of this name that a definition stands in. */
export function renameScope(project: Project, { file, span, language }: Definition, from: string, to: string): Project {
  const source = { path: file, text: fileAt(project, file)?.text ?? '' };
  const tokens: readonly Placed[] = language === 'fpp' ? tokenize(source).tokens : tokensOf(source.text);
  const name = tokens.findLast(
    ({ text, offset }, index) =>
      text === from && offset < span.offset && /^(module|namespace)$/.test(tokens[index - 1]?.text ?? ''),
  );
  return name ? editFile(project, file, [replacement(between(name.offset, name.end), to)]) : project;
}
