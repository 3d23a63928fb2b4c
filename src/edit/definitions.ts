import { catalogOf } from '../catalog/catalog';
import type { Setting } from '../catalog/setting';
import type { Configuration } from '../configuration/configuration';
import { configFile } from '../project/config-file';
import { INI_SECTION, definitionLines, settingLines } from '../project/generate-text';
import { fileAt, isText, type Project, type ProjectFile } from '../project/project';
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
import { inFile, type Plan } from './plan';
import type { End } from './wish';

export const cannotAdd = ({ name }: Setting) => ({ problem: `${name} cannot be added to its file from here.` });

const noSuchFile = (path: string): Plan => ({ problem: `${path} is not a file of this project.` });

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

/** Where new lines go. In a header that has an include guard, they go inside the guard. */
function offsetIn(file: ProjectFile, place: End): number {
  const { text } = file;
  if (languageOf(file.path) !== 'cpp') return text.length;
  const { items, guard } = scan(file);
  const last = items.at(-1);
  if (place === 'first') return guard ? afterLine(text, endOf(guard.span)) : 0;
  return guard && last?.directive === 'endif' && last.span.length > 0 ? lineStart(text, last.span.offset) : text.length;
}

/** Adds lines as a paragraph of their own. */
export function planAddLines(project: Project, path: string, lines: readonly string[], place: End): Plan {
  const file = fileAt(project, path);
  if (!file) return noSuchFile(path);
  const offset = offsetIn(file, place);
  const padded = offset === 0 || (place === 'last' && offset < file.text.length) ? [...lines, ''] : ['', ...lines];
  return inFile(file.path, [insertLines(file.text, offset, padded)]);
}

/** The edit that adds an element before the brace that closes its list. */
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

