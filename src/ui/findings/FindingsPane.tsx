import { useRef, useState } from 'react';
import { counted, describeTally, isOpen, type Finding } from '../../rules/finding';
import { SettingLink } from '../controls/Link';
import { SeverityIcon } from '../controls/SeverityIcon';
import { useEditor } from '../state/editor';
import { AcceptDialog } from './AcceptDialog';
import { FindingItem } from './FindingItem';

const PAGE = 30;

/** Keys that stay the same while a finding's numbers change. */
function keyed(findings: readonly Finding[]): [string, Finding][] {
  const seen = new Map<string, number>();
  return findings.map((finding) => {
    const key = `${finding.rule} ${finding.settings[0] ?? finding.file}`;
    seen.set(key, (seen.get(key) ?? 0) + 1);
    return [`${key} ${seen.get(key) ?? 0}`, finding];
  });
}

export default function FindingsPane() {
  const project = useEditor((state) => state.project);
  const findings = useEditor((state) => state.findings);
  const drafts = Object.entries(useEditor((state) => state.drafts));
  const [accepting, setAccepting] = useState<Finding>();
  const [shown, setShown] = useState(PAGE);
  const heading = useRef<HTMLHeadingElement>(null);
  if (!project) return null;
  const keepFocus = (): void => heading.current?.focus();

  return (
    <section className="findings" aria-labelledby="findings-title">
      <div className="pane-head">
        <h2 id="findings-title" ref={heading} tabIndex={-1}>
          Findings
        </h2>
        <p role="status">
          {describeTally(findings)}
          {drafts.length > 0 && `; ${counted(drafts.length, 'field')} without a value`}
          <span className="unseen">
            {findings[0]?.severity === 'error' && isOpen(findings[0]) && `. ${findings[0].message}`}
          </span>
        </p>
      </div>
      <ul className="finding-list">
        {drafts.map(([key, { setting, problem }]) => (
          <li key={key} className="finding">
            <SeverityIcon severity="error" />
            <p className="message">
              What is typed for <SettingLink id={setting} /> is not in the file. {problem}
            </p>
          </li>
        ))}
        {keyed(findings.slice(0, shown)).map(([key, finding]) => (
          <FindingItem key={key} project={project} finding={finding} onAccept={setAccepting} onResolve={keepFocus} />
        ))}
        {findings.length > shown && (
          <li className="finding more">
            <button type="button" className="button small" onClick={() => setShown(shown + PAGE)}>
              Show more ({findings.length - shown} left)
            </button>
          </li>
        )}
        {findings.length + drafts.length === 0 && (
          <li className="finding">
            <SeverityIcon severity="done" />
            <p className="message">Every check passes.</p>
          </li>
        )}
      </ul>
      {accepting && <AcceptDialog finding={accepting} onClose={() => setAccepting(undefined)} />}
    </section>
  );
}
