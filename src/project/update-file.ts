import { applyEdits, type Edit } from '../syntax/text';
import type { Content } from './content';
import { fileAt, isModified, type Project } from './project';
import { rewired } from './wiring';

/** Every change to a file comes through here. A default file that is changed becomes the project's own, and the build is told of it. */
export function updateFile(project: Project, path: string, change: Partial<Content>): Project {
  const before = fileAt(project, path);
  if (!before) return project;
  const after = { ...before, ...change };
  const updated = { ...project, files: project.files.map((file) => (file === before ? after : file)) };
  return isModified(before) === isModified(after) ? updated : rewired(updated, after, isModified(after));
}

export function editFile(project: Project, path: string, edits: readonly Edit[]): Project {
  const before = fileAt(project, path)?.text ?? '';
  const text = applyEdits(before, edits);
  return text === before ? project : updateFile(project, path, { text });
}
