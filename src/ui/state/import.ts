import { create } from 'zustand';
import type { Joined } from '../../open/add-files';
import type { Location } from '../../open/locate';
import type { Entry } from '../../open/tree';
import type { Content } from '../../project/project';

/** What only the last import can tell. The rest of its summary follows from the project. */
export interface ImportReport extends Pick<Joined, 'overwritten' | 'dropped'> {
  readonly count: number;
  readonly renamed: readonly { readonly from: string; readonly to: string }[];
  /** What its first file held. Once no file of the project has that, the import was undone or replaced. */
  readonly witness: Content | undefined;
}

interface ImportState {
  readonly progress: { readonly done: number; readonly total: number } | undefined;
  readonly choice: { readonly entries: readonly Entry[]; readonly locations: readonly Location[] } | undefined;
  readonly report: ImportReport | undefined;
}

export const useImport = create<ImportState>(() => ({ progress: undefined, choice: undefined, report: undefined }));
