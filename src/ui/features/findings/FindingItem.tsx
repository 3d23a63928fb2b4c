import { Wrench } from 'lucide-react';
import { Suspense, lazy, useCallback, useState } from 'react';
import { canAccept, reopen } from '../../../check/accept';
import { isOpen, type Finding } from '../../../check/finding';
import { fixesFor } from '../../../check/try-fixes';
import { isReadOnlyModelFile, positionIn } from '../../../project/positions';
import type { Project } from '../../../project/project';
import { goToFinding, takeFix } from '../../actions/findings';
import { ModelLink } from '../../controls/ModelLink';
import { SeverityIcon } from '../../controls/SeverityIcon';
import { change, useConfiguration } from '../../state/editor';
import { useAtPause } from '../../state/useAtPause';
import { showInFile, useView } from '../../state/view';
import { FixEffects } from './FixEffects';

const Evidence = lazy(() => import('./Evidence'));

interface Props {
  readonly finding: Finding;
  readonly onAccept: (finding: Finding) => void;
  /** Called before a fix removes this item, so that the focus can move off its button. */
  readonly onResolve: () => void;
}

export function FindingItem({ finding, onAccept, onResolve }: Props) {
  const { severity, message, file, span, settings, accepted } = finding;
  // Trying a fix checks the whole project, so it waits for a pause. Until then the previous fixes show, disabled.
  const { result: fixes = [], isCurrent } = useAtPause(
    useCallback((project: Project) => fixesFor(project, finding), [finding]),
  );
  const line = useConfiguration(({ project }) => positionIn(project, file, span.offset).line);
  const isInModel = useConfiguration(({ project }) => isReadOnlyModelFile(project, file));
  const isAcceptable = useConfiguration(({ project }) => isOpen(finding) && canAccept(project, finding));
  const isRelated = useView(({ setting }) => setting !== undefined && settings.includes(setting));
  const [isExplained, setExplained] = useState(false);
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
            aria-disabled={!isCurrent}
            onClick={() => {
              if (!isCurrent) return;
              onResolve();
              takeFix(fix);
            }}
          >
            <Wrench />
            <span>
              {fix.title} <FixEffects fix={fix} />
            </span>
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
        {isAcceptable && (
          <button type="button" className="button small quiet" onClick={() => onAccept(finding)}>
            Accept…
          </button>
        )}
      </div>
      <div className="origin">
        <button type="button" className="link" aria-expanded={isExplained} onClick={() => setExplained(!isExplained)}>
          Evidence
        </button>
        {isInModel ? (
          <ModelLink site={{ file, offset: span.offset }} />
        ) : (
          <button type="button" className="link" onClick={() => showInFile(file, span)}>
            {file}:{line}
          </button>
        )}
      </div>
      {isExplained && (
        <p className="evidence" role="status">
          <Suspense>
            <Evidence finding={finding} />
          </Suspense>
        </p>
      )}
    </li>
  );
}
