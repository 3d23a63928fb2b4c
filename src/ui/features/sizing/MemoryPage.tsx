import { takesOverrides } from '../../../catalog/releases';
import type { Configuration } from '../../../configuration/configuration';
import { defaultsOf } from '../../../configuration/resolve';
import { Unavailable, Values, ifAvailable } from '../../../configuration/values';
import { CALIBRATED, formatBytes, linkOf, memoryLines, totalOf, type MemoryLine } from '../../../sizing/memory';
import { listed } from '../../../syntax/prose';
import { PageLink, SettingLink } from '../../controls/Link';
import { SeverityIcon } from '../../controls/SeverityIcon';
import { Tabs } from '../../controls/Tabs';
import { change } from '../../state/editor';
import './sizing.css';

const TARGETS = [
  { id: '32', content: '32-bit' },
  { id: '64', content: '64-bit' },
] as const;

const LINKS = [
  { id: 'ComCcsds', content: 'ComCcsds' },
  { id: 'ComFprime', content: 'ComFprime' },
] as const;

const signed = (bytes: number): string =>
  bytes === 0 ? '' : `${bytes > 0 ? '+' : '−'}${formatBytes(Math.abs(bytes))}`;

function Lines({
  lines,
  defaults,
}: {
  readonly lines: readonly MemoryLine[];
  readonly defaults: readonly MemoryLine[];
}) {
  const standard = (title: string): number => defaults.find((line) => line.title === title)?.bytes ?? 0;
  const scale = Math.max(1, ...lines.flatMap(({ title, bytes }) => [bytes, standard(title)]));
  return (
    <table className="table memory">
      <thead>
        <tr>
          <th scope="col">Part</th>
          <th scope="col" className="figure">
            Now
          </th>
          <th scope="col" className="figure">
            Against default
          </th>
        </tr>
      </thead>
      <tbody>
        {lines.map(({ title, bytes, setting, aside, allocated }) => (
          <tr key={title}>
            <td>
              <SettingLink id={setting} className="">
                {title}
              </SettingLink>
              {allocated && <span className="muted">&nbsp;*</span>}
              {aside && <span className="hint"> {aside}</span>}
              <span className="meter">
                <span className="was" style={{ width: `${(100 * standard(title)) / scale}%` }} />
                <span style={{ width: `${(100 * bytes) / scale}%` }} />
              </span>
            </td>
            <td className="figure" title={`${bytes} bytes`}>
              {formatBytes(bytes)}
            </td>
            <td className={bytes < standard(title) ? 'figure saved' : 'figure'}>{signed(bytes - standard(title))}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function linesOrCause(configuration: Configuration): MemoryLine[] | Unavailable {
  try {
    return memoryLines(new Values(configuration));
  } catch (error) {
    if (error instanceof Unavailable) return error;
    throw error;
  }
}

function Breakdown({ configuration }: { readonly configuration: Configuration }) {
  const present = linesOrCause(configuration);
  if (present instanceof Unavailable)
    return (
      <p className="callout warning">
        <span>
          Memory cannot be worked out while <SettingLink id={present.id} /> has no usable value.
        </span>
      </p>
    );
  const defaults =
    ifAvailable(() => memoryLines(new Values(defaultsOf(configuration.project)), linkOf(configuration.project))) ?? [];
  const gone = defaults.filter(({ title }) => !present.some((line) => line.title === title));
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
      <Lines lines={lines.filter(({ aside }) => !aside)} defaults={defaults} />
      {others.length > 0 && (
        <>
          <h3>Alternatives and extras, which are not in the total</h3>
          <Lines lines={others} defaults={defaults} />
        </>
      )}
      {lines.some(({ allocated }) => allocated) && (
        <p className="hint">* Allocated at start-up. These sums follow the source, and are not calibrated.</p>
      )}
    </>
  );
}

export function MemoryPage({ configuration }: { readonly configuration: Configuration }) {
  const { release, wordSize } = configuration.project;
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
          The RAM that these settings control. To cut it, fit the tables to your{' '}
          <PageLink page="deployment">deployment</PageLink> or start from a <PageLink page="presets">preset</PageLink>.
        </p>
      </div>
      {!CALIBRATED.includes(release) && (
        <p className="callout warning">
          <span className="with-icon">
            <SeverityIcon severity="warning" />
            These figures are not calibrated for {release}. They are for {listed(CALIBRATED)}.
          </span>
        </p>
      )}
      {takesOverrides(release) && (
        <div className="cluster">
          <span className="muted" aria-hidden>
            Com subtopology in use
          </span>
          <Tabs
            label="Com subtopology in use"
            className="segmented"
            tabs={LINKS}
            selected={linkOf(configuration.project)}
            onSelect={(link) => change(`choosing ${link}`, (project) => ({ ...project, link }))}
          />
        </div>
      )}
      <Breakdown configuration={configuration} />
      <h3>What is not counted</h3>
      <p>
        Code and constants; your own components and the framework’s other ones; the queues and stacks that a topology
        sizes itself; buffers on the stack; and the allocator’s overhead. Objects are laid out as g++ does for x86
        Linux, so another target may pad them a little differently.
      </p>
    </div>
  );
}
