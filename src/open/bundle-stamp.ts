import { parseRelease, type ReleaseId } from '../catalog/releases';

export const INSTRUCTIONS_FILE = 'README.md';
/** A whole project's bundle is unzipped at its root, where a README of its own is likely to be. */
export const PROJECT_INSTRUCTIONS_FILE = 'fprime-config-README.md';

/** Format 1 is a `config/` folder, with this line at the end of the instructions beside it. */
export const stamp = (release: ReleaseId): string => `<!-- fprime-config bundle, format 1, release ${release} -->`;

export const releaseStampedIn = (instructions: string): ReleaseId | undefined =>
  parseRelease(/^<!-- fprime-config bundle, format \d+, release (\S+)/m.exec(instructions)?.[1] ?? '');
