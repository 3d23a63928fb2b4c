import { INI } from '../catalog/files';
import {
  LATEST,
  RELEASES,
  atLeast,
  isLaterRelease,
  parseRelease,
  takesOverrides,
  type ReleaseId,
} from '../catalog/releases';
import type { Detection } from '../project/context';
import { detect } from '../project/detect-release';
import type { Source } from '../syntax/definition';
import { baseName, folderName } from '../syntax/paths';

/** The release that each version of FPP came with. A version of FPP before 3.0 served several releases. */
const BY_FPP: Partial<Record<string, string>> = {
  '3.0': '4.0',
  '3.1': '4.1',
  '3.2': '4.2',
  '3.3': '4.3',
  '3.4': '4.4',
};

interface Pin {
  readonly version: string;
  /** The requirement as it is written. */
  readonly text: string;
  /** Set where the pinned version is a pre-release, such as 4.0.0a1. */
  readonly isEarly: boolean;
}

/**
 * The release that a requirements.txt points to. Projects pin fprime-gds least carefully, so the other tools are tried
 * first.
 */
function pinIn(requirements: string): Pin | undefined {
  const patterns = [
    /^fprime[-_]tools *[=~]= *v?(\d+\.\d+)\S*/im,
    /^fprime[-_]fpp *[=~]= *v?(\d+\.\d+)\S*/im,
    /^fprime[-_]gds *[=~]= *v?(\d+\.\d+)\S*/im,
    /refs\/tags\/v(\d+\.\d+)[\w.]*/,
  ];
  return patterns.flatMap((pattern): Pin | [] => {
    const [text = '', number = ''] = pattern.exec(requirements) ?? [];
    const version = text.includes('fpp') ? BY_FPP[number] : number;
    return version ? { version, text, isEarly: /\.0(a|b|rc)\d/.test(text) } : [];
  })[0];
}

function pinnedRelease({ version }: Pin, files: readonly Source[]): ReleaseId | undefined {
  const release = isLaterRelease(version) ? LATEST : parseRelease(version);
  return release === 'v3.4' && files.some(({ path }) => baseName(path) === INI) ? 'v3.4.1' : release;
}

/** Whether some file has a name that only v4 and later use. */
const hasFileOfV4 = (files: readonly Source[]): boolean =>
  RELEASES.some(({ id, signs }) => takesOverrides(id) && files.some(({ path }) => signs.includes(baseName(path))));

/**
 * No file of a checkout holds its version. The versions of the tools that it pins tell the release, unless they are
 * from between two releases or its config files contradict them. Then the config files tell.
 */
export function releaseOfCheckout(files: readonly Source[], requirements: string, folder: string): Detection {
  const found = (release: ReleaseId, clue: string): Detection => ({
    release,
    alternatives: [],
    guess: false,
    reason: `the checkout in ${folderName(folder)}, ${clue}`,
  });
  const pin = pinIn(requirements);
  const pinned = pin && pinnedRelease(pin, files);
  const byPin = pinned && found(pinned, `which pins ${pin.text}`);
  // In the usual case the names of the files confirm the pin, and none of them has to be parsed.
  if (byPin && !pin.isEarly && takesOverrides(pinned) && hasFileOfV4(files)) return byPin;
  const { release, reason } = detect(files);
  const isPlausible =
    byPin && takesOverrides(pinned) === takesOverrides(release) && (!pin.isEarly || atLeast(release, pinned));
  return isPlausible ? byPin : found(release, `where ${reason}`);
}

/** Guesses the release from the project's own requirements.txt, for a project without a checkout. */
export function releaseOfPins(requirements: string): Detection | undefined {
  const pin = pinIn(requirements);
  const release = pin && pinnedRelease(pin, []);
  return (
    release && {
      release,
      alternatives: [],
      guess: true,
      reason: `F´ is not checked out, and requirements.txt has ${pin.text}`,
    }
  );
}
