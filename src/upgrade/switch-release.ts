import { takesOverrides, type ReleaseId } from '../catalog/releases';
import { changedSettings } from '../configuration/changes';
import { uniqueName, type Configuration, type SettingState } from '../configuration/configuration';
import { resolve } from '../configuration/resolve';
import { carryValue } from '../edit/copy-value';
import { configFile } from '../project/config-file';
import { withDefaults } from '../project/default-files';
import { isWiring } from '../project/file-names';
import { isOverride, register } from '../project/overrides';
import { fileAt, isModified, type Project, type ProjectFile } from '../project/project';
import { SETTINGS_INI } from '../project/settings-ini';
import { updateFile } from '../project/update-file';
import { baseName } from '../syntax/paths';

export interface Switched {
  readonly project: Project;
  /** The changed settings and CMake files that found no place in the new release. */
  readonly dropped: readonly string[];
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

  // Text that was typed into a generated file cannot be replayed as changes of values. Such a file is kept whole, like
  // an imported one.
  const edited = project.files.filter(
    (file) => file.origin === 'generated' && isModified(file) && !isWiring(file.path),
  );
  // Taking the edits back also takes their entries out of the user's CMakeLists.txt.
  const reset = edited.reduce((current, { path, original }) => updateFile(current, path, original), project).files;
  const imported = reset.filter(({ origin, path }) => origin === 'imported' || baseName(path) === SETTINGS_INI);
  // A generated CMakeLists.txt is written afresh, without the text that was typed into it.
  const rewritten = reset.filter((file) => !imported.includes(file) && isModified(file)).map(({ path }) => path);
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
  const switched = replay(registered, source, changesIn(edited.filter((file) => !written.includes(file))));
  return { ...switched, dropped: [...switched.dropped, ...rewritten] };
}

/** Changes the project's release. The baseline is dropped, since it belongs to the old release. */
export const switchRelease = (project: Project, release: ReleaseId): Switched =>
  release === project.release
    ? { project, dropped: [] }
    : rebase({ ...project, newer: undefined }, { release, baseline: undefined });
