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

/** A path as seen from a folder. */
export function relativeTo(folder: string, path: string): string {
  return path.startsWith(folder)
    ? path.slice(folder.length)
    : `../${relativeTo(directoryOf(folder.slice(0, -1)), path)}`;
}

/** A path as a folder: empty for the root, or ending in a slash. */
export const asFolder = (path: string): string => (path === '' ? '' : `${path}/`);

/** A folder as people write it. */
export const folderName = (folder: string): string => folder.slice(0, -1) || '.';

/** Resolves `.` and `..` as `normalizePath` does, but lets the path climb one folder out of its root. */
export function nearbyPath(path: string): string | undefined {
  const inner = normalizePath(`\0/${path}`);
  return inner?.startsWith('\0/') ? inner.slice(2) : inner && `../${inner}`;
}
