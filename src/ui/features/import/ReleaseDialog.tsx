import { RELEASE_IDS, type ReleaseId } from '../../../catalog/releases';
import { releasesInDoubt } from '../../../open/add-files';
import { switchRelease } from '../../../upgrade/switch-release';
import { reportDropped } from '../../actions/report-dropped';
import { Dialog } from '../../controls/Dialog';
import { amend, undo, useEditor } from '../../state/editor';

/** Asks for the release once a change would create a file that depends on a guess. */
export function ReleaseDialog() {
  const project = useEditor((state) => (state.run === undefined ? state.project : undefined));
  const releases = project ? releasesInDoubt(project) : [];
  if (!project || releases.length === 0) return null;
  function choose(release: ReleaseId): void {
    if (!project) return;
    const switched = switchRelease(project, release);
    amend({ ...switched.project, releaseChosen: true });
    reportDropped(release, switched.dropped);
  }
  return (
    <Dialog title="Which F´ release is this?" onClose={undo}>
      <p>
        This change creates a file that differs between releases, and the files fit several. The wrong one would break
        your build. Cancel takes the change back.
      </p>
      <div className="choices">
        {RELEASE_IDS.filter((id) => releases.includes(id))
          .toReversed()
          .map((release) => (
            <button key={release} type="button" className="button name" onClick={() => choose(release)}>
              {release}
            </button>
          ))}
      </div>
    </Dialog>
  );
}