/** The last constant of an FPP module, unless it shares a line with other code. */
function lastInModule(
  { reading }: Configuration,
  { path, text }: ProjectFile,
  scope: readonly string[],
): Definition | undefined {
  const last = reading.definitions.findLast(
    (each) => each.file === path && each.form === 'constant' && each.scope.join() === scope.join(),
  );
  const isAlone = ({ span }: Definition): boolean =>
    text.slice(lineStart(text, span.offset), span.offset).trim() === '' &&
    /^\s*([#@].*)?$/.test(text.slice(endOf(span), lineEnd(text, endOf(span))));
  return scope.length > 0 && last && isAlone(last) ? last : undefined;
}

/**
 * The last entry of the enum that a missing setting belongs in. The framework compares such settings with each other,
 * and -Werror allows that only within one enum.
 */
function lastInEnum(
  { settings, reading }: Configuration,
  { path }: ProjectFile,
  { form, scope }: Setting,
): Definition | undefined {
  return settings
    .filter(({ setting }) => JSON.stringify([setting.form, setting.scope]) === JSON.stringify([form, scope]))
    .flatMap(({ definition }) =>
      definition?.file === path && definition.form === 'enumerator' && !definition.condition && definition.text !== ''
        ? definition
        : [],
    )
    .sort((a, b) => b.span.offset - a.span.offset)
    .find(
      ({ span }) =>
        !reading.definitions.some(
          (each) =>
            each.file === path && each.form === 'enumerator' && each.text === '' && each.span.offset > span.offset,
        ),
    );
}

function afterEnumerator(text: string, { span }: Definition, entry: string): Edit[] {
  const comma = slice(text, span).endsWith(',') ? '' : ',';
  const endsLine = /^\s*(\/[/*].*)?$/.test(text.slice(endOf(span), lineEnd(text, endOf(span))));
  if (!endsLine) return [insertion(endOf(span), `${comma} ${entry}`)];
  // The comment beside the entry may go on in the lines below.
  const below = /^([ \t]{8,}\/\/.*\r?\n)*/.exec(text.slice(afterLine(text, endOf(span))))?.[0].length ?? 0;
  return [
    insertion(endOf(span), comma),
    insertLines(text, afterLine(text, endOf(span)) + below, [indentAt(text, span.offset) + entry]),
  ];
}

/** Adds a setting that its file lacks, with its default. */
export function planAddDefinition(configuration: Configuration, setting: Setting): Plan {
  const { project, reading } = configuration;
  const file = configFile(project, setting.file);
  const { form } = setting;
  if (!file || !isText(file) || (form.as === 'lines' && form.lines.length === 0)) return cannotAdd(setting);
  const problem = whyUnsound(configuration, file.path);
  if (problem !== undefined) return { problem };
  if (form.as === 'key') return inFile(file.path, [iniEdit(file, setting)]);
  if (form.as === 'fpp-member') {
    const struct = reading.find({ ...setting, name: form.of, form: { as: 'fpp-struct' } });
    return struct?.file === file.path ? inFile(file.path, memberEdits(file.text, struct, setting)) : cannotAdd(setting);
  }
  const members =
    form.as === 'fpp-struct'
      ? catalogOf(project.release).settings.filter(
          (each) => each.form.as === 'fpp-member' && each.form.of === setting.name,
        )
      : [];
  const sibling =
    languageOf(file.path) === 'fpp' && members.length === 0 && lastInModule(configuration, file, setting.scope);
  if (sibling) {
    const indent = indentAt(file.text, sibling.span.offset);
    const end = endOf(withAnnotations(file.text, wholeLines(file.text, sibling.span)));
    return inFile(file.path, [
      insertLines(
        file.text,
        end,
        definitionLines(setting).map((line) => indent + line),
      ),
    ]);
  }
  const neighbour = form.as === 'enumerator' && lastInEnum(configuration, file, setting);
  if (neighbour) return inFile(file.path, afterEnumerator(file.text, neighbour, definitionLines(setting).join('')));
  // The framework never uses the name of such an enum, so the new one needs none.
  const lines = settingLines(
    [form.as === 'enumerator' ? { ...setting, form: { as: form.as } } : setting, ...members],
    definitionLines,
  );
  // A macro goes first, since a later #if may test it. Anything else goes last, after the names that it may use.
  return planAddLines(project, file.path, lines, form.as === 'guarded-macro' || form.as === 'macro' ? 'first' : 'last');
}

/** Widens the lines of an FPP definition to its annotations, which would otherwise come to describe a neighbour. */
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

/** Deletes a definition. If no other code shares its lines, the whole lines go, with the comment at their end. */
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

/** Nothing is removed from a file with a syntax error, since the error may be why a definition seems superfluous. */
export function planRemoveDefinition(configuration: Configuration, definition: Definition): Plan {
  const problem = whyUnsound(configuration, definition.file);
  if (problem !== undefined) return { problem };
  return inFile(definition.file, [removal(fileAt(configuration.project, definition.file)?.text ?? '', definition)]);
}

export function planRenameDefinition(project: Project, { file, nameSpan }: Definition, name: string): Plan {
  const source = fileAt(project, file);
  if (!source) return noSuchFile(file);
  // The #ifndef around a macro is renamed with it.
  const { items } = languageOf(file) === 'cpp' ? scan(source) : { items: [] };
  const test = items[items.findIndex(({ tokens }) => tokens[0]?.offset === nameSpan.offset) - 1];
  const old = source.text.slice(nameSpan.offset, endOf(nameSpan));
  const guard =
    test?.directive === 'ifndef' && test.tokens[0]?.text === old
      ? [between(test.tokens[0].offset, test.tokens[0].end)]
      : [];
  return inFile(
    file,
    [...guard, nameSpan].map((span) => replacement(span, name)),
  );
}

/** Renames the module or namespace called `from` that holds a definition. */
export function planRenameScope(
  project: Project,
  { file, span, language }: Definition,
  from: string,
  to: string,
): Plan {
  const source = { path: file, text: fileAt(project, file)?.text ?? '' };
  const tokens: readonly Placed[] = language === 'fpp' ? tokenize(source).tokens : tokensOf(source.text);
  const name = tokens.findLast(
    ({ text, offset }, index) =>
      text === from && offset < span.offset && /^(module|namespace)$/.test(tokens[index - 1]?.text ?? ''),
  );
  return name
    ? inFile(file, [replacement(between(name.offset, name.end), to)])
    : { problem: `${file} has no ${from}.` };
}
