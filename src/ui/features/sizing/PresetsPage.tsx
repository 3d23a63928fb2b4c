import { useState } from 'react';
import { withPreset } from '../../../check/fit';
import type { Configuration } from '../../../configuration/configuration';
import type { Project } from '../../../project/project';
import { PRESETS, type Preset } from '../../../sizing/presets';
import { ProposalDialog } from '../../controls/ProposalDialog';
import './sizing.css';

export default function PresetsPage({ configuration: { project } }: { readonly configuration: Configuration }) {
  const [preview, setPreview] = useState<{ preset: Preset; to: Project }>();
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
              onClick={() => setPreview({ preset, to: withPreset(project, preset) })}
            >
              Preview
            </button>
          </li>
        ))}
      </ul>
      {preview && (
        <ProposalDialog
          title={preview.preset.title}
          label={`the preset “${preview.preset.title}”`}
          from={project}
          to={preview.to}
          onClose={() => setPreview(undefined)}
        >
          <p className="muted">{preview.preset.about}</p>
        </ProposalDialog>
      )}
    </div>
  );
}
