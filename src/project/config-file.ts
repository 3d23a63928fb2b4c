import { takesOverrides } from '../catalog/releases';
import { languageOf } from '../syntax/definition';
import { baseName } from '../syntax/paths';
import type { Project, ProjectFile } from './project';
import { registrationOf } from './registration';

/** The project's copy of one of the framework's files. An override may lie in any folder; of several, the registered one counts. */
export function configFile(
  { files, release }: Pick<Project, 'files' | 'release'>,
  name: string,
): ProjectFile | undefined {
  const copies = files.filter(({ path }) => baseName(path) === baseName(name));
  const top = copies.find(({ path }) => path === name);
  if ((top && copies.length === 1) || !takesOverrides(release) || languageOf(name) === undefined) return top;
  if (copies.length < 2) return copies[0];
  const { listings } = registrationOf(files);
  return copies.findLast(({ path }) => listings.some((listing) => listing.path === path)) ?? top ?? copies[0];
}
