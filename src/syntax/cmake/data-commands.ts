import { baseName, directoryOf } from '../paths';
import {
  MAX_ITEMS,
  UNKNOWN,
  absolute,
  flattened,
  inTree,
  isKnown,
  joined,
  patternOf,
  type Item,
  type Place,
} from './values';
import { Variables } from './variables';

/** What the commands that set variables need to know about the script that is being followed. */
export interface Surroundings {
  readonly variables: Variables;
  readonly place: Place;
  /** The folder that relative paths start from. */
  readonly folder: string;
  readonly isDoubtful: boolean;
  /** The names in a folder, with a slash after those of folders. Nothing if they are not known. */
  readonly list: (folder: string) => readonly string[] | undefined;
}

const textItem = (text: string, { place }: Surroundings): Item => ({ ...place, text, maybe: false });

function assign(name: string, items: readonly Item[], around: Surroundings): void {
  const list = items.length > MAX_ITEMS ? [textItem(UNKNOWN, around)] : flattened(items);
  // A semicolon at the end stays, as an empty element, so that text which is appended later starts a new element.
  if (items.at(-1)?.text.endsWith(';')) list.push(textItem('', around));
  around.variables.scope.set(name, list);
}

const assignText = (name: string, text: string, around: Surroundings): void =>
  assign(name, [textItem(text, around)], around);

export const isScopeKeyword = ({ text, quoted }: Item): boolean =>
  !quoted && (text === 'CACHE' || text === 'PARENT_SCOPE');

function set([name, ...values]: readonly Item[], around: Surroundings): void {
  const { variables, isDoubtful } = around;
  if (!name) return;
  const cut = values.findIndex(isScopeKeyword);
  if (cut < 0) return values.length === 0 ? void variables.scope.delete(name.text) : assign(name.text, values, around);
  const items = flattened(values.slice(0, cut))
    .slice(0, MAX_ITEMS)
    .map((item) => ({ ...item, maybe: item.maybe || isDoubtful }));
  if (values[cut]?.text === 'PARENT_SCOPE') variables.parent?.set(name.text, items);
  else if (!variables.cache.has(name.text) || values.some(({ text }) => text === 'FORCE' || text === 'INTERNAL'))
    variables.cache.set(name.text, items);
}

function list([verb, name, ...rest]: readonly Item[], around: Surroundings): void {
  if (!verb || !name) return;
  if (verb.text === 'APPEND') return around.variables.append(name.text, rest, around.place);
  const items = around.variables.get(name.text, around.place) ?? [];
  const given = flattened(rest);
  const named = new Set(given.map(({ text }) => text));
  const unknown = textItem(UNKNOWN, around);
  const pattern = patternOf(rest[2]?.text ?? '');
  const index = Number(given[0]?.text);
  const results: Partial<Record<string, () => readonly Item[]>> = {
    PREPEND: () => [...given, ...items],
    INSERT: () => items.toSpliced(index, 0, ...given.slice(1)),
    REMOVE_ITEM: () => items.filter(({ text }) => !named.has(text)),
    REMOVE_AT: () => items.filter((_, at) => !named.has(String(at)) && !named.has(String(at - items.length))),
    REMOVE_DUPLICATES: () => [...new Map(items.map((item) => [item.text, item])).values()],
    REVERSE: () => items.toReversed(),
    SORT: () => items.toSorted((a, b) => (a.text < b.text ? -1 : 1)),
    FILTER: () =>
      pattern
        ? items.filter(
            ({ text }) => !isKnown(text) || pattern.test(text.slice(0, 1000)) === (rest[0]?.text === 'INCLUDE'),
          )
        : [unknown],
    TRANSFORM: () => {
      const [action, part] = rest.map(({ text }) => text);
      if (rest.length !== 2 || (action !== 'PREPEND' && action !== 'APPEND')) return [unknown];
      return items.map((item) => ({
        ...item,
        text: action === 'PREPEND' ? `${part ?? ''}${item.text}` : `${item.text}${part ?? ''}`,
      }));
    },
  };
  const result = Object.hasOwn(results, verb.text) ? results[verb.text]?.() : undefined;
  if (result && !named.has('OUTPUT_VARIABLE')) assign(name.text, result, around);
  else if (verb.text === 'GET' && given.length === 2)
    assign(given[1]?.text ?? '', [items.at(index) ?? unknown], around);
  else assign((given.at(-1) ?? name).text, [unknown], around);
}

