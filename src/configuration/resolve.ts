import type { ReleaseId } from '../catalog/releases';
import { newProject, withDefaults } from '../project/default-files';
import { unedited, type Project } from '../project/project';
import { remember } from '../syntax/remember';
import type { WordSize } from '../syntax/value';
import { assemble } from './assemble';
import type { Configuration } from './configuration';

const assembleDefaults = remember(
  4,
  (release: ReleaseId, wordSize: WordSize, baseline: Project['baseline'], context: Project['context']) =>
    assemble(
      {
        ...newProject(release),
        wordSize,
        baseline,
        context,
        files: withDefaults({ ...newProject(release), baseline, context }, []).files,
      },
      undefined,
    ),
);

/** The configuration of the project's default files. */
export const defaultsOf = ({ release, wordSize, baseline, context }: Project): Configuration =>
  assembleDefaults(release, wordSize, baseline, context);

/** Works out every value of a project. */
export const resolve = remember(6, (project: Project): Configuration => assemble(project, defaultsOf(project)));

/** The configuration that the project had before any edit. */
export const originalOf = remember(1, (project: Project): Configuration =>
  assemble(unedited(project), defaultsOf(project)),
);
