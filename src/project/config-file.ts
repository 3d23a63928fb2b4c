import { takesOverrides } from '../catalog/releases';
import { languageOf } from '../syntax/definition';
import { groupBy } from '../syntax/group-by';
import { baseName } from '../syntax/paths';
import type { Project, ProjectFile } from './project';
import { registrationOf } from './registration';

const copiesByName = new WeakMap<Project['files'], Map<string, ProjectFile[]>>();

function copiesOf(files: Project['files'], name: string): readonly ProjectFile[] {
  const known = copiesByName.get(files) ?? groupBy(files, ({ path }) => baseName(path));
  copiesByName.set(files, known);
  return known.get(name) ?? [];
}

/** The project's copy of one of the framework's files. An override may lie in any folder; of several, the registered one counts. */
export function configFile(
  { files, release }: Pick<Project, 'files' | 'release'>,
  name: string,
): ProjectFile | undefined {
  const copies = copiesOf(files, baseName(name));
  const top = copies.find(({ path }) => path === name);
  if ((top && copies.length === 1) || !takesOverrides(release) || languageOf(name) === undefined) return top;
  if (copies.length < 2) return copies[0];
  const { listings } = registrationOf(files);
  return copies.findLast(({ path }) => listings.some((listing) => listing.path === path)) ?? top ?? copies[0];
}
