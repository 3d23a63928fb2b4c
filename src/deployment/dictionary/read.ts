import type { Dictionary } from '../deployment';
import { BadDictionary } from '../shapes';
import { readJson } from './json';
import { readXml } from './xml';

const MAX_MEGABYTES = 64;

export type DictionaryOutcome =
  | { readonly deployment: Dictionary; readonly problem?: undefined }
  | { readonly problem: string; readonly deployment?: undefined };

interface Source {
  readonly name: string;
  readonly size: number;
  readonly text: () => Promise<string>;
}

/** Reads a deployment's dictionary. Its content, not its name, says whether it is JSON or XML. */
export async function readDictionary(source: Source): Promise<DictionaryOutcome> {
  try {
    if (source.size > MAX_MEGABYTES * 2 ** 20) throw new BadDictionary(`it is larger than ${MAX_MEGABYTES} MB`);
    const content = (await source.text()).trimStart();
    if (content.startsWith('{')) return { deployment: readJson(source.name, content) };
    if (content.startsWith('<')) return { deployment: readXml(source.name, content) };
    throw new BadDictionary(content === '' ? 'it is empty' : 'it is neither a JSON object nor XML');
  } catch (error) {
    if (!(error instanceof BadDictionary)) throw error;
    return { problem: `${source.name} cannot be used as a dictionary: ${error.message}.` };
  }
}
