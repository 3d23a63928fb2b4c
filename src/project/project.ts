import { CMAKE_LISTS } from '../catalog/files';
import { takesOverrides, type ReleaseId } from '../catalog/releases';
import type { Dictionary } from '../deployment/deployment';
import { languageOf } from '../syntax/definition';
import type { WordSize } from '../syntax/value';
import type { Content, Directory, Encoding } from './content';
import type { Context, Target } from './context';
import { isWiring } from './file-names';

/** What a file is for. `roles.ts` describes each role. */
export type Role = 'config' | 'build' | 'other' | 'model';

export interface ProjectFile extends Content {
  /** The path has forward slashes. It starts at the config directory, or in a whole project at the root of the tree. */
  readonly path: string;
  readonly role: Role;
  readonly origin: 'imported' | 'generated';
  /** What the file held when it was imported or generated, or when it was last saved. */
  readonly original: Content;
}

export type ComSubtopology = 'ComCcsds' | 'ComFprime';

/** All the state there is. Values, findings and bundles are derived from it. */
export interface Project {
  readonly release: ReleaseId;
  /** Set where the user named the release. Otherwise we detected it. */
  readonly releaseChosen: boolean;
  readonly files: readonly ProjectFile[];
  /** Macros given to the compiler, each as `NAME` or `NAME=VALUE`. */
  readonly flags: readonly string[];
  readonly wordSize: WordSize;
  /** The Com subtopology whose memory counts, where the user chose one. */
  readonly link?: ComSubtopology | undefined;
  /** The framework's own default config directory, where the user supplied it to stand in for our defaults. */
  readonly baseline?: Directory | undefined;
  /** What had been imported when the project was first upgraded. The user's disk still holds that. */
  readonly beforeUpgrade?: { readonly release: ReleaseId; readonly files: Directory } | undefined;
  /** The deployment that was read from the dictionary which the user supplied. */
  readonly deployment?: Dictionary | undefined;
  /** The name of the one deployment that the user chose to size for. Without it, all that the build makes count. */
  readonly only?: string | undefined;
  /** Set where the user says that the release is later than any known here. */
  readonly newer?: boolean | undefined;
  /** Present where a whole project was opened. */
  readonly context?: Context | undefined;
  /** The sort of target, where the user chose it. */
  readonly target?: Target | undefined;
  /** The id of the folder that the page remembers for saving this project in place. */
  readonly folder?: string | undefined;
  /** The files outside the config directory that config files include. They are never written. One without a text does not exist. */
  readonly included?: readonly { readonly path: string; readonly text?: string | undefined }[] | undefined;
  /** One sentence for each thing that could not be read when the project was opened. */
  readonly unread?: readonly string[] | undefined;
}

/** An edit gives a new project, or the reason that it cannot be made. */
export type Outcome =
  | { readonly project: Project; readonly problem?: undefined }
  | { readonly problem: string; readonly project?: undefined };

export const UTF8: Encoding = { charset: 'utf-8', bom: false };

/** The role of a file that belongs to a configuration. No name shows that a file is the model's: only the build does. */
export function roleByName(path: string): Role {
  if (isWiring(path)) return 'build';
  return languageOf(path) !== undefined || path.endsWith('.fppi') ? 'config' : 'other';
}

export function newFile(
  path: string,
  origin: ProjectFile['origin'],
  { text, encoding }: Content,
  role = roleByName(path),
): ProjectFile {
  return { path, role, origin, text, encoding, original: { text, encoding } };
}

export function isModified({ text, encoding, original }: ProjectFile): boolean {
  return (
    text !== original.text || encoding.charset !== original.encoding.charset || encoding.bom !== original.encoding.bom
  );
}

export const isText = (file: Content): boolean => file.encoding.charset !== 'binary';

export const fileAt = (project: Project, path: string): ProjectFile | undefined =>
  project.files.find((file) => file.path === path);

/** The project as it was before any edit. */
export const unedited = (project: Project): Project => ({
  ...project,
  files: project.files.map((file) => ({ ...file, ...file.original })),
});

export const originalsOf = (files: readonly ProjectFile[]): Directory =>
  files.filter(({ origin }) => origin === 'imported').map(({ path, original }) => ({ path, ...original }));

/** The user's config directory, as far as it is known: what a bundle or a patch will be put over. */
export const filesOnDisk = (project: Project): Directory => project.beforeUpgrade?.files ?? originalsOf(project.files);

export const targetOf = ({ target, context }: Project): Target | undefined => target ?? context?.target;

export const homeOf = ({ context }: Pick<Project, 'context'>): string => context?.home ?? '';

export const listOf = ({ context }: Pick<Project, 'context'>): string => context?.list ?? CMAKE_LISTS;

/** The framework's own defaults, where we have them: those that the user supplied, or else the checkout's. */
export function baselineOf({
  baseline,
  context,
  release,
}: Pick<Project, 'baseline' | 'context' | 'release'>): Directory | undefined {
  const fits = context && takesOverrides(context.detection.release) === takesOverrides(release);
  return baseline ?? (fits ? context.checkout : undefined);
}
