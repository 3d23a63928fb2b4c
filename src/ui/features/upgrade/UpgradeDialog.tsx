import { useMemo, useState } from 'react';
import {
  LATEST,
  LATEST_BUILT,
  RELEASE_IDS,
  atLeast,
  isReconstructed,
  parseRelease,
  rank,
  type ReleaseId,
} from '../../../catalog/releases';
import { check } from '../../../check/check';
import { isOpenError } from '../../../check/finding';
import { resolve } from '../../../configuration/resolve';
import { counted } from '../../../syntax/prose';
import { REVIEW_PARTS, upgrade, type ReviewPart } from '../../../upgrade/upgrade';
import { Dialog } from '../../controls/Dialog';
import { FaultList } from '../../controls/FaultList';
import { commit, useEditor } from '../../state/editor';
import { notify } from '../../state/notices';
import { goTo } from '../../state/view';
import './upgrade.css';

const PARTS = Object.keys(REVIEW_PARTS) as ReviewPart[];
const MAX_LINES = 200;

export default function UpgradeDialog({ onClose }: { readonly onClose: () => void }) {
  const open = useEditor((state) => state.project);
  const [release, setRelease] = useState<ReleaseId>(
    open && atLeast(open.release, LATEST_BUILT) ? LATEST : LATEST_BUILT,
  );
  const result = useMemo(() => open && upgrade(open, release), [open, release]);
  if (!open || !result) return null;
  const { project, review } = result;
  const errors = check(resolve(project)).filter(isOpenError);

  function apply(): void {
    onClose();
    commit(`the upgrade to ${release}`, project);
    goTo('overview');
    notify({ id: 'release', tone: 'done', message: `Upgraded to ${release}. Undo takes it all back.` });
  }

  return (
    <Dialog
      title={`Upgrade from F´ ${open.release}`}
      wide
      onClose={onClose}
      onSubmit={apply}
      footer={<button className="button primary">Upgrade to {release}</button>}
    >
      <label className="cluster">
        To
        <select
          data-focus
          className="name"
          aria-label="Later release"
          value={release}
          onChange={({ target }) => setRelease(parseRelease(target.value) ?? LATEST)}
        >
          {RELEASE_IDS.filter((id) => rank(id) > rank(open.release))
            .toReversed()
            .map((id) => (
              <option key={id}>{id}</option>
            ))}
        </select>
        <span className="hint">
          This rewrites the files here. Those on your disk stay as they are until you unzip a bundle.
        </span>
      </label>
      {isReconstructed(release) && (
        <p className="callout warning">
          Our tables of {release} are a reconstruction. After upgrading, add your checkout’s files as the baseline on
          Overview, and the result is judged by them.
        </p>
      )}
      <FaultList title={`You will have ${counted(errors.length, 'error')} to fix afterwards`} findings={errors} />
      {PARTS.filter((part) => review[part].length > 0).map((part) => (
        <details key={part} className="review-part" open={part !== 'added'}>
          <summary>
            {REVIEW_PARTS[part]} <span className="tag">{review[part].length}</span>
          </summary>
          <dl>
            {review[part].slice(0, MAX_LINES).map(({ subject, detail }, index) => (
              <div key={index}>
                <dt className="name">{subject}</dt>
                <dd>{detail}</dd>
              </div>
            ))}
          </dl>
          {review[part].length > MAX_LINES && (
            <p className="hint">And {review[part].length - MAX_LINES} more. The command line lists them all.</p>
          )}
        </details>
      ))}
      {PARTS.every((part) => review[part].length === 0) && <p className="hint">No value changes.</p>}
    </Dialog>
  );
}
