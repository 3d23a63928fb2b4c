import type { Source } from '../../syntax/definition';
import type { Site } from '../../syntax/fpp/model';
import type { SetUp } from './set-up-code';

/** How sure it is that the build takes a file. Of two definitions of a name, the one with the lower rank counts. */
export const RANK = { listed: 0, perhaps: 1, framework: 2, unlisted: 3, included: 4 } as const;

/** What parsing a file showed. With it, the file need not be parsed again until a deployment uses one of its names. */
export interface Outline {
  /** The key of each definition, such as `type Fw.Time`. */
  readonly defines: readonly string[];
  readonly includes: readonly string[];
}

export interface ModelFile extends Source {
  readonly rank: number;
  /** Set on the project's own files. Only those can hold a deployment's topology. */
  readonly isOwn?: boolean | undefined;
  readonly outline?: Outline | undefined;
}

/** What CMake and the folders tell about where the deployments lie. */
export interface Places {
  /** The folders of the deployments that the build makes, or that share its configuration. */
  readonly folders: readonly string[];
  /** The folders where CMake registers a deployment rather than a mere executable, each with the place of the call. */
  readonly registered: readonly { readonly folder: string; readonly site: Site }[];
  /** The folders whose CMakeLists.txt the build certainly does not read. */
  readonly passedOver: readonly string[];
  /** The C++ files that lie beside topologies. */
  readonly code: readonly Source[];
}

/** The topology of one deployment. */
export interface Top extends SetUp {
  readonly path: string;
  /** The topology's name, with its modules. */
  readonly name: string;
  /** The deployment's folder. */
  readonly folder: string;
  /** Set where it is certain that the build, with its default options, does not make this deployment. */
  readonly isLeftOut: boolean;
  /** Set where the topology was not found or cannot be read: the place that shows that there is a deployment. */
  readonly unreadAt?: Site | undefined;
}

/** The FPP files and XML packet lists that a project's build can take. It holds no numbers, which an edit could outdate. */
export interface Model {
  readonly files: readonly ModelFile[];
  readonly tops: readonly Top[];
  /** With these, the deployments are found again after an edit. A project saved in format 2 lacks them. */
  readonly places?: Places | undefined;
  /** The paths where an include was looked for on opening, and no file was. Of any other path, nothing is known. */
  readonly absent?: readonly string[] | undefined;
  /** The model files that CMake lists but that could not be read, each with the place of its entry. */
  readonly missing?: readonly { readonly path: string; readonly site: Site }[] | undefined;
  /** Set where every FPP file that the build can take was at hand, so that a name which none defines is a mistake. */
  readonly sawEveryFile?: boolean | undefined;
}

/** What stands beside the model: the config files as they are now. */
export interface ConfigLayer {
  readonly config: readonly Source[];
  /** FPP for the framework's names that the config files use. */
  readonly prelude: string;
  readonly version: number;
  /** From v4 the build passes over a packet list in XML, so no mistake in one stops it. */
  readonly buildsXml: boolean;
  /** The length of a string that declares none. From v4.2 a constant of the config files gives it instead. */
  readonly stringLength: number | undefined;
}
