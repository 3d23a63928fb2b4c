import { useState, type CSSProperties } from 'react';
import { Values, ifAvailable } from '../../../configuration/values';
import { total } from '../../../sizing/packets';
import { pictures, timeTagHint, type Picture, type Piece } from '../../../sizing/pictures';
import { SettingLink } from '../../controls/Link';
import { useDerived } from '../../state/useDerived';
import { goToSetting } from '../../state/view';
import './sizing.css';

/** The style sheet turns this into a share of the scale, so that a piece need not change when only the scale does. */
const sized = (bytes: number) => ({ '--bytes': bytes }) as CSSProperties;

function Part({ piece: { label, bytes, sort, setting } }: { readonly piece: Piece }) {
  return (
    <span
      className={`piece ${sort}`}
      style={sized(bytes)}
      title={`${bytes} B ${label}`}
      data-links={setting}
      onClick={() => setting && goToSetting(setting)}
    >
      <span>
        {sort === 'overflow' ? `+${bytes}` : bytes}
        <i> {label}</i>
      </span>
    </span>
  );
}

/** The picture of a packet, which screen readers skip. `Description` gives the same facts as text, with links. */
function Bar({ picture: { title, pieces, capacity }, scale }: { readonly picture: Picture; readonly scale: number }) {
  const excess = pieces.find(({ sort }) => sort === 'overflow')?.bytes ?? Math.max(0, total(pieces) - capacity);
  return (
    <div className="packet" data-packet={title}>
      <b>{title}</b>
      <div className="packet-bar" style={{ '--scale': scale } as CSSProperties}>
        {pieces.map((piece) => (
          <Part key={piece.label} piece={piece} />
        ))}
        {pieces.length === 0 ? (
          <span className="hint">A value is unknown or at fault.</span>
        ) : (
          <span className="packet-limit" style={sized(capacity)} />
        )}
      </div>
      <span className={excess > 0 ? 'figure problem' : 'figure muted'}>
        {excess > 0 ? `${excess} B over` : pieces.length > 0 && `${capacity} B`}
      </span>
    </div>
  );
}

function Description({ picture: { title, pieces, capacity } }: { readonly picture: Picture }) {
  return (
    <li>
      <b>{title}</b>, in {capacity} bytes:{' '}
      {pieces.map(({ label, bytes, setting }, index) => (
        <span key={label}>
          {index > 0 && ', '}
          {bytes}{' '}
          {setting ? (
            <SettingLink id={setting} className="">
              {label}
            </SettingLink>
          ) : (
            label
          )}
        </span>
      ))}
      .
    </li>
  );
}

export function Packets() {
  const all = useDerived((configuration) => pictures(new Values(configuration))) ?? [];
  const hint = useDerived((configuration) => ifAvailable(() => timeTagHint(new Values(configuration))));
  const [isTextOpen, setTextOpen] = useState(false);
  const extent = ({ pieces, capacity }: Picture): number => Math.max(capacity, total(pieces), 1);
  // A frame is often several packets long, and would squeeze them if it shared their scale.
  const isFrame = ({ title }: Picture): boolean => title === 'TM frame';
  const scale = Math.max(...all.filter((each) => !isFrame(each)).map(extent));
  return (
    <>
      <div className="packets" aria-hidden>
        {all.map((picture) => (
          <Bar key={picture.title} picture={picture} scale={isFrame(picture) ? extent(picture) : scale} />
        ))}
      </div>
      <p className="hint">{hint}</p>
      <details className="packet-text" onToggle={({ currentTarget }) => setTextOpen(currentTarget.open)}>
        <summary>The packets as text</summary>
        <ul>
          {all
            .filter(({ pieces }) => isTextOpen && pieces.length > 0)
            .map((picture) => (
              <Description key={picture.title} picture={picture} />
            ))}
        </ul>
      </details>
    </>
  );
}
