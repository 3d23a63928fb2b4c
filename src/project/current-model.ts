import { withTexts } from '../deployment/model/build-model';
import type { Model } from '../deployment/model/model';
import { remember } from '../syntax/remember';
import type { Content } from './content';
import { foreignRoot, type Context } from './context';
import { newFile, type Project, type ProjectFile } from './project';

const textsByPath = remember(6, (model: Model) => new Map(model.files.map(({ path, text }) => [path, text])));

/** The edited files come as pairs of a path and a text, so that an edit of any other file gives the same arguments. */
const edited = remember(6, (model: Model, _count: number, ...pairs: string[]): Model => {
  const paths = pairs.filter((_, index) => index % 2 === 0);
  return withTexts(model, new Map(paths.map((path, index) => [path, pairs[2 * index + 1] ?? ''])));
});

const current = remember(6, (model: Model, files: Project['files']): Model => {
  const opened = textsByPath(model);
  // A config file can be part of the model too, such as one that a component includes, so the path decides here.
  const changed = files.filter(({ path, text }) => (opened.get(path) ?? text) !== text);
  return changed.length === 0
    ? model
    : edited(model, changed.length, ...changed.flatMap(({ path, text }) => [path, text]));
});

/** The project's model as its files are now. The context holds the model as it was opened. */
export const modelOf = ({ context, files }: Pick<Project, 'context' | 'files'>): Model | undefined =>
  context?.model && current(context.model, files);

/**
 * The files of a model that become editable files of the project. The framework's and the libraries' do not, nor does a
 * file that the project holds already, or one that a config file includes from outside its directory.
 */
export function editableModelFiles(
  context: Context,
  { files, included = [] }: Pick<Project, 'files' | 'included'>,
  contentOf: (source: { readonly path: string; readonly text: string }) => Content | undefined,
): ProjectFile[] {
  const taken = new Set([...files, ...included].map(({ path }) => path));
  return (context.model?.files ?? []).flatMap((source) => {
    const { path } = source;
    const content = taken.has(path) || foreignRoot(context, path) !== undefined ? undefined : contentOf(source);
    return content && content.encoding.charset !== 'binary' ? newFile(path, 'imported', content, 'model') : [];
  });
}
