import { useState } from 'react';
import { accept } from '../../../check/accept';
import type { Finding } from '../../../check/finding';
import { Dialog } from '../../controls/Dialog';
import { change } from '../../state/editor';

export default function AcceptDialog({
  finding,
  onClose,
}: {
  readonly finding: Finding;
  readonly onClose: () => void;
}) {
  const [reason, setReason] = useState('');
  return (
    <Dialog
      title="Accept this finding"
      onClose={onClose}
      onSubmit={() => {
        change('accepting a finding', (project) => accept(project, finding, reason));
        onClose();
      }}
      footer={
        <button className="button primary" disabled={reason.trim() === ''}>
          Accept
        </button>
      }
    >
      <blockquote>{finding.message}</blockquote>
      <label className="labelled">
        Reason
        <input
          data-focus
          type="text"
          maxLength={300}
          value={reason}
          placeholder="We patched the framework to allow this"
          onChange={({ target }) => setReason(target.value)}
        />
      </label>
      <p className="hint">
        The reason goes into <code>{finding.file}</code> as a comment. The finding stays listed as accepted, and no
        longer fails <code>fprime-config check</code>.
      </p>
    </Dialog>
  );
}
