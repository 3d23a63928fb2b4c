import type { Content } from '../project/content';
import { directoryOf, folderName } from '../syntax/paths';
import { decode } from './encoding';
import { MAX_FILE_BYTES, MAX_TREE_ENTRIES, checkSize } from './limits';
import { isLitter, type Tree } from './tree';

/** Is called at each step of opening. Opening waits for the result, which gives a page time to draw. */
export type Progress = (step: string) => Promise<void> | void;

const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** Reads a tree while a project is opened. It lists each folder only once, and notes whatever has to be left out. */
export class Reader {
  readonly unread = new Set<string>();
  private readonly folders = new Map<string, readonly string[]>();

  constructor(
    readonly tree: Tree,
    readonly progress: Progress = () => undefined,
  ) {}

  leaveOut(path: string, why: string): void {
    this.unread.add(`${path} was not read: ${why.replace(/\.$/, '')}.`);
  }

  async list(folder: string): Promise<readonly string[]> {
    const known = this.folders.get(folder);
    if (known) return known;
    await this.progress(`Looking in ${folder || this.tree.name}`);
    const names = await this.tree.list(folder).catch((error: unknown) => {
      this.leaveOut(folderName(folder), messageOf(error));
      return [];
    });
    const kept = names.filter((name) => !isLitter(name)).sort();
    this.folders.set(folder, kept);
    return kept;
  }

  async has(path: string): Promise<boolean> {
    const folder = directoryOf(path.replace(/\/$/, ''));
    return path === '' || (await this.list(folder)).includes(path.slice(folder.length));
  }

  /** Reads a file. Nothing if the file is absent, too large or unreadable. */
  async content(path: string): Promise<Content | undefined> {
    if (!(await this.has(path))) return undefined;
    await this.progress(`Reading ${path}`);
    try {
      checkSize('it', await this.tree.size(path), MAX_FILE_BYTES);
      return decode(await this.tree.read(path));
    } catch (error) {
      this.leaveOut(path, messageOf(error));
      return undefined;
    }
  }

  async text(path: string): Promise<string | undefined> {
    return (await this.content(path))?.text;
  }

  /** The files below a folder. Build folders are passed over, and so is any that `enters` turns down. */
  async walk(start: string, enters: (folder: string) => Promise<boolean> | boolean = () => true): Promise<string[]> {
    const paths: string[] = [];
    const folders = [start];
    for (const folder of folders) {
      const names = await this.list(folder);
      if (folder !== start && (names.includes('CMakeCache.txt') || names.includes('pyvenv.cfg'))) continue;
      if (paths.length + folders.length > MAX_TREE_ENTRIES) {
        this.leaveOut(`All from ${folder} on`, `there are more than ${MAX_TREE_ENTRIES} files`);
        break;
      }
      for (const name of names) {
        const path = folder + name;
        if (!name.endsWith('/')) paths.push(path);
        else if (!this.tree.aliases?.has(path) && (await enters(path))) folders.push(path);
      }
    }
    return paths;
  }

  /** The notes on what was left out, including the broken links whose paths `matters` accepts. */
  notes(matters: (path: string) => boolean): string[] {
    for (const [path, why] of this.tree.brokenLinks ?? []) if (matters(path)) this.leaveOut(path, why);
    return [...this.unread];
  }
}
