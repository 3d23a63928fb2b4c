import { isAbsolute, relative, resolve, sep } from 'node:path';
import type { Finding } from '../../check/finding';
import { layerOf } from '../../project/layers';
import { isReadOnlyModelFile, positionIn } from '../../project/positions';
import { fileAt, type Project } from '../../project/project';
import type { Opened } from '../open';

/**
 * The path that a file really has in the tree. For a default that is not overridden, that is in the checkout or a
 * library.
 */
export function sourceOf(project: Project, path: string): string {
  const file = fileAt(project, path);
  return (file && layerOf(project, file).source) ?? path;
}

/** Where a finding is on the disk. It has no location if it is in a compiler flag. */
export const placeOf = ({ project, locationOf }: Opened, { file, span }: Finding) => ({
  location:
    fileAt(project, file) || isReadOnlyModelFile(project, file) ? locationOf(sourceOf(project, file)) : undefined,
  start: positionIn(project, file, span.offset),
  end: positionIn(project, file, span.offset + span.length),
});

/** A location relative to a folder, with forward slashes. Nothing if the location is outside the folder. */
export function pathFrom(folder: string, location: string): string | undefined {
  const path = relative(resolve(folder), resolve(location));
  return path.split(sep)[0] === '..' || isAbsolute(path) ? undefined : path.replaceAll(sep, '/');
}
