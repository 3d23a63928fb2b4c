import { isModified, type Project, type ProjectFile } from '../project/project';

/** Every file of the release, or only those that were imported or changed. */
export type Extent = 'complete' | 'own';

export const isUntouchedDefault = (file: ProjectFile): boolean => file.origin === 'generated' && !isModified(file);

/** After a partial import: the files that we supplied, of which the user may well have copies of their own. */
export function filledIn({ files }: Project): ProjectFile[] {
  return files.some(({ origin }) => origin === 'imported') ? files.filter(({ origin }) => origin === 'generated') : [];
}

/** What goes into a bundle's `config/` folder. */
export function bundledFiles(project: Project, extent: Extent): readonly ProjectFile[] {
  return extent === 'complete' ? project.files : project.files.filter((file) => !isUntouchedDefault(file));
}
