import type { Context } from '../project/context';
import { isConfigFile } from '../project/file-names';
import { isStockHeader, placesOf } from '../project/include-path';
import { isText, type Project, type ProjectFile } from '../project/project';
import { scan } from '../syntax/cpp/scan';
import { spell } from '../syntax/cpp/tokens';
import { languageOf, type Source } from '../syntax/definition';
import { parseFpp } from '../syntax/fpp/parse';
import { directoryOf, nearbyPath } from '../syntax/paths';
import type { Reader } from './reader';

const MAX_INCLUDED = 100;

/** For each include of a file, the places where it is looked for. */
function wantedBy(source: Source, isHeader: boolean, context: Context | undefined): string[][] {
  if (!source.text.includes('include')) return [];
  if (!isHeader)
    return parseFpp(source)
      .includes.filter(({ name }) => /\.fppi?$/.test(name))
      .map(({ name }) => [nearbyPath(directoryOf(source.path) + name) ?? []].flat());
  return scan(source)
    .items.flatMap(({ directive, tokens }) => (directive === 'include' ? spell(tokens).slice(1, -1) : []))
    .filter((name) => /\.(h|hh|hpp|hxx|inc|def)$/i.test(name) && !isStockHeader(name) && !isConfigFile(name))
    .map((name) => placesOf(name, source.path, context));
}

/**
 * Reads the files that config files include from outside their own set. The paths start at `folder`, and may lead one
 * level above it.
 */
export async function readIncluded(
  reader: Reader,
  folder: string,
  files: readonly ProjectFile[],
  context?: Context,
): Promise<Project['included']> {
  const texts = new Map<string, string | undefined>(files.map(({ path, text }) => [path, text]));
  const included: { path: string; text?: string }[] = [];
  const queue = files.filter(isText).flatMap(({ path, text }) => {
    const language = path.endsWith('.fppi') ? 'fpp' : languageOf(path);
    return language === 'cpp' || language === 'fpp' ? { path, text, isHeader: language === 'cpp' } : [];
  });
  for (const { isHeader, ...source } of queue) {
    for (const places of wantedBy(source, isHeader, context)) {
      for (const path of places) {
        if (texts.get(path) !== undefined || included.length >= MAX_INCLUDED) break;
        const inTree = nearbyPath(folder + path);
        if (inTree === undefined || texts.has(path)) continue;
        const text = await reader.text(inTree);
        texts.set(path, text);
        if (text !== undefined) {
          included.push({ path, text });
          queue.push({ path, text, isHeader });
          break;
        }
        // A file outside the tree, such as beside a zip, cannot be seen, so we cannot say that it is absent.
        const isSeen = !inTree.startsWith('../') || (await reader.list('../')).length > 0;
        if (!isHeader && isSeen && !(await reader.has(inTree))) included.push({ path });
      }
    }
  }
  return included.length > 0 ? included : undefined;
}
