import { findTops } from './find-tops';
import type { Model, ModelFile, Places, Top } from './model';
import { ParsedModel } from './parsed-model';

/** All that opening a project finds out about its model. It is plain data, so that a worker can take it. */
export type Candidates = Omit<Model, 'tops'> & { readonly places: Places };

/** Parses every file, outlines each, and finds the deployments. Nothing if there is no deployment. */
export function buildModel(candidates: Candidates): Model | undefined {
  const parsed = new ParsedModel(candidates.files);
  const files = candidates.files.map((file): ModelFile => ({ ...file, outline: parsed.outlineOf(file) }));
  const tops = findTops(files, candidates.places);
  return tops.length === 0 ? undefined : { ...candidates, files, tops };
}

/** A deployment whose topology an edit has taken away stays, with unknown needs. Dropping it would let a fit lower them. */
function withLostTops(found: readonly Top[], before: readonly Top[]): Top[] {
  const isFound = ({ folder, path }: Top): boolean =>
    found.some((top) => top.path === path || (folder !== '' && top.folder === folder));
  const lost = before.filter((top) => !isFound(top) && (!top.unreadAt || found.length === 0));
  return [...found, ...lost.map((top) => ({ ...top, unreadAt: top.unreadAt ?? { file: top.path, offset: 0 } }))];
}

/** The model after some of its files were edited. `texts` has their new texts by path. */
export function withTexts(model: Model, texts: ReadonlyMap<string, string>): Model {
  const files = model.files.map((file): ModelFile => {
    const isOutdated = texts.has(file.path) || file.outline?.includes.some((path) => texts.has(path));
    return isOutdated ? { ...file, text: texts.get(file.path) ?? file.text, outline: undefined } : file;
  });
  const { places, tops } = model;
  return { ...model, files, tops: places ? withLostTops(findTops(files, places), tops) : tops };
}
