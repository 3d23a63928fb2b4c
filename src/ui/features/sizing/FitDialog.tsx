import { useMemo, useState } from 'react';
import { USUAL_HEADROOM, fitted } from '../../../check/fit';
import type { Project } from '../../../project/project';
import { ProposalDialog } from '../../controls/ProposalDialog';

const HEADROOMS = [0, 10, 25, 50, 100];

interface Props {
  readonly project: Project;
  readonly name: string;
  readonly onClose: () => void;
}

export function FitDialog({ project, name, onClose }: Props) {
  const [headroom, setHeadroom] = useState(USUAL_HEADROOM);
  const to = useMemo(() => fitted(project, headroom), [project, headroom]);
  return (
    <ProposalDialog title={`Fit to ${name}`} label={`fitting to ${name}`} from={project} to={to} onClose={onClose}>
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
        <span className="hint">
          Room to grow, on top of the worst case: full strings, every channel, every parameter.
        </span>
      </div>
    </ProposalDialog>
  );
}
