import { UNKNOWN, type Item, type Place } from './values';

export type Scope = Map<string, readonly Item[]>;

/** What a set of scripts has set, and what it may have been given from elsewhere. */
export class Variables {
  scope: Scope = new Map();
  parent: Scope | undefined;
  readonly cache: Scope = new Map();
  /** Names that were handed to commands which we do not follow, and which may have set them. */
  readonly doubted = new Set<string>();
  /** Every name that was read. */
  readonly used = new Set<string>();

  constructor(private readonly isForeign: (name: string, scope: Scope) => boolean) {}

  /** Nothing for a variable that is certainly not set. */
  get(name: string, place: Place): readonly Item[] | undefined {
    this.used.add(name);
    const value = this.scope.get(name) ?? this.cache.get(name);
    if (value) return value;
    const mayBeSet =
      this.doubted.has(name) || this.doubted.has(name.split('_')[0] ?? '') || this.isForeign(name, this.scope);
    return mayBeSet ? [{ ...place, text: UNKNOWN, maybe: false }] : undefined;
  }

  /** Runs something with a copy of the scope, as a function and a subdirectory get. */
  inner<T>(work: () => T): T {
    const { scope, parent } = this;
    [this.scope, this.parent] = [new Map(scope), scope];
    const result = work();
    [this.scope, this.parent] = [scope, parent];
    return result;
  }

  /** Runs several things of which one happens. Afterwards a list holds what any left in it: as a maybe, unless all did. */
  alternatives<T>(works: readonly (() => T)[]): T[] {
    const start = this.scope;
    const ends = works.map((work) => {
      this.scope = new Map(start);
      return { result: work(), scope: this.scope };
    });
    for (const name of new Set(ends.flatMap(({ scope }) => [...scope.keys()]))) {
      const lists = ends.map(({ scope }) => scope.get(name) ?? []);
      if (lists.every((list) => list === start.get(name))) continue;
      const certain = lists.map((list) => new Set(list.filter(({ maybe }) => !maybe).map(({ text }) => text)));
      const union = new Map(lists.flat().map((item) => [item.text, item]));
      start.set(
        name,
        [...union.values()].map((item) => ({ ...item, maybe: !certain.every((texts) => texts.has(item.text)) })),
      );
    }
    this.scope = start;
    return ends.map(({ result }) => result);
  }
}
