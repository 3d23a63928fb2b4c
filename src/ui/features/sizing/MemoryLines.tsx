import { useState } from 'react';
import { formatBytes, totalOf } from '../../../sizing/memory';
import { MEMORY_KINDS, type MemoryLine } from '../../../sizing/memory-line';
import { groupBy } from '../../../syntax/group-by';
import { SettingLink } from '../../controls/Link';
import { ModelLink } from '../../controls/ModelLink';
import { useConfiguration } from '../../state/editor';
import { goToSetting } from '../../state/view';

const FIRST_LINES = 12;
/** A part that is narrower than this share of the whole has no room for its name. */
const LEAST_NAMED = 0.09;

const signed = (bytes: number): string =>
  bytes === 0 ? '' : `${bytes > 0 ? '+' : '−'}${formatBytes(Math.abs(bytes))}`;

/** The whole as one bar: each kind in its colour, and in it each part to scale. */
export function MemoryBar({ lines }: { readonly lines: readonly MemoryLine[] }) {
  const total = totalOf(lines);
  const kinds = [...groupBy(lines, ({ kind }) => kind)].sort(([, a], [, b]) => totalOf(b) - totalOf(a));
  return (
    <>
      <div className="memory-bar" aria-hidden>
        {kinds.flatMap(([kind, parts]) =>
          parts.map(({ id, title, bytes, settings: [setting] }) => (
            <span
              key={id}
              className={`of-${kind}`}
              style={{ flexGrow: bytes }}
              title={`${title}: ${formatBytes(bytes)}`}
              onClick={() => setting !== undefined && goToSetting(setting)}
            >
              {bytes / total >= LEAST_NAMED && <span>{title.replace(/^\w+\./, '')}</span>}
            </span>
          )),
        )}
      </div>
      <ul className="memory-legend">
        {kinds.map(([kind, parts]) => (
          <li key={kind} className={`of-${kind}`}>
            {MEMORY_KINDS[kind]} <b>{formatBytes(totalOf(parts))}</b>
          </li>
        ))}
      </ul>
    </>
  );
}

function Drivers({ line: { detail, settings, site } }: { readonly line: MemoryLine }) {
  const byId = useConfiguration((configuration) => configuration.byId);
  /** The line's title names the subtopology already, so only the inner module goes before a name. */
  function scoped(id: string): string | undefined {
    const setting = byId?.get(id)?.setting;
    return setting?.subject && [...setting.scope.slice(1), setting.name].join('.');
  }
  return (
    <span className="drivers">
      {detail !== undefined && <span>{detail}</span>}
      {site && <ModelLink site={site} />}
      {settings.map((id) => (
        <SettingLink key={id} id={id}>
          {scoped(id)}
        </SettingLink>
      ))}
    </span>
  );
}

export function MemoryLines({
  lines,
  defaults,
}: {
  readonly lines: readonly MemoryLine[];
  readonly defaults: readonly MemoryLine[];
}) {
  const [showsAll, setShowsAll] = useState(false);
  const standards = new Map(defaults.map(({ id, bytes }) => [id, bytes]));
  const standard = ({ id }: MemoryLine): number => standards.get(id) ?? 0;
  const scale = lines.reduce((most, line) => Math.max(most, line.bytes, standard(line)), 1);
  const rest = showsAll || lines.length < 2 * FIRST_LINES ? [] : lines.slice(FIRST_LINES);
  return (
    <>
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
          {lines.slice(0, lines.length - rest.length).map((line) => (
            <tr key={line.id}>
              <td className={`of-${line.kind}`}>
                {line.title}
                {line.aside && <span className="hint"> {line.aside}</span>}
                <span className="meter">
                  <span className="was" style={{ width: `${(100 * standard(line)) / scale}%` }} />
                  <span style={{ width: `${(100 * line.bytes) / scale}%` }} />
                </span>
                <Drivers line={line} />
              </td>
              <td className="figure" title={`${line.bytes} bytes`}>
                {formatBytes(line.bytes)}
              </td>
              <td className={line.bytes < standard(line) ? 'figure saved' : 'figure'}>
                {signed(line.bytes - standard(line))}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      {rest.length > 0 && (
        <button type="button" className="button more" onClick={() => setShowsAll(true)}>
          Show the other {rest.length} parts, of {formatBytes(totalOf(rest))}
        </button>
      )}
    </>
  );
}
