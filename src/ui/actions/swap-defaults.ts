import type { ReleaseId } from '../../catalog/releases';
import { switchRelease, type Switched } from '../../upgrade/switch-release';
import { agreesTo } from '../state/consent';
import { commit, latestState } from '../state/editor';

const SWITCHING = 'release selector';

/** Puts the project on other defaults. The user is asked first if that drops a changed setting. */
export async function swapDefaults(label: string, { project: after, dropped }: Switched, run?: string): Promise<void> {
  const { project: before } = latestState();
  if (!before) return;
  const dropsBaseline = before.baseline && !after.baseline && before.release !== after.release;
  if ((dropped.length > 0 || dropsBaseline) && !(await agreesTo({ is: 'settings', dropped, before, after }))) return;
  commit(label, after, { run });
}

/**
 * Switches the release. Consecutive switches all start from the project as it was before the first one, so that passing
 * through a release loses none of the settings that it lacks.
 */
export async function chooseRelease(release: ReleaseId): Promise<void> {
  const { project: open, past, run } = latestState();
  const start = run === SWITCHING ? past.at(-1)?.project : open;
  if (!start || !open) return;
  const { project, dropped } = switchRelease(start, release);
  const agreed = switchRelease(start, open.release).dropped;
  const switched = {
    project: { ...project, releaseChosen: true },
    dropped: dropped.filter((name) => !agreed.includes(name)),
  };
  await swapDefaults('switching the release', switched, SWITCHING);
}
