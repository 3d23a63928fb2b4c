import { MAX_ITEMS, UNKNOWN, flattened, type Item, type Place } from './values';

export type Scope = Map<string, readonly Item[]>;

/** Merges the values that the arms of an undecided condition left in a variable. An element that some lack is a maybe. */
function merged(lists: readonly (readonly Item[])[]): Item[] {
  const certain = lists.map((list) => new Set(list.filter(({ maybe }) => !maybe).map(({ text }) => text)));
  const union = new Map(lists.flat().map((item) => [item.text, item]));
  return [...union.values()].map((item) => ({ ...item, maybe: !certain.every((texts) => texts.has(item.text)) }));
}

/** Like `merged`, but quick where the arms only appended to the earlier value. */
function mergedAfter(earlier: readonly Item[], lists: readonly (readonly Item[])[]): Item[] {
  if (!lists.every((list) => earlier.every((item, at) => item === list[at]))) return merged(lists);
  const added = merged(lists.map((list) => list.slice(earlier.length)));
  return earlier.concat(added.filter(({ text, maybe }) => !maybe || !earlier.some((item) => item.text === text)));
}

/** The variables that the scripts have set, and what is known about variables that may be set elsewhere. */
export class Variables {
  scope: Scope = new Map();
  parent: Scope | undefined;
  readonly cache: Scope = new Map();
  /** Names that were handed to commands which we do not follow, and which may have set them. */
  readonly doubted = new Set<string>();
  /** Every name that was read. */
  readonly used = new Set<string>();
  /** The lists that `append` made and that nothing else refers to yet. It may extend them in place. */
  private readonly unshared = new Map<string, Item[]>();

  constructor(private readonly isForeign: (name: string, scope: Scope) => boolean) {}

  /** Gives the value of a variable. Nothing if the variable is certainly not set. */
  get(name: string, place: Place): readonly Item[] | undefined {
    this.used.add(name);
    this.unshared.delete(name);
    const value = this.scope.get(name) ?? this.cache.get(name);
    if (value) return value;
    const mayBeSet =
      this.doubted.has(name) || this.doubted.has(name.split('_')[0] ?? '') || this.isForeign(name, this.scope);
    return mayBeSet ? [{ ...place, text: UNKNOWN, maybe: false }] : undefined;
  }

  /** Adds elements to the end of a list. A run of appends copies the list only once. */
  append(name: string, items: readonly Item[], place: Place): void {
    const last = this.unshared.get(name);
    const list = last && last === this.scope.get(name) ? last : flattened(this.get(name, place) ?? []);
    for (const item of flattened(items)) list.push(item);
    this.unshared.set(name, list);
    this.scope.set(name, list.length > MAX_ITEMS ? [{ ...place, text: UNKNOWN, maybe: false }] : list);
  }

  private copyOf(scope: Scope): Scope {
    this.unshared.clear();
    return new Map(scope);
  }

  /** Does some work in a copy of the scope, as CMake does for a function and for a subdirectory. */
  inner<T>(work: () => T): T {
    const { scope, parent } = this;
    [this.scope, this.parent] = [this.copyOf(scope), scope];
    const result = work();
    [this.scope, this.parent] = [scope, parent];
    return result;
  }

  /**
   * Runs alternatives of which only one really happens, each in its own copy of the scope, and merges what they set.
   */
  alternatives<T>(works: readonly (() => T)[]): T[] {
    const start = this.scope;
    const ends = works.map((work) => {
      this.scope = this.copyOf(start);
      return { result: work(), scope: this.scope };
    });
    for (const name of new Set(ends.flatMap(({ scope }) => [...scope.keys()]))) {
      const lists = ends.map(({ scope }) => scope.get(name) ?? []);
      const earlier = start.get(name);
      if (lists.some((list) => list !== earlier)) start.set(name, mergedAfter(earlier ?? [], lists));
    }
    this.scope = start;
    return ends.map(({ result }) => result);
  }
}
