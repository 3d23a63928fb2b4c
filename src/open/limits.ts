const MEBIBYTE = 2 ** 20;

export const MAX_FILE_BYTES = 4 * MEBIBYTE;
const MAX_TOTAL_BYTES = 16 * MEBIBYTE;
const MAX_FILES = 1000;
/** A zip or folder may be a whole project, of which only the config directory is read. */
export const MAX_ZIP_BYTES = 512 * MEBIBYTE;
export const MAX_MODEL_BYTES = 64 * MEBIBYTE;
export const MAX_TREE_ENTRIES = 200_000;

/** Input that cannot be taken. Its message is for the user. */
export class Refusal extends Error {}

const megabytes = (bytes: number): string => `${Number((bytes / MEBIBYTE).toFixed(1))} MB`;

export function checkSize(name: string, size: number, limit: number): void {
  if (size > limit)
    throw new Refusal(`${name} is too large: ${megabytes(size)}, where the limit is ${megabytes(limit)}.`);
}

export function checkLimits(files: readonly { readonly path: string; readonly size: number }[]): void {
  if (files.length > MAX_FILES)
    throw new Refusal(`There are ${files.length} config files, where the limit is ${MAX_FILES}.`);
  for (const { path, size } of files) checkSize(path, size, MAX_FILE_BYTES);
  checkSize(
    'The configuration as a whole',
    files.reduce((sum, { size }) => sum + size, 0),
    MAX_TOTAL_BYTES,
  );
}

export const isWithinLimits = (files: readonly { readonly size: number }[]): boolean =>
  files.length <= MAX_FILES &&
  files.every(({ size }) => size <= MAX_FILE_BYTES) &&
  files.reduce((sum, { size }) => sum + size, 0) <= MAX_TOTAL_BYTES;
