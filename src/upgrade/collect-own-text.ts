import type { Configuration } from '../configuration/configuration';
import { fppName, inScope } from '../project/generate-text';
import type { ProjectFile } from '../project/project';
import { commentOn } from '../syntax/comments';
import { continuesConditional, opensConditional, type Item } from '../syntax/cpp/items';
import { scan, type Scan } from '../syntax/cpp/scan';
import { languageOf, type Definition } from '../syntax/definition';
import { parseFpp } from '../syntax/fpp/parse';
import { groupBy } from '../syntax/group-by';
import { between, countUpTo, endOf, lineEnd, lineStart, slice, type Span } from '../syntax/text';
import { valueText } from '../syntax/value';

/** A piece of the project's own text, ready to be put into another file. */
export interface Piece {
  /** Directives (includes and macros) are valid C, and go at the top of the new file. Declarations go at its end. */
  readonly sort: 'directive' | 'declaration';
  readonly definition?: Definition;
  /** Empty where the text of another piece defines this name too, since one call of a macro can define several. */
  readonly lines: readonly string[];
}

const STOCK_INCLUDE =
  /^[<"](Fw\/(Types\/(BasicTypes|MallocAllocator)|FPrimeBasicTypes|Time\/TimeInterval)|(config\/)?FpConfig|FppConstantsAc|Svc\/ActiveLogger\/\w+|Platform\/PlatformTypes)\.h(pp)?[>"]$/;
