import { fileAt, type Project, type ProjectFile } from '../../../project/project';

/** The file that the preview shows: the one asked for, if the project still has it. */
export const shownFile = (project: Project, wanted: string | undefined): ProjectFile | undefined =>
  fileAt(project, wanted ?? '') ?? project.files.find(({ origin }) => origin === 'imported') ?? project.files[0];
