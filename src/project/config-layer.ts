import { frameworkModel } from '../catalog/framework';
import { LATEST, atLeast, fppVersion } from '../catalog/releases';
import type { ConfigLayer } from '../deployment/model/model';
import { baseName } from '../syntax/paths';
import { configFile } from './config-file';
import { standardFiles } from './default-files';
import type { Project } from './project';
import { registrationOf } from './registration';

/** The config files that the build hands to FPP beside the model, as they are now. */
export function configLayerOf(project: Project): ConfigLayer {
  const listed = new Set(registrationOf(project).listings.map(({ path }) => baseName(path)));
  const names = new Set([...standardFiles(project).map(({ path }) => baseName(path)), ...listed]);
  const config = [...names].flatMap((name) => (name.endsWith('.fpp') ? (configFile(project, name) ?? []) : []));
  return {
    config: config.map(({ path, text }) => ({ path, text })),
    prelude: frameworkModel(project.release),
    version: fppVersion(LATEST),
    buildsXml: !atLeast(project.release, 'v4.0'),
    stringLength: atLeast(project.release, 'v4.2') ? undefined : 80,
  };
}
