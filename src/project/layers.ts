import { foreignRoot, type LayerFile } from './context';
import { baselineOf, homeOf, isModified, type Project, type ProjectFile } from './project';

export interface Layer {
  readonly is: 'project' | 'library' | 'framework' | 'built-in';
  /** The path of the original file in the tree, if there is one. */
  readonly source: string | undefined;
}

/** Where a file's text comes from: the project, a library, the framework or our built-in defaults. */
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
