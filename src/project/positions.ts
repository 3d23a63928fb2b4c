import type { Source } from '../syntax/definition';
import { remember } from '../syntax/remember';
import { lineStarts, positionAt, type Position } from '../syntax/text';
import { fileAt, type Project } from './project';

const startsIn = remember(100, lineStarts);

export const lineStartsOf = ({ text }: Source): readonly number[] => startsIn(text);

export function positionIn(project: Project, path: string, offset: number): Position {
  const file = fileAt(project, path);
  return file ? positionAt(lineStartsOf(file), offset) : { line: 1, column: 1 };
}
