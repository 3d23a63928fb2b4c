import { foreignRoot, type LayerFile } from './context';
import { baselineOf, homeOf, isModified, type Project, type ProjectFile } from './project';

export interface Layer {
  readonly is: 'project' | 'library' | 'framework' | 'built-in';
  /** Where its file lies in the tree, if it does. */
  readonly source: string | undefined;
}

/** Whose text a file holds. */
export function layerOf(project: Project, file: ProjectFile): Layer {
  const { context, baseline } = project;
  if (file.origin === 'imported' || isModified(file)) return { is: 'project', source: file.path };
  const named = ({ path }: LayerFile): boolean => homeOf(project) + path === file.path;
  const source = (
    context?.overlays.findLast(named) ??
    (baselineOf(project) === context?.checkout ? context?.checkout?.find(named) : undefined)
  )?.source;
  if (!context || source === undefined) return { is: baseline ? 'framework' : 'built-in', source };
  return { is: foreignRoot(context, source) === context.framework ? 'framework' : 'library', source };
}
