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
import { partsOf } from '../../../upgrade/review';
import { upgrade } from '../../../upgrade/upgrade';
import { Dialog } from '../../controls/Dialog';
import { FindingSummary } from '../../controls/FindingSummary';
import { commit, useEditor } from '../../state/editor';
import { notify } from '../../state/notices';
import { goTo } from '../../state/view';
import './upgrade.css';

const MAX_LINES = 200;

export default function UpgradeDialog({ onClose }: { readonly onClose: () => void }) {
  const open = useEditor((state) => state.project);
  const [release, setRelease] = useState<ReleaseId>(
    open && atLeast(open.release, LATEST_BUILT) ? LATEST : LATEST_BUILT,
  );
  const result = useMemo(() => open && upgrade(open, release), [open, release]);
  if (!open || !result) return null;
  const { project, review } = result;
  const parts = partsOf(review);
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
          Overview, so that the result is checked against the real files.
        </p>
      )}
      <FindingSummary title={`You will have ${counted(errors.length, 'error')} to fix afterwards`} findings={errors} />
      {parts.map(({ title, lines, isFolded }) => (
        <details key={title} className="review-part" open={!isFolded}>
          <summary>
            {title} <span className="tag">{lines.length}</span>
          </summary>
          <dl>
            {lines.slice(0, MAX_LINES).map(({ subject, detail }, index) => (
              <div key={index}>
                <dt className="name">{subject}</dt>
                <dd>{detail}</dd>
              </div>
            ))}
          </dl>
          {lines.length > MAX_LINES && (
            <p className="hint">And {lines.length - MAX_LINES} more. The command line lists them all.</p>
          )}
        </details>
      ))}
      {parts.length === 0 && <p className="hint">No value changes.</p>}
    </Dialog>
  );
}
