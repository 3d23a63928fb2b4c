import { useMemo, useState } from 'react';
import { USUAL_HEADROOM, fit } from '../../../check/fit';
import type { Consent } from '../../../check/gate';
import type { Project } from '../../../project/project';
import { ProposalDialog } from '../../controls/ProposalDialog';
import { Tick } from '../../controls/Tick';

const HEADROOMS = [0, 10, 25, 50, 100];

interface Props {
  readonly project: Project;
  readonly name: string;
  readonly onClose: () => void;
}

export function FitDialog({ project, name, onClose }: Props) {
  const [headroom, setHeadroom] = useState(USUAL_HEADROOM);
  const [grows, setGrows] = useState(false);
  const [consents, setConsents] = useState<readonly Consent[]>([]);
  const proposal = useMemo(() => fit(project, { headroom, grows, consents }), [project, headroom, grows, consents]);
  return (
    <ProposalDialog
      title={`Fit to ${name}`}
      label={`fitting to ${name}`}
      from={project}
      proposal={proposal}
      consents={consents}
      onConsent={setConsents}
      onClose={onClose}
    >
      <div className="cluster">
        <label className="cluster">
          Headroom
          <select data-focus value={headroom} onChange={({ target }) => setHeadroom(Number(target.value))}>
            {HEADROOMS.map((percent) => (
              <option key={percent} value={percent}>
                {percent === 0 ? 'None' : `${percent}%`}
              </option>
            ))}
          </select>
        </label>
        <span className="hint">Room to grow in each value that changes.</span>
      </div>
      <Tick checked={grows} onChange={setGrows} detail="Otherwise a value that is large enough is never raised.">
        Raise values that have less room than that
      </Tick>
    </ProposalDialog>
  );
}
