import { Ban, Lock } from 'lucide-react';
import { Fragment, memo } from 'react';
import { useShallow } from 'zustand/shallow';
import { SettingLink } from '../controls/Link';
import { SeverityIcon } from '../controls/SeverityIcon';
import { useEditor } from '../state/editor';
import { rowMessage, type RowView } from './row-view';

const MAX_LINKS = 12;

const Links = memo(function Links({ label, ids }: { readonly label: string; readonly ids: readonly string[] }) {
  if (ids.length === 0) return null;
  return (
    <p>
      {label}{' '}
      {ids.slice(0, MAX_LINKS).map((id, index) => (
        <Fragment key={id}>
          {index > 0 && ', '}
          <SettingLink id={id} />
        </Fragment>
      ))}
      {ids.length > MAX_LINKS && ` and ${ids.length - MAX_LINKS} more`}
    </p>
  );
});

export function Relations({ view: { readOnly, disabledBy, dependsOn, affects } }: { readonly view: RowView }) {
  return (
    <div className="row-relations">
      {readOnly !== undefined && (
        <p className="with-icon">
          <Lock />
          {readOnly}
        </p>
      )}
      {disabledBy === undefined ? (
        <Links label="Depends on" ids={dependsOn} />
      ) : (
        <p className="with-icon">
          <Ban />
          <span>
            No effect while <SettingLink id={disabledBy} /> is off.
          </span>
        </p>
      )}
      <Links label="Affects" ids={affects} />
    </div>
  );
}

interface Props {
  readonly id: string;
  readonly setting: string;
  /** Why the text in the field is not a value. */
  readonly problem: string | undefined;
}

/** This line is always there, so a message moves nothing. It follows the findings by itself, without the rest of its row. */
export const Message = memo(function Message({ id, setting, problem }: Props) {
  const finding = useEditor(
    useShallow(({ configuration, shown }) => configuration && rowMessage(configuration, shown, setting)),
  );
  const message = problem === undefined ? finding : { severity: 'error' as const, message: problem, more: 0 };
  return (
    <p id={id} className={`row-message ${message?.severity ?? ''}`} title={message?.message}>
      {message && (
        <>
          <SeverityIcon severity={message.severity} />
          <span>{message.message}</span>
          {message.more > 0 && <small>+{message.more}</small>}
        </>
      )}
    </p>
  );
});
