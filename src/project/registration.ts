import { CMAKE_LISTS } from '../catalog/files';
import { escaped, parseCMake, type Command } from '../syntax/cmake/parse';
import type { Source } from '../syntax/definition';
import { groupBy } from '../syntax/group-by';
import { directoryOf, normalizePath } from '../syntax/paths';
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
  wholeLines,
  type Edit,
  type Span,
} from '../syntax/text';

export const OVERRIDES = 'CONFIGURATION_OVERRIDES';
/** The variable that lists the FPP files from v3.2 to v3.6. */
export const SOURCE_FILES = 'SOURCE_FILES';

const REGISTER = 'register_fprime_config';
const FILE_KEYWORDS = [OVERRIDES, 'HEADERS', 'SOURCES', 'AUTOCODER_INPUTS'];
const BASE_FLAGS = ['BASE_CONFIG', 'GLOBAL_IMPLICIT_DEPENDENCY'];
const KEYWORDS = new Set([
  ...FILE_KEYWORDS,
  ...BASE_FLAGS,
  'INTERFACE',
  'DEPENDS',
  'EXCLUDE_FROM_ALL',
  'CHOOSES_IMPLEMENTATIONS',
  'REQUIRES_IMPLEMENTATIONS',
]);
const HERE = /^\$\{CMAKE_CURRENT_(LIST|SOURCE)_DIR\}\//;
const MAX_LISTINGS = 5000;

/** A file that a CMakeLists.txt hands to the build. */
export interface Listing {
  readonly path: string;
  readonly keyword: string;
  /** The CMakeLists.txt, and the place in it. */
  readonly file: string;
  readonly span: Span;
}

export interface Registration {
  readonly listings: readonly Listing[];
  /** The directory is the framework's own, edited in place, and overrides nothing. */
  readonly isBase: boolean;
  /** Some list is computed, so a file that seems to be left out may not be. */
  readonly isOpaque: boolean;
}

/** What the directory's CMakeLists.txt registers, with those that it adds. Nothing is run; plain lists are followed. */
export function registrationOf(sources: readonly Source[]): Registration {
  const listings: Listing[] = [];
  const lists = new Map(sources.map((file) => [file.path, file]));
  const reached = new Set(lists.has(CMAKE_LISTS) ? [CMAKE_LISTS] : []);
  let hasBaseFlag = false;
  let isOpaque = false;
  for (const file of reached) {
    const variables = new Map<string, Command['args']>();
    const pathOf = (text: string): string | undefined => {
      const relative = text.replace(HERE, '');
      if (!relative.includes('${')) return normalizePath(directoryOf(file) + relative);
      isOpaque = true;
      return undefined;
    };
    const list = (keyword: string, { text, span }: Command['args'][number]): void => {
      const path = pathOf(text);
      if (path !== undefined && listings.length < MAX_LISTINGS) listings.push({ path, keyword, file, span });
    };
    for (const { name, args: written } of parseCMake(lists.get(file) ?? { path: file, text: '' })) {
      const args = written
        .flatMap((argument) => variables.get(/^\$\{(\w+)\}$/.exec(argument.text)?.[1] ?? '') ?? argument)
        .slice(0, MAX_LISTINGS);
      const [first = '', second = ''] = args.map(({ text }) => text);
      if (name === 'set') variables.set(first, args.slice(1));
      else if (name === 'list' && first === 'APPEND')
        variables.set(second, [...(variables.get(second) ?? []), ...args.slice(2)].slice(0, MAX_LISTINGS));
      else if (name === 'include') isOpaque = true;
      else if (name === 'add_fprime_subdirectory' || name === 'add_subdirectory')
        reached.add(`${pathOf(first) ?? ''}/${CMAKE_LISTS}`);
      else if (name === 'register_fprime_module')
        for (const argument of variables.get(SOURCE_FILES) ?? []) list(SOURCE_FILES, argument);
      else if (name === REGISTER) {
        let keyword = '';
        for (const argument of args) {
          if (KEYWORDS.has(argument.text)) keyword = argument.text;
          else if (FILE_KEYWORDS.includes(keyword)) list(keyword, argument);
          hasBaseFlag ||= BASE_FLAGS.includes(keyword);
        }
      }
    }
  }
  // A library's directory may have the flag too.
  const isBase = hasBaseFlag && listings.some(({ path, keyword }) => /^FpConfig\./.test(path) && keyword !== OVERRIDES);
  return { listings, isBase, isOpaque };
}

