import type { ReactNode } from 'react';
import { addedFaults } from '../../../check/fit';
import { describeBetween } from '../../../configuration/changes';
import { resolve } from '../../../configuration/resolve';
import type { Project } from '../../../project/project';
import { describeCost, memoryChange } from '../../../sizing/memory';
import { counted } from '../../../syntax/prose';
import { ChangeTable } from '../../controls/ChangeTable';
import { Dialog } from '../../controls/Dialog';
import { FaultList } from '../../controls/FaultList';
import { commit } from '../../state/editor';
import { notify } from '../../state/notices';

interface Props {
  readonly title: string;
  /** To follow "Undo". */
  readonly label: string;
  readonly from: Project;
  readonly to: Project;
  readonly onClose: () => void;
  readonly children: ReactNode;
}

/** Shows what a set of changes would do, and applies it as one undo step. */
export function ProposalDialog({ title, label, from, to, onClose, children }: Props) {
  const changes = describeBetween(resolve(from), resolve(to));
  const faults = addedFaults(from, to);
  const cost = describeCost(memoryChange(from, to));

  function apply(): void {
    onClose();
    commit(label, to, { dropDrafts: changes.map(({ id }) => id) });
    notify({
      id: 'proposal',
      tone: 'done',
      message: `Changed ${counted(changes.length, 'setting')}${cost ? `, which ${cost}` : ''}. Undo takes it all back.`,
    });
  }

  return (
    <Dialog
      title={title}
      wide
      onClose={onClose}
      onSubmit={apply}
      footer={
        <button className="button primary" disabled={changes.length === 0}>
          Apply
        </button>
      }
    >
      {children}
      <section>
        <h3 aria-live="polite">
          {changes.length === 0
            ? 'Nothing to change'
            : `This changes ${counted(changes.length, 'setting')}${cost ? `, and ${cost}` : ''}`}
        </h3>
        {changes.length > 0 && <ChangeTable changes={changes} before="Now" after="Proposed" />}
      </section>
      <FaultList title={`It brings ${counted(faults.length, 'new finding')}`} findings={faults} />
    </Dialog>
  );
}
