import { parseRelease, type ReleaseId } from '../catalog/releases';

/** A bundle is unzipped at a project's root, which is likely to have a README.md of its own. */
export const INSTRUCTIONS_FILE = 'fprime-config-README.md';
/** The name that the instructions have in bundles of earlier versions. */
export const EARLIER_INSTRUCTIONS_FILE = 'README.md';

/** Format 1 is a `config/` folder, with this line at the end of the instructions beside it. */
export const stamp = (release: ReleaseId): string => `<!-- fprime-config bundle, format 1, release ${release} -->`;

export const releaseStampedIn = (instructions: string): ReleaseId | undefined =>
  parseRelease(/^<!-- fprime-config bundle, format \d+, release (\S+)/m.exec(instructions)?.[1] ?? '');