const STRUCTURE = /^((inline )?namespace [\w :]*(?={|$)|(typedef )?enum [\w :]*(?={|$)|extern "C" |[{};,] )*$/;
const FOLLOWED = new Set(['define', 'include', 'if', 'ifdef', 'ifndef', 'elif', 'else', 'endif']);

const linesOf = (text: string): string[] => text.split(/\r\n|\r|\n/);

const note = (leader: string, text: string, definition: Definition): string[] => {
  const comment = commentOn(text, definition).replace(/\\$/, '');
  return comment === '' ? [] : [`${leader} ${comment}`];
};

/** The `#define` of each include guard, whether the guard is around the whole file or a part of it. */
function guardsOf({ items, guard }: Scan): Set<Item | undefined> {
  const isGuard = ({ directive, tokens }: Item, index: number): boolean =>
    directive === 'define' &&
    tokens.length === 1 &&
    items[index - 1]?.directive === 'ifndef' &&
    items[index - 1]?.tokens[0]?.text === tokens[0]?.text &&
    items[index + 1]?.directive !== 'endif';
  return new Set([...(guard ? [guard] : []), ...items.filter(isGuard)]);
}

/**
 * Gives a function that wraps lines in the conditionals which enclose an offset of the file, other than include guards.
 */
function conditionals(file: ProjectFile): (offset: number, lines: readonly string[]) => string[] {
  const scanned = scan(file);
  const [{ items }, guards] = [scanned, guardsOf(scanned)];
  const stacks: (readonly Item[])[][] = [];
  let open: (readonly Item[])[] = [];
  for (const [index, item] of items.entries()) {
    if (opensConditional(item)) open = [...open, guards.has(items[index + 1]) ? [] : [item]];
    else if (continuesConditional(item)) open = [...open.slice(0, -1), [...(open.at(-1) ?? []), item]];
    else if (item.directive === 'endif') open = open.slice(0, -1);
    stacks.push(open);
  }
  const starts = items.map(({ span }) => span.offset);
  return (offset, lines) => {
    const around = (stacks[countUpTo(starts, offset) - 1] ?? []).filter((arms) => arms.length > 0);
    return [
      ...around.flat().flatMap(({ span }) => linesOf(slice(file.text, span))),
      ...lines,
      ...around.map(() => '#endif'),
    ];
  };
}

/**
 * The project's own definitions in a file. An enum or struct whose members are all the project's own is given whole.
 */
function ownDefinitions(
  { settings, reading }: Configuration,
  path: string,
): { definition: Definition; within: Definition | undefined }[] {
  const own = new Set(
    settings.filter(({ role }) => role === 'own').flatMap(({ definition, others }) => [definition, ...others]),
  );
  const inFile = reading.definitions.filter(({ file }) => file === path);
  const containers = new Map(
    inFile.flatMap((container) => (container.body?.members ?? []).map((member) => [member, container] as const)),
  );
  const isOwn = (definition: Definition): boolean =>
    definition.body ? definition.body.members.every((member) => own.has(member)) : own.has(definition);
  return inFile
    .map((definition) => ({ definition, within: containers.get(definition) }))
    .filter(({ definition, within }) => isOwn(definition) && !(within && isOwn(within)))
    .sort((a, b) => a.definition.span.offset - b.definition.span.offset);
}

const headerOf = ({ tokens }: Item): string => tokens.map(({ text }) => text).join('');

const ownIncludes = (file: ProjectFile): Item[] =>
  scan(file).items.filter((item) => item.directive === 'include' && !STOCK_INCLUDE.test(headerOf(item)));

/**
 * The includes of F´'s headers that a file does not need for any of its values. They are dropped, since headers move
 * between releases.
 */
export function idleIncludes({ settings }: Configuration, file: ProjectFile): Span[] {
  const isNeeded = settings.some(
    ({ definition, value, changed, role, setting }) =>
      definition?.file === file.path &&
      (role === 'own' || changed) &&
      valueText(value) === undefined &&
      definition.text !== '' &&
      setting.kind.is !== 'interval',
  );
  return isNeeded || languageOf(file.path) !== 'cpp'
    ? []
    : ownIncludes(file).flatMap((item) => (/^.(Fw|Os|Svc|Drv|Utils)\//.test(headerOf(item)) ? item.span : []));
}

/** The functions, classes and suffixes that a line of C++ seems to declare. */
export const declaredIn = (line: string): string[] =>
  [
    ...line
      .slice(0, 500)
      .matchAll(
        /\b(?:struct|class|union) +(\w+)|(?:"" *|\} *)(\w+) *[(;]|^[\w:<>*& ]*?\b(?!return)\w+[ *&]+(\w+) *\(/g,
      ),
  ].map(([, type, last, routine]) => type ?? last ?? routine ?? '');

/** Whether a constant is one of several in a declaration, so that its span is no more than its name. */
const sharesType = ({ form, name, span, nameSpan }: Definition): boolean =>
  form === 'constant' && span.offset === nameSpan.offset && span.length === name.length;

function headerPieces(configuration: Configuration, file: ProjectFile): Piece[] {
  const { text } = file;
  const guarded = conditionals(file);
  const idle = new Set(idleIncludes(configuration, file).map(({ offset }) => offset));
  const includes = ownIncludes(file).filter(({ span }) => !idle.has(span.offset));
  const guards = new Set([...guardsOf(scan(file))].map((item) => item?.tokens[0]?.offset));
  const own = ownDefinitions(configuration, file.path).filter(
    ({ definition }) => !guards.has(definition.nameSpan.offset),
  );
  const opened = new Set(
    scan(file).items.flatMap(({ directive, tokens }) =>
      tokens.flatMap(({ text: word }, at) =>
        !directive && /^(namespace|struct|class|::)$/.test(tokens[at - 1]?.text ?? '') ? word : [],
      ),
    ),
  );
  // Every definition that one call of a macro makes has a span that starts at the call.
  const calls = groupBy(
    own.map(({ definition }) => definition).filter(({ form }) => form !== 'enumerator'),
    ({ span }) => String(span.offset),
  );
  const pieces = own.map(({ definition, within }): Piece => {
    const { form, name, span, nameSpan, declaredAs } = definition;
    const [longest = definition] =
      calls.get(String(span.offset))?.toSorted((a, b) => b.span.length - a.span.length) ?? [];
    if (longest !== definition) return { sort: 'declaration', definition, lines: [] };
    // A macro may open a namespace itself.
    const outer = (within ?? definition).scope.filter(
      (part) => form === 'enumerator' || slice(text, nameSpan) === name || opened.has(part),
    );
    const written =
      form === 'enumerator'
        ? `enum { ${name} = ${definition.text || (valueText(definition.value) ?? '0')} };`
        : sharesType(definition)
          ? `${declaredAs ?? ''} ${name}${text[endOf(nameSpan)] === '[' ? '[]' : ''} = ${definition.text};`
          : slice(text, span) + (form === 'enum' ? ';' : '');
    const lines = inScope(outer, [...note('//', text, definition), ...linesOf(written)], 'cpp');
    return {
      sort: form === 'macro' || form === 'function' ? 'directive' : 'declaration',
      definition,
      lines: guarded(span.offset, lines),
    };
  });
  return [
    ...includes.map(({ span }): Piece => ({ sort: 'directive', lines: guarded(span.offset, [slice(text, span)]) })),
    ...pieces,
  ];
}

/** The project's own text in one of F´'s files. An ini key becomes an FPP constant if `asFpp` is set. */
export function piecesOf(configuration: Configuration, file: ProjectFile, asFpp: boolean): Piece[] {
  const definitions = ownDefinitions(configuration, file.path);
  if (file.path.endsWith('.h') || file.path.endsWith('.hpp')) return headerPieces(configuration, file);
  return definitions.flatMap(({ definition }): Piece | [] => {
    const { language, form, name, scope, span, value } = definition;
    const comment = note('#', file.text, definition);
    const converts = language === 'ini' && asFpp;
    if (form === 'member' || (converts && (value.kind !== 'integer' || !/^[A-Za-z_]\w*$/.test(name)))) return [];
    const written = converts ? `constant ${fppName(name)} = ${valueText(value) ?? ''}` : slice(file.text, span);
    return { sort: 'declaration', definition, lines: inScope(scope, [...comment, ...linesOf(written)], 'fpp') };
  });
}

/** What a file holds besides definitions, comments and the structure around them: functions, instances and the like. */
export function leftovers({ reading }: Configuration, file: ProjectFile): Span[] {
  const { text, path } = file;
  const comments = [...text.matchAll(/fprime-config\S* (?:accept|keep) .*/g)].map(({ index, 0: whole }) => ({
    offset: index,
    length: whole.length,
  }));
  if (path.endsWith('.fpp'))
    return [
      ...parseFpp(file).includes.map(({ span }) => span),
      ...parseFpp(file).others.filter((span) => !slice(text, span).startsWith('locate')),
      ...comments,
    ];
  if (path.endsWith('.ini')) return comments;
  const defined = reading.definitions
    .filter((each) => each.file === path && each.form !== 'enumerator')
    .map((each) =>
      sharesType(each)
        ? between(lineStart(text, each.span.offset), lineEnd(text, endOf(each.valueSpan ?? each.span)))
        : each.span,
    );
  const spans = [
    ...defined,
    ...reading.definitions
      .filter(
        (each) =>
          each.file === path &&
          each.form === 'enumerator' &&
          !defined.some((span) => span.offset < each.span.offset && endOf(span) > each.span.offset),
      )
      .map(({ span }) => span),
  ].sort((a, b) => a.offset - b.offset);
  const starts = spans.map(({ offset }) => offset);
  const isDefined = (offset: number): boolean => offset < endOf(spans[countUpTo(starts, offset) - 1] ?? between(0, 0));
  const words = scan(file).items.flatMap(({ directive, tokens, span }) => {
    if (directive === undefined) return tokens.filter(({ offset }) => !isDefined(offset));
    return FOLLOWED.has(directive) || slice(text, span).endsWith('once') ? [] : [{ text: '#', offset: span.offset }];
  });
  const rests = new Map<number, string>();
  for (const word of words) {
    const start = lineStart(text, word.offset);
    rests.set(start, `${rests.get(start) ?? ''}${word.text} `.slice(0, 200));
  }
  const lines = [...rests]
    .filter(([, rest]) => !STRUCTURE.test(rest))
    .map(([start]) => between(start, lineEnd(text, start)));
  return [...lines, ...comments];
}
