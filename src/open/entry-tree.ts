import { asFolder, baseName, directoryOf, normalizePath, relativeTo } from '../syntax/paths';
import { Refusal } from './limits';
import { tidy, type Entry, type Tree } from './tree';

const MAX_LINK_BYTES = 4096;
const MAX_HOPS = 20;

/**
 * Makes a tree of a flat list of entries, such as a zip's. Symbolic links are followed if they stay within the tree.
 */
export function treeOf(name: string, all: readonly Entry[]): Tree {
  const files = new Map(tidy(all).map((entry) => [entry.path, entry]));
  const folders = new Map<string, Set<string>>([['', new Set()]]);
  for (const path of files.keys()) {
    for (let entry = path, isNew = true; isNew;) {
      const folder = directoryOf(entry.replace(/\/$/, ''));
      isNew = !folders.has(folder);
      folders.set(folder, (folders.get(folder) ?? new Set()).add(entry.slice(folder.length)));
      entry = folder;
    }
  }
  const [brokenLinks, aliases] = [new Map<string, string>(), new Set<string>()];

  async function real(path: string, hops = 0): Promise<string | undefined> {
    if (folders.has(asFolder(path))) return path;
    const parent = await real(directoryOf(path).slice(0, -1), hops);
    const here = parent === undefined ? undefined : asFolder(parent) + baseName(path);
    const entry = files.get(here ?? '');
    if (!entry?.isLink) return here;
    if (hops >= MAX_HOPS || (await entry.size()) > MAX_LINK_BYTES) return undefined;
    const target = new TextDecoder().decode(await entry.read());
    const next = target.startsWith('/') ? undefined : normalizePath(directoryOf(entry.path) + target);
    return next === undefined ? undefined : real(next, hops + 1);
  }

  async function entryAt(path: string): Promise<Entry> {
    const entry = files.get((await real(path)) ?? '');
    if (!entry) throw new Refusal(`${path} is not in ${name}.`);
    return entry;
  }

  async function list(folder: string): Promise<string[]> {
    const place = await real(folder.slice(0, -1));
    const here = place === undefined ? undefined : asFolder(place);
    const names: string[] = [];
    for (const each of (here === undefined ? undefined : folders.get(here)) ?? []) {
      if (!files.get(`${here ?? ''}${each}`)?.isLink) names.push(each);
      else {
        const target = await real(folder + each);
        if (target !== undefined && files.has(target)) names.push(each);
        else if (target !== undefined && folders.has(asFolder(target)) && !here?.startsWith(asFolder(target))) {
          names.push(`${each}/`);
          aliases.add(`${folder}${each}/`);
        } else brokenLinks.set(folder + each, `it is a link that loops, or leads out of ${name}`);
      }
    }
    return names;
  }

  return {
    name,
    list,
    size: async (path) => (await entryAt(path)).size(),
    read: async (path) => (await entryAt(path)).read(),
    brokenLinks,
    aliases,
  };
}

/**
 * Removes the single folder that a zip or a folder picker has put around everything, since it is no part of the
 * project.
 */
export async function unwrapped(tree: Tree): Promise<Tree> {
  const [only, second] = await tree.list('');
  if (!only?.endsWith('/') || second !== undefined) return tree;
  const inside = (path: string): string => only + path;
  const [brokenLinks, aliases] = [new Map<string, string>(), new Set<string>()];
  async function list(folder: string): Promise<readonly string[]> {
    const names = await tree.list(inside(folder));
    for (const [path, why] of tree.brokenLinks ?? []) brokenLinks.set(relativeTo(inside(''), path), why);
    for (const path of tree.aliases ?? []) aliases.add(relativeTo(inside(''), path));
    return names;
  }
  return {
    name: only.slice(0, -1),
    list,
    size: (path) => tree.size(inside(path)),
    read: (path) => tree.read(inside(path)),
    hidesLinks: tree.hidesLinks,
    brokenLinks,
    aliases,
  };
}
