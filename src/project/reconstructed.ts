import { isReconstructed } from '../catalog/releases';
import { baseName } from '../syntax/paths';
import { counted, listed } from '../syntax/prose';
import { defaultFiles } from './default-files';
import { isWiring } from './file-names';
import { isModified, type Project, type ProjectFile } from './project';

/** The given files that would be created from our reconstruction of a release whose real files we have not seen. */
export function reconstructedAmong(
  { release, beforeUpgrade, files: all }: Project,
  files: readonly ProjectFile[] = all.filter(isModified),
): ProjectFile[] {
  if (!isReconstructed(release)) return [];
  const isOurs = ({ path, original }: ProjectFile): boolean =>
    !isWiring(path) && defaultFiles(release).some(({ text }) => text === original.text);
  return files.filter((file) => (file.origin === 'generated' || beforeUpgrade !== undefined) && isOurs(file));
}

export function reconstructionWarning({ release }: Project, files: readonly ProjectFile[]): string {
  const names = files.length > 3 ? counted(files.length, 'file') : listed(files.map(({ path }) => baseName(path)));
  return `${names} ${files.length > 1 ? 'start' : 'starts'} from our reconstruction of F´ ${release}, which may lack a setting, have a stale default, or have a file that your F´ has not.`;
}
