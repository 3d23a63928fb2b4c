import { get, set } from 'idb-keyval';
import { create } from 'zustand';
import type { Collision } from '../../export/catch-up';
import type { Side } from '../../export/merge-text';
import type { Location } from '../../open/locate';
import type { Project } from '../../project/project';
import { database } from './database';
import { useEditor } from './editor';

const KEY = 'folder';

/** The folder that a project was opened from, as the browser keeps it across visits. */
export interface Folder {
  readonly format: 1;
  /** The project refers to its folder by this id. */
  readonly id: string;
  readonly handle: FileSystemDirectoryHandle;
  readonly location: Pick<Location, 'is' | 'folder'>;
  /** Maps each file's path in the project to its path in the folder. */
  readonly sources: ReadonlyMap<string, string>;
  readonly isReviewed: boolean;
}

interface FolderState {
  readonly folder: Folder | undefined;
  /** Tells whether a file has changed on disk since it was read. It is unset after a reload, so the folder is read again. */
  readonly hasChanged: (() => Promise<boolean>) | undefined;
  readonly question:
    | { readonly collisions: readonly Collision[]; readonly answer: (sides: readonly Side[] | undefined) => void }
    | undefined;
}

export const useFolder = create<FolderState>(() => ({ folder: undefined, hasChanged: undefined, question: undefined }));

export const canKeepFolders = (): boolean => 'showDirectoryPicker' in window;

/** The folder that a project can be saved in. An upgraded project has none, since saving it would have to delete files. */
export const folderOf = (project: Project | undefined, { folder } = useFolder.getState()): Folder | undefined =>
  folder?.id === project?.folder && !project?.beforeUpgrade ? folder : undefined;

/** The folder that the open project can be saved in, for a component. */
export function useOpenFolder(): Folder | undefined {
  const state = useFolder();
  return useEditor(({ project }) => folderOf(project, state));
}

/** Every folder of this visit, by its id, since an undo can bring back a project that was opened earlier. */
const visited = new Map<string, Folder>();

/** Makes a folder the current one, and stores it for the next visit. Blocked storage is reported when the project is saved. */
export function keepFolder(folder: Folder): void {
  visited.set(folder.id, folder);
  useFolder.setState({ folder });
  set(KEY, folder, database).catch(() => undefined);
}

/** Makes the open project's folder the current one again, after an undo, a reload or a change in another tab. */
export async function recallFolder(): Promise<void> {
  const wanted = (): string | undefined => useEditor.getState().project?.folder;
  const id = wanted();
  if (id === undefined || id === useFolder.getState().folder?.id) return;
  const known = visited.get(id) ?? (await get<{ format?: number; id?: string }>(KEY, database).catch(() => undefined));
  if (known?.format !== 1 || known.id !== id || wanted() !== id) return;
  useFolder.setState({ hasChanged: undefined });
  keepFolder(known as Folder);
}
