import type { Deployment, Dictionary } from '../../../deployment/deployment';
import { isRead } from '../../../sizing/deployments';
import { counted, listed } from '../../../syntax/prose';
import { ModelLink } from '../../controls/ModelLink';

interface Props {
  readonly deployment: Deployment;
  readonly dictionary: Dictionary | undefined;
}

/** What a deployment has, where that is known from, and what is lacking in its model. */
export function DeploymentSummary({ deployment, dictionary }: Props) {
  const { name, file, command, event, telemetry, parameter, topology } = deployment;
  const counts = Object.entries({
    ...(topology && { instance: topology.instances }),
    command,
    event,
    channel: telemetry,
    parameter,
  });
  const gaps = topology?.lacking ?? [];
  const hasDictionary = file === dictionary?.file;
  return (
    <>
      {isRead(deployment) ? (
        <p>
          {name} has {gaps.length > 0 && 'at least '}
          {listed(counts.map(([noun, items]) => counted(items.length, noun)))}, according to{' '}
          {topology && <ModelLink site={topology.site} />}
          {topology && hasDictionary && ' and '}
          {hasDictionary && file}.
        </p>
      ) : (
        <p>What {name} needs is unknown.</p>
      )}
      {gaps.length > 0 && (
        <div className="callout warning model-gaps">
          <p>The model of {name} is incomplete, so a fit lowers nothing.</p>
          <ul>
            {gaps.map(({ message, site }, index) => (
              <li key={index}>
                {message} {site && <ModelLink site={site} />}
              </li>
            ))}
          </ul>
        </div>
      )}
    </>
  );
}
