import { configFile } from '../project/config-file';
import { CONFIG_FILE_NAMES } from '../project/file-names';
import { isStockHeader, placesOf } from '../project/include-path';
import { isText, type Project } from '../project/project';
import { configurationFiles } from '../project/roles';
import type { Included } from '../syntax/cpp/unit';
import type { Source } from '../syntax/definition';
import { baseName } from '../syntax/paths';

/** Gives the function that finds what an `#include` means. `headers` are those of the project's files that count. */
export function headerFinder(project: Project, headers: readonly Source[]): (name: string, from: string) => Included {
  const byPath = new Map<string, Source>();
  for (const { path, text } of project.included ?? []) if (text !== undefined) byPath.set(path, { path, text });
  for (const file of configurationFiles(project)) if (isText(file)) byPath.set(file.path, file);

  return (name, from) => {
    const base = baseName(name);
    if (CONFIG_FILE_NAMES.includes(base) && /^([^/]*|(.*\/)?config[^/]*\/.*)$/i.test(name))
      return configFile(project, base) ?? headers.find(({ path }) => baseName(path) === base) ?? 'known';
    const isStock = isStockHeader(name);
    if (isStock && base !== name && !name.startsWith('config')) return 'known';
    const placed = placesOf(name, from, project.context).flatMap((path) => byPath.get(path) ?? []);
    // CMake copies a registered header to the top of its module's folder.
    const namesakes = /^(config[^/]*\/)?[^/]*$/i.test(name)
      ? headers.filter(({ path }) => baseName(path) === base)
      : [];
    return placed[0] ?? (namesakes.length === 1 ? namesakes[0] : undefined) ?? (isStock ? 'known' : 'unseen');
  };
}
