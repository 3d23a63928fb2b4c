import { BookOpen, Shrink } from 'lucide-react';
import { useState } from 'react';
import type { Configuration } from '../../../configuration/configuration';
import { Values, ifAvailable } from '../../../configuration/values';
import type { Deployment } from '../../../deployment/deployment';
import { misfits, requirements } from '../../../sizing/needs';
import { counted, listed } from '../../../syntax/prose';
import { UNSIGNED, valueText } from '../../../syntax/value';
import { importDictionary } from '../../actions/pick-files';
import { FilePicker } from '../../controls/FilePicker';
import { SettingLink } from '../../controls/Link';
import { SeverityIcon } from '../../controls/SeverityIcon';
import { change } from '../../state/editor';
import { FitDialog } from './FitDialog';
import { HashSpread } from './HashSpread';
import './sizing.css';

interface Props {
  readonly values: Values;
  readonly deployment: Deployment;
}

const MAX_MISFITS = 100;

function Needs({ values, deployment }: Props) {
  const isMet = (setting: string, least: number | string): boolean | undefined =>
    ifAvailable(() =>
      typeof least === 'number'
        ? values.number(setting) >= least
        : values.width(setting) >= (UNSIGNED.find(({ name }) => name === least)?.bytes ?? 0),
    );
  return (
    <table className="table needs">
      <thead>
        <tr>
          <th scope="col">Setting</th>
          <th scope="col" className="figure">
            Needs
          </th>
          <th scope="col" className="figure">
            Has
          </th>
        </tr>
      </thead>
      <tbody>
        {requirements(values, deployment).map(({ setting, least, because }) => (
          <tr key={setting}>
            <td>
              <SettingLink id={setting} /> <span className="hint">for {because}</span>
            </td>
            <td className="figure">{least}</td>
            <td className="figure">
              {isMet(setting, least) === false && <SeverityIcon severity="warning" />}{' '}
              {valueText(values.state(setting).value) ?? 'unknown'}
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Misfits({ values, deployment }: Props) {
  const all = ifAvailable(() => misfits(values, deployment)) ?? [];
  if (all.length === 0) return null;
  return (
    <details className="packet-text">
      <summary>{counted(all.length, 'item')} may not fit</summary>
      <ul>
        {all.slice(0, MAX_MISFITS).map(({ noun, name, most, fits }, index) => (
          <li key={index}>
            <code>{name}</code>: up to {most} bytes of {noun} payload, where {fits} fit
          </li>
        ))}
        {all.length > MAX_MISFITS && <li>and {all.length - MAX_MISFITS} smaller ones</li>}
      </ul>
    </details>
  );
}

export function DeploymentPage({ configuration }: { readonly configuration: Configuration }) {
  const [isFitting, setFitting] = useState(false);
  const { project } = configuration;
  const { deployment } = project;
  const values = new Values(configuration);
  const counts =
    deployment &&
    Object.entries({
      command: deployment.command,
      event: deployment.event,
      channel: deployment.telemetry,
      parameter: deployment.parameter,
    });
  return (
    <div className="page">
      <div className="page-head">
        <h2>Deployment</h2>
        <p>
          {counts
            ? `${deployment.name} has ${listed(counts.map(([noun, items]) => counted(items.length, noun)))}, says ${deployment.file}.`
            : 'A deployment’s dictionary tells how large the tables and buffers must be. Add it to check that everything fits, and to cut what is not needed.'}
        </p>
      </div>
      <div className={deployment ? 'cluster' : 'drop-zone'}>
        {deployment ? (
          <button type="button" className="button primary" onClick={() => setFitting(true)}>
            <Shrink />
            Fit to this deployment
          </button>
        ) : (
          <p>
            Drop <code>…TopologyDictionary.json</code> or <code>…TopologyAppDictionary.xml</code> here. The build puts
            it under <code>build-artifacts</code>.
          </p>
        )}
        <FilePicker takes="file" onPick={importDictionary}>
          <BookOpen />
          {deployment ? 'Choose another dictionary' : 'Choose a dictionary'}
        </FilePicker>
        {deployment && (
          <button
            type="button"
            className="button quiet"
            onClick={() => change('removing the dictionary', (open) => ({ ...open, deployment: undefined }))}
          >
            Remove
          </button>
        )}
      </div>
      {deployment && (
        <>
          <h3>What it needs</h3>
          <Needs values={values} deployment={deployment} />
          <Misfits values={values} deployment={deployment} />
          <p className="hint">
            A dictionary says nothing of rate groups, health pings, queue depths, stacks or commands in progress.
          </p>
          <HashSpread values={values} deployment={deployment} />
          {isFitting && <FitDialog project={project} deployment={deployment} onClose={() => setFitting(false)} />}
        </>
      )}
    </div>
  );
}
