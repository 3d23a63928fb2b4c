import { existsSync, lstatSync, mkdirSync, readFileSync, realpathSync, rmSync, rmdirSync } from 'node:fs';
import { dirname, resolve as absolutePath } from 'node:path';
import { Refusal } from '../open/limits';
import { listed } from '../syntax/prose';
import { systemReason, upwardsFrom } from './disk';
import { draftOf, type Draft } from './draft';

export interface Writing {
  readonly location: string;
  /** What the file held when it was read. Absent for a new file. */
  readonly before: Uint8Array | undefined;
  readonly bytes: Uint8Array;
}

export function refuse(why: string): never {
  throw new Refusal(`${why} Nothing was written.`);
}

/** Runs one step of writing a file, and puts its failure into plain words. */
function attempt<Result>({ location }: Writing, step: () => Result): Result {
  try {
    return step();
  } catch (error) {
    if (error instanceof Refusal) throw error;
    throw new Refusal(`${location} could not be written: ${systemReason(error as NodeJS.ErrnoException)}.`);
  }
}

function succeeds(step: () => void): boolean {
  try {
    step();
    return true;
  } catch {
    return false;
  }
}

/** The lock holds back only our own commands. An editor or git may have changed the file since it was read. */
function checkAsRead({ location, before }: Writing): void {
  if (!before && lstatSync(location, { throwIfNoEntry: false })) throw new Refusal(`${location} exists already.`);
  if (before && !(existsSync(location) && readFileSync(location).equals(before)))
    throw new Refusal(`${location} was changed while this command ran. Run the command again.`);
}

/** A symbolic link stays as it is, and its target is written. */
const targetOf = ({ location, before }: Writing): string => (before ? realpathSync(location) : location);

function putBack(writing: Writing): void {
  const { location, before } = writing;
  if (!before) return rmSync(location, { force: true });
  if (readFileSync(location).equals(before)) return;
  const draft = draftOf(targetOf(writing), before);
  try {
    draft.commit();
  } finally {
    draft.discard();
  }
}

const isIntact = ({ location, before }: Writing): boolean =>
  before ? existsSync(location) && readFileSync(location).equals(before) : !existsSync(location);

/**
 * Writes all of the files, in their order, or none. Every file is drafted before the first is replaced, so a full disk
 * stops the command while nothing has changed. It is synchronous, so that Ctrl+C takes effect only after the last file.
 */
export function writeAll(writings: readonly Writing[]): void {
  const drafts = new Map<Writing, Draft>();
  const begun: Writing[] = [];
  const newFolders = new Set(
    writings
      .flatMap(({ location }) => upwardsFrom(dirname(absolutePath(location))))
      .filter((each) => !existsSync(each)),
  );
  try {
    for (const writing of writings) attempt(writing, () => checkAsRead(writing));
    for (const writing of writings)
      attempt(writing, () => {
        mkdirSync(dirname(writing.location), { recursive: true });
        drafts.set(writing, draftOf(targetOf(writing), writing.bytes));
      });
    for (const [writing, draft] of drafts)
      attempt(writing, () => {
        checkAsRead(writing);
        begun.push(writing);
        draft.commit();
      });
  } catch (error) {
    for (const draft of drafts.values()) succeeds(draft.discard);
    const changed = begun.reverse().filter((each) => !succeeds(() => putBack(each)) && !isIntact(each));
    for (const folder of [...newFolders].sort().reverse()) succeeds(() => rmdirSync(folder));
    const { message } = error as Refusal;
    if (changed.length === 0) refuse(message);
    const names = listed(changed.map(({ location }) => location));
    throw new Refusal(
      `${message} The earlier text of ${names} could not be put back. The other files are as they were.`,
    );
  }
  for (const draft of drafts.values()) draft.discard();
}
