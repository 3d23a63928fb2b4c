import { RELEASE_IDS, type ReleaseId } from '../../../catalog/releases';
import { releasesInDoubt } from '../../../open/add-files';
import type { Project } from '../../../project/project';
import { switchRelease } from '../../../upgrade/switch-release';
import { reportDropped } from '../../actions/report-dropped';
import { Dialog } from '../../controls/Dialog';
import { amend, undo } from '../../state/editor';

/** Asks for the release once a change would create a file that depends on a guess. */
export default function ReleaseDialog({ project }: { readonly project: Project }) {
  const releases = releasesInDoubt(project);
  function choose(release: ReleaseId): void {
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
