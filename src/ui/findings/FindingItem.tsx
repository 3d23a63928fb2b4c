import { Wrench } from 'lucide-react';
import { useEffect, useState } from 'react';
import { positionIn } from '../../project/positions';
import type { Project } from '../../project/project';
import { canAccept, reopen } from '../../rules/accept';
import { isOpen, type Finding, type Fix } from '../../rules/finding';
import { fixesFor } from '../../rules/fixes';
import { SeverityIcon } from '../controls/SeverityIcon';
import { change } from '../state/editor';
import { showInFile, useView } from '../state/view';
import { goToFinding, takeFix } from './actions';

const PAUSE_MS = 120;

/** Trying each fix takes a whole check, so it waits for a pause in the typing. Until then the last ones show, inert. */
function useFixes(project: Project, finding: Finding): { fixes: readonly Fix[]; ready: boolean } {
  const [tried, setTried] = useState<{ finding: Finding; fixes: readonly Fix[] }>();
  useEffect(() => {
    if (finding.proposals.length === 0) return undefined;
    const timer = setTimeout(() => setTried({ finding, fixes: fixesFor(project, finding) }), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [project, finding]);
  return { fixes: finding.proposals.length === 0 ? [] : (tried?.fixes ?? []), ready: tried?.finding === finding };
}

interface Props {
  readonly project: Project;
  readonly finding: Finding;
  readonly onAccept: (finding: Finding) => void;
  /** Called before the item goes, taking the focused button with it. */
  readonly onResolve: () => void;
}

export function FindingItem({ project, finding, onAccept, onResolve }: Props) {
  const { severity, message, file, span, rule, settings, accepted } = finding;
  const { fixes, ready } = useFixes(project, finding);
  const isRelated = useView(({ setting }) => setting !== undefined && settings.includes(setting));
  return (
    <li className={`finding${isRelated ? ' related' : ''}`}>
      <SeverityIcon severity={isOpen(finding) ? severity : 'accepted'} />
      <button type="button" className="message" onClick={() => goToFinding(finding)}>
        {message}
        {accepted !== undefined && <span className="reason"> Accepted: {accepted}</span>}
      </button>
      <div className="cluster">
        {fixes.map((fix, index) => (
          <button
            key={index}
            type="button"
            className="button small fix"
            aria-disabled={!ready}
            onClick={() => {
              if (!ready) return;
              onResolve();
              takeFix(fix);
            }}
          >
            <Wrench />
            {fix.title}
          </button>
        ))}
        {!isOpen(finding) && (
          <button
            type="button"
            className="button small quiet"
            onClick={() => change('reopening a finding', (current) => reopen(current, finding))}
          >
            Stop accepting
          </button>
        )}
        {isOpen(finding) && canAccept(project, finding) && (
          <button type="button" className="button small quiet" onClick={() => onAccept(finding)}>
            Accept…
          </button>
        )}
      </div>
      <div className="origin">
        <button type="button" className="link" title={`Rule: ${rule}`} onClick={() => showInFile(file, span)}>
          {file}:{positionIn(project, file, span.offset).line}
        </button>
      </div>
    </li>
  );
}
