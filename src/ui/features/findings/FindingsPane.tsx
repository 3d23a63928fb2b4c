import { useRef, useState } from 'react';
import { useShallow } from 'zustand/shallow';
import { describeTally, isOpenError, keyOf, type Finding } from '../../../check/finding';
import { counted } from '../../../syntax/prose';
import { SettingLink } from '../../controls/Link';
import { SeverityIcon } from '../../controls/SeverityIcon';
import { markedFindings, useEditor } from '../../state/editor';
import { AcceptDialog } from './AcceptDialog';
import { FindingItem } from './FindingItem';
import './findings.css';

const PAGE = 30;

/** Numbers those that share a key. */
function keyed(findings: readonly Finding[]): [string, Finding][] {
  const seen = new Map<string, number>();
  return findings.map((finding) => {
    const key = keyOf(finding);
    seen.set(key, (seen.get(key) ?? 0) + 1);
    return [`${key} ${seen.get(key) ?? 0}`, finding];
  });
}

/** The count never waits for a pause, so that it never claims too little. */
function Status() {
  const tally = useEditor(({ findings }) => describeTally(findings));
  const drafts = useEditor((state) => Object.keys(state.drafts).length);
  const worst = useEditor((state) => markedFindings(state).find(isOpenError)?.message);
  return (
    <p role="status">
      {tally}
      {drafts > 0 && `; ${counted(drafts, 'field')} without a value`}
      <span className="unseen">{worst && `. ${worst}`}</span>
    </p>
  );
}

export function FindingsPane() {
  const findings = useEditor(useShallow(markedFindings));
  const drafts = Object.entries(useEditor((state) => state.drafts));
  const passes = useEditor((state) => state.findings.length === 0) && drafts.length === 0;
  const [accepting, setAccepting] = useState<Finding>();
  const [limit, setLimit] = useState(PAGE);
  const heading = useRef<HTMLHeadingElement>(null);
  const keepFocus = () => heading.current?.focus();

  return (
    <section className="findings" aria-labelledby="findings-title">
      <div className="pane-head">
        <h2 id="findings-title" ref={heading} tabIndex={-1}>
          Findings
        </h2>
        <Status />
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
        {keyed(findings.slice(0, limit)).map(([key, finding]) => (
          <FindingItem key={key} finding={finding} onAccept={setAccepting} onResolve={keepFocus} />
        ))}
        {findings.length > limit && (
          <li className="finding more">
            <button type="button" className="button small" onClick={() => setLimit(limit + PAGE)}>
              Show more ({findings.length - limit} left)
            </button>
          </li>
        )}
        {passes && (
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
