import type { Fault, Source } from '../definition';
import { MAX_NESTING } from '../limits';
import { directoryOf, nearbyPath } from '../paths';
import { excerpt } from '../text';
import { parseFpp, type Fpp, type Mention } from './parse';

/** A file as FPP reads it: on its own, or in the module where another includes it. */
export interface Stretch extends Source {
  readonly fpp: Fpp;
  /** The file that the build names. It is this file, or one that includes this file. */
  readonly root: string;
  /** Its includes whose files we do not have. */
  readonly unseen: readonly Mention[];
  readonly faults: readonly Fault[];
}

/** A file's text, `null` if the file does not exist, and `undefined` if we do not know whether it does. */
export type TextAt = (path: string) => string | null | undefined;

/** A file, followed by all that it includes. */
export function withIncludes(source: Source, textAt: TextAt): Stretch[] {
  const all: Stretch[] = [];
  function read({ path, text }: Source, scope: readonly string[], open: readonly string[]): void {
    const [unseen, faults]: [Mention[], Fault[]] = [[], []];
    const fpp = parseFpp({ path, text }, scope);
    all.push({ path, text, fpp, root: source.path, unseen, faults });
    for (const include of fpp.includes) {
      // FPP looks beside this file, and then beside each file that includes it.
      const places = [path, ...open].flatMap((each) => nearbyPath(directoryOf(each) + include.name) ?? []);
      const place = places.find((each) => typeof textAt(each) === 'string');
      const report = (code: Fault['code'], problem: string, isUnsure = false): void => {
        const message = `${excerpt(include.name)} ${problem}.`;
        faults.push({ code, message, file: path, span: include.span, repairs: [], isUnsure });
      };
      if (place === undefined) {
        const isAbsent = places[0] !== undefined && textAt(places[0]) === null;
        unseen.push(include);
        report(
          'absent-include',
          isAbsent ? 'is not there, so FPP stops' : 'is not among these files. FPP stops if it does not exist',
          !isAbsent,
        );
      } else if (place === path || open.includes(place)) report('syntax', 'includes itself');
      else if (all.length > MAX_NESTING) report('beyond-limits', `makes more than ${MAX_NESTING} includes`);
      else read({ path: place, text: textAt(place) ?? '' }, include.scope, [path, ...open]);
    }
  }
  read(source, [], []);
  return all;
}
