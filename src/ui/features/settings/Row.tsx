import { Fragment, memo, useId } from 'react';
import { useDisplay } from '../../state/display';
import { useEditor } from '../../state/editor';
import { useDerived } from '../../state/useDerived';
import { focusOn, showInFile, useView } from '../../state/view';
import { Control } from './Control';
import { Cost } from './Cost';
import { Keep } from './Keep';
import { ListEditor } from './ListEditor';
import { PartsEditor } from './PartsEditor';
import { Reset } from './Reset';
import { Message, NeedLine, Relations } from './RowStatus';
import { armSpot, rowView, type RowView } from './row-view';

function Arms({ view: { id, arms, when, status } }: { readonly view: RowView }) {
  function show(index: number): void {
    const state = useEditor.getState().configuration?.byId.get(id);
    const spot = state && armSpot(state, index);
    if (spot) showInFile(spot.file, spot.span);
  }
  return (
    <ul className="arms">
      {when !== '' && (
        <li>
          {status === 'counts' ? 'Counts because' : 'Skipped; it would count if'} <code>{when}</code>
        </li>
      )}
      {arms.map((arm, index) => (
        <li key={index}>
          Also <code>{arm.text}</code>{' '}
          {arm.when.startsWith('if ') ? (
            <>
              if <code>{arm.when.slice(3)}</code>
            </>
          ) : (
            `(${arm.when})`
          )}
          , at{' '}
          <button type="button" className="link" onClick={() => show(index)}>
            {arm.file}
          </button>
        </li>
      ))}
    </ul>
  );
}

/** A name that is too long for its line breaks between its words. */
const breakable = (name: string) =>
  name.split(/(?<=[_.])/).map((word, index) => (
    <Fragment key={index}>
      {word}
      <wbr />
    </Fragment>
  ));

function Title({ view }: { readonly view: RowView }) {
  const { id, name, scope, title, changed, formula, unused, status, layer } = view;
  return (
    <div className="row-title">
      <h4 className={title === name ? 'name' : undefined}>{title === name ? breakable(scope + name) : title}</h4>
      {changed && <span className="tag accent">{formula === undefined ? 'changed' : 'overridden'}</span>}
      {changed && <Cost id={id} />}
      {!changed && formula !== undefined && <span className="tag">derived</span>}
      {unused && <span className="tag">no effect in this release</span>}
      {view.isUnusedByDeployments && <span className="tag">no deployment uses it</span>}
      {status === 'missing' && <span className="tag">not in the file</span>}
      {layer && (
        <span className="tag layer" title={layer.source}>
          <span className="unseen">from </span>
          {layer.name}
        </span>
      )}
      <Keep view={view} />
      {title !== name && <code>{breakable(scope + name)}</code>}
    </div>
  );
}

export function Explanation({ view: { about, formula, changed } }: { readonly view: RowView }) {
  return (
    <>
      {about !== '' && <p className="row-about">{about}</p>}
      {formula !== undefined && (
        <p className="row-formula">
          {changed && 'Default: '}
          <code>{formula}</code>
        </p>
      )}
    </>
  );
}

export const Row = memo(function Row({ id }: { readonly id: string }) {
  const view = useDerived((_, state) => rowView(state, id));
  const isCurrent = useView(({ setting }) => setting === id);
  const isCompact = useDisplay(({ compact }) => compact);
  const describedBy = useId();
  if (!view) return null;
  const { name, kind, changed, readOnly, arms, when, disabledBy, relations, message, hasDraft } = view;
  const disabled = disabledBy !== undefined;
  const classes = ['row', view.isWide && 'wide', changed && 'changed', isCurrent && 'current', disabled && 'disabled'];

  return (
    <div className={classes.filter(Boolean).join(' ')} data-setting={id} tabIndex={-1} onFocus={() => focusOn(id)}>
      <Title view={view} />
      <div className="row-control">
        {kind.is !== 'list' && <Control view={view} describedBy={describedBy} />}
        {(changed || hasDraft) && readOnly === undefined && <Reset view={view} />}
      </div>
      {!isCompact && <Explanation view={view} />}
      {!isCompact && view.need && <NeedLine need={view.need} />}
      {kind.is === 'list' && <ListEditor id={id} name={name} describedBy={describedBy} />}
      {view.hasParts && <PartsEditor id={id} name={name} />}
      {(arms.length > 0 || when !== '') && <Arms view={view} />}
      {!isCompact && <Relations readOnly={readOnly} disabledBy={disabledBy} relations={relations} />}
      <Message id={describedBy} message={message} />
    </div>
  );
});
