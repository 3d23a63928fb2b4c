import { structuredPatch } from 'diff';
import { BINARY, binaryText, encode } from '../open/encoding';
import { safePath } from '../open/tree';
import type { Directory } from '../project/content';
import { filesOnDisk, type Project, type ProjectFile } from '../project/project';
import { bundledFiles, usualExtent, type Extent } from './bundle-contents';
import { changedFiles } from './changed-files';

/** The files are compared as bytes, so that the patch is right whatever their encoding. */
const bytesByPath = (files: Directory) => new Map(files.map((file) => [file.path, binaryText(encode(file))]));

/** A path as git writes it: in quotes, with octal escapes, unless it is plain. */
function gitPath(path: string): string {
  const bytes = binaryText(new TextEncoder().encode(path));
  if (/^[\w./+-]+$/.test(bytes)) return bytes;
  return `"${bytes.replace(/[^ -~]|["\\]/g, (byte) => `\\${byte.charCodeAt(0).toString(8).padStart(3, '0')}`)}"`;
}

/**
 * Where the paths of a patch start. Git reads the paths under a `diff --git` line from the top of the repository, and
 * silently skips those outside the current folder. So a patch for a folder whose place in its repository is unknown
 * must go without such lines: git then reads its paths from the current folder.
 */
export type PathsFrom = 'repository' | 'current folder';

function gitHeader(path: string, before: string | undefined, after: string | undefined): string[] {
  const mode = (before ?? after)?.startsWith('#!') ? '100755' : '100644';
  return [
    `diff --git ${gitPath(`a/${path}`)} ${gitPath(`b/${path}`)}`,
    ...(before === undefined ? [`new file mode ${mode}`] : after === undefined ? [`deleted file mode ${mode}`] : []),
  ];
}

function filePatch(path: string, before: string | undefined, after: string | undefined, from: PathsFrom): string[] {
  const { hunks } = structuredPatch('', '', before ?? '', after ?? '', '', '', { context: 3 });
  if (hunks.length === 0) return [];
  const range = (start: number, count: number): string => `${count === 0 ? start - 1 : start},${count}`;
  return [
    ...(from === 'repository' ? gitHeader(path, before, after) : []),
    `--- ${before === undefined ? '/dev/null' : gitPath(`a/${path}`)}`,
    `+++ ${after === undefined ? '/dev/null' : gitPath(`b/${path}`)}`,
    ...hunks.flatMap(({ oldStart, oldLines, newStart, newLines, lines }) => [
      `@@ -${range(oldStart, oldLines)} +${range(newStart, newLines)} @@`,
      ...lines,
    ]),
  ];
}

/** A unified diff from some files to others. A file that only `after` has is created, and one that only `before` has is deleted. */
export function patchBetween(before: Directory, after: Directory, from: PathsFrom): Uint8Array<ArrayBuffer> {
  const [old, fresh] = [bytesByPath(before), bytesByPath(after)];
  const paths = new Set([...fresh.keys(), ...old.keys()]);
  const lines = [...paths].flatMap((path) => filePatch(safePath(path), old.get(path), fresh.get(path), from));
  return encode({ text: lines.map((line) => `${line}\n`).join(''), encoding: BINARY });
}

const isTopOfRepository = ({ context }: Project): boolean =>
  context?.folders.get('')?.some((name) => /^\.(git\/?|gitmodules|github\/)$/.test(name)) ?? false;

/**
 * The files that a patch leaves in the user's directory. Unless an extent was chosen, it creates no file that is
 * merely a default: the directory that some loose files came from has its own copies, and git would refuse the patch.
 */
function patchedFiles(project: Project, chosen: Extent | undefined): readonly ProjectFile[] {
  const isEdit = !chosen && !project.beforeUpgrade && filesOnDisk(project).length > 0;
  const changed = changedFiles(project).map(({ path }) => path);
  return bundledFiles(project, chosen ?? usualExtent(project)).filter(({ path }) => !isEdit || changed.includes(path));
}

/** The files that a patch creates although the user may have them, since only some of their files were imported. */
export const createdUnseen = (project: Project): string[] =>
  project.context || filesOnDisk(project).length === 0
    ? []
    : changedFiles(project).flatMap(({ origin, path }) => (origin === 'generated' ? path : []));

/** What the user's changes do to their directory or project, for `git apply` or `patch -p1` in that folder. */
export function writePatch(project: Project, chosen?: Extent): Uint8Array<ArrayBuffer> {
  const after = patchedFiles(project, chosen);
  // Only an upgrade deletes files.
  const before = filesOnDisk(project).filter(
    ({ path }) => project.beforeUpgrade !== undefined || after.some((file) => file.path === path),
  );
  return patchBetween(before, after, isTopOfRepository(project) ? 'repository' : 'current folder');
}
