import { BookOpen, Shrink } from 'lucide-react';
import { useState } from 'react';
import type { Configuration } from '../../../configuration/configuration';
import { Values, ifAvailable } from '../../../configuration/values';
import type { Deployment } from '../../../deployment/deployment';
import { deploymentsOf, isComplete, isRead } from '../../../sizing/deployments';
import { isMet, misfits, needsOf } from '../../../sizing/needs';
import { isUnused, uses } from '../../../sizing/usage';
import { counted } from '../../../syntax/prose';
import { valueText } from '../../../syntax/value';
import { importDictionary } from '../../actions/pick-files';
import { FilePicker } from '../../controls/FilePicker';
import { SettingLink } from '../../controls/Link';
import { ModelLink } from '../../controls/ModelLink';
import { SeverityIcon } from '../../controls/SeverityIcon';
import { change } from '../../state/editor';
import { DeploymentChoice } from './DeploymentChoice';
import { DeploymentSummary } from './DeploymentSummary';
import { DictionaryOwner } from './DictionaryOwner';
import { FitDialog } from './FitDialog';
import { HashSpread } from './HashSpread';
import './sizing.css';

interface Props {
  readonly values: Values;
  readonly deployment: Deployment;
}

const MAX_MISFITS = 100;

function Needs({ values }: Pick<Props, 'values'>) {
  const { configuration } = values;
  const needs = [...needsOf(configuration).values()].filter(
    ({ setting }) => !isUnused(configuration, values.state(setting)),
  );
  const areSeveral = deploymentsOf(configuration).length > 1;
  return (
    <table className="table needs">
      <thead>
        <tr>
          <th scope="col">Setting</th>
          <th scope="col" className="figure">
            {deploymentsOf(configuration).every(isComplete) ? 'Needs' : 'Needs at least'}
          </th>
          <th scope="col" className="figure">
            Has
          </th>
        </tr>
      </thead>
      <tbody>
        {needs.map((need) => (
          <tr key={need.setting}>
            <td>
              <SettingLink id={need.setting}>{values.name(need.setting)}</SettingLink>{' '}
              <span className="hint">
                for {need.because}
                {areSeveral && ` in ${need.deployment.name}`} {need.site && <ModelLink site={need.site} />}
              </span>
            </td>
            <td className="figure">{need.least}</td>
            <td className="figure">
              {isMet(values, need) === false && <SeverityIcon severity="warning" />}{' '}
              {valueText(values.state(need.setting).value) ?? 'unknown'}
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
      <summary>
        {counted(all.length, 'item')} of {deployment.name} may not fit
      </summary>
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

export default function DeploymentPage({ configuration }: { readonly configuration: Configuration }) {
  const [isFitting, setFitting] = useState(false);
  const { project } = configuration;
  const { deployment: dictionary } = project;
  const all = deploymentsOf(configuration);
  const [first, second] = all;
  const values = new Values(configuration);
  return (
    <div className="page">
      <div className="page-head">
        <h2>Deployment</h2>
        {!first && (
          <p>
            Open your whole project, and its FPP model tells how large the ports, tables and buffers must be. A
            dictionary tells the sizes of the tables and buffers, and works before v3 too.
          </p>
        )}
      </div>
      <DeploymentChoice project={project} />
      <DictionaryOwner project={project} />
      {all.map((each, index) => (
        <DeploymentSummary key={index} deployment={each} dictionary={dictionary} />
      ))}
      <div className={first ? 'cluster' : 'drop-zone'}>
        {first ? (
          <button
            disabled={!all.some(isRead)}
            type="button"
            className="button primary"
            onClick={() => setFitting(true)}
          >
            <Shrink />
            Fit to {second ? 'these deployments' : 'this deployment'}
          </button>
        ) : (
          <p>
            Drop <code>…TopologyDictionary.json</code> or <code>…TopologyAppDictionary.xml</code> here. The build puts
            it under <code>build-artifacts</code>.
          </p>
        )}
        <FilePicker takes="file" onPick={importDictionary}>
          <BookOpen />
          {dictionary ? 'Choose another dictionary' : 'Choose a dictionary'}
        </FilePicker>
        {dictionary && (
          <button
            type="button"
            className="button quiet"
            onClick={() => change('removing the dictionary', (open) => ({ ...open, deployment: undefined }))}
          >
            Remove
          </button>
        )}
      </div>
      {first && all.some(isRead) && (
        <>
          <h3>What {second ? 'they need' : 'it needs'}</h3>
          <Needs values={values} />
          {all.map((each, index) => (
            <Misfits key={index} values={values} deployment={each} />
          ))}
          {!first.topology && (
            <p className="hint">
              A dictionary says nothing of rate groups, health pings, queue depths, stacks or commands in progress.
            </p>
          )}
          {!second && uses(first, ['Svc.TlmChan']) !== false && <HashSpread values={values} deployment={first} />}
          {isFitting && (
            <FitDialog
              project={project}
              name={second ? `${all.length} deployments` : first.name}
              onClose={() => setFitting(false)}
            />
          )}
        </>
      )}
    </div>
  );
}
