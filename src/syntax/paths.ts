export const baseName = (path: string): string => path.slice(path.lastIndexOf('/') + 1);

export const directoryOf = (path: string): string => path.slice(0, path.lastIndexOf('/') + 1);

/** Resolves `.` and `..`. A path that climbs out of its root has no answer. */
export function normalizePath(path: string): string | undefined {
  const parts: string[] = [];
  for (const part of path.split(/[\\/]/)) {
    if (part === '..') {
      if (parts.pop() === undefined) return undefined;
    } else if (part !== '' && part !== '.') parts.push(part);
  }
  return parts.join('/');
}
