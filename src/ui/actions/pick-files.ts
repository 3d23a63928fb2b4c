import { checkTreeSize, isIgnoredFolder, type Entry } from '../../open/tree';
import { importing } from './run-import';

const lazyEntry = (path: string, open: () => Promise<File>): Entry => ({
  path,
  size: async () => (await open()).size,
  read: async () => new Uint8Array(await (await open()).arrayBuffer()),
});

const fileEntry = (file: File): Entry => lazyEntry(file.webkitRelativePath || file.name, () => Promise.resolve(file));

const folderName = (files: readonly File[]): string => files[0]?.webkitRelativePath.split('/')[0] || 'That';

/** F´ has no JSON or XML config file, so one on its own is meant as a dictionary. */
const isDictionary = ({ name }: File, _: number, all: readonly File[]): boolean =>
  /\.(json|xml)$/i.test(name) && (all.length === 1 || /dictionary/i.test(name));

export const importFiles = (files: readonly File[]): Promise<void> =>
  importing(async ({ takeFiles, takeDictionary }) => {
    const dictionary = files.find(isDictionary);
    const rest = files.filter((file) => file !== dictionary);
    const takeRest = rest.length > 0 ? () => takeFiles(rest.map(fileEntry)) : undefined;
    await (dictionary ? takeDictionary(dictionary, takeRest) : takeRest?.());
  });

export const importDictionary = ([file]: readonly File[]): Promise<void> =>
  importing(async ({ takeDictionary }) => file && takeDictionary(file));

export const importFolder = (files: readonly File[]): Promise<void> =>
  importing(({ takeTree }) => takeTree(folderName(files), files.map(fileEntry)));

export const importBaseline = (files: readonly File[]): Promise<void> =>
  importing(({ takeBaseline }) => takeBaseline(folderName(files), files.map(fileEntry)));

async function walk(item: FileSystemEntry, entries: Entry[]): Promise<void> {
  if (item.isFile) {
    const open = () => new Promise<File>((resolve, reject) => (item as FileSystemFileEntry).file(resolve, reject));
    checkTreeSize(entries.push(lazyEntry(item.fullPath.slice(1), open)));
  } else if (!isIgnoredFolder(item.name)) {
    // A reader gives a folder's contents a batch at a time.
    const folder = (item as FileSystemDirectoryEntry).createReader();
    const nextBatch = () => new Promise<FileSystemEntry[]>((resolve, reject) => folder.readEntries(resolve, reject));
    for (let batch = await nextBatch(); batch.length > 0; batch = await nextBatch())
      for (const child of batch) await walk(child, entries);
  }
}

/** Must be called during the drop event: afterwards the browser empties the transfer. */
export function importDropped({ items, files }: DataTransfer): Promise<void> {
  const dropped = [...items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  const folder = dropped.find(({ isDirectory }) => isDirectory);
  if (!folder) return importFiles([...files]);
  return importing(async ({ takeTree }) => {
    const entries: Entry[] = [];
    for (const item of dropped) await walk(item, entries);
    await takeTree(folder.name, entries);
  });
}
