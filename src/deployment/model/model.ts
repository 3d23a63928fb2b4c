import type { Source } from '../../syntax/definition';
import type { Site } from '../../syntax/fpp/model';
import type { SetUp } from './set-up-code';

/** How sure it is that the build takes a file. Of two definitions of a name, the one with the lower rank counts. */
export const RANK = { listed: 0, perhaps: 1, framework: 2, unlisted: 3, included: 4 } as const;

export interface ModelFile extends Source {
  readonly rank: number;
}

/** The topology of one deployment. */
export interface Top extends SetUp {
  readonly path: string;
  /** Qualified. */
  readonly name: string;
  /** The deployment's folder. */
  readonly folder: string;
  /** Set where it is certain that the build, with its default options, does not come to it. */
  readonly isLeftOut: boolean;
  /** Set where the topology was not found or cannot be read: the place that shows that there is a deployment. */
  readonly unreadAt?: Site | undefined;
}

/** The FPP files and XML packet lists that a project's deployments use. They stay text, so no later edit can outdate them. */
export interface Model {
  readonly files: readonly ModelFile[];
  readonly tops: readonly Top[];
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
}
