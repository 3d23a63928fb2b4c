import { useState } from 'react';
import { takesOverrides } from '../../../catalog/releases';
import type { Configuration } from '../../../configuration/configuration';
import { defaultsOf, resolve } from '../../../configuration/resolve';
import { Unavailable, Values, ifAvailable } from '../../../configuration/values';
import { isComplete } from '../../../sizing/deployments';
import {
  CALIBRATED,
  comSubtopologyOf,
  formatBytes,
  memoryLines,
  modelledDeployments,
  totalOf,
} from '../../../sizing/memory';
import type { MemoryLine } from '../../../sizing/memory-line';
import { listed } from '../../../syntax/prose';
import { PageLink, SettingLink } from '../../controls/Link';
import { SeverityIcon } from '../../controls/SeverityIcon';
import { Tabs } from '../../controls/Tabs';
import { change } from '../../state/editor';
import { MemoryBar, MemoryLines } from './MemoryLines';
import './sizing.css';

const TARGETS = [
  { id: '32', content: '32-bit' },
  { id: '64', content: '64-bit' },
] as const;

const LINKS = [
  { id: 'ComCcsds', content: 'ComCcsds' },
  { id: 'ComFprime', content: 'ComFprime' },
] as const;

function linesOrCause(configuration: Configuration, name: string | undefined): MemoryLine[] | Unavailable {
  try {
    return memoryLines(new Values(configuration), undefined, name);
  } catch (error) {
    if (error instanceof Unavailable) return error;
    throw error;
  }
}

function Breakdown({
  configuration,
  name,
}: {
  readonly configuration: Configuration;
  readonly name: string | undefined;
}) {
  const present = linesOrCause(configuration, name);
  if (present instanceof Unavailable)
    return (
      <p className="callout warning">
        <span>
          Memory cannot be worked out while <SettingLink id={present.id} /> has no usable value.
        </span>
      </p>
    );
  const { project } = configuration;
  const defaults =
    ifAvailable(() =>
      memoryLines(
        new Values(name === undefined ? defaultsOf(project) : resolve({ ...defaultsOf(project).project, only: name })),
        comSubtopologyOf(project),
      ),
    ) ?? [];
  const gone = defaults.filter(({ id }) => !present.some((line) => line.id === id));
  const lines = [...present, ...gone.map((line) => ({ ...line, bytes: 0 }))];
  const others = lines.filter(({ aside }) => aside);
  const difference = totalOf(lines) - totalOf(defaults);
  return (
    <>
      <p className="total">
        <b>{formatBytes(totalOf(lines))}</b>{' '}
        {difference === 0
          ? 'as with the defaults'
          : `${formatBytes(Math.abs(difference))} ${difference > 0 ? 'more' : 'less'} than with the defaults`}
      </p>
      <MemoryBar lines={present.filter(({ aside }) => !aside)} />
      <MemoryLines lines={lines.filter(({ aside }) => !aside)} defaults={defaults} />
      {others.length > 0 && (
        <>
          <h3>Alternatives and extras, which are not in the total</h3>
          <MemoryLines lines={others} defaults={defaults} />
        </>
      )}
    </>
  );
}

export default function MemoryPage({ configuration }: { readonly configuration: Configuration }) {
  const { release, wordSize } = configuration.project;
  const [chosen, choose] = useState<string>();
  const all = modelledDeployments(configuration);
  const deployment = all.find(({ topology }) => topology?.qualifiedName === chosen) ?? all[0];
  return (
    <div className="page">
      <div className="page-head">
        <h2>Memory</h2>
        <Tabs
          label="Word size of the target"
          className="segmented"
          tabs={TARGETS}
          selected={wordSize === 32 ? '32' : '64'}
          onSelect={(id) =>
            change(`choosing a ${id}-bit target`, (project) => ({ ...project, wordSize: id === '32' ? 32 : 64 }))
          }
        />
        <p>
          {deployment
            ? `The tables, pools, queues and stacks of ${deployment.name}.`
            : 'The RAM that these settings control.'}{' '}
          To cut it, fit the tables to your <PageLink page="deployment">deployment</PageLink> or start from a{' '}
          <PageLink page="presets">preset</PageLink>.
        </p>
      </div>
      {!CALIBRATED.includes(release) && (
        <p className="callout warning">
          <span className="with-icon">
            <SeverityIcon severity="warning" />
            These figures are not calibrated for {release}. They are calibrated for {listed(CALIBRATED)}.
          </span>
        </p>
      )}
      {all.length > 1 && (
        <label className="cluster">
          Deployment
          <select value={deployment?.topology?.qualifiedName} onChange={({ target }) => choose(target.value)}>
            {all.map(({ topology }, index) => (
              <option key={index}>{topology?.qualifiedName}</option>
            ))}
          </select>
        </label>
      )}
      {deployment && !isComplete(deployment) && (
        <p className="callout warning">The model is incomplete, so the deployment takes at least this much.</p>
      )}
      {takesOverrides(release) && !deployment && (
        <div className="cluster">
          <span className="muted" aria-hidden>
            Com subtopology in use
          </span>
          <Tabs
            label="Com subtopology in use"
            className="segmented"
            tabs={LINKS}
            selected={comSubtopologyOf(configuration.project)}
            onSelect={(link) => change(`choosing ${link}`, (project) => ({ ...project, link }))}
          />
        </div>
      )}
      <Breakdown configuration={configuration} name={deployment?.topology?.qualifiedName} />
      <h3>What is not counted</h3>
      <p>
        Code and constants;{' '}
        {deployment
          ? 'the objects of components other than these; the pools that your own C++ sets up'
          : 'your own components and the framework’s other ones; the queues and stacks that a topology sizes itself'}
        ; buffers on the stack; and the allocator’s overhead. Objects are laid out as g++ does for x86 Linux, so another
        target may pad them a little differently.
      </p>
    </div>
  );
}
