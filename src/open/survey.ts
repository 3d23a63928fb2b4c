import { CMAKE_LISTS } from '../catalog/files';
import { SETTINGS_INI } from '../project/settings-ini';
import { baseName, directoryOf } from '../syntax/paths';
import type { Reader } from './reader';

/** What a tree holds, outside the checkouts and submodules in it. */
export interface Survey {
  readonly paths: readonly string[];
  readonly checkouts: readonly string[];
  /** The folders of settings.ini files, the shallowest first. */
  readonly roots: readonly string[];
}

/** Whether a path lies among tests, documents or templates. */
export const isAside = (path: string): boolean => /(^|\/)(tests?|data|docs?|ci|[^/]*\{\{[^/]*)\//.test(path);

export const isCheckout = async (reader: Reader, folder: string): Promise<boolean> =>
  (await reader.has(`${folder}Fw/`)) &&
  ((await reader.has(`${folder}Fw/Types/BasicTypes.hpp`)) || (await reader.has(`${folder}cmake/FPrime.cmake`)));

export async function surveyOf(reader: Reader, start: string): Promise<Survey> {
  const checkouts: string[] = [];
  const modules = (await reader.text(`${start}.gitmodules`)) ?? '';
  const submodules = [...modules.matchAll(/^\s*path\s*=\s*(.*\S)/gm)].map(([, path = '']) => `${start}${path}/`);
  const paths = await reader.walk(start, async (folder) => {
    if (baseName(folder.slice(0, -1)).startsWith('.')) return false;
    if (await isCheckout(reader, folder)) return checkouts.push(folder) < 0;
    return !submodules.includes(folder);
  });
  if (await isCheckout(reader, start)) checkouts.unshift(start);
  const roots = paths
    .filter((path) => baseName(path) === SETTINGS_INI && !isAside(path.slice(start.length)))
    .map(directoryOf);
  const includesFprime = /FPrime\.cmake|find_package\s*\(\s*FPrime/.test(
    (await reader.text(start + CMAKE_LISTS)) ?? '',
  );
  return {
    paths,
    checkouts,
    roots: [...new Set([...(includesFprime ? [start] : []), ...roots])].filter((root) => !checkouts.includes(root)),
  };
}
