import type { Source } from './definition';

const VERSIONS_PER_PATH = 4;
const MAX_PATHS = 1000;

/**
 * Remembers a reading of each file's last few texts: the current one, the original, the default and a trial edit.
 * Keying on the path, not on the file object, keeps the undo history from holding on to old readings.
 */
export function cachedByText<T>(read: (source: Source) => T): (source: Source) => T {
  const paths = new Map<string, { text: string; result: T }[]>();
  return (source) => {
    const versions = paths.get(source.path) ?? [];
    if (versions[0]?.text === source.text) return versions[0].result;
    const found = versions.find(({ text }) => text === source.text) ?? { text: source.text, result: read(source) };
    if (paths.size >= MAX_PATHS) paths.clear();
    paths.set(source.path, [found, ...versions.filter((other) => other !== found)].slice(0, VERSIONS_PER_PATH));
    return found.result;
  };
}
