import { ChevronDown, ChevronUp, Wrench } from 'lucide-react';
import { Suspense, lazy, useRef, useState } from 'react';
import { useShallow } from 'zustand/shallow';
import { describeTally, isOpen, isOpenError, keyOf, type Finding } from '../../../check/finding';
import { counted } from '../../../syntax/prose';
import { IconButton } from '../../controls/IconButton';
import { SettingLink } from '../../controls/Link';
import { SeverityIcon } from '../../controls/SeverityIcon';
import { setDisplay, useDisplay } from '../../state/display';
import { markedFindings, useEditor } from '../../state/editor';
import { FindingItem } from './FindingItem';
import './findings.css';

const AcceptDialog = lazy(() => import('./AcceptDialog'));
const FixAllDialog = lazy(() => import('./FixAllDialog'));

const PAGE = 30;

const mayHaveFix = (finding: Finding): boolean =>
  isOpen(finding) && finding.severity !== 'note' && finding.proposals.length > 0;

/** Gives each finding a unique React key, by numbering the findings that have the same `keyOf`. */
function keyed(findings: readonly Finding[]): [string, Finding][] {
  const seen = new Map<string, number>();
  return findings.map((finding) => {
    const key = keyOf(finding);
    seen.set(key, (seen.get(key) ?? 0) + 1);
    return [`${key} ${seen.get(key) ?? 0}`, finding];
  });
}

/** The count includes the findings that are not marked until the typing pauses. */
function Status() {
  const tally = useEditor(({ findings }) => describeTally(findings));
  const drafts = useEditor((state) => Object.keys(state.drafts).length);
  const passes = useEditor(({ findings }) => findings.length === 0) && drafts === 0;
  const worst = useEditor((state) => markedFindings(state).find(isOpenError)?.message);
  return (
    <p role="status">
      {tally}
      {drafts > 0 && `; ${counted(drafts, 'field')} without a value`}
      {passes && '. Every check passes.'}
      <span className="worst">{worst && `. ${worst}`}</span>
    </p>
  );
}

export function FindingsPane() {
  const findings = useEditor(useShallow(markedFindings));
  const drafts = Object.entries(useEditor((state) => state.drafts));
  const isFolded = useDisplay((display) => display['folds-findings']);
  const gravest = drafts.length > 0 ? 'error' : (findings.find(isOpen)?.severity ?? 'done');
  const [isFixing, setFixing] = useState(false);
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
        <SeverityIcon severity={gravest} />
        <Status />
        {findings.some(mayHaveFix) && (
          <button type="button" className="button small" onClick={() => setFixing(true)}>
            <Wrench />
            Fix all
          </button>
        )}
        <IconButton
          label={isFolded ? 'Show the findings' : 'Fold the findings away'}
          aria-expanded={!isFolded}
          onClick={() => setDisplay('folds-findings', !isFolded)}
        >
          {isFolded ? <ChevronUp /> : <ChevronDown />}
        </IconButton>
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
      </ul>
      <Suspense>{isFixing && <FixAllDialog onClose={() => setFixing(false)} onApply={keepFocus} />}</Suspense>
      <Suspense>{accepting && <AcceptDialog finding={accepting} onClose={() => setAccepting(undefined)} />}</Suspense>
    </section>
  );
}
