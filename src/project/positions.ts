import type { Source } from '../syntax/definition';
import { remember } from '../syntax/remember';
import { lineStarts, positionAt, type Position } from '../syntax/text';
import { fileAt, type Project } from './project';

const startsIn = remember(100, lineStarts);

export const lineStartsOf = ({ text }: Source): readonly number[] => startsIn(text);

/** The text of one of the project's files, or of a file that was only read: an included one, the model's or CMake's. */
export function textAt(project: Project, path: string): string | undefined {
  const { included, context } = project;
  const isIt = (file: { readonly path: string }): boolean => file.path === path;
  return (
    (fileAt(project, path) ?? included?.find(isIt) ?? context?.model?.files.find(isIt))?.text ??
    context?.scripts.get(path)
  );
}

/** Whether a path is that of a model file which cannot be edited, such as one of the framework or a library. */
export const isReadOnlyModelFile = (project: Project, path: string): boolean =>
  !fileAt(project, path) && (project.context?.model?.files.some((file) => file.path === path) ?? false);

export function positionIn(project: Project, path: string, offset: number): Position {
  const text = textAt(project, path);
  return text ? positionAt(startsIn(text), offset) : { line: 1, column: 1 };
}
