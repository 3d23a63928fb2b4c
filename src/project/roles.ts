import { remember } from '../syntax/remember';
import type { Project, ProjectFile, Role } from './project';

interface RoleFacts {
  /**
   * Whether such a file is part of the configuration itself: of what a config directory holds, CMake is told of, and an
   * upgrade carries over. A file that is not is still edited, saved and merged, and is otherwise left to its own reader.
   */
  readonly isConfiguration: boolean;
}

/** The roles that a file can have. A role chooses the reader of its files. */
export const ROLES = {
  /** Headers, FPP files and AcConstants.ini that hold settings. `configuration/read-files.ts` reads them. */
  config: { isConfiguration: true },
  /** CMake files and settings.ini. `project/registration.ts` follows them. */
  build: { isConfiguration: true },
  /** Whatever else lies in a config directory. It has no reader of its own, and travels with the directory. */
  other: { isConfiguration: true },
  /** The project's own FPP files, their includes and XML packet lists. `project/current-model.ts` reads them. */
  model: { isConfiguration: false },
} as const satisfies Record<Role, RoleFacts>;

export const isConfiguration = ({ role }: ProjectFile): boolean => ROLES[role].isConfiguration;

const configurationAmong = remember(6, (files: readonly ProjectFile[]) => files.filter(isConfiguration));

/** The files of the configuration itself. Walk these unless every file is meant, so that a large model costs nothing. */
export const configurationFiles = ({ files }: Pick<Project, 'files'>): readonly ProjectFile[] =>
  configurationAmong(files);

export const filesOfRole = ({ files }: Project, role: Role): ProjectFile[] =>
  files.filter((file) => file.role === role);
