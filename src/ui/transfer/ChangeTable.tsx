import { useState } from 'react';
import type { Change } from '../../project/changes';
import { SettingLink } from '../controls/Link';

interface Props {
  readonly changes: readonly Change[];
  /** The headings of the two columns of values. */
  readonly before: string;
  readonly after?: string;
  readonly linked?: boolean;
}

const PAGE = 100;

export function ChangeTable({ changes, before, after = 'Now', linked }: Props) {
  const [shown, setShown] = useState(PAGE);
  return (
    <>
      <table className="table changes">
        <thead>
          <tr>
            <th scope="col">Setting</th>
            <th scope="col">{before}</th>
            <th scope="col">{after}</th>
          </tr>
        </thead>
        <tbody>
          {changes.slice(0, shown).map(({ id, name, from, to }) => (
            <tr key={id}>
              <td className="name">{linked ? <SettingLink id={id}>{name}</SettingLink> : name}</td>
              <td className="name muted">{from}</td>
              <td className="name">{to}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {changes.length > shown && (
        <button type="button" className="button small" onClick={() => setShown(changes.length)}>
          Show all {changes.length}
        </button>
      )}
    </>
  );
}
