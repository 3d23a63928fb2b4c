import { isWiring } from '../project/file-names';
import { distinctFlags } from '../project/flags';
import { fileAt, isModified, newFile, type Project, type ProjectFile } from '../project/project';
import { configurationFiles } from '../project/roles';
import { rebase } from '../upgrade/switch-release';
import { mergeText, type Clash, type Side } from './merge-text';

export interface Collision extends Partial<Clash> {
  readonly path: string;
}

export interface CaughtUp {
  readonly project: Project;
  /**
   * The collisions, in the order in which `sides` answers them. A collision without a line means that the file is gone
   * from the disk.
   */
  readonly collisions: readonly Collision[];
  /** The project's files that have changed on the disk, and the config files that are new there. */
  readonly changed: readonly string[];
}

/** The project as it was just read from the disk, with the choices that the user made in the editor. */
function withChoices(disk: Project, mine: Project): Project {
  const { release, releaseChosen, newer, baseline, wordSize, link, deployment, only, target, folder } = mine;
  const based = releaseChosen ? { ...rebase(disk, { release, baseline }).project, releaseChosen, newer } : disk;
  const flags = distinctFlags([...disk.flags, ...mine.flags]);
  return { ...based, flags, wordSize, link, deployment, only, target, folder };
}

const onDisk = (project: Project, path: string): ProjectFile['original'] | undefined => {
  const file = fileAt(project, path);
  return file?.origin === 'imported' ? file.original : undefined;
};

/** Carries the unsaved edits of a project over to a fresh reading of its folder. Where they collide, `sides` decides. */
export function catchUp(mine: Project, disk: Project, sides: readonly Side[] = []): CaughtUp {
  const fresh = withChoices(disk, mine);
  const collisions: Collision[] = [];
  const sideFor = (collision: Collision): Side => sides[collisions.push(collision) - 1] ?? 'mine';

  function carried(file: ProjectFile): ProjectFile | [] {
    const { path, origin, original } = file;
    const theirs = fileAt(fresh, path);
    if (theirs && (origin === 'generated' || theirs.origin === 'imported')) {
      const parts = mergeText(original.text, file.text, theirs.text);
      const text = parts.map((part) => (typeof part === 'string' ? part : part[sideFor({ path, ...part })])).join('');
      const isRecoded = JSON.stringify(file.encoding) !== JSON.stringify(original.encoding);
      return { ...theirs, text, encoding: (isRecoded ? file : theirs).encoding };
    }
    if (origin === 'generated' && (original.text === '' || isWiring(path))) return file;
    if (sideFor({ path }) === 'theirs') return [];
    return { ...newFile(path, 'generated', { ...file, text: '' }, file.role), text: file.text };
  }

  const edited = mine.files.filter(isModified).flatMap(carried);
  const files = new Map([...fresh.files, ...edited].map((file) => [file.path, file]));
  const paths = new Set([...mine.files, ...configurationFiles(fresh)].map(({ path }) => path));
  return {
    project: { ...fresh, files: [...files.values()] },
    collisions,
    changed: [...paths].filter((path) => JSON.stringify(onDisk(mine, path)) !== JSON.stringify(onDisk(fresh, path))),
  };
}

/**
 * Records in a project, or in one of its undo steps, that some files were saved. A step that started from another
 * version of a file keeps that version, so that the next save merges the two.
 */
export const asSaved = (project: Project, written: readonly ProjectFile[]): Project => ({
  ...project,
  files: project.files.map((file) => {
    const saved = written.find(({ path, original }) => path === file.path && original.text === file.original.text);
    return saved ? { ...file, origin: 'imported', original: { text: saved.text, encoding: saved.encoding } } : file;
  }),
});
