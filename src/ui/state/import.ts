import { create } from 'zustand';
import type { ReleaseId } from '../../catalog/releases';
import type { Joined } from '../../open/add-files';
import type { Location } from '../../open/locate';
import type { Reader } from '../../open/reader';
import type { Context } from '../../project/context';
import type { Project } from '../../project/project';

/** The facts about the last import that cannot be worked out from the project afterwards. */
export interface ImportReport extends Pick<Joined, 'overwritten' | 'dropped' | 'strays' | 'misfits'> {
  readonly count: number;
  readonly renamed: readonly { readonly from: string; readonly to: string }[];
  /** The paths of the files that the import added to an open project, not counting the config files of F´. */
  readonly added: readonly string[];
  /** The release that the project had, if the import changed it. */
  readonly earlierRelease: ReleaseId | undefined;
  /** The project's files as the import left them. The report is out of date once they change. */
  readonly files: Project['files'];
}

/** Thrown to end an import that the user has cancelled. */
export class Declined extends Error {}

interface ImportState {
  /** Describes what a running import is doing now. */
  readonly progress: string | undefined;
  readonly choice: { readonly reader: Reader; readonly locations: readonly Location[] } | undefined;
  /** Where a whole project was read from, so that it can be read again for another toolchain. A reload loses this. */
  readonly source?: { readonly reader: Reader; readonly location: Location; readonly context: Context } | undefined;
  readonly report: ImportReport | undefined;
}

export const useImport = create<ImportState>(() => ({ progress: undefined, choice: undefined, report: undefined }));