/** The files that match a pattern, or `UNKNOWN` where a folder was not listed. */
function glob(pattern: string, isRecursive: boolean, around: Surroundings): string[] {
  const path = inTree(pattern, around.folder);
  if (path === undefined) return [UNKNOWN];
  const walk = (folder: string, [part = '', ...rest]: readonly string[]): string[] => {
    if (rest.length > 0 && !/[*?[]/.test(part)) return walk(`${folder}${part}/`, rest);
    const matcher = patternOf(
      `^${part
        .replace(/[.+^$(){}|\\]/g, '\\$&')
        .replace(/\*+/g, '.*')
        .replaceAll('?', '.')}$`,
    );
    const names = matcher && around.list(folder);
    return !names
      ? [UNKNOWN]
      : names.toSorted().flatMap((name) => {
          const isFolder = name.endsWith('/');
          if (isFolder && isRecursive && rest.length === 0) return walk(folder + name, [part]);
          if (!matcher.test(isFolder ? name.slice(0, -1) : name)) return [];
          return rest.length === 0 ? absolute(folder + name) : isFolder ? walk(folder + name, rest) : [];
        });
  };
  return walk('', path.split('/'));
}

function file([verb = '', name = '', ...rest]: readonly string[], around: Surroundings): boolean {
  if (verb !== 'GLOB' && verb !== 'GLOB_RECURSE') return false;
  const base = rest.includes('RELATIVE') ? `${rest[rest.indexOf('RELATIVE') + 1] ?? ''}/` : '';
  const patterns = rest.filter(
    (text, at) => !/^[A-Z_]+$/.test(text) && !/^(RELATIVE|LIST_DIRECTORIES)$/.test(rest[at - 1] ?? ''),
  );
  const paths = patterns.flatMap((pattern) => glob(pattern, verb === 'GLOB_RECURSE', around));
  assign(
    name,
    paths.map((path) => textItem(path.startsWith(base) ? path.slice(base.length) : UNKNOWN, around)),
    around,
  );
  return true;
}

function pathPart(path: string, part: string, { folder }: Surroundings): string {
  if (!isKnown(path)) return UNKNOWN;
  if (part === 'NAME' || part === 'NAME_WE')
    return part === 'NAME' ? baseName(path) : (baseName(path).split('.')[0] ?? '');
  if (part === 'DIRECTORY' || part === 'PATH') return directoryOf(path).slice(0, -1);
  const resolved = part === 'ABSOLUTE' || part === 'REALPATH' ? inTree(path, folder) : undefined;
  return resolved === undefined ? UNKNOWN : absolute(resolved);
}

function string([verb, a = '', b = '', c = '', ...rest]: readonly string[], around: Surroundings): boolean {
  if (verb === 'TOLOWER' || verb === 'TOUPPER')
    assignText(b, verb === 'TOLOWER' ? a.toLowerCase() : a.toUpperCase(), around);
  else if (verb === 'REPLACE' && a !== '' && b.length < 100)
    assignText(
      c,
      rest.join('').replaceAll(a, () => b),
      around,
    );
  else if (verb === 'APPEND' && b.startsWith(';'))
    around.variables.append(a, [textItem([b, c, ...rest].join(''), around)], around.place);
  else if (verb === 'APPEND' || verb === 'CONCAT') {
    const start = verb === 'APPEND' ? joined(around.variables.get(a, around.place) ?? []) : '';
    assignText(a, [start, b, c, ...rest].join(''), around);
  } else return false;
  return true;
}

/** Carries out a command that only sets variables. Gives false for any other. */
export function compute(name: string, args: readonly Item[], around: Surroundings): boolean {
  const texts = args.map(({ text }) => text);
  const [first = '', second = '', third] = texts;
  if (name === 'set') set(args, around);
  else if (name === 'unset') around.variables.scope.delete(first);
  else if (name === 'list') list(args, around);
  else if (name === 'option')
    set(
      [first, third ?? 'OFF', 'CACHE'].map((text) => textItem(text, around)),
      around,
    );
  else if (name === 'get_filename_component')
    assignText(first, texts.length > 3 ? UNKNOWN : pathPart(second, third ?? '', around), around);
  else return (name === 'file' && file(texts, around)) || (name === 'string' && string(texts, around));
  return true;
}
