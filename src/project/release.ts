import { CMAKE_LISTS } from '../catalog/files';
import { takesOverrides, type ReleaseId } from '../catalog/releases';
import { baseName } from '../syntax/definition';
import { carryValue } from './carry';
import { changedSettings } from './changes';
import { uniqueName, type Configuration, type SettingState } from './configuration';
import { standardFiles } from './generate';
import { isOverride, register } from './overrides';
import { fileAt, isModified, updateFile, type Project, type ProjectFile } from './project';
import { configFile } from './read';
import { resolve } from './resolve';

export interface Switched {
  readonly project: Project;
  /** The changed settings that found no place in the new release. */
  readonly dropped: readonly string[];
}

/** The release's files in their usual order, the user's where there is one and else the default, then the rest. */
export function withDefaults(project: Project, own: readonly ProjectFile[]): Project {
  const standard = standardFiles(project).map(
    (file) => configFile({ ...project, files: own }, baseName(file.path)) ?? file,
  );
  const rest = own.filter((file) => !standard.includes(file)).sort((a, b) => (a.path < b.path ? -1 : 1));
  return { ...project, files: [...standard, ...rest] };
}

function replay(start: Project, source: Configuration, changes: readonly SettingState[]): Switched {
  let project = start;
  const dropped: string[] = [];
  for (const change of changes) {
    const target = resolve(project).byId.get(change.setting.id)?.setting;
    const isOurs = target && configFile(project, baseName(target.file))?.origin === 'generated';
    const outcome =
      isOurs && (target.kind.is === 'list') === (change.setting.kind.is === 'list')
        ? carryValue(project, source, change)
        : undefined;
    if (outcome?.project) project = outcome.project;
    else dropped.push(uniqueName(source, change));
  }
  return { project, dropped };
}

/** Reads the imported files against other defaults, and generates the others anew with the values that were changed. */
export function rebase(project: Project, defaults: Pick<Project, 'release' | 'baseline'>): Switched {
  const source = resolve(project);
  const changesIn = (files: readonly ProjectFile[]): SettingState[] =>
    changedSettings(source).filter(({ definition }) => files.some(({ path }) => path === definition?.file));

  // Text typed into a generated file is more than a list of values. Such a file is kept whole, like an imported one.
  const edited = project.files.filter(
    (file) => file.origin === 'generated' && isModified(file) && file.path !== CMAKE_LISTS,
  );
  // Taking the edits back also takes their entries out of the user's CMakeLists.txt.
  const imported = edited
    .reduce((reset, { path, original }) => updateFile(reset, path, original), project)
    .files.filter(({ origin }) => origin === 'imported');
  const replayed = replay(withDefaults(project, imported), source, changesIn(edited)).project;
  const words = (file: ProjectFile | undefined): string =>
    [...new Set(file?.text.match(/\b[A-Za-z_]\w*/g))].sort().join();
  const written = edited.filter((file) => words(fileAt(replayed, file.path)) !== words(file));
  const kept = written.map((file): ProjectFile => ({ ...file, origin: 'imported' }));
  const start = withDefaults({ ...project, ...defaults }, [...imported, ...kept]);
  const registered = takesOverrides(start.release)
    ? register(
        start,
        kept.filter((file) => isOverride(start, file)),
      )
    : start;
  return replay(registered, source, changesIn(edited.filter((file) => !written.includes(file))));
}

/** A baseline belongs to its release, and is left behind with it. */
export const switchRelease = (project: Project, release: ReleaseId): Switched =>
  release === project.release
    ? { project, dropped: [] }
    : rebase({ ...project, newer: undefined }, { release, baseline: undefined });
