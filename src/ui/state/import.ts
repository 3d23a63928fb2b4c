import { create } from 'zustand';
import type { Joined } from '../../open/add-files';
import type { Location } from '../../open/locate';
import type { Reader } from '../../open/reader';
import type { Context } from '../../project/context';
import type { Content } from '../../project/project';

/** What only the last import can tell. The rest of its summary follows from the project. */
export interface ImportReport extends Pick<Joined, 'overwritten' | 'dropped'> {
  readonly count: number;
  readonly renamed: readonly { readonly from: string; readonly to: string }[];
  /** What its first file held. Once no file of the project has that, the import was undone or replaced. */
  readonly witness: Content | undefined;
}

interface ImportState {
  /** The step that is under way. */
  readonly progress: string | undefined;
  readonly choice: { readonly reader: Reader; readonly locations: readonly Location[] } | undefined;
  /** What a whole project was read from, so that it can be read again for another toolchain. It does not outlive the visit. */
  readonly source?: { readonly reader: Reader; readonly location: Location; readonly context: Context } | undefined;
  readonly report: ImportReport | undefined;
}

export const useImport = create<ImportState>(() => ({ progress: undefined, choice: undefined, report: undefined }));
