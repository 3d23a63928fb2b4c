import { X } from 'lucide-react';
import { IconButton } from '../controls/IconButton';
import { SeverityIcon } from '../controls/SeverityIcon';
import { dismiss, useNotices } from '../state/notices';

export function Notices() {
  const notices = useNotices((state) => state.notices);
  return (
    <section className="notices" aria-label="Notices" aria-live="polite">
      {notices.map(({ id, tone, message, actions = [], insistent }) => (
        <div key={id} className={`notice ${tone}`} role={tone === 'done' ? undefined : 'alert'}>
          <SeverityIcon severity={tone} />
          <div>
            <p>{message}</p>
            <div className="cluster">
              {actions.map(({ title, run }) => (
                <button
                  key={title}
                  type="button"
                  className="button small"
                  onClick={() => {
                    dismiss(id);
                    run();
                  }}
                >
                  {title}
                </button>
              ))}
            </div>
          </div>
          {!insistent && (
            <IconButton label="Dismiss" onClick={() => dismiss(id)}>
              <X />
            </IconButton>
          )}
        </div>
      ))}
    </section>
  );
}
