import type { ReactNode } from 'react';
import { addedFaults } from '../../check/fit';
import { describeBetween } from '../../configuration/changes';
import { resolve } from '../../configuration/resolve';
import type { Project } from '../../project/project';
import { describeCost, memoryChange } from '../../sizing/memory';
import { counted } from '../../syntax/prose';
import { commit } from '../state/editor';
import { notify } from '../state/notices';
import { ChangeTable } from './ChangeTable';
import { Dialog } from './Dialog';
import { FaultList } from './FaultList';

interface Props {
  readonly title: string;
  /** To follow "Undo". */
  readonly label: string;
  readonly from: Project;
  readonly to: Project;
  readonly onClose: () => void;
  /** Runs once the dialog has closed, for when the button that opened it is gone. */
  readonly onApply?: () => void;
  readonly children: ReactNode;
}

/** Shows what a set of changes would do, and applies it as one undo step. */
export function ProposalDialog({ title, label, from, to, onClose, onApply, children }: Props) {
  const changes = describeBetween(resolve(from), resolve(to));
  const faults = addedFaults(from, to);
  const files = to.files.filter((file) => !from.files.includes(file)).length;
  const what = changes.length > 0 ? counted(changes.length, 'setting') : files > 0 && counted(files, 'file');
  const cost = describeCost(memoryChange(from, to));

  function apply(): void {
    onClose();
    commit(label, to, { dropDrafts: changes.map(({ id }) => id) });
    notify({
      id: 'proposal',
      tone: 'done',
      message: `Changed ${what || 'nothing'}${cost ? `, which ${cost}` : ''}. Undo takes it all back.`,
    });
    if (onApply) setTimeout(onApply);
  }

  return (
    <Dialog
      title={title}
      wide
      onClose={onClose}
      onSubmit={apply}
      footer={
        <button className="button primary" disabled={!what}>
          Apply
        </button>
      }
    >
      {children}
      <section>
        <h3 aria-live="polite">{what ? `This changes ${what}${cost ? `, and ${cost}` : ''}` : 'Nothing to change'}</h3>
        {changes.length > 0 && <ChangeTable changes={changes} before="Now" after="Proposed" />}
      </section>
      <FaultList title={`It brings ${counted(faults.length, 'new finding')}`} findings={faults} />
    </Dialog>
  );
}
