import { asFolder } from '../syntax/paths';
import { foreignRoot, type BuildEnvironment } from './context';
import type { Build } from './follow-build';
import type { Project } from './project';
import type { SettingsIni } from './settings-ini';

// In a folder that a browser hands over, a symbolic link is not listed and cannot be opened.

/** The reason to give for a file or folder that seems to be absent from a folder which a browser handed over. */
export const ABSENT_OR_LINK =
  'it is absent, or is a symbolic link, which the browser hides. The fprime-config command follows links';

/** The project's own files and folders that its CMake files and its settings.ini name. */
export function namedByBuild(environment: BuildEnvironment, build: Build, settings: SettingsIni): string[] {
  const named = [
    ...build.listings.map(({ path }) => path),
    ...build.absent,
    ...settings.paths('config_directory').flatMap(({ path }) => (path === undefined ? [] : asFolder(path))),
    ...settings.paths('ac_constants').flatMap(({ path }) => path ?? []),
  ];
  return named.filter((path) => foreignRoot(environment, path) === undefined);
}

/** Whether opening noted that a file or folder which seems to be absent may be a symbolic link. */
export const mayBeLink = ({ unread = [] }: Project, path: string): boolean =>
  [path, asFolder(path)].some((each) => unread.includes(`${each} was not read: ${ABSENT_OR_LINK}.`));
