/**
 * A cache that gives a pure function's last few results again when its arguments are the very same.
 * All data is read-only, so a result cannot go stale; the bound keeps undo steps from holding on to their readings.
 * docs/speed.md lists each use, with what it saves.
 */
export function remember<Args extends unknown[], T>(count: number, work: (...args: Args) => T): (...args: Args) => T {
  const recent: { args: Args; result: T }[] = [];
  return (...args) => {
    const index = recent.findIndex((each) => each.args.every((argument, at) => argument === args[at]));
    const [entry = { args, result: work(...args) }] = index < 0 ? [] : recent.splice(index, 1);
    if (recent.unshift(entry) > count) recent.pop();
    return entry.result;
  };
}
