/** A table that lies over another without copying it: each header starts from what the main one defined. */
export class Layers<T> {
  private readonly own = new Map<string, T | null>();

  constructor(private readonly below?: Layers<T>) {}

  get(name: string): T | undefined {
    const found = this.own.get(name);
    return found === undefined ? this.below?.get(name) : (found ?? undefined);
  }

  set(name: string, entry: T): void {
    this.own.set(name, entry);
  }

  delete(name: string): void {
    this.own.set(name, null);
  }
}
