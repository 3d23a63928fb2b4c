import { structuredPatch } from 'diff';
import { BINARY, binaryText, encode } from '../open/encoding';
import { safePath } from '../open/tree';
import { filesOnDisk, type Directory, type Project } from '../project/project';
import { bundledFiles, usualExtent } from './bundle-contents';

/** As bytes, so that the patch is right whatever a file's encoding. */
const bytesByPath = (files: Directory) => new Map(files.map((file) => [file.path, binaryText(encode(file))]));

/** A path as git writes it: in quotes, with octal escapes, unless it is plain. */
function gitPath(path: string): string {
  const bytes = binaryText(new TextEncoder().encode(path));
  if (/^[\w./+-]+$/.test(bytes)) return bytes;
  return `"${bytes.replace(/[^ -~]|["\\]/g, (byte) => `\\${byte.charCodeAt(0).toString(8).padStart(3, '0')}`)}"`;
}

function filePatch(path: string, before: string | undefined, after: string | undefined): string[] {
  const { hunks } = structuredPatch('', '', before ?? '', after ?? '', '', '', { context: 3 });
  if (hunks.length === 0) return [];
  const range = (start: number, count: number): string => `${count === 0 ? start - 1 : start},${count}`;
  return [
    `--- ${before === undefined ? '/dev/null' : gitPath(`a/${path}`)}`,
    `+++ ${after === undefined ? '/dev/null' : gitPath(`b/${path}`)}`,
    ...hunks.flatMap(({ oldStart, oldLines, newStart, newLines, lines }) => [
      `@@ -${range(oldStart, oldLines)} +${range(newStart, newLines)} @@`,
      ...lines,
    ]),
  ];
}

/** A unified diff from some files to others. One that only `after` has is created, and one that only `before` has is deleted. */
export function patchBetween(before: Directory, after: Directory): Uint8Array<ArrayBuffer> {
  const [old, fresh] = [bytesByPath(before), bytesByPath(after)];
  const paths = new Set([...fresh.keys(), ...old.keys()]);
  const lines = [...paths].flatMap((path) => filePatch(safePath(path), old.get(path), fresh.get(path)));
  return encode({ text: lines.map((line) => `${line}\n`).join(''), encoding: BINARY });
}

/** What the bundle changes in the user's directory or project, adds to it and takes from it, for `git apply` in there. */
export function writePatch(project: Project, extent = usualExtent(project)): Uint8Array<ArrayBuffer> {
  const after = bundledFiles(project, extent);
  const isTouched = ({ path }: Directory[number]): boolean =>
    !project.context || after.some((file) => file.path === path);
  return patchBetween(filesOnDisk(project).filter(isTouched), after);
}
