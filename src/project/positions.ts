import type { Source } from '../syntax/definition';
import { remember } from '../syntax/remember';
import { lineStarts, positionAt, type Position } from '../syntax/text';
import { fileAt, type Project } from './project';

const startsIn = remember(100, lineStarts);

export const lineStartsOf = ({ text }: Source): readonly number[] => startsIn(text);

export function positionIn(project: Project, path: string, offset: number): Position {
  const { text } = fileAt(project, path) ?? project.included?.find((file) => file.path === path) ?? {};
  return text ? positionAt(startsIn(text), offset) : { line: 1, column: 1 };
}
