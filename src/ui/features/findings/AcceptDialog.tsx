import { accept } from '../../../check/accept';
import type { Finding } from '../../../check/finding';
import { ReasonDialog } from '../../controls/ReasonDialog';
import { change } from '../../state/editor';

interface Props {
  readonly finding: Finding;
  readonly onClose: () => void;
}

export default function AcceptDialog({ finding, onClose }: Props) {
  return (
    <ReasonDialog
      title="Accept this finding"
      verb="Accept"
      example="We patched the framework to allow this"
      hint={
        <>
          The reason goes into <code>{finding.file}</code> as a comment. The finding stays listed as accepted, and no
          longer fails <code>fprime-config check</code>.
        </>
      }
      onSubmit={(reason) => change('accepting a finding', (project) => accept(project, finding, reason))}
      onClose={onClose}
    >
      {finding.message}
    </ReasonDialog>
  );
}
