import { useState } from 'react';
import type { Change } from '../../configuration/changes';
import { SettingLink } from './Link';
import './change-table.css';

interface Props {
  readonly changes: readonly Change[];
  /** The headings of the two columns of values. */
  readonly before: string;
  readonly after?: string;
  readonly linked?: boolean;
}

const PAGE = 100;
/** A longer value, such as a formula, would wrap badly in a column, so it gets the whole row. */
const COLUMN_CHARACTERS = 10;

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
          {changes.slice(0, shown).map(({ id, name, from, to }) => {
            const setting = linked ? <SettingLink id={id}>{name}</SettingLink> : name;
            return (
              <tr key={id}>
                {Math.max(from.length, to.length) > COLUMN_CHARACTERS ? (
                  <td className="name" colSpan={3}>
                    {setting}
                    <dl>
                      <dt>{before}</dt>
                      <dd className="muted">{from}</dd>
                      <dt>{after}</dt>
                      <dd>{to}</dd>
                    </dl>
                  </td>
                ) : (
                  <>
                    <td className="name">{setting}</td>
                    <td className="name muted">{from}</td>
                    <td className="name">{to}</td>
                  </>
                )}
              </tr>
            );
          })}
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
