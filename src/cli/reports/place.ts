import { isAbsolute, relative, resolve, sep } from 'node:path';
import type { Finding } from '../../check/finding';
import { layerOf } from '../../project/layers';
import { isReadOnlyModelFile, positionIn } from '../../project/positions';
import { fileAt, type Project } from '../../project/project';
import type { Opened } from '../open';

/** A file that the project leaves to the checkout or a library lies there. */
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

/** A location from a folder, with forward slashes. Nothing if it lies outside that. */
export function pathFrom(folder: string, location: string): string | undefined {
  const path = relative(resolve(folder), resolve(location));
  return path.split(sep)[0] === '..' || isAbsolute(path) ? undefined : path.replaceAll(sep, '/');
}
