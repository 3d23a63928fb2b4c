import { INI } from '../catalog/files';
import { takesOverrides } from '../catalog/releases';
import { languageOf } from '../syntax/definition';
import { isShadow } from './include-path';
import { homeOf, type Project, type ProjectFile } from './project';
import { registrationOf, winner } from './registration';
import { configurationFiles } from './roles';

/**
 * The project's copy of one of the framework's files. An override may lie in any folder. If there are several copies,
 * this is the one that the build reads.
 */
export function configFile(
  project: Pick<Project, 'files' | 'release' | 'context'>,
  name: string,
): ProjectFile | undefined {
  const { release, context } = project;
  const files = configurationFiles(project);
  const place = (name === INI ? context?.constants : undefined) ?? homeOf(project) + name;
  const usual = files.find(({ path }) => path === place);
  if (!takesOverrides(release) || languageOf(name) === undefined) return usual;
  const ending = `/${name}`;
  const copies = files.filter(({ path }) => path === name || path.endsWith(ending));
  if (copies.length < 2) return copies[0];
  const registered = winner(registrationOf(project), name)?.path;
  return (
    copies.find((file) => isShadow(project, file)) ??
    copies.find(({ path }) => path === registered) ??
    usual ??
    copies[0]
  );
}
