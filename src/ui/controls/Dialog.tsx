import { X } from 'lucide-react';
import { useId, useLayoutEffect, useRef, type ReactNode } from 'react';
import './dialog.css';

interface Props {
  readonly title: string;
  readonly onClose: () => void;
  /** Runs on the footer's submit button, or on Enter in a field. */
  readonly onSubmit?: () => void;
  readonly footer?: ReactNode;
  /** For a dialog in which there is nothing to cancel. */
  readonly closeLabel?: string;
  readonly wide?: boolean;
  readonly children: ReactNode;
}

/** A modal dialog that is open for as long as it is rendered. */
export function Dialog({ title, onClose, onSubmit, footer, closeLabel = 'Cancel', wide, children }: Props) {
  const element = useRef<HTMLDialogElement>(null);
  const heading = useId();
  useLayoutEffect(() => {
    const dialog = element.current;
    dialog?.showModal();
    dialog?.querySelector<HTMLElement>('[data-focus]')?.focus();
    // Closing, unlike removing, gives the focus back to where it was.
    return () => dialog?.close();
  }, []);

  return (
    <dialog ref={element} className={wide ? 'dialog wide' : 'dialog'} aria-labelledby={heading} onCancel={onClose}>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          onSubmit?.();
        }}
      >
        <div className="dialog-head">
          <h2 id={heading}>{title}</h2>
          <button type="button" className="icon" aria-label="Close" onClick={onClose}>
            <X />
          </button>
        </div>
        <div className="dialog-body" tabIndex={0} role="group" aria-label="Details">
          {children}
        </div>
        <div className="dialog-foot">
          <button type="button" className="button" onClick={onClose}>
            {closeLabel}
          </button>
          {footer}
        </div>
      </form>
    </dialog>
  );
}
