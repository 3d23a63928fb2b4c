import { newProject, standardFiles } from '../project/default-files';
import { unedited, type Project, type ProjectFile } from '../project/project';
import type { WordSize } from '../syntax/value';
import { assemble } from './assemble';
import type { Configuration } from './configuration';

const standards = new WeakMap<readonly ProjectFile[], Partial<Record<WordSize, Configuration>>>();

/** The configuration of the project's default files. */
export function defaultsOf(project: Project): Configuration {
  const { release, wordSize, baseline } = project;
  const files = standardFiles(project);
  const known = standards.get(files) ?? {};
  standards.set(files, known);
  return (known[wordSize] ??= assemble({ ...newProject(release), files, wordSize, baseline }, undefined));
}

const REMEMBERED = 6;
let recent: Configuration[] = [];

/** Works out every value of a project. The last few answers are remembered, but not one for each undo step. */
export function resolve(project: Project): Configuration {
  if (recent[0]?.project === project) return recent[0];
  const defaults = defaultsOf(project);
  const earlier = recent[0] && defaultsOf(recent[0].project) === defaults ? recent[0] : undefined;
  const configuration = recent.find((each) => each.project === project) ?? assemble(project, defaults, earlier);
  recent = [configuration, ...recent.filter((each) => each !== configuration)].slice(0, REMEMBERED);
  return configuration;
}

let original: Configuration | undefined;

/** The configuration that the project had before any edit. */
export function originalOf(project: Project): Configuration {
  const last = original?.project;
  const same =
    last?.release === project.release &&
    last.flags === project.flags &&
    last.wordSize === project.wordSize &&
    last.baseline === project.baseline &&
    last.newer === project.newer &&
    last.files.length === project.files.length &&
    last.files.every((file, index) => file.original === project.files[index]?.original);
  if (!original || !same) original = assemble(unedited(project), defaultsOf(project));
  return original;
}