export const listEntry = (path: string): string => `"\${CMAKE_CURRENT_LIST_DIR}/${escaped(path)}"`;

/** Adds arguments after one that is there: on lines of their own if that one ends its line. */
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

/** The call that takes new entries. If it is inside an `if`, then one in each branch of that, as only one branch runs. */
function callsFor(text: string, keyword: string): Command[] {
  const calls: { command: Command; block: number | undefined; branch: number }[] = [];
  let [depth, block, branch] = [0, 0, 0];
  for (const command of parseCMake({ path: CMAKE_LISTS, text })) {
    const { name, args } = command;
    if (name === 'if' && depth++ === 0) block++;
    if (name === 'endif') depth--;
    if (name === 'else' || name === 'elseif') branch++;
    if (keyword === SOURCE_FILES ? name === 'set' && args[0]?.text === keyword : name === REGISTER)
      calls.push({ command, block: depth > 0 ? block : undefined, branch });
  }
  const best = (among: typeof calls) =>
    among.find(({ command }) => command.args.some((argument) => argument.text === keyword)) ?? among[0];
  const first = best(calls);
  const rivals = calls.filter((call) => (first?.block === undefined ? call === first : call.block === first.block));
  return [...groupBy(rivals, (call) => String(call.branch)).values()].flatMap((among) => best(among)?.command ?? []);
}

function additionOf(text: string, call: Command | undefined, keyword: string, entries: readonly string[]): Edit {
  const section = [keyword, ...entries.map((entry) => `    ${entry}`)];
  if (!call)
    return keyword === SOURCE_FILES
      ? insertLines(text, 0, [`set(${keyword}`, ...section.slice(1), ')'])
      : insertLines(text, text.length, [
          `${REGISTER}(`,
          ...[...section, 'INTERFACE'].map((line) => `    ${line}`),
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

/** The text of a CMakeLists.txt with more files listed under a keyword. */
export function withListed(text: string, keyword: string, paths: readonly string[]): string {
  if (paths.length === 0) return text;
  const [first, ...others] = callsFor(text, keyword);
  return applyEdits(
    text,
    [first, ...others].map((call) => additionOf(text, call, keyword, paths.map(listEntry))),
  );
}

/** The text without one listed file, and without its keyword if that would be left with nothing, which CMake rejects. */
export function withoutListed(text: string, span: Span): string {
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

/**
 * The text of the directory's CMakeLists.txt once a default file has become an override, or has stopped being one.
 * What the first text listed is left alone. Taking back the last addition gives the first text again.
 */
export function afterOverriding(
  files: readonly Source[],
  first: string,
  path: string,
  overrides: boolean,
): string | undefined {
  const text = files.find((file) => file.path === CMAKE_LISTS)?.text;
  const { listings, isBase } = registrationOf(files);
  const listing = listings.find((each) => each.path === path);
  if (text === undefined || isBase || overrides === (listing !== undefined)) return undefined;
  if (!listing) return withListed(text, OVERRIDES, [path]);
  if (
    listing.file !== CMAKE_LISTS ||
    registrationOf([{ path: CMAKE_LISTS, text: first }]).listings.some((each) => each.path === path)
  )
    return undefined;
  if (withListed(first, OVERRIDES, [path]) === text) return first;
  const spans = listings.filter((each) => each.path === path && each.file === CMAKE_LISTS).map(({ span }) => span);
  return spans.reduceRight((rest, span) => withoutListed(rest, span), text);
}
