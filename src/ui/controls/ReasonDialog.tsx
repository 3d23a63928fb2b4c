import { useState, type ReactNode } from 'react';
import { Dialog } from './Dialog';

interface Props {
  readonly title: string;
  /** The label of the button that writes the comment. */
  readonly verb: string;
  readonly example: string;
  readonly hint: ReactNode;
  readonly onSubmit: (reason: string) => void;
  readonly onClose: () => void;
  /** What the reason is for. */
  readonly children: ReactNode;
}

/** Asks for the reason that goes into a comment in the user's files. */
export function ReasonDialog({ title, verb, example, hint, onSubmit, onClose, children }: Props) {
  const [reason, setReason] = useState('');
  return (
    <Dialog
      title={title}
      onClose={onClose}
      onSubmit={() => {
        onSubmit(reason);
        onClose();
      }}
      footer={
        <button className="button primary" disabled={reason.trim() === ''}>
          {verb}
        </button>
      }
    >
      <blockquote>{children}</blockquote>
      <label className="labelled">
        Reason
        <input
          data-focus
          type="text"
          maxLength={300}
          value={reason}
          placeholder={example}
          onChange={({ target }) => setReason(target.value)}
        />
      </label>
      <p className="hint">{hint}</p>
    </Dialog>
  );
}
