import type { ReleaseId } from '../catalog/releases';
import { baseName } from '../syntax/definition';
import { carryValue } from './carry';
import type { SettingState } from './configuration';
import { defaultFiles } from './generate';
import { fileAt, isModified, type Project, type ProjectFile } from './project';
import { configFile } from './read';
import { resolve } from './resolve';

export interface Switched {
  readonly project: Project;
  /** The changed settings that found no place in the new release. */
  readonly dropped: readonly string[];
}

/** The release's files in their usual order, the user's where there is one and else the default, then the rest. */
export function withDefaults(project: Project, own: readonly ProjectFile[]): Project {
  const standard = defaultFiles(project.release).map(
    (file) => configFile({ ...project, files: own }, baseName(file.path)) ?? file,
  );
  const rest = own.filter((file) => !standard.includes(file)).sort((a, b) => (a.path < b.path ? -1 : 1));
  return { ...project, files: [...standard, ...rest] };
}

function replay(start: Project, changes: readonly SettingState[]): Switched {
  let project = start;
  const dropped: string[] = [];
  for (const change of changes) {
    const home = resolve(project).byId.get(change.setting.id)?.setting.file;
    const outcome =
      home !== undefined && configFile(project, home)?.origin === 'generated' ? carryValue(project, change) : undefined;
    if (outcome?.project) project = outcome.project;
    else dropped.push(change.setting.name);
  }
  return { project, dropped };
}

/** Reads the imported files as another release's, and generates the others anew with the values that were changed. */
export function switchRelease(project: Project, release: ReleaseId): Switched {
  if (release === project.release) return { project, dropped: [] };
  const imported = project.files.filter(({ origin }) => origin === 'imported');
  const changesIn = (files: readonly ProjectFile[]): SettingState[] =>
    resolve(project).settings.filter(
      ({ role, changed, definition }) =>
        role === 'catalog' && changed && files.some(({ path }) => path === definition?.file),
    );

  // Text typed into a generated file is more than a list of values. Such a file is kept whole, like an imported one.
  const edited = project.files.filter((file) => file.origin === 'generated' && isModified(file));
  const replayed = replay(withDefaults(project, imported), changesIn(edited)).project;
  const words = (file: ProjectFile | undefined): string =>
    [...new Set(file?.text.match(/\b[A-Za-z_]\w*/g))].sort().join();
  const written = edited.filter((file) => words(fileAt(replayed, file.path)) !== words(file));
  const kept = written.map((file): ProjectFile => ({ ...file, origin: 'imported' }));
  const changes = changesIn(edited.filter((file) => !written.includes(file)));
  return replay(withDefaults({ ...project, release }, [...imported, ...kept]), changes);
}
