import { INI } from '../catalog/files';
import { LATEST, atLeast, isLaterRelease, parseRelease, takesOverrides, type ReleaseId } from '../catalog/releases';
import type { Detection } from '../project/context';
import type { Source } from '../syntax/definition';
import { baseName, folderName } from '../syntax/paths';
import { detect } from '../project/detect-release';

/** The release that each version of FPP came with. Earlier versions served several. */
const BY_FPP: Partial<Record<string, string>> = {
  '3.0': '4.0',
  '3.1': '4.1',
  '3.2': '4.2',
  '3.3': '4.3',
  '3.4': '4.4',
};

interface Pin {
  readonly version: string;
  /** The line that says so. */
  readonly text: string;
  /** Set where it pins a version from before that release. */
  readonly isEarly: boolean;
}

/** The release that a requirements.txt points to. The ground system is pinned least carefully, so it comes late. */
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

/** No file of a checkout holds its version. Its pinned tools tell, unless they are from between two releases. */
export function releaseOfCheckout(files: readonly Source[], requirements: string, folder: string): Detection {
  const byFiles = detect(files);
  const pin = pinIn(requirements);
  const pinned = pin && pinnedRelease(pin, files);
  const isPlausible =
    pinned &&
    takesOverrides(pinned) === takesOverrides(byFiles.release) &&
    (!pin.isEarly || atLeast(byFiles.release, pinned));
  const [release, clue] = isPlausible
    ? [pinned, `which pins ${pin.text}`]
    : [byFiles.release, `where ${byFiles.reason}`];
  return { release, alternatives: [], guess: false, reason: `the checkout in ${folderName(folder)}, ${clue}` };
}

/** Without a checkout, what the project's own requirements suggest. */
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
