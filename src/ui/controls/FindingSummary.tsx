import type { Finding } from '../../check/finding';
import { SeverityIcon } from './SeverityIcon';

const MAX_SHOWN = 5;

/** The first few of some findings, for a dialog that asks before going on. */
export function FindingSummary({ title, findings }: { readonly title: string; readonly findings: readonly Finding[] }) {
  if (!findings[0]) return null;
  return (
    <section className={`callout ${findings[0].severity}`}>
      <h3>{title}</h3>
      {findings.slice(0, MAX_SHOWN).map(({ severity, message }, index) => (
        <p key={index} className="with-icon">
          <SeverityIcon severity={severity} />
          {message}
        </p>
      ))}
    </section>
  );
}
