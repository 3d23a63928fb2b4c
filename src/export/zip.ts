import { zipSync, type ZipOptions, type Zippable } from 'fflate';
import { folderOf } from '../catalog/cmake';
import { INSTRUCTIONS_FILE } from '../open/bundle-stamp';
import { encode } from '../open/encoding';
import { safePath } from '../open/tree';
import type { Project, ProjectFile } from '../project/project';
import { bundledFiles, type Extent } from './bundle-contents';
import { instructions } from './instructions';

const UNIX = 3;

/** A zip holds local time, so a fixed local date gives the same bytes in every time zone. */
const options = (text: string): ZipOptions => ({
  mtime: new Date(2000, 0, 1, 12),
  os: UNIX,
  attrs: ((text.startsWith('#!') ? 0o100755 : 0o100644) << 16) >>> 0,
});

export const bundleName = ({ release }: Project): string => `fprime-config-${release}.zip`;

/**
 * Zips files, with the instructions if there are any. A config directory's files go into its folder, and a whole
 * project's keep their paths.
 */
export function writeFiles(
  { context, release }: Project,
  files: readonly ProjectFile[],
  readme?: string,
): Uint8Array<ArrayBuffer> {
  const zip: Zippable =
    readme === undefined ? {} : { [INSTRUCTIONS_FILE]: [new TextEncoder().encode(readme), options('')] };
  for (const file of files.toSorted((a, b) => (a.path < b.path ? -1 : 1)))
    zip[(context ? '' : folderOf(release)) + safePath(file.path)] = [encode(file), options(file.text)];
  return new Uint8Array(zipSync(zip));
}

/** Makes the bundle. The same project always gives the same bytes. */
export function writeBundle(project: Project, extent: Extent): Uint8Array<ArrayBuffer> {
  const files = bundledFiles(project, extent);
  return writeFiles(project, files, instructions(project, files));
}
