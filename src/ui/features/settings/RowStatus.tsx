import { Ban, Lock } from 'lucide-react';
import { Fragment } from 'react';
import { SettingLink } from '../../controls/Link';
import { ModelLink } from '../../controls/ModelLink';
import { SeverityIcon } from '../../controls/SeverityIcon';
import type { RowView } from './row-view';

const MAX_LINKS = 12;

function Links({ label, ids }: { readonly label: string; readonly ids: readonly string[] }) {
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
}

export function Relations({
  readOnly,
  disabledBy,
  relations: { dependsOn, affects },
}: Pick<RowView, 'readOnly' | 'disabledBy' | 'relations'>) {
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

/** In a row the first line is always there, so a short message moves nothing. */
export function Message({ id, message }: { readonly id: string } & Pick<RowView, 'message'>) {
  return (
    <p id={id} className={`row-message ${message?.severity ?? ''}`}>
      {message && (
        <>
          <SeverityIcon severity={message.severity} />
          <span>{message.message}</span>
          {message.more > 0 && <small>+{message.more}</small>}
        </>
      )}
    </p>
  );
}

export function NeedLine({
  need: { least, because, site, isBound, isShort },
}: {
  readonly need: NonNullable<RowView['need']>;
}) {
  return (
    <p className={isShort ? 'row-need short' : 'row-need'}>
      <b>
        needs {isBound && 'at least '}
        {least}
      </b>
      : {because} {site && <ModelLink site={site} />}
    </p>
  );
}
