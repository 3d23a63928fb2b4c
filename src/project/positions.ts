import { cachedByText } from '../syntax/remember';
import { lineStarts, positionAt, type Position } from '../syntax/text';
import { fileAt, type Project } from './project';

export const lineStartsOf = cachedByText(({ text }) => lineStarts(text));

export function positionIn(project: Project, path: string, offset: number): Position {
  const file = fileAt(project, path);
  return file ? positionAt(lineStartsOf(file), offset) : { line: 1, column: 1 };
}
