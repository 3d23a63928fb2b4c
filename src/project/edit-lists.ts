import { KEYWORDS, REGISTER, SOURCE_FILES } from '../catalog/cmake';
import { CMAKE_LISTS } from '../catalog/files';
import { parseBlocks, type Statement } from '../syntax/cmake/blocks';
import { escaped, parseCMake, parseScript, type Command } from '../syntax/cmake/parse';
import { directoryOf } from '../syntax/paths';
import {
  applyEdits,
  between,
  endOf,
  indentAt,
  insertLines,
  insertion,
  lineAt,
  lineEnd,
  lineStart,
  nextLine,
  replacement,
  slice,
  wholeLines,
  type Edit,
  type Span,
} from '../syntax/text';

const SPARE_NAME = 'ProjectConfigOverrides';

/**
 * The module name for a new call, if the call needs one. A call without a name takes its folder's name, and CMake stops
 * if another module has the same. Any command of the file may lead to such a module, through an include or a function.
 */
function moduleName(text: string, otherScripts: readonly string[]): string[] {
  if (parseCMake({ path: CMAKE_LISTS, text }).every(({ name }) => name === 'add_fprime_subdirectory')) return [];
  const isTaken = (name: string): boolean => [text, ...otherScripts].some((script) => script.includes(name));
  let name = SPARE_NAME;
  for (let number = 2; isTaken(name); number++) name = `${SPARE_NAME}${number}`;
  return [name];
}

export const listEntry = (path: string): string => `"\${CMAKE_CURRENT_LIST_DIR}/${escaped(path)}"`;

/** After a lost bracket or quote it is not known where a call or an argument ends, so such a file is not edited. */
const hasSlip = (text: string): boolean => parseScript(text).fault !== undefined;

/** Adds arguments after the anchor. If the anchor ends its line, each new argument gets a line of its own. */
function addAfter(text: string, anchor: Span, indent: string, entries: readonly string[]): Edit {
  const end = endOf(anchor);
  if (!/^\s*(#(?!\[).*)?$/.test(text.slice(end, lineEnd(text, end))))
    return insertion(end, entries.map((entry) => ` ${entry.trim()}`).join(''));
  return insertLines(
    text,
    nextLine(text, end),
    entries.map((entry) => indent + entry),
  );
}

/**
 * The calls to add new entries to: one call that always runs or, failing that, one call in each branch of an `if` that
 * has an `else`. None if CMake might skip every call.
 */
function callsFor(statements: readonly Statement[], keyword: string, home: string): Command[] {
  const calls = statements
    .map(({ command }) => command)
    .filter(({ name, args }) =>
      keyword === SOURCE_FILES ? name === 'set' && args[0]?.text === keyword : name === REGISTER,
    );
  const fitting = calls.filter(({ args }) => args.some(({ text }) => text === keyword));
  const best = fitting.find(({ args }) => args.some(({ text }) => text.includes(home))) ?? fitting[0] ?? calls[0];
  if (best) return [best];
  const branches = statements
    .filter(({ arms }) => arms.at(-1)?.head.name === 'else')
    .map(({ arms }) => arms.map(({ body }) => callsFor(body, keyword, home)));
  return branches.find((arms) => arms.every(({ length }) => length > 0))?.flat() ?? [];
}

function additionOf(
  text: string,
  call: Command | undefined,
  keyword: string,
  entries: readonly string[],
  otherScripts: readonly string[],
): Edit {
  const section = [keyword, ...entries.map((entry) => `    ${entry}`)];
  if (!call)
    return keyword === SOURCE_FILES
      ? insertLines(text, 0, [`set(${keyword}`, ...section.slice(1), ')'])
      : insertLines(text, text.length, [
          `${REGISTER}(`,
          ...[...moduleName(text, otherScripts), ...section, 'INTERFACE'].map((line) => `    ${line}`),
          ')',
        ]);

  const { args, span } = call;
  const start = args.findIndex((argument) => argument.text === keyword);
  const next = args.findIndex((argument, index) => index > start && KEYWORDS.has(argument.text));
  const anchor =
    args[(next < 0 ? args.length : next) - 1]?.span ?? between(span.offset, text.indexOf('(', span.offset) + 1);
  const isEntry =
    start >= 0 &&
    anchor !== args[start]?.span &&
    text.slice(lineStart(text, anchor.offset), anchor.offset).trim() === '';
  const indent =
    indentAt(text, anchor.offset) +
    (isEntry || (start < 0 && lineStart(text, anchor.offset) > span.offset) ? '' : '    ');
  return addAfter(text, anchor, indent, start < 0 ? section : entries);
}

/** The text of a CMakeLists.txt with more files listed under a keyword. A new call avoids the names in `otherScripts`. */
export function withListed(
  text: string,
  keyword: string,
  paths: readonly string[],
  otherScripts: readonly string[],
): string {
  if (paths.length === 0 || hasSlip(text)) return text;
  const [first, ...others] = callsFor(parseBlocks(text).statements, keyword, directoryOf(paths[0] ?? ''));
  return applyEdits(
    text,
    [first, ...others].map((call) => additionOf(text, call, keyword, paths.map(listEntry), otherScripts)),
  );
}

/**
 * Removes one listed file from the text. If that leaves its keyword without entries, which CMake rejects, the keyword
 * goes too.
 */
export function withoutListed(text: string, span: Span): string {
  if (hasSlip(text) || /[\r\n]/.test(slice(text, span))) return text;
  const args =
    parseCMake({ path: CMAKE_LISTS, text }).find((command) =>
      command.args.some((argument) => argument.span.offset === span.offset),
    )?.args ?? [];
  const index = args.findIndex((argument) => argument.span.offset === span.offset);
  const [before, after] = [args[index - 1], args[index + 1]];
  const spans =
    before && KEYWORDS.has(before.text) && (!after || KEYWORDS.has(after.text)) ? [before.span, span] : [span];
  const removal = (each: Span): Edit => {
    const isAlone = lineAt(text, each.offset).trim().length === each.length;
    return replacement(
      isAlone ? wholeLines(text, each) : between(each.offset - Number(text[each.offset - 1] === ' '), endOf(each)),
      '',
    );
  };
  return applyEdits(text, spans.map(removal));
}

export const subdirectoryLine = (folder: string): string =>
  `add_fprime_subdirectory(${listEntry(folder.slice(0, -1))})`;
