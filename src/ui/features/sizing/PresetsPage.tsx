import { useMemo, useState } from 'react';
import { applyPreset } from '../../../check/apply-preset';
import type { Consent } from '../../../check/gate';
import type { Configuration } from '../../../configuration/configuration';
import type { Project } from '../../../project/project';
import { PRESETS, type Preset } from '../../../sizing/presets';
import { ProposalDialog } from '../../controls/ProposalDialog';
import './sizing.css';

interface PreviewProps {
  readonly project: Project;
  readonly preset: Preset;
  readonly onClose: () => void;
}

function Preview({ project, preset, onClose }: PreviewProps) {
  const [consents, setConsents] = useState<readonly Consent[]>([]);
  const proposal = useMemo(() => applyPreset(project, preset, consents), [project, preset, consents]);
  return (
    <ProposalDialog
      title={preset.title}
      label={`the preset “${preset.title}”`}
      from={project}
      proposal={proposal}
      consents={consents}
      onConsent={setConsents}
      onClose={onClose}
    >
      <p className="muted">{preset.about}</p>
    </ProposalDialog>
  );
}

export default function PresetsPage({ configuration: { project } }: { readonly configuration: Configuration }) {
  const [previewed, setPreviewed] = useState<Preset>();
  return (
    <div className="page">
      <div className="page-head">
        <h2>Presets</h2>
        <p>Starting points, based on what public projects choose. You see the changes before they apply.</p>
      </div>
      <ul className="presets">
        {PRESETS.map((preset) => (
          <li key={preset.title}>
            <div>
              <h3>{preset.title}</h3>
              <p className="muted">{preset.about}</p>
            </div>
            <button
              type="button"
              className="button"
              aria-label={`Preview ${preset.title}`}
              onClick={() => setPreviewed(preset)}
            >
              Preview
            </button>
          </li>
        ))}
      </ul>
      {previewed && <Preview project={project} preset={previewed} onClose={() => setPreviewed(undefined)} />}
    </div>
  );
}
