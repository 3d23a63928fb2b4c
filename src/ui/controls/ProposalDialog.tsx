import type { ReactNode } from 'react';
import { compare } from '../../check/compare';
import type { Proposal } from '../../check/proposal';
import { describeBetween } from '../../configuration/changes';
import { resolve } from '../../configuration/resolve';
import type { Project } from '../../project/project';
import { describeCost, memoryChange } from '../../sizing/memory';
import { counted } from '../../syntax/prose';
import { commit } from '../state/editor';
import { notify } from '../state/notices';
import { ChangeTable } from './ChangeTable';
import { Dialog } from './Dialog';
import { FindingSummary } from './FindingSummary';
import { HeldBack, type Consenting } from './HeldBack';

interface Props extends Consenting {
  readonly title: string;
  /** The name of the undo step, which is shown after the word "Undo". */
  readonly label: string;
  readonly from: Project;
  readonly proposal: Proposal;
  readonly onClose: () => void;
  /**
   * Runs after the change is applied and the dialog has closed. It can move the focus if the opening button is gone.
   */
  readonly onApply?: () => void;
  readonly children: ReactNode;
}

/** Shows what a set of changes would do, and applies it as one undo step. */
export function ProposalDialog({ title, label, from, proposal, onClose, onApply, children, ...consenting }: Props) {
  const to = proposal.project;
  const { before, after, added } = compare(resolve(from), resolve(to));
  const changes = describeBetween(before, after);
  const files = to.files.filter((file) => !from.files.includes(file)).length;
  const what = changes.length > 0 ? counted(changes.length, 'setting') : files > 0 && counted(files, 'file');
  const cost = describeCost(memoryChange(before, after));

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
      <FindingSummary title={`It brings ${counted(added.length, 'new finding')}`} findings={added} />
      <HeldBack proposal={proposal} {...consenting} />
    </Dialog>
  );
}
